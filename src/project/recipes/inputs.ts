// Tells whether a recipe gives its tests something that they do not find without it.
import { existsSync } from 'node:fs';
import { isSourceFile } from '../../model/roles.js';
import { isFile, isInside } from '../../system/files.js';
import type { Recorded } from '../discovery/recording.js';
import { recordedTests, standsAlone } from '../discovery/watch.js';
import type { BuildContext } from '../systems/system.js';
import type { Alone } from '../test-command.js';
import { realPath, type Trace } from '../trace/read.js';
import { realPathsOf, wasUsedBy } from './alone.js';
import { writtenAt } from './written-files.js';

export const BUILD_PRODUCT = /\.(a|o|d|la|lo|gch|pch|inc|def)$|\/(\.deps|CMakeFiles)\/|\/\.ninja_/;

/** What a test was given is gone or rewritten, or the same command ran twice, which is pointless unless something changed. */
export function inputsChange(started: Recorded[], context: BuildContext): boolean {
  const tests = started.filter((command) => standsAlone(command, context));
  return (
    recordedTests(tests, context).length < tests.length ||
    tests.some(
      ({ cwd, files }) =>
        writtenAt(cwd) === undefined ||
        files.some(({ path, written }) =>
          isInside(path, context.tree) ? writtenAt(path) !== written : writtenAt(path) === undefined,
        ),
    )
  );
}

/** The files that one process made and another removed. What a tool clears up after itself was for no test. */
function handedOver({ uses }: Trace): string[] {
  const writers = new Map<string, number>();
  const removed = uses.filter(({ kind, path, process }) => {
    if (kind === 'wrote' && !writers.has(path)) writers.set(path, process);
    return kind === 'removed' && (writers.get(path) ?? process) !== process;
  });
  return [...realPathsOf(removed, 'removed')];
}

/** What the recipe wrote after it had started the program for the last time. */
function rewrittenAfter(program: string, { uses }: Trace): Set<string> {
  const at = uses.findLastIndex(({ kind, path }) => kind === 'began' && path === program);
  return realPathsOf(at < 0 ? [] : uses.slice(at), 'wrote');
}

/** Alone, a test looked for a file that the recipe has removed or rewritten. It may pass by skipping its work. */
export function missesInput(traces: Trace[], tried: Alone[], tree: string): boolean {
  const isRecipes = (path: string): boolean => !tried.some(({ changed }) => changed.has(path));
  const isGone = (path: string): boolean => isRecipes(path) && !existsSync(path);
  const removed = traces.flatMap(({ uses }) => [...realPathsOf(uses, 'removed')]).filter(isGone);
  const data = traces
    .flatMap(handedOver)
    .filter((path) => isInside(path, tree) && !BUILD_PRODUCT.test(path) && !isSourceFile(path))
    .filter(isGone);
  const last = traces.at(-1);
  return tried.some((alone) => {
    const { test, read, missed, complete } = alone;
    const rewritten = last ? rewrittenAfter(realPath(test.argv[0] ?? ''), last) : [];
    // Where the test cannot be seen into, it may use any file. Where the recipe cannot, it may have removed any.
    return (
      removed.some((path) => read.has(path)) ||
      data.some((path) => !complete || wasUsedBy(alone, path)) ||
      [...rewritten].some((path) => read.has(path) && isRecipes(path) && isFile(path)) ||
      (traces.some((trace) => !trace.complete) &&
        [...missed].some((path) => isInside(path, tree) && isGone(path)))
    );
  });
}
