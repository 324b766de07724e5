import { statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Metrics } from '../../../model/snapshot.js';
import { filesUnder, isFile, readStart } from '../../../system/files.js';
import { copyMasked } from '../../../system/output.js';
import { execute } from '../../launch/execute.js';
import { keptFolder } from '../../launch/kept-output.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { heapLaunch, largest, numbersAfter, readHeap } from '../common/heap.js';
import type { Driver } from '../tool.js';

function massifMetrics(paths: string[]): Metrics | undefined {
  const sizes = paths.flatMap((path) => numbersAfter(path, /^mem_heap_B=(\d+)/gm));
  return sizes.length > 0 ? { 'peak-heap': largest(sizes) } : undefined;
}

/** A `snapshot` monitor command writes where the test says, which would vanish with our copy. */
function keepSnapshots(prepared: PreparedTest, folder: string, since: number): string[] {
  const program = basename(prepared.argv[0] ?? '');
  const isSnapshot = (path: string): boolean => {
    const start = isFile(path) && statSync(path).mtimeMs >= since ? readStart(path, 8192).toString() : '';
    return /^desc: .*\ncmd: .*\ntime_unit:/.test(start) && (!prepared.program || start.includes(program));
  };
  return [...filesUnder(prepared.machine.workspace.tree), ...filesUnder(join(folder, 't'))]
    .filter(isSnapshot)
    .map((path) => {
      copyMasked(path, join(keptFolder(prepared), basename(path)));
      return basename(path);
    });
}

export const massif: Driver = {
  name: 'massif',

  measure(prepared) {
    const since = Date.now() - 20;
    return execute(prepared, heapLaunch(prepared, 'massif', ['--peak-inaccuracy=0']), (execution) => {
      const run = readHeap(prepared, execution, massifMetrics);
      const snapshots = keepSnapshots(prepared, execution.folder, since);
      if (snapshots.length > 0)
        run.notes.push(`Its heap snapshots are kept in tool-output: ${snapshots.join(', ')}.`);
      return run;
    });
  },
};
