import { shownLeakKinds } from '../../../config/leak-kinds.js';
import { hasGaps, type Observation, type Run } from '../../../model/snapshot.js';
import { execute } from '../../execution/execute.js';
import { inputsOf } from '../../execution/inputs.js';
import type { PreparedTest } from '../../execution/prepared-test.js';
import { isFalseLeak } from '../common/false-leaks.js';
import { readErrors, readProcesses } from '../common/read-errors.js';
import type { XmlProcess } from '../common/valgrind-xml.js';
import { MEMCHECK, memcheckLaunch } from './arguments.js';

/** A block that the project's code leaves reachable could have been lost by a case in another part. */
function leavesState(part: PreparedTest, processes: XmlProcess[]): boolean {
  return processes
    .flatMap(({ errors }) => errors)
    .some(({ stacks }) =>
      stacks[0]?.frames.some(
        (frame) => part.frames.ownFile(frame.path) && !/\bmain$/.test(frame.function ?? ''),
      ),
    );
}

/** Returns nothing unless the part is clean. */
export function measurePart(part: PreparedTest): Promise<Run | undefined> {
  return execute(part, memcheckLaunch(part, ['--show-leak-kinds=all'], 'named'), async (execution) => {
    const all = readProcesses(execution);
    const isAsked = shownLeakKinds(part.session.settings).includes('reachable');
    const isFalse = (seen: Observation): boolean =>
      (seen.kind === 'leak-reachable' && !isAsked) || isFalseLeak(seen);
    const run = await readErrors(part, execution, MEMCHECK, { all, isFalse });
    const inputs = inputsOf(part, execution);
    const isClean =
      run.outcome === 'passed' && !run.unchecked && !hasGaps(run) && run.observations.length === 0;
    return isClean && !leavesState(part, all) && inputs?.digest ? { ...run, inputs } : undefined;
  });
}
