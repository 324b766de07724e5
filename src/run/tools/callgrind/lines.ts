// Which of the changed functions' lines a run reached: callgrind's addresses, looked up in each object's line table.
import { getOrCreate, unique } from '../../../model/collections.js';
import type { Run } from '../../../model/snapshot.js';
import type { Build } from '../../../project/build.js';
import type { LineRow } from '../../../system/line-program.js';
import { focusOn } from '../../focus.js';
import { lineTables, type Reached } from '../../launch/line-tables.js';
import { ownRows } from '../../launch/own-rows.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import type { CallgrindFile } from './parser.js';

const tables = new WeakMap<Build, Map<string, Promise<LineRow[] | undefined>>>();

function changedRows(
  { machine: { valgrind }, build, frames, watched: changed = focusOn([]) }: PreparedTest,
  object: string,
): Promise<LineRow[] | undefined> {
  return getOrCreate(
    getOrCreate(tables, build, () => new Map<string, Promise<LineRow[] | undefined>>()),
    object,
    async () => {
      const rows = await ownRows(valgrind.outside(object), frames, changed);
      return rows?.filter(({ file, line }) => changed.has(file, line));
    },
  );
}

/** Returns nothing if a line table cannot be read. */
export async function linesReached(
  prepared: PreparedTest,
  files: CallgrindFile[],
): Promise<Pick<Run, 'lines' | 'partLines'> | undefined> {
  const objects: Reached[] = [];
  for (const object of unique(files.flatMap(({ addresses }) => [...addresses.keys()]))) {
    const rows = prepared.frames.isBuilt(object) ? await changedRows(prepared, object) : [];
    if (!rows) return undefined;
    if (rows.length > 0)
      objects.push({ rows, addresses: new Set(files.flatMap((file) => file.addresses.get(object) ?? [])) });
  }
  return lineTables(objects);
}
