import { ranToEnd, type Observation, type Run } from '../../../model/snapshot.js';
import { readIfPresent } from '../../../system/files.js';
import { execute, type Launch } from '../../launch/execute.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { probeAllocator } from '../../launch/unmeasurable.js';
import { errorTool, xmlLaunch } from '../common/error-tool.js';
import { withHosts } from '../common/hosts.js';
import { readErrors } from '../common/read-errors.js';
import type { Tool } from '../tool.js';
import { MEMCHECK } from './arguments.js';
import { runWithDetailNeeded } from './detail.js';

/** A test that leaves descriptors open runs once more, to tell those that are lost from those that are kept. */
async function withHolders(prepared: PreparedTest, run: Run): Promise<Run> {
  const isDescriptor = ({ kind }: Observation): boolean => kind === 'fd-leak';
  if (!run.observations.some(isDescriptor) || run.unchecked || !ranToEnd(run)) return run;
  const launch: Launch = {
    ...xmlLaunch(prepared, MEMCHECK, ['--undef-value-errors=no'], ['held']),
    tool: 'holders',
    shortcuts: { tool: 'memcheck' },
  };
  const { again, isAnyHeld } = await execute(prepared, launch, async (execution) => ({
    again: await readErrors(prepared, execution, MEMCHECK),
    isAnyHeld: execution.files(/\.held$/).some((path) => readIfPresent(path) !== ''),
  }));
  const isSameRun =
    again.outcome === run.outcome && again.failures.length === run.failures.length && !again.unchecked;
  const seconds = run.seconds + again.seconds;
  if (!isAnyHeld || !isSameRun) return { ...run, seconds };
  return {
    ...run,
    seconds,
    observations: [
      ...run.observations.filter((seen) => !isDescriptor(seen)),
      ...again.observations.filter(isDescriptor),
    ],
  };
}

export const memcheck: Tool = {
  ...errorTool(MEMCHECK),
  screensTests: true,
  exactCounts: true,
  detailOnRepeat: ['uninitialised'],

  async measure(prepared, history) {
    const run = await withHosts(prepared, (test) => runWithDetailNeeded(test, history));
    const hidden = !run.idle && !run.unchecked && !run.blind && (await probeAllocator(prepared));
    if (hidden) return { ...run, gaps: [...(run.gaps ?? []), hidden], blind: true };
    return withHolders(prepared, run);
  },
};
