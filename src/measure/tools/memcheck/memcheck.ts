import { ranToEnd, type Observation, type Run } from '../../../model/snapshot.js';
import { readIfPresent } from '../../../system/files.js';
import { execute } from '../../execution/execute.js';
import { inputsOf } from '../../execution/inputs.js';
import type { PreparedTest } from '../../execution/prepared-test.js';
import { probeAllocator } from '../../execution/unmeasurable.js';
import { errorTool, xmlLaunch } from '../common/error-tool.js';
import { isFalseLeak, isRuntimeLeak } from '../common/false-leaks.js';
import { readErrors } from '../common/read-errors.js';
import type { Tool } from '../tool.js';
import { MEMCHECK, memcheckLaunch } from './arguments.js';
import { measurePart } from './part.js';

/** Up to this length, running a test twice now and then costs less than reading its inlined frames every time. */
const SHORT_SECONDS = 3;

function runWith(prepared: PreparedTest, options: string[], isFalse = isFalseLeak): Promise<Run> {
  const launch = memcheckLaunch(prepared, options);
  return execute(prepared, launch, async (execution) => ({
    ...(await readErrors(prepared, execution, MEMCHECK, { isFalse })),
    inputs: launch.trace ? inputsOf(prepared, execution) : undefined,
  }));
}

async function runExpectingNothing(prepared: PreparedTest): Promise<Run> {
  const quick = await runWith(prepared, ['--read-inline-info=no'], isRuntimeLeak);
  if (quick.observations.length === 0) return quick;
  const full = await runWith(prepared, []);
  // What shows only now and then still counts, with the stack that we have.
  const missed = quick.observations.filter((seen) => !isFalseLeak(seen));
  return full.observations.length === 0 && missed.length > 0 ? { ...quick, observations: missed } : full;
}

/** A test that leaves descriptors open runs once more, to tell those that are lost from those that are kept. */
async function withHolders(prepared: PreparedTest, run: Run): Promise<Run> {
  const isDescriptor = ({ kind }: Observation): boolean => kind === 'fd-leak';
  if (!run.observations.some(isDescriptor) || run.unchecked || !ranToEnd(run)) return run;
  const launch = { ...xmlLaunch(prepared, MEMCHECK, ['--undef-value-errors=no'], ['held']), tool: 'holders' };
  const { again, isAnyHeld } = await execute(prepared, launch, async (execution) => ({
    again: await readErrors(prepared, execution, MEMCHECK),
    isAnyHeld: execution.files(/\.held$/).some((path) => readIfPresent(path) !== ''),
  }));
  const isSameRun =
    again.outcome === run.outcome && again.failures.length === run.failures.length && !again.unchecked;
  if (!isAnyHeld || !isSameRun) return run;
  return {
    ...run,
    observations: [
      ...run.observations.filter((seen) => !isDescriptor(seen)),
      ...again.observations.filter(isDescriptor),
    ],
  };
}

/** The costly options are paid for only by a test that turns out to need them. */
export const memcheck: Tool = {
  ...errorTool(MEMCHECK),
  screensTests: true,
  exactCounts: true,
  detailOnRepeat: ['uninitialised'],
  measurePart,

  async measure(prepared, { earlier, known }) {
    const origins = earlier?.observations.some(({ kind }) => kind === 'uninitialised')
      ? ['--track-origins=yes']
      : [];
    const wasClean =
      known?.outcome === 'passed' && known.observations.length === 0 && known.inputs?.digest !== undefined;
    // A suppression may name an inlined function.
    const isQuick = wasClean && known.seconds < SHORT_SECONDS && !prepared.session.settings.suppressionText;
    const run = await (isQuick ? runExpectingNothing(prepared) : runWith(prepared, origins));
    const hidden = !run.idle && !run.unchecked && !run.blind && (await probeAllocator(prepared));
    if (hidden) return { ...run, gaps: [...(run.gaps ?? []), hidden], blind: true };
    return withHolders(prepared, run);
  },
};
