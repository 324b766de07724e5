import type { Run } from '../../../model/snapshot.js';
import { execute } from '../../execution/execute.js';
import { inputsOf } from '../../execution/inputs.js';
import type { PreparedTest } from '../../execution/prepared-test.js';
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
  return execute(part, memcheckLaunch(part, ['--show-leak-kinds=all']), async (execution) => {
    const all = readProcesses(execution);
    const run = await readErrors(part, execution, MEMCHECK, { all });
    const inputs = inputsOf(part, execution);
    const isClean = run.outcome === 'passed' && !run.unchecked && run.observations.length === 0;
    return isClean && !leavesState(part, all) && inputs?.digest ? { ...run, inputs } : undefined;
  });
}
