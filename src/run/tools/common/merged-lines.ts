// Valgrind joins neighbouring code with the same line number, whatever its file. So a function that starts on the line on
// which the one before it in the program ends is put in that one's file. So is a line that was inlined beside one with
// its number, which is common with link-time optimisation.
import { statSync } from 'node:fs';
import { normalize } from 'node:path';
import { getOrCreate, groupBy, unique } from '../../../model/collections.js';
import { shortName } from '../../../model/patterns.js';
import { functionAt } from '../../../source/outline.js';
import { isFile } from '../../../system/files.js';
import type { LineRow } from '../../../system/line-program.js';
import { readLineTable } from '../../../system/line-table.js';
import type { Frames, RawFrame } from '../../launch/frames.js';

/** Valgrind does not say where it loaded an object, but that is always a multiple of this. */
const PAGE = 4096;

type Located = RawFrame & { address?: string };
type RowsByLine = Map<number, LineRow[]>;

const tables = new WeakMap<Frames, Map<string, Promise<RowsByLine>>>();

/** All the rows of the line numbers that Valgrind joins somewhere in the object. */
function rowsOfMergedLines(object: string, frames: Frames): Promise<RowsByLine> {
  const known = getOrCreate(tables, frames, () => new Map<string, Promise<RowsByLine>>());
  // A test may compile a program again.
  return getOrCreate(known, `${statSync(object).mtimeMs} ${object}`, async () => {
    const table = await readLineTable(object, { mayBe: () => true, nameOf: (path) => path });
    const rows = (table ?? []).filter(({ start, end }) => end > start);
    const merged = new Set<number>();
    for (const [at, { file, line }] of rows.entries())
      if (rows[at - 1]?.line === line && rows[at - 1]?.file !== file) merged.add(line);
    return groupBy(
      rows.filter(({ line }) => merged.has(line)),
      ({ line }) => line,
    );
  });
}

function covers({ start, end }: LineRow, address: string): boolean {
  return (((Number(address) - start) % PAGE) + PAGE) % PAGE < end - start;
}

/** Of the frames at one address, only the first has its place from the line table. The rest are those of inlined calls. */
function innermost(all: Located[]): Located[] {
  return [...groupBy(all, (frame) => frame.address ?? frame).values()].map(([first]) => first);
}

function truePath(frame: Located, rows: LineRow[], frames: Frames): string | undefined {
  const { address, line, function: name = '' } = frame;
  const isInFunction = (path: string): boolean => {
    const own = frames.origin({ path, line });
    return !!own && functionAt(frames.source(own.file), own.line, shortName(name))?.name === shortName(name);
  };
  const paths = unique(rows.filter((row) => !address || covers(row, address)).map(({ file }) => file));
  const [path, other] = address && paths.length === 1 ? paths : paths.filter(isInFunction);
  return other || path === normalize(frame.path ?? '') ? undefined : path;
}

/** Without an address, the only sign is a frame on the last line of a function that has another name. */
function isSuspect({ address, function: name = '', path, line }: Located, frames: Frames): boolean {
  if (address) return line !== undefined;
  // The compiler of a Rust program names closures and clean-up code at such lines.
  const own = path?.endsWith('.rs') ? undefined : frames.origin({ path, line });
  const span = own && functionAt(frames.source(own.file), own.line, shortName(name));
  return span !== undefined && span.last === own?.line && span.name !== shortName(name);
}

/** The true paths of the frames that this has happened to. Those of one stack must come innermost first. */
export async function unmergedPaths(all: Iterable<Located>, frames: Frames): Promise<Map<RawFrame, string>> {
  const paths = new Map<RawFrame, string>();
  for (const [object, some] of groupBy(all, (frame) => frame.object ?? '')) {
    if (!isFile(object) || !some.some((frame) => frames.origin(frame))) continue;
    for (const frame of innermost(some).filter((item) => isSuspect(item, frames))) {
      const rows = (await rowsOfMergedLines(object, frames)).get(frame.line ?? 0);
      const path = rows && truePath(frame, rows, frames);
      if (path) paths.set(frame, path);
    }
  }
  return paths;
}
