// Runs the tests of a recipe without it, to see whether they pass and which files they use.
import { rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { commandKey } from '../discovery/recording.js';
import { testsLibraryPath } from '../discovery/scan.js';
import type { BuildContext } from '../systems/system.js';
import type { Alone, TestCommand } from '../test-command.js';
import { pathsOf, realPath, walksUnseen, type Use } from '../trace/read.js';
import type { TracedExit } from '../trace/record.js';
import { watchFiles } from './written-files.js';

/** A test that misses its recipe fails at once, so one that runs for this long does not. */
const [TRIAL_SECONDS, LEAST_SECONDS, SHARE_OF_BUDGET] = [10, 2, 1 / 40];

export function realPathsOf(uses: Use[], ...kinds: Use['kind'][]): Set<string> {
  return new Set([...pathsOf(uses, ...kinds)].filter((path) => !/^\/(dev|proc)\//.test(path)).map(realPath));
}

/** Whether the test was seen to use the path, or to list its folder. */
export function wasUsedBy({ read, listed, changed }: Alone, path: string): boolean {
  return read.has(path) || changed.has(path) || listed.has(dirname(path));
}

/** Runs each test natively, the last one first, and takes away what they leave behind. */
export async function tryAlone(context: BuildContext, tests: TestCommand[]): Promise<Alone[]> {
  if (tests.length === 0) return [];
  const changes = watchFiles(context.tree);
  const libraries = testsLibraryPath(context);
  const { 'time-budget': budget = Infinity, timeout: most } = context.settings;
  const timeout = Math.min(TRIAL_SECONDS, most, Math.max(LEAST_SECONDS, budget * SHARE_OF_BUDGET));
  const run = ({ argv, cwd, env }: TestCommand): Promise<TracedExit> =>
    context.run(argv, { cwd, env: { ...context.testEnv, ...libraries, ...env }, timeout });
  const passes = ({ code, timedOut }: TracedExit): boolean => code === 0 || timedOut;

  const tried: Alone[] = [];
  for (const test of tests.toReversed()) {
    const first = await run(test);
    // The second try keeps a flaky test from deciding this.
    const exit = passes(first) ? first : await run(test);
    const { uses, complete } = exit.trace;
    tried.push({
      test,
      passed: passes(exit),
      timedOut: exit.timedOut,
      code: exit.timedOut ? null : exit.code,
      crashed: exit.signal !== null && !exit.timedOut,
      read: realPathsOf(uses, 'read', 'found', 'missed'),
      missed: realPathsOf(uses, 'missed'),
      listed: realPathsOf(uses, 'listed'),
      changed: realPathsOf(uses, 'wrote', 'removed'),
      complete: complete && !walksUnseen(exit.trace),
    });
  }
  const { written, created } = changes();
  for (const path of created) rmSync(path, { force: true });
  // Any test that could not be seen into may have been the one that wrote a file.
  const all = tried.map((alone) =>
    alone.complete ? alone : { ...alone, changed: new Set([...alone.changed, ...written]) },
  );
  for (const alone of all) context.watched.tried.set(commandKey(alone.test), alone);
  return all;
}
