// Makes findings of drafts: adds the id and the source lines, and applies `fail-on` and `ignore`.
import { posix } from 'node:path';
import { byText, groupBy, sum, unique } from '../../model/collections.js';
import { readableName } from '../../model/function-names.js';
import { isLeak, isResource, kindFacts, KINDS, type Side } from '../../model/names.js';
import { matchesFunction, matchesPath, matchesTest, shortName } from '../../model/patterns.js';
import type { Policy } from '../../model/policy.js';
import type { Finding } from '../../model/report.js';
import { joinWords } from '../../model/shell-words.js';
import type { Frame } from '../../model/snapshot.js';
import { clip } from '../../model/wording.js';
import type { Sources } from '../commits/sources.js';
import { idOf, leakMessage, type Draft, type Identified } from '../identity/identity.js';
import type { Facts } from './rule.js';

const AROUND = 3;

function accepts(
  entry: Policy['ignore'][number],
  { kind, alsoKind = kind, frame, owner = frame, tests, stack, details: { lostIn } }: Draft,
  directory: string,
): boolean {
  const isKind = (wanted: string): boolean =>
    [kind, alsoKind].flatMap((name) => [name, kindFacts(name).gate]).includes(wanted) ||
    (wanted === 'leak' && isLeak(kind));
  // The frames from the allocation up to the finding's owner all name it, and so does the place of loss.
  const frames = [
    ...stack.slice(0, owner ? stack.indexOf(owner) + 1 : undefined),
    ...(frame && !stack.includes(frame) ? [frame] : []),
    ...(lostIn ? [{ ...lostIn, own: true }] : []),
  ];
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

/** Leaks from one constructor share an id, so it names the function at fault too. */
function ignoreEntry({ kind, tests, stack, owner, details, frame: shown }: Draft, id: string): string {
  const frame = details.lostIn ?? owner ?? shown;
  const symbol = frame ? frame.function : stack.findLast((item) => item.function)?.function;
  // A C++ name keeps its class, or `TestBody` would name every case in the file.
  const name = symbol && (/^(\w+::~?\w+)\([^()]*\)[ \w]*$/.exec(symbol)?.[1] ?? shortName(symbol));
  const keys =
    kindFacts(kind).gate === 'tests'
      ? { test: tests[0], function: frame?.function?.includes('.') ? frame.function : frame && name }
      : { function: name, file: frame?.file };
  const lines = Object.entries(keys).flatMap(([key, value]) =>
    value ? `    ${key}: ${/^\w[\w/.-]*$/.test(value) ? value : JSON.stringify(value)}` : [],
  );
  return [
    'ignore:',
    `  - kind: ${kind}`,
    ...lines,
    `    id: '${id}'`,
    '    reason: say why this is acceptable',
  ].join('\n');
}

function blocks({ kind, alsoKind = kind, warns, kept, details }: Draft, failOn: Policy['failOn']): boolean {
  if (kept && !failOn.includes('reachable')) return false;
  const isGated = [kind, alsoKind].some((name) => failOn.includes(kindFacts(name).gate));
  if (!details.revealed) return isGated && !warns;
  return failOn.includes('revealed') && (isGated || !/^leak-(possible|reachable)$/.test(kind));
}

function sourceAround(
  sources: Sources,
  side: Side,
  { file = '', line = 0 }: Pick<Frame, 'file' | 'line'>,
): Finding['source'] {
  const firstLine = Math.max(1, line - AROUND);
  const lines = sources.outline(side, file).lines.slice(firstLine - 1, line + AROUND);
  return lines.length > 0 ? { firstLine, lines: lines.map((text) => clip(text, 200)) } : undefined;
}

function finish(sources: Sources, policy: Policy, draft: Draft): Finding {
  const { status, kind, frame, tests } = draft;
  const { lostIn } = draft.details;
  const side = status === 'fixed' ? 'base' : 'head';
  const id = idOf(sources, side, kind, frame, draft.identity);
  // An entry may have been written for this leak when it was shown at another line of its stack.
  const isNamedBy = (wanted: string): boolean =>
    wanted === id ||
    (isResource(kind) &&
      draft.stack.some((other) => other.own && idOf(sources, side, kind, other) === wanted));
  const ignored = policy.ignore.find((entry) =>
    entry.id === undefined
      ? accepts(entry, draft, policy.directory)
      : isNamedBy(entry.id) &&
        accepts(entry, isResource(kind) ? { ...draft, owner: draft.stack.at(-1) } : draft, policy.directory),
  )?.reason;
  const project = policy.directory ? [policy.directory] : [];
  const [wanted, ...input] = draft.recipe
    ? [`${frame?.file ?? ''}:${frame?.line ?? 0}`, `--input=${draft.recipe}`]
    : [id];
  return {
    id,
    status,
    kind,
    blocking: status === 'new' && ignored === undefined && blocks(draft, policy.failOn),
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
    ...(lostIn && {
      lostIn: {
        ...lostIn,
        function: lostIn.file.endsWith('.rs') ? lostIn.function : readableName(lostIn.function),
        source: sourceAround(sources, side, lostIn),
      },
    }),
    source: frame && sourceAround(sources, side, frame),
    ignored,
    ignoreEntry: ignoreEntry(draft, id),
    reproduce: joinWords([
      'grindgate',
      'debug',
      wanted,
      ...project,
      `--test=${tests[0] ?? ''}`,
      ...input,
      ...policy.flags,
    ]),
  };
}

export function worstFirst(a: Finding, b: Finding): number {
  const rank = (finding: Finding): number =>
    ['new', 'existing', 'fixed'].indexOf(finding.status) * 1000 +
    (finding.blocking ? 0 : 100) +
    (KINDS.includes(finding.kind) ? KINDS.indexOf(finding.kind) : KINDS.indexOf('uninitialised'));
  return (
    rank(a) - rank(b) ||
    (b.bytes ?? 0) - (a.bytes ?? 0) ||
    byText(a.file ?? '', b.file ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    byText(a.id, b.id)
  );
}

/** Parts of one defect may come to stand on the same line. What blocks stands for them, with all the blocks that do. */
function joined(same: [Finding, ...Finding[]]): Finding {
  const first =
    same.find(({ blocking, lostIn }) => blocking && lostIn?.changed) ??
    same.find(({ blocking }) => blocking) ??
    same[0];
  const alike = same.filter(({ blocking }) => blocking === first.blocking);
  if (alike.length === 1 || first.bytes === undefined) return first;
  const weight = {
    bytes: sum(alike, ({ bytes }) => bytes),
    blocks: sum(alike, ({ blocks: count }) => count),
  };
  return {
    ...first,
    ...weight,
    message: leakMessage(first.kind, weight),
    tests: unique(alike.flatMap(({ tests }) => tests)),
  };
}

/** `unreached` are those that only a search beyond the tests shows. The tests' own finding at the same place stands for one. */
export function findingsOf(
  sources: Sources,
  policy: Policy,
  { failures, defects }: Identified,
  unreached: Draft[],
): Pick<Facts, 'findings' | 'defects' | 'unexplained'> {
  const finished = (drafts: Draft[]): Finding[] => drafts.map((draft) => finish(sources, policy, draft));
  const distinct = [...groupBy(finished(defects), ({ id, status }) => id + status).values()].map(joined);
  const all = new Map(distinct.map((finding) => [finding.id + finding.status, finding]));
  for (const finding of finished(unreached)) {
    const other = all.get(finding.id + finding.status);
    if (!other || (finding.blocking && !other.blocking)) all.set(finding.id + finding.status, finding);
  }
  const failed = finished(failures);
  return {
    findings: [...failed, ...all.values()].sort(worstFirst),
    defects: distinct,
    unexplained: failed.filter((_, at) => failures[at]?.isUnexplained),
  };
}
