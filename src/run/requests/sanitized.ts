// One native run of a test that was built with AddressSanitizer and without the optimiser.
import type { Lines } from '../../model/request.js';
import type { Run } from '../../model/snapshot.js';
import { SANITIZER } from '../../model/tools.js';
import { withTraps } from '../fixes/traps.js';
import { execute } from '../launch/execute.js';
import { lineTables } from '../launch/line-tables.js';
import { asanOptions, LEAK_OPTIONS, readAsan } from '../tools/asan/asan.js';
import { onTest } from './request.js';

/** Its bad accesses and its leaks. If it passes, it also tells which of the `watched` lines it runs. */
export const sanitized = onTest(async (prepared, { watched }: { watched: Lines[] }): Promise<Run> => {
  const traps = await withTraps(prepared, watched);
  const launch = {
    ...traps.launch,
    tool: SANITIZER,
    env: (folder: string) => ({
      ...traps.launch.env?.(folder),
      ASAN_OPTIONS: asanOptions(folder),
      LSAN_OPTIONS: LEAK_OPTIONS,
    }),
  };
  const { value } = await execute(prepared, launch, (execution) => {
    const [run, objects] = [readAsan(prepared, execution), traps.read(execution)];
    return { ...run, ...(run.outcome === 'passed' && objects && lineTables(objects)) };
  });
  return value;
});
