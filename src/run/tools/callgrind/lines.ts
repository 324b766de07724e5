// Which of the changed functions' lines a run reached: callgrind's addresses, looked up in each object's line table.
import { getOrCreate, groupBy, unique } from '../../../model/collections.js';
import type { Run } from '../../../model/snapshot.js';
import type { Build } from '../../../project/build.js';
import type { LineRow } from '../../../system/line-program.js';
import { focusOn } from '../../focus.js';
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

/** The optimiser may move an instruction out of a branch that is not taken, so the starts of statements decide. */
function didRun(rows: LineRow[], addresses: Set<number>): boolean {
  const starts = rows.filter(({ isStatement }) => isStatement);
  return (starts.length > 0 ? starts : rows).some(({ start }) => addresses.has(start));
}

interface LineSeen {
  file: string;
  line: number;
  ran: boolean;
  /** The last column that has code, and the last that ran. */
  end: number;
  reached: number;
}

const lastColumn = (rows: LineRow[], least: number): number =>
  rows.reduce((most, { column }) => Math.max(most, column), least);

/** Returns nothing if a line table cannot be read. */
export async function linesReached(
  prepared: PreparedTest,
  files: CallgrindFile[],
): Promise<Pick<Run, 'lines' | 'partLines'> | undefined> {
  const known = new Map<string, LineSeen>();
  const objects = unique(files.flatMap(({ addresses }) => [...addresses.keys()]));
  for (const object of objects.filter((path) => prepared.frames.isBuilt(path))) {
    const rows = await changedRows(prepared, object);
    if (!rows) return undefined;
    const addresses = new Set(
      rows.length > 0 ? files.flatMap((file) => file.addresses.get(object) ?? []) : [],
    );
    for (const [key, same] of groupBy(rows, ({ file, line }) => `${line} ${file}`)) {
      const [{ file, line }] = same;
      const seen = getOrCreate(known, key, () => ({ file, line, ran: false, end: 0, reached: 0 }));
      seen.ran ||= didRun(same, addresses);
      seen.end = lastColumn(same, seen.end);
      seen.reached = lastColumn(
        same.filter(({ start }) => addresses.has(start)),
        seen.reached,
      );
    }
  }
  const all = [...known.values()].sort((a, b) => a.line - b.line);
  const numbers = (some: LineSeen[], wanted: boolean): number[] =>
    some.filter(({ ran }) => ran === wanted).map(({ line }) => line);
  return {
    lines: [...groupBy(all, ({ file }) => file)].map(([file, some]) => [
      file,
      numbers(some, true),
      numbers(some, false),
    ]),
    partLines: all
      .filter(({ ran, reached, end }) => ran && reached < end)
      .map(({ file, line, reached }) => [file, line, reached]),
  };
}
