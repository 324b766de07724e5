// The runs that need not be made.
import { groupBy, sum } from '../model/collections.js';
import type { TestFacts } from '../model/request.js';
import { isClean, type Run, type Snapshot } from '../model/snapshot.js';
import { factsOf, SCREENER } from '../model/tools.js';
import type { Subject } from './measure/subject.js';
import { ask, type Steps } from './steps.js';

const RESOURCES = [
  { acquires: /^(malloc|calloc|posix_memalign|aligned_alloc|memalign|valloc)$/, releases: /^c?free$/ },
  {
    acquires:
      /^(open(at)?(64)?|creat(64)?|socket(pair)?|accept4?|pipe2?|dup[23]?|eventfd|epoll_create1?|\w+fd_create)$/,
    releases: /^close$/,
  },
];

/** The counts of a test that failed are not compared, and one that hung would hang again. */
export function isPointless(tool: string, screening: Run | undefined): boolean {
  if (!screening) return false;
  if (screening.unchecked ?? screening.idle) return true;
  // A test that did not fit into the time in slices would not fit whole.
  if (screening.sample?.cases?.missed.length) return true;
  return (
    screening.outcome === 'timed-out' || (screening.outcome !== 'passed' && !factsOf(tool).runsFailingTests)
  );
}

/** A result stands in for a run only if it passed, repeated where it was repeated, and nothing that it touched differs. */
export function* reused(
  { settings, test, run: asked }: Subject,
  [run, ...repeats]: Run[],
): Steps<Run | undefined> {
  if (!settings.cache || !run?.inputs?.digest || run.outcome !== 'passed' || run.unchecked || test.isSerial)
    return undefined;
  if (
    repeats.some(
      (other) => other.outcome !== 'passed' || other.metrics?.instructions !== run.metrics?.instructions,
    )
  )
    return undefined;
  return (yield* ask('inputs', { ...asked, paths: run.inputs.paths })) === run.inputs.digest
    ? { ...run, reused: true, lines: undefined, fallible: undefined }
    : undefined;
}

/** Tests that run in turn may depend on one another, so they must all run. */
export function standsAlone(test: TestFacts, all: TestFacts[]): boolean {
  return !test.isSerial || all.every((other) => other.name === test.name || !other.isSerial);
}

/**
 * A test that is clean on the head has nothing new, whatever the base shows. Screening it on the base could only find
 * what the change has fixed, so that is done only where something cheaper hints at a fix.
 */
export function maySpareScreening([screening, ...others]: Run[]): boolean {
  if (screening?.tool !== SCREENER || !isClean(screening) || screening.idle) return false;
  // The balance does not count these.
  const { pages, threads, descriptors, unplaced } = screening.left ?? {};
  if (pages ?? threads ?? descriptors ?? unplaced) return false;
  return others.every((run) => run.tool !== SCREENER || isClean(run));
}

/** Calls that acquire, less calls that release, for memory and for descriptors. */
function countedBalance(runs: Run[]): number[] | undefined {
  const { profile, functions: only } = runs.find((run) => run.profile) ?? {};
  if (!profile || only) return undefined;
  const calls = (pattern: RegExp): number =>
    sum(profile.functions, ({ name, calls: count }) => (pattern.test(name) ? count : 0));
  return RESOURCES.map(({ acquires, releases }) => calls(acquires) - calls(releases));
}

/** One commit's runs of a test, and its balance if that was taken natively. */
export interface Seen {
  runs: Run[];
  balance: number[] | undefined;
}

export function mayHaveFixed(head: Seen, base: Seen): boolean {
  // Doctests would have to be built for it.
  if (head.runs.some(({ embedded }) => embedded)) return false;
  // That is reported as fixed as it is, and would only hang again.
  if (base.runs.some(({ outcome }) => outcome === 'timed-out')) return false;
  const [before, after] = head.balance
    ? [base.balance, head.balance]
    : [countedBalance(base.runs), countedBalance(head.runs)];
  return before === undefined || before.join() !== after?.join();
}

export function seenOn(snapshot: Snapshot | undefined): (test: string) => Seen {
  const [runs, balances] = [groupBy(snapshot?.runs ?? [], ({ test }) => test), new Map(snapshot?.balances)];
  return (test) => ({ runs: runs.get(test) ?? [], balance: balances.get(test) });
}
