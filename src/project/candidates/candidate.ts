// A candidate is a guess at a project's tests, written as the settings that a user would give, and tried as those.
import { relative } from 'node:path';
import { stringify } from 'yaml';
import type { Suggestion } from '../../model/errors.js';
import { joinWords } from '../../model/shell-words.js';
import type { Unchecked } from '../../model/snapshot.js';
import { namedTests } from '../discovery/named-tests.js';
import { nameOf } from '../discovery/scan.js';
import { tryAlone } from '../recipes/alone.js';
import { inOrderWhereShared } from '../recipes/shared-files.js';
import type { BuildContext } from '../systems/system.js';
import type { Alone, TestCommand } from '../test-command.js';

/** One of the project's programs. */
export interface Program {
  path: string;
  /** The file with its `main`, if the debug info tells. */
  source: string | undefined;
  /** For one that the project's build does not make: the command that does, and the macros in it. */
  build?: string;
  macros?: string[];
}

/** One line of `tests`. */
export interface Entry {
  program: Program;
  args: string[];
  stdin?: string;
  why: string;
}

export interface Candidate {
  /** What it is, as in "the programs that are linked from test sources". */
  what: string;
  entries: Entry[];
  /** It is plainly meant as a test. */
  isClear: boolean;
}

export interface Tried {
  isClear: boolean;
  suggestion: Suggestion;
  tests: TestCommand[];
  unchecked: Unchecked[];
}

export function lineOf({ program, args, stdin }: Entry, dir: string): string {
  // A line with a redirection goes to the shell as it stands, so it needs the program's real place.
  const name = stdin ? relative(dir, program.path) : nameOf([program.path], dir);
  const command = joinWords([name.includes('/') ? name : `./${name}`, ...args]);
  return stdin ? `${command} < ${joinWords([stdin])}` : command;
}

export async function tryEntries(context: BuildContext, entries: Entry[]): Promise<Map<Entry, Alone>> {
  const commands = new Map(
    entries.flatMap((entry): [TestCommand, Entry][] => {
      const settings = { ...context.settings, tests: [lineOf(entry, context.dir)] };
      return namedTests({ ...context, settings }).tests.map((test) => [{ ...test, why: entry.why }, entry]);
    }),
  );
  const tried = (await tryAlone(context, [...commands.keys()])).toReversed();
  return new Map(
    tried.flatMap((alone) => [commands.get(alone.test) ?? []].flat().map((entry) => [entry, alone])),
  );
}

/** Nothing if none of it works. A lone clear test is taken even if it fails, since the change may have broken it. */
export async function tryCandidate(context: BuildContext, candidate: Candidate): Promise<Tried | undefined> {
  const { what, entries, isClear } = candidate;
  const all = [...(await tryEntries(context, entries))];
  const isKept = ({ passed, timedOut, crashed }: Alone): boolean =>
    (passed && !timedOut) || (isClear && (crashed || all.length === 1));
  const kept = all.filter(([, alone]) => isKept(alone));
  if (kept.length === 0) return undefined;
  const lines = (texts: string[]): string | undefined =>
    texts.length > 1 ? `${texts.join('\n')}\n` : texts[0];
  const settings = {
    build: lines([...new Set(kept.flatMap(([{ program }]) => program.build ?? []))]),
    tests: lines(kept.map(([entry]) => lineOf(entry, context.dir))),
  };
  const rest = all.map(([, alone]) => alone).filter((alone) => !isKept(alone));
  // A script may test an error. It is checked for leaks, and whether it fails is compared with the base.
  const failing = rest.flatMap((alone): Alone[] =>
    alone.code
      ? [{ ...alone, test: { ...alone.test, expect: { passCode: alone.code }, mayFail: true } }]
      : [],
  );
  const tried = [...kept.map(([, alone]) => alone), ...failing];
  return {
    isClear,
    suggestion: { what, settings: stringify(settings, { lineWidth: 0 }).trimEnd() },
    tests: inOrderWhereShared([{ tests: tried.map(({ test }) => test), tried }]),
    unchecked: rest
      .filter(({ code }) => !code)
      .map(({ test }) => ({
        test: test.name,
        why: 'It looks like a test, and does not end soon. Name it in `tests` if it is one, or `exclude` it.',
      })),
  };
}
