// Runs some tests of one tree with their trials.
import type { Settings } from '../../config/read.js';
import { Stopped, UnreadableOutput } from '../../model/errors.js';
import type { BuildFacts } from '../../model/request.js';
import { hasGaps, type FaultKind, type Run } from '../../model/snapshot.js';
import { SCREENER, TRIALS_TOOL } from '../../model/tools.js';
import { plural } from '../../model/wording.js';
import type { Pass, Search, Tried } from '../../run/requests/trials.js';
import { ask, time, together, unless, within, type Steps } from '../steps.js';
import { setUp } from './measure.js';
import { whyNoTrials, type Obstacle } from './restarts.js';
import { sideBySide, start, timeoutOf, withChoice, type Subject } from './subject.js';

/** A trial that takes longer is given up: it may be waiting for another thread or process, which it does not have. */
const [QUICK_TRIAL_SECONDS, TRIAL_SECONDS] = [2, 10];
/** Ends a test this long before its time does, to read the trials made so far. */
const SECONDS_TO_END = 0.5;
const NO_TIME =
  'There was no time to make all of its calls fail. With `error-paths: all` and no `time-budget`, there is.';

const NOT_ALL = 'It has more calls that can fail than were tried. With `error-paths: all`, each is.';

export const ALL_KINDS: FaultKind[] = ['allocation', 'exception', 'io'];

export function namedKinds(settings: Settings): FaultKind[] {
  return ALL_KINDS.filter((kind) => settings['error-paths'].includes(kind === 'io' ? 'io' : 'allocations'));
}

/** Which calls to try. */
export interface Scope
  extends
    Pick<Search, 'focus'>,
    Partial<Pick<Search, 'path' | 'mostSites' | 'routes' | 'sample' | 'findsUnset'>> {
  everywhere: FaultKind[];
  inFocus: FaultKind[];
  /** The tests take turns, and try this many calls in all. One that was tried in one test is not tried in another. */
  sharedSites?: number | undefined;
}

export interface Searched extends Pick<Pass, 'plain' | 'starts'> {
  subject: Subject;
}

function gapsOf({ outcome, gaps = [] }: Run): string[] {
  if (outcome === 'timed-out') return [NO_TIME];
  return outcome === 'failed'
    ? ['It failed while its calls were being tried, so later ones may have been missed.']
    : gaps;
}

function joined({ run: first }: Tried, second: Tried): Tried {
  const unanswered = [...(first.unanswered ?? []), ...(second.run.unanswered ?? [])];
  const run = {
    ...second.run,
    unanswered: unanswered.length > 0 ? unanswered : undefined,
    trials: [...(first.trials ?? []), ...(second.run.trials ?? [])],
    observations: [...first.observations, ...second.run.observations],
  };
  return { ...second, run };
}

function* without(subject: Subject, said: Partial<Run>): Steps<Tried> {
  const run = { ...(yield* ask('blank', { ...subject.run, tool: TRIALS_TOOL })), ...said };
  return { run, missedStarts: false, sitesLeftOut: 0, sawRecursion: false };
}

function* tryCalls(subject: Subject, pass: Pass): Steps<Tried> {
  const patient = withChoice(subject, { timeout: Math.max(timeoutOf(subject), subject.settings.timeout) });
  const seconds = (yield* time()).left - SECONDS_TO_END;
  try {
    const tried = yield* within(
      { seconds },
      start(patient, { libc: 'named' }, (run) => ask('trials', { ...run, ...pass })),
    );
    // Its commands differ from run to run, or from tree to tree, so none can be left out.
    if (tried.missedStarts) return joined(tried, yield* tryCalls(subject, { ...pass, starts: undefined }));
    return { ...tried, run: { ...tried.run, gaps: gapsOf(tried.run) } };
  } catch (error) {
    if (error instanceof Stopped) return yield* without(subject, { gaps: [NO_TIME] });
    if (!(error instanceof UnreadableOutput)) throw error;
    return yield* without(subject, { gaps: [`The output of its trials is unreadable: ${error.message}.`] });
  }
}

