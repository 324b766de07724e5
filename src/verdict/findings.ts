// Completes a finding: its id, its source lines, and what the policy makes of it.
import { createHash } from 'node:crypto';
import { posix } from 'node:path';
import type { Commits } from '../evidence/commits.js';
import type { Sources } from '../evidence/sources.js';
import { isLeak, kindFacts, type Side } from '../model/names.js';
import { matchesFunction, matchesPath, matchesTest, shortName } from '../model/patterns.js';
import type { Policy } from '../model/policy.js';
import type { Finding } from '../model/report.js';
import type { Frame } from '../model/snapshot.js';
import { clip } from '../model/wording.js';
import { statementsOf } from '../source/statements.js';
import { joinWords } from '../system/words.js';

export interface Draft extends Pick<Finding, 'status' | 'kind' | 'message' | 'tests' | 'cases' | 'stack'> {
  frame: Frame | undefined;
  /** It is shown, but never blocks. */
  warns: boolean;
  details: Partial<Pick<Finding, 'bytes' | 'blocks' | 'related' | 'changedLines' | 'notes' | 'flaky'>>;
  /** What tells it from others that have no place of their own. */
  identity?: string;
}

const AROUND = 3;

export function idOf(
  sources: Sources,
  side: Side,
  kind: string,
  frame: Frame | undefined,
  identity = '',
): string {
  const { within, statement, line } = sources.spot(side, frame ?? {});
  const twins = within
    ? statementsOf(within.source, within.span).filter(({ text }) => text === statement?.text)
    : [];
  const place = frame
    ? [frame.file, within?.span.name, statement?.text ?? line, statement && twins.indexOf(statement)]
    : [];
  return createHash('sha256')
    .update(JSON.stringify([kind, place, identity]))
    .digest('hex')
    .slice(0, 12);
}

function accepts(
  entry: Policy['ignore'][number],
  { kind, frame, tests, stack }: Draft,
  directory: string,
): boolean {
  const isKind = (wanted: string): boolean =>
    [kind, kindFacts(kind).gate].includes(wanted) || (wanted === 'leak' && isLeak(kind));
  // The frames from the allocation up to the finding's own all name it.
  const frames = stack.slice(0, frame ? stack.indexOf(frame) + 1 : undefined);
  const isFile = (file: string, glob: string): boolean =>
    matchesPath(file, glob) || matchesPath(posix.relative(`/${directory}`, `/${file}`), glob);
  return (
    (!entry.kind || isKind(entry.kind)) &&
    (!entry.test || tests.every((test) => matchesTest(test, entry.test ?? ''))) &&
    (!(entry.function ?? entry.file) ||
      frames.some(
        (item) =>
          (!entry.function || matchesFunction(item.function ?? '', entry.function)) &&
          (!entry.file || (item.own && isFile(item.file ?? '', entry.file))),
      ))
  );
}

function ignoreEntry({ kind, frame, tests, stack }: Draft): string {
  const name = frame ? frame.function : stack.findLast((item) => item.function)?.function;
  const keys =
    kindFacts(kind).gate === 'tests'
      ? { test: tests[0] }
      : { function: name && shortName(name), file: frame?.file };
  const lines = Object.entries(keys).flatMap(([key, value]) =>
    value ? `    ${key}: ${/^\w[\w/.-]*$/.test(value) ? value : JSON.stringify(value)}` : [],
  );
  return ['ignore:', `  - kind: ${kind}`, ...lines, '    reason: say why this is acceptable'].join('\n');
}

export function finish({ sources, policy }: Commits, draft: Draft): Finding {
  const { status, kind, frame, tests } = draft;
  const side = status === 'fixed' ? 'base' : 'head';
  const id = idOf(sources, side, kind, frame, draft.identity);
  const ignored = policy.ignore.find((entry) => accepts(entry, draft, policy.directory))?.reason;
  const firstLine = Math.max(1, (frame?.line ?? 0) - AROUND);
  const lines = frame
    ? sources.outline(side, frame.file ?? '').lines.slice(firstLine - 1, (frame.line ?? 0) + AROUND)
    : [];
  const project = policy.directory ? [policy.directory] : [];
  return {
    id,
    status,
    kind,
    blocking:
      status === 'new' &&
      !draft.warns &&
      ignored === undefined &&
      policy.failOn.includes(kindFacts(kind).gate),
    file: frame?.file ?? null,
    line: frame?.line ?? null,
    function: frame?.function ?? null,
    message: draft.message,
    tests,
    cases: draft.cases,
    stack: draft.stack,
    related: [],
    changedLines: [],
    notes: [],
    ...draft.details,
    source: lines.length > 0 ? { firstLine, lines: lines.map((text) => clip(text, 200)) } : undefined,
    ignored,
    ignoreEntry: ignoreEntry(draft),
    reproduce: joinWords(['grindgate', 'debug', id, ...project, `--test=${tests[0] ?? ''}`, ...policy.flags]),
  };
}
