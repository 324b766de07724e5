// Which lines ran, from the addresses that did.
import { getOrCreate, groupBy } from '../../model/collections.js';
import type { Run } from '../../model/snapshot.js';
import type { LineRow } from '../../system/line-program.js';

/** Some rows of one object's line table, and the addresses that ran. */
export interface Reached {
  rows: LineRow[];
  addresses: Set<number>;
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

export function lineTables(objects: Reached[]): Pick<Run, 'lines' | 'partLines'> {
  const known = new Map<string, LineSeen>();
  for (const { rows, addresses } of objects) {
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
