// One run of the search for where a test's blocks were lost. runtime/loss/ explains how.
import type { Loss } from '../../model/follow-up.js';
import type { Attempt } from '../../model/request.js';
import type { Frame } from '../../model/snapshot.js';
import { VARIABLE } from '../../system/protocol.js';
import { execute, type Launch } from '../launch/execute.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { xmlLaunch } from '../tools/common/error-tool.js';
import { readProcesses } from '../tools/common/read-errors.js';
import type { XmlFrame } from '../tools/common/valgrind-xml.js';
import { lossEvents, type LossEvent } from '../tools/memcheck/loss-events.js';
import { onTest } from './request.js';

/** These follow the user's `valgrind-args`, and so overrule them. */
const SEARCH_ARGS = [
  '--leak-check=full',
  '--show-leak-kinds=definite',
  '--errors-for-leak-kinds=definite',
  '--track-origins=no',
  '--undef-value-errors=no',
];

const SEARCHES_PER_RUN = 1000;

type Steps = Pick<LossEvent, 'since' | 'step'>;
export type Placed = Loss & Steps;

/** With no ranges it samples the whole run. Otherwise it looks closer at those. */
export function searchOnce(
  prepared: PreparedTest,
  ranges: Steps[],
): Promise<Attempt<{ events: Placed[]; timedOut: boolean }>> {
  const stride = ({ since, step }: Steps): number =>
    Math.ceil(((step - since) * ranges.length) / SEARCHES_PER_RUN);
  const launch: Launch = {
    ...xmlLaunch(prepared, { name: 'memcheck', args: [] }, SEARCH_ARGS, ['loss']),
    tool: 'losses',
    shortcuts: { tool: 'memcheck' },
    env: () => ({
      [VARIABLE.steps]: ranges.map((range) => `${range.since} ${range.step} ${stride(range)}`).join(' '),
    }),
  };
  const own = (frames: XmlFrame[]): Frame[] =>
    frames.map((frame) => prepared.frames.frame(frame)).filter((frame) => frame.own);
  const isWanted = ({ since, step }: LossEvent): boolean =>
    ranges.length === 0 || ranges.some((range) => range.since <= since && step <= range.step);
  return execute(prepared, launch, (execution) => ({
    timedOut: execution.exit.timedOut,
    events: readProcesses(execution)
      .flatMap(lossEvents)
      .filter(isWanted)
      .map((event): Placed => ({
        ...event,
        allocated: own(event.allocated),
        stack: own(event.stack),
        // What a library's function loses, the project's function lost in that call.
        ...(own(event.stack.slice(0, 1)).length === 0 && { moment: 'call', lastLines: [] }),
      })),
  }));
}

export const searchForLosses = onTest((prepared, { ranges }: { ranges: Steps[] }) =>
  searchOnce(prepared, ranges),
);
