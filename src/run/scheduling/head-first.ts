// A test that is clean on the head has nothing new, whatever the base shows. Screening it on the base could only find
// what the change has fixed, so that is done only where something cheaper hints at a fix.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { byText, sum } from '../../model/collections.js';
import { isClean, type Run } from '../../model/snapshot.js';
import type { TestCommand } from '../../project/test-command.js';
import { readIfPresent } from '../../system/files.js';
import { execute, type Launch } from '../launch/execute.js';
import { readOutcome } from '../launch/outcome.js';
import type { PreparedTest } from '../launch/prepared-test.js';

const RESOURCES = [
  { acquires: /^(malloc|calloc|posix_memalign|aligned_alloc|memalign|valloc)$/, releases: /^c?free$/ },
  {
    acquires:
      /^(open(at)?(64)?|creat(64)?|socket(pair)?|accept4?|pipe2?|dup[23]?|eventfd|epoll_create1?|\w+fd_create)$/,
    releases: /^close$/,
  },
];

/** Calls that acquire, less calls that release, for memory and for descriptors. */
function countedBalance(runs: Run[]): number[] | undefined {
  const { profile, functions: only } = runs.find((run) => run.profile) ?? {};
  if (!profile || only) return undefined;
  const calls = (pattern: RegExp): number =>
    sum(profile.functions, ({ name, calls: count }) => (pattern.test(name) ? count : 0));
  return RESOURCES.map(({ acquires, releases }) => calls(acquires) - calls(releases));
}

/** Where nothing counts calls, a native run tells what the test ends with. It has none if it does not pass. */
export function nativeBalance(given: PreparedTest, screenedSeconds: number): Promise<number[] | undefined> {
  const prepared = { ...given, test: { ...given.test, timeout: screenedSeconds + 1 } };
  const launch: Launch = {
    tool: 'balance',
    preloads: ['preload', 'balance'],
    // A freed block in this cache would count as in use.
    env: () => ({ GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0' }),
  };
  return execute(prepared, launch, (execution) => {
    const lines = readIfPresent(join(execution.folder, 'balance'))?.trim().split('\n').sort(byText);
    if (!lines || readOutcome(prepared, execution).run.outcome !== 'passed') return undefined;
    return [0, 1].map((column) => sum(lines, (line) => Number(line.split(' ')[column])));
  });
}

/** Tests that run in turn may depend on one another, so they must all run. */
export function standsAlone(test: TestCommand, all: TestCommand[]): boolean {
  return !test.serial || all.every((other) => other.name === test.name || !other.serial);
}

/** Given the head's runs of a test that stands alone, the screening one first. */
export function maySpareScreening([screening, ...others]: Run[]): boolean {
  if (!screening || !isClean(screening) || screening.idle) return false;
  return others.every((run) => run.tool !== screening.tool || isClean(run));
}

/** `base` has the base's runs under the other tools, and `native` its balance if one was taken natively. */
export function mayHaveFixed(head: Run[], base: Run[], native: number[] | undefined): boolean {
  // That is reported as fixed as it is, and would only hang again.
  if (base.some(({ outcome }) => outcome === 'timed-out')) return false;
  const [before, after] = head[0]?.balance
    ? [native, head[0].balance]
    : [countedBalance(base), countedBalance(head)];
  return before === undefined || !isDeepStrictEqual(before, after);
}
