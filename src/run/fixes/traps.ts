// Which of some lines a test runs, found natively with runtime/traps/.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import { digest, digestToNumber } from '../../model/digest.js';
import type { Lines, LinesRun, Point } from '../../model/request.js';
import type { Build } from '../../project/build.js';
import { isFile } from '../../system/files.js';
import type { LineRow } from '../../system/line-program.js';
import { nameOfObject, writeNotes } from '../../system/objects.js';
import { FILE, VARIABLE } from '../../system/protocol.js';
import { sharedObjects } from '../faults/code-map.js';
import { focusOn } from '../focus.js';
import { execute, type Execution, type Launch } from '../launch/execute.js';
import type { Reached } from '../launch/line-tables.js';
import { readOutcome } from '../launch/outcome.js';
import { ownRows } from '../launch/own-rows.js';
import type { PreparedTest } from '../launch/prepared-test.js';

interface Traps {
  folder: string;
  shared: string[];
  /** By an object's name: the rows that have a trap. */
  objects: Map<string, Promise<LineRow[]>>;
}

const known = new WeakMap<Build, Map<string, Traps>>();

async function setTraps(
  object: string,
  folder: string,
  { frames }: PreparedTest,
  watched: Lines[],
): Promise<LineRow[]> {
  const focus = focusOn(watched);
  const rows = ((await ownRows(object, frames, focus)) ?? []).filter(
    ({ start, end, file, line }) => end > start && focus.has(file, line),
  );
  const [name, addresses] = [nameOfObject(object), new Set(rows.map(({ start }) => start))];
  if (rows.length > 0)
    writeNotes(folder, name, BigUint64Array.from([digestToNumber(name), ...addresses], BigInt));
  return rows;
}

/** `read` gives nothing if none of the test's programs was watched. */
export async function withTraps(
  prepared: PreparedTest,
  watched: Lines[],
): Promise<{ launch: Launch; read: (execution: Execution) => Reached[] | undefined }> {
  const { machine, build, frames, program } = prepared;
  const name = digest([build.copy, watched]).slice(0, 12);
  const { folder, shared, objects } = getOrCreate(
    getOrCreate(known, build, () => new Map<string, Traps>()),
    name,
    () => ({
      folder: machine.workspace.folder(`io/traps/${name}`),
      shared: sharedObjects(build, frames),
      objects: new Map<string, Promise<LineRow[]>>(),
    }),
  );
  const rowsIn = new Map<bigint, LineRow[]>();
  for (const object of [...(program ? [program.path] : []), ...shared]) {
    const own = nameOfObject(object);
    rowsIn.set(
      BigInt(digestToNumber(own)),
      await getOrCreate(objects, own, () => setTraps(object, folder, prepared, watched)),
    );
  }
  const launch: Launch = {
    tool: 'traps',
    preloads: ['preload', 'traps'],
    env: () => ({ [VARIABLE.traps]: folder }),
    discardOutput: true,
  };
  const read = (execution: Execution): Reached[] | undefined => {
    const path = join(execution.folder, FILE.sprung);
    if (!isFile(path)) return undefined;
    const [bytes, reached] = [readFileSync(path), new Map<bigint, Reached>()];
    for (let at = 0; at + 16 <= bytes.length; at += 16) {
      const object = bytes.readBigUInt64LE(at);
      const { addresses } = getOrCreate(reached, object, () => ({
        rows: rowsIn.get(object) ?? [],
        addresses: new Set<number>(),
      }));
      addresses.add(Number(bytes.readBigUInt64LE(at + 8)));
    }
    return [...reached.values()];
  };
  return { launch, read };
}

export async function linesRun(prepared: PreparedTest, watched: Lines[]): Promise<LinesRun | undefined> {
  const { launch, read } = await withTraps(prepared, watched);
  const pointOf = ({ file, line, column }: LineRow): Point => [file, line, column];
  const { value } = await execute(prepared, launch, (execution) => {
    const objects = read(execution);
    return (
      objects && {
        passed: readOutcome(prepared, execution).run.outcome === 'passed',
        ran: objects.flatMap(({ rows, addresses }) =>
          rows.filter(({ start }) => addresses.has(start)).map(pointOf),
        ),
        present: objects.flatMap(({ rows }) => rows.map(pointOf)),
      }
    );
  });
  return value;
}