/** With a budget of calls, those in the focus go first. */
function* searchOne({ subject, ...own }: Searched, shared: Omit<Pass, keyof Searched>): Steps<Tried> {
  const { search, everywhere } = shared;
  function* pass(kinds: FaultKind[]): Steps<Tried> {
    yield* unless([Stopped], setUp(subject, SCREENER), undefined);
    return yield* tryCalls(subject, { ...shared, ...own, everywhere: kinds });
  }
  const isFocusFirst = search.mostSites !== undefined && everywhere.length > 0 && search.focus.length > 0;
  return isFocusFirst ? joined(yield* pass([]), yield* pass(everywhere)) : yield* pass(everywhere);
}

/** A search that is broken leaves its tests unchecked. One that is known not to run here leaves a note. */
function withoutTrials(subject: Subject, { why, isBroken }: Obstacle): Steps<Tried> {
  const restarts = subject.settings['error-paths'].includes('allocations');
  const text = `The search that makes ${restarts ? 'input and output' : 'calls'} fail was not used. ${why}`;
  const advice = 'Try another Valgrind or another machine, or set `error-paths: none`.';
  return without(subject, isBroken ? { unchecked: `${text} ${advice}` } : { notes: [text] });
}

const noted = (run: Run, note: string): Run => ({ ...run, notes: [note] });

/** Side by side, chance would decide which test tries a call. Every call is tried once before any is tried deeper in a recursion. */
function* sharing(
  tests: Searched[],
  one: (test: Searched, tellsDepths: boolean) => Steps<Tried>,
): Steps<Run[]> {
  const [runs, recursing]: [Run[], Searched[]] = [[], []];
  for (const test of tests) {
    const { run, sitesLeftOut, sawRecursion } = yield* one(test, false);
    if (sitesLeftOut > 0) return [...runs, noted(run, NOT_ALL)];
    runs.push(run);
    if (sawRecursion) recursing.push(test);
  }
  for (const test of runs.some(hasGaps) ? [] : recursing) {
    const { run, sitesLeftOut } = yield* one(test, true);
    runs.push(run);
    if (sitesLeftOut > 0) break;
  }
  return runs;
}

/** `tests` are in the order in which to run them, and `name` is this search's alone. */
export function* searchFaults(
  name: string,
  built: BuildFacts,
  tests: Searched[],
  scope: Scope,
): Steps<Run[]> {
  const first = tests[0]?.subject;
  if (!first) return [];
  // It is the same for all of a build's tests.
  const obstacle = yield* whyNoTrials(first);
  if (obstacle)
    return (yield* together(tests.map(({ subject }) => withoutTrials(subject, obstacle)))).map(
      ({ run }) => run,
    );

  const { focus, path, mostSites, routes, sample, findsUnset } = scope;
  const isNamed = namedKinds(first.settings).length > 0;
  const seconds = isNamed ? TRIAL_SECONDS : QUICK_TRIAL_SECONDS;
  const possible = (kinds: FaultKind[]): FaultKind[] =>
    kinds.filter((kind) => kind !== 'exception' || !built.lacksExceptions);
  const isShared = scope.sharedSites !== undefined && mostSites === undefined;
  const search = {
    ...{ name, focus, path, searchesMain: isNamed, seconds, routes, sample, findsUnset },
    mostSites: mostSites ?? scope.sharedSites,
  };
  const one = (searched: Searched, tellsDepths: boolean): Steps<Tried> => {
    const { tree, test } = searched.subject.run;
    const kinds = { everywhere: possible(scope.everywhere), inFocus: possible(scope.inFocus) };
    return within(
      { event: { kind: 'follow-up', question: { ask: 'faults', tree, test } } },
      searchOne(searched, { search, triedWith: isShared ? '' : test, ...kinds, tellsDepths }),
    );
  };
  if (isShared) return yield* sharing(tests, one);
  const all = yield* sideBySide(
    tests,
    ({ subject }) => subject,
    (searched) => one(searched, true),
  );
  return all.map(({ run, sitesLeftOut }) =>
    sitesLeftOut > 0
      ? noted(run, `\`error-path-budget\` left out ${plural(sitesLeftOut, 'call')} that can fail.`)
      : run,
  );
}
