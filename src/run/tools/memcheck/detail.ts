// The costly parts of memcheck are paid for only by a test that turns out to need them.
import { isClean, stacksOf, type Frame, type Observation, type Run } from '../../../model/snapshot.js';
import { execute } from '../../launch/execute.js';
import { inputsOf } from '../../launch/inputs.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { LIBC_FILES, type SmallLibc } from '../../launch/small-libc.js';
import { isFalseLeak, isRuntimeLeak } from '../common/false-leaks.js';
import { readErrors } from '../common/read-errors.js';
import type { History } from '../tool.js';
import { MEMCHECK, memcheckLaunch } from './arguments.js';
import { PART_ARGS, readPart } from './part.js';

/** Up to this length, running a test twice now and then costs less than reading its inlined frames every time. */
const SHORT_SECONDS = 3;
/** A longer test is not run again just for the line numbers of the C library. */
const LONG_SECONDS = 20;
/** Nor is one that `time-budget` has no room to run this many more times. */
const RUNS_TO_SPARE = 10;
const ORIGINS = ['--track-origins=yes'];

function runWith(
  prepared: PreparedTest,
  options: string[],
  libc?: SmallLibc,
  isFalse = isFalseLeak,
): Promise<Run> {
  const { isPart } = prepared.test;
  const launch = memcheckLaunch(prepared, [...options, ...(isPart ? PART_ARGS : [])], libc);
  return prepared.session.startUp.afreshIfInDoubt(prepared.test.name, () =>
    execute(prepared, launch, async (execution) => ({
      ...(await (isPart
        ? readPart(prepared, execution, isFalse)
        : readErrors(prepared, execution, MEMCHECK, { isFalse }))),
      inputs: launch.trace ? inputsOf(prepared, execution) : undefined,
    })),
  );
}

const isUnset = ({ kind }: Observation): boolean => kind === 'uninitialised';
const framesShown = (run: Run): Frame[] => stacksOf({ ...run, failures: [] }).flat();
const isInLibc = ({ object = '' }: Frame): boolean => LIBC_FILES.includes(object);
const lacksLine = (frame: Frame): boolean => isInLibc(frame) && frame.line === undefined;

async function withFullStacks(prepared: PreparedTest, quick: Run): Promise<Run> {
  const full = await runWith(prepared, []);
  // What shows only now and then still counts, with the stack that we have. Without the C library's names, though, a
  // suppression or a rule may have failed to match.
  const isNameless = (frame: Frame): boolean => isInLibc(frame) && !frame.function;
  const missed = quick.observations.filter((seen) => !isFalseLeak(seen) && !seen.stack.some(isNameless));
  return full.observations.length === 0 && missed.length > 0 ? { ...quick, observations: missed } : full;
}

function runBare(prepared: PreparedTest): Promise<Run> {
  return runWith(prepared, ['--read-inline-info=no'], 'bare', isRuntimeLeak);
}

/** A suppression may match other stacks when frames are missing. A test that is clean without any needs none. */
async function unsuppressedFirst(prepared: PreparedTest): Promise<Run> {
  const { session } = prepared;
  const settings = { ...session.settings, suppressionText: '' };
  const quick = await runBare({ ...prepared, session: { ...session, settings } });
  if (quick.observations.length === 0) return quick;
  session.startUp.needsSuppressions = true;
  return runWith(prepared, []);
}

/** It also changes no file, so that running it twice does no harm. */
function isShortAndClean(run: Run): boolean {
  return isClean(run) && run.inputs?.digest !== undefined && run.seconds < SHORT_SECONDS;
}

async function runAsLightAsItMay(prepared: PreparedTest, { earlier, known }: History): Promise<Run> {
  const { settings, startUp, deadline } = prepared.session;
  const origins = earlier?.observations.some(isUnset) ? ORIGINS : [];
  if (
    !startUp.isOn('quick-start') ||
    settings['valgrind-args'].memcheck ||
    earlier ||
    (known && framesShown(known).some((frame) => isInLibc(frame) && !lacksLine(frame)))
  )
    return runWith(prepared, origins);

  // A wrong guess runs one test twice, however long it is.
  const mayGuess = startUp.expectsShortAndClean && prepared.program && !settings['time-budget'];
  const isLikelyClean = known ? isShortAndClean(known) : mayGuess;
  if (settings.suppressionText)
    return isLikelyClean && !startUp.needsSuppressions ? unsuppressedFirst(prepared) : runWith(prepared, []);
  if (isLikelyClean) {
    const quick = await runBare(prepared);
    return quick.observations.length === 0 || quick.outcome === 'timed-out'
      ? quick
      : withFullStacks(prepared, quick);
  }
  const quick = await runWith(prepared, [], 'named');
  // A finding with none of the project's frames is known by the library's, so those must be whole.
  const hasTime =
    !quick.sample && !prepared.test.isPart && quick.seconds * RUNS_TO_SPARE < deadline.secondsLeft();
  const isWorthIt =
    (quick.seconds < LONG_SECONDS && hasTime) ||
    quick.observations.some(({ stack }) => !stack.some(({ own }) => own));
  const wasSmall = framesShown(quick).some(lacksLine) && (await startUp.libc('named')) !== '';
  return wasSmall && isWorthIt && quick.outcome !== 'timed-out' ? withFullStacks(prepared, quick) : quick;
}

export async function runWithDetailNeeded(prepared: PreparedTest, history: History): Promise<Run> {
  const run = await runAsLightAsItMay(prepared, history);
  if (prepared.program) prepared.session.startUp.noteScreening(isClean(run) && run.seconds < SHORT_SECONDS);
  // With none of the project's frames, only its origin tells an unset value from another.
  const needsOrigin = run.observations.some((seen) => isUnset(seen) && !seen.stack.some(({ own }) => own));
  if (!needsOrigin || run.outcome === 'timed-out' || history.earlier?.observations.some(isUnset)) return run;
  const tracked = await runWith(prepared, ORIGINS);
  return tracked.outcome === run.outcome && tracked.observations.some(isUnset) ? tracked : run;
}
