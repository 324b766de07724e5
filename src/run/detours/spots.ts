// The lines of a test's programs, as the `struct spot` files of runtime/detours/.
import { distinct, getOrCreate } from '../../model/collections.js';
import type { Frame } from '../../model/snapshot.js';
import type { Build } from '../../project/build.js';
import { functionAt } from '../../source/outline.js';
import type { LineRow } from '../../system/line-program.js';
import { nameOfObject, writeNotes } from '../../system/objects.js';
import { SPOT, SPOT_LAYOUT } from '../../system/protocol.js';
import { bytesOf } from '../../system/structs.js';
import { functionsIn, sharedObjects, type Regions } from '../faults/code-map.js';
import type { PreparedTest } from '../launch/prepared-test.js';

/** A function in a program or a library. */
export interface Compiled {
  /** `name` is the one in the runtime's notes. */
  object: { path: string; name: string };
  start: number;
  end: number;
  name: string;
  file: string;
  isTest: boolean;
  /** None is empty, and they are in order. */
  rows: LineRow[];
}

export interface Spot extends LineRow {
  within: Compiled;
  flags: number;
}

const known = new WeakMap<Build, { shared: string[]; objects: Map<string, Promise<Compiled[]>> }>();

async function compiledIn(
  path: string,
  { frames }: PreparedTest,
  isTest: Regions['isTest'],
): Promise<Compiled[]> {
  const object = { path, name: nameOfObject(path) };
  return (await functionsIn(path, frames)).flatMap(({ symbol: { start, end }, rows: all }) => {
    // The linker keeps one copy of an inline function, and the rows of all.
    const rows = distinct(
      all.filter((row) => row.end > row.start),
      (row) => row.start,
    );
    const { file = '', line = 0 } = rows[0] ?? {};
    const name = file && functionAt(frames.source(file), line)?.name;
    // What a `main` holds when it gives up goes with the process.
    return file
      ? {
          object,
          start,
          end,
          name: name ?? '',
          file,
          isTest: name === 'main' || isTest(file, line),
          rows,
        }
      : [];
  });
}

/** The project's functions in all that a test may load. */
export async function compiledFor(prepared: PreparedTest, isTest: Regions['isTest']): Promise<Compiled[]> {
  const { build, frames, program } = prepared;
  const { shared, objects } = getOrCreate(known, build, () => ({
    shared: sharedObjects(build, frames),
    objects: new Map<string, Promise<Compiled[]>>(),
  }));
  // A library's links lead to one file.
  const paths = new Map(
    [...(program ? [program.path] : []), ...shared].map((path) => [nameOfObject(path), path]),
  );
  const all: Compiled[][] = [];
  for (const path of paths.values())
    all.push(await getOrCreate(objects, path, () => compiledIn(path, prepared, isTest)));
  return all.flat();
}

export function spotsOf(within: Compiled, flagsOf: (row: LineRow, at: number) => number): Spot[] {
  return within.rows.map((row, at) => ({
    ...row,
    within,
    flags: within.isTest ? SPOT.test : flagsOf(row, at),
  }));
}

/** A spot's number is its position, from 1. */
export function writeSpots(folder: string, spots: Spot[]): void {
  const byObject = new Map<string, Record<keyof typeof SPOT_LAYOUT.offsets, number>[]>();
  for (const [at, { within, start, end, flags }] of spots.entries())
    getOrCreate(byObject, within.object.name, () => []).push({ start, end, flags, number: at + 1 });
  for (const [name, records] of byObject) writeNotes(folder, name, bytesOf(SPOT_LAYOUT, records));
}

export const isAim = ({ flags }: Spot): boolean => (flags & SPOT.aim) !== 0;

export const frameOf = ({ file, line, within }: Spot): Frame => ({
  function: within.name || undefined,
  file,
  line,
  own: true,
});
