// The costly parts of memcheck are paid for only by a test that turns out to need them.
import { usesShortcut, type SmallLibc } from '../../model/instruments.js';
import { isInLibc } from '../../model/libraries.js';
import { isClean, stacksOf, type Frame, type Observation, type Run } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import type { Detail, Screening } from '../../run/requests/memcheck.js';
import { provenLibc } from '../proofs.js';
import { ask, time, type Steps } from '../steps.js';
import { isBehindRunner, start, timeoutOf, withChoice, type Subject } from './subject.js';

/** Up to this length, running a test twice now and then costs less than reading its inlined frames every time. */
const SHORT_SECONDS = 3;
/** A longer test is not run again just for the line numbers of the C library. */
const LONG_SECONDS = 20;
/** Nor is one that `time-budget` has no room to run this many more times. */
const RUNS_TO_SPARE = 10;
/** After this many tests that were all short and clean, the next is likely to be so too. */
const CONVINCING_TESTS = 4;
/** A host that takes longer than this under memcheck, as one with a JIT may, is given up. */
const [LEAST_HOST_SECONDS, MOST_SLOWDOWN] = [120, 100];

/** What the earlier runs suggest of this one. */
export interface History {
  /** The attempt before, when this run is a repeat. A repeat may pay for more detail. */
  earlier?: Run | undefined;
  /** The same run on the other commit, if there is one yet. */
  other?: Run | undefined;
  /** The project's other tests have all been short and clean. */
  isLikelyClean?: boolean;
  /** One of them has shown something without the suppressions. */
  needsSuppressions?: boolean;
}

const isUnset = ({ kind }: Observation): boolean => kind === 'uninitialised';
const hasOwnFrame = ({ stack }: Observation): boolean => stack.some(({ own }) => own);
const libcFrames = (run: Run): Frame[] =>
  stacksOf({ ...run, failures: [] })
    .flat()
    .filter(isInLibc);
const isShortAndClean = (run: Run): boolean => isClean(run) && run.seconds < SHORT_SECONDS;

export function areAllShortAndClean(runs: Run[]): boolean {
  const made = runs.filter(({ tool, program, reused }) => tool === SCREENER && program && !reused);
  return made.length >= CONVINCING_TESTS && made.every(isShortAndClean);
}

function once(subject: Subject, detail: Detail = {}, libc?: SmallLibc): Steps<Screening> {
  return start<Screening>(subject, { libc, forks: 'memcheck', runOf: ({ run }) => run }, function* (run) {
    const attempt = yield* ask('memcheck', { ...run, ...detail });
    const { run: made, certain = [] } = attempt.value;
    if (certain.length > 0 && !detail.withoutSuppressions)
      subject.shown.push({ ...made, outcome: 'passed', failures: [], observations: certain });
    return attempt;
  });
}

function* withFullStacks(subject: Subject, quick: Screening): Steps<Screening> {
  const full = yield* once(subject);
  // What shows only now and then still counts, with the stack that we have.
  const { certain = [] } = quick;
  const isMissed = full.run.observations.length === 0 && certain.length > 0;
  return isMissed ? { ...quick, run: { ...quick.run, observations: certain } } : full;
}

/** A suppression may match other stacks when frames are missing. A test that is clean without any needs none. */
function* unsuppressedFirst(subject: Subject): Steps<Screening> {
  const quick = yield* once(subject, { bare: true, withoutSuppressions: true }, 'bare');
  if (quick.run.observations.length === 0) return quick;
  subject.habits.needsSuppressions = true;
  return yield* once(subject);
}

function* bareFirst(subject: Subject): Steps<Screening> {
  const quick = yield* once(subject, { bare: true }, 'bare');
  const isFinal = quick.run.observations.length === 0 || quick.run.outcome === 'timed-out';
  return isFinal ? quick : yield* withFullStacks(subject, quick);
}

function* namedFirst(subject: Subject): Steps<Screening> {
  const quick = yield* once(subject, {}, 'named');
  const { sample, seconds, observations, outcome } = quick.run;
  const hasTime = !sample && !subject.run.slice && seconds * RUNS_TO_SPARE < (yield* time()).left;
  // A finding with none of the project's frames is known by the library's, so those must be whole.
  const isWorthIt = (seconds < LONG_SECONDS && hasTime) || !observations.every(hasOwnFrame);
  const wasSmall =
    libcFrames(quick.run).some(({ line }) => line === undefined) &&
    (yield* provenLibc('named', subject.settings));
  return wasSmall && isWorthIt && outcome !== 'timed-out' ? yield* withFullStacks(subject, quick) : quick;
}

function asLightAsItMay(subject: Subject, { earlier, other, ...others }: History): Steps<Screening> {
  const { settings, test } = subject;
  const mayBeLight = usesShortcut(settings, 'quick-start') && !settings['valgrind-args'].memcheck;
  if (!mayBeLight || earlier || (other && libcFrames(other).some(({ line }) => line !== undefined)))
    return once(subject, { origins: earlier?.observations.some(isUnset) });
  // A wrong guess runs one test twice, however long it is. That does no harm to a test that changes no file.
  const isLikelyClean = other
    ? isShortAndClean(other) && other.inputs?.digest !== undefined
    : others.isLikelyClean && test.isProgram && !settings['time-budget'];
  if (settings.suppressionText)
    return isLikelyClean && !others.needsSuppressions ? unsuppressedFirst(subject) : once(subject);
  return isLikelyClean ? bareFirst(subject) : namedFirst(subject);
}

/** With none of the project's frames, only its origin tells an unset value from another. */
function* withOrigins(subject: Subject, history: History): Steps<Screening> {
  const first = yield* asLightAsItMay(subject, history);
  const { observations, outcome } = first.run;
  const needsOrigin = observations.some((seen) => isUnset(seen) && !hasOwnFrame(seen));
  if (!needsOrigin || outcome === 'timed-out' || history.earlier?.observations.some(isUnset)) return first;
  const tracked = yield* once(subject, { origins: true });
  return tracked.run.outcome === outcome && tracked.run.observations.some(isUnset) ? tracked : first;
}

/** Runs the test again if an interpreter turns out to run its library. If it then goes wrong, the first run stands. */
function* withHosts(subject: Subject, history: History): Steps<Run> {
  const { run: first, hosts = [] } = yield* withOrigins(subject, history);
  const { habits } = subject;
  if (hosts.length === 0 || first.outcome !== 'passed' || habits.hosts || isBehindRunner(subject))
    return first;
  habits.hosts = hosts;
  const timeout = Math.min(timeoutOf(subject), Math.max(LEAST_HOST_SECONDS, first.seconds * MOST_SLOWDOWN));
  const { run: second } = yield* withOrigins(withChoice(subject, { timeout }), history);
  if (second.outcome === 'passed' && !second.unchecked) return second;
  habits.hosts = [];
  return first;
}

export function* underMemcheck(subject: Subject, history: History): Steps<Run> {
  const run = yield* withHosts(subject, history);
  const mayBeHidden = subject.test.mayHideHeap && !run.idle && !run.unchecked && !run.blind;
  const hidden = mayBeHidden && (yield* ask('hidden-heap', subject.run));
  return hidden ? { ...run, gaps: [...(run.gaps ?? []), hidden], blind: true } : run;
}
