// Runs one test with its trials.
import { unlessStopped } from '../../model/errors.js';
import type { Observation, Run } from '../../model/snapshot.js';
import { execute } from '../launch/execute.js';
import { emptyRun } from '../launch/outcome.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { UnreadableOutput } from '../launch/read-in-chunks.js';
import { madeAll } from '../launch/samples.js';
import type { Regions } from './code-map.js';
import { TRIALS_TOOL, trialsLaunch } from './launch.js';
import { readTrials } from './read-trials.js';
import type { TrialPlan } from './trial-plan.js';

/** Ends a test this long before the deadline, to read the trials made so far. */
const SECONDS_TO_END = 0.5;
const NO_TIME =
  'There was no time to make all of its calls fail. With `error-paths: all` and no `time-budget`, there is.';

function gapsOf({ outcome, gaps = [] }: Run): string[] {
  if (outcome === 'timed-out') return [NO_TIME];
  return outcome === 'failed'
    ? ['It failed while its calls were being tried, so later ones may have been missed.']
    : gaps;
}

export function joined(first: Run | undefined, second: Run): Run {
  const unanswered = [...(first?.unanswered ?? []), ...(second.unanswered ?? [])];
  return {
    ...second,
    unanswered: unanswered.length > 0 ? unanswered : undefined,
    trials: [...(first?.trials ?? []), ...(second.trials ?? [])],
    observations: [...(first?.observations ?? []), ...second.observations],
  };
}

export async function runTrials(
  given: PreparedTest,
  plan: TrialPlan,
  regions: Regions,
  plain: Observation[],
  onlyStarts?: string[],
): Promise<Run> {
  const { settings, deadline } = given.session;
  const timeout = Math.min(
    Math.max(given.test.timeout ?? 0, settings.timeout),
    deadline.secondsLeft() - SECONDS_TO_END,
  );
  const prepared = { ...given, test: { ...given.test, timeout } };
  const none = (gap: string): Run => ({ ...emptyRun(prepared, TRIALS_TOOL), gaps: [gap] });
  if (timeout <= 0) return none(NO_TIME);
  try {
    const running = execute(prepared, { ...trialsLaunch(prepared, plan), onlyStarts }, async (execution) => ({
      run: await readTrials(prepared, execution, regions, plain),
      missedStarts: onlyStarts !== undefined && !madeAll(execution.folder, onlyStarts),
    }));
    const { run, missedStarts } = (await unlessStopped(running, undefined)) ?? {};
    if (!run) return none(NO_TIME);
    // Its commands differ from run to run, or from tree to tree, so none can be left out.
    if (missedStarts) return joined(run, await runTrials(given, plan, regions, plain));
    return { ...run, gaps: gapsOf(run) };
  } catch (error) {
    if (!(error instanceof UnreadableOutput)) throw error;
    return none(`The output of its trials is unreadable: ${error.message}.`);
  }
}
