// Which of some lines a test runs, found natively with runtime/traps/.
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrCreate, unique } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import type { Lines, LinesRun, Point } from '../../model/request.js';
import type { Build } from '../../project/build.js';
import { isFile } from '../../system/files.js';
import { FILE, VARIABLE } from '../../system/protocol.js';
import { sharedObjects } from '../faults/code-map.js';
import { focusOn } from '../focus.js';
import { execute, type Launch } from '../launch/execute.js';
import { readOutcome } from '../launch/outcome.js';
import { ownRows } from '../launch/own-rows.js';
import type { PreparedTest } from '../launch/prepared-test.js';

interface Traps {
  folder: string;
  shared: string[];
  /** By an object's inode: the lines that start at each address. */
  objects: Map<bigint, Promise<Map<bigint, Point[]>>>;
}

const known = new WeakMap<Build, Map<string, Traps>>();

async function setTraps(
  object: string,
  path: string,
  { frames }: PreparedTest,
  watched: Lines[],
): Promise<Map<bigint, Point[]>> {
  const [focus, lines] = [focusOn(watched), new Map<bigint, Point[]>()];
  for (const { start, end, file, line, column } of (await ownRows(object, frames, focus)) ?? [])
    if (end > start && focus.has(file, line))
      getOrCreate(lines, BigInt(start), () => []).push([file, line, column]);
  if (lines.size > 0) writeFileSync(path, BigUint64Array.from(lines.keys()));
  return lines;
}

/** It gives nothing if none of the test's programs was watched. */
export async function linesRun(prepared: PreparedTest, watched: Lines[]): Promise<LinesRun | undefined> {
  const { machine, build, frames, program } = prepared;
  const name = digest([build.copy, watched]).slice(0, 12);
  const { folder, shared, objects } = getOrCreate(
    getOrCreate(known, build, () => new Map<string, Traps>()),
    name,
    () => ({
      folder: machine.workspace.folder(`io/traps/${name}`),
      shared: sharedObjects(build, frames),
      objects: new Map<bigint, Promise<Map<bigint, Point[]>>>(),
    }),
  );
  const linesIn = new Map<bigint, Map<bigint, Point[]>>();
  for (const object of [...(program ? [program.path] : []), ...shared]) {
    const { ino } = statSync(object, { bigint: true });
    linesIn.set(
      ino,
      await getOrCreate(objects, ino, () => setTraps(object, join(folder, String(ino)), prepared, watched)),
    );
  }
  const launch: Launch = {
    tool: 'traps',
    preloads: ['preload', 'traps'],
    env: () => ({ [VARIABLE.traps]: folder }),
    discardOutput: true,
  };
  const { value } = await execute(prepared, launch, (execution) => {
    const path = join(execution.folder, FILE.sprung);
    if (!isFile(path)) return undefined;
    const [bytes, ran, present] = [readFileSync(path), new Set<Point>(), new Set<bigint>()];
    for (let at = 0; at + 16 <= bytes.length; at += 16) {
      const [object, address] = [bytes.readBigUInt64LE(at), bytes.readBigUInt64LE(at + 8)];
      present.add(object);
      for (const line of linesIn.get(object)?.get(address) ?? []) ran.add(line);
    }
    return {
      passed: readOutcome(prepared, execution).run.outcome === 'passed',
      ran: [...ran],
      present: unique([...present].flatMap((object) => [...(linesIn.get(object)?.values() ?? [])].flat())),
    };
  });
  return value;
}
