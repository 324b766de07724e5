// Tells the trials library which addresses of each object are the tests' code, the product's, and in focus.
import { join, relative } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import { digestToNumber } from '../../model/digest.js';
import { isInFolder } from '../../model/roles.js';
import type { Build } from '../../project/build.js';
import { isProgram, SHARED_LIBRARY } from '../../project/discovery/scan.js';
import { functionAt } from '../../source/outline.js';
import { readElf, type ElfFunction } from '../../system/elf.js';
import { filesUnder, isFile } from '../../system/files.js';
import type { LineRow } from '../../system/line-program.js';
import { nameOfObject, writeNotes } from '../../system/objects.js';
import { PLACE, RANGE, RANGE_LAYOUT } from '../../system/protocol.js';
import { bytesOf } from '../../system/structs.js';
import { removeTree } from '../../system/workspace.js';
import type { Focus } from '../focus.js';
import type { Frames } from '../launch/frames.js';
import { ownRows } from '../launch/own-rows.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import type { Machine } from '../machine.js';
import { PLAN_FOLDER } from './trial-plan.js';

const MANGLED_CONSTRUCTOR = /^_ZN.*C[12][EI]/;
/** What a build makes on its way. */
const isIntermediate = (path: string): boolean =>
  isInFolder(path, 'probes') || /(^|\/)(target\/.*\/examples\/|\.git\/|build[-_]script[-_])/.test(path);

export interface Regions {
  focus: Focus;
  /** If given, a call under the focus is tried only when it is made through these functions alone. */
  path: Focus | undefined;
  isTest: (file: string, line: number) => boolean;
  /** What a `main` holds when it gives up goes with the process, so it is searched only on request. */
  searchesMain: boolean;
}

type Range = Record<keyof typeof RANGE_LAYOUT.offsets, number>;

/** One range for a function, or several for a test's function into which the product was inlined. */
function rangesOf(symbol: ElfFunction, rows: LineRow[], regions: Regions, frames: Frames): Range[] {
  const isMain = !regions.searchesMain && /^main$|4main(17h|$)/.test(symbol.name);
  const isTest = ({ file, line }: LineRow): boolean =>
    regions.isTest(file, line) || (isMain && functionAt(frames.source(file), line)?.name === 'main');
  const [first] = rows;
  if (!first) return [];
  const holds = (some: Focus): boolean => rows.some(({ file, line }) => some.has(file, line));
  const focus = holds(regions.focus)
    ? RANGE.inFocus
    : regions.path && !holds(regions.path)
      ? RANGE.offPath
      : 0;
  const name = digestToNumber(symbol.name);
  const role = RANGE.product | (MANGLED_CONSTRUCTOR.test(symbol.name) ? RANGE.constructor : 0);
  if (!isTest(first)) return [{ start: symbol.start, end: symbol.end, flags: role | focus, name }];

  const turns = rows.filter((row, at) => at === 0 || isTest(row) !== isTest(rows[at - 1] ?? row));
  return turns.flatMap((row, at) => {
    const [start, end] = [at === 0 ? symbol.start : row.start, turns[at + 1]?.start ?? symbol.end];
    const flags = isTest(row) ? RANGE.test : RANGE.inlinedInTest | focus;
    return end > start ? [{ start, end, flags, name: name + at }] : [];
  });
}

/** An object's functions in order, each with the project's rows in it. Of two names for one, only the first has any. */
export async function functionsIn(
  object: string,
  frames: Frames,
): Promise<{ symbol: ElfFunction; rows: LineRow[] }[]> {
  const rows = ((await ownRows(object, frames)) ?? []).sort((a, b) => a.start - b.start);
  const symbols =
    rows.length > 0 ? (readElf(object)?.functions() ?? []).sort((a, b) => a.start - b.start) : [];
  let at = 0;
  return symbols.map((symbol) => {
    while ((rows[at]?.start ?? Infinity) < symbol.start) at++;
    const from = at;
    while ((rows[at]?.start ?? Infinity) < symbol.end) at++;
    return { symbol, rows: rows.slice(from, at) };
  });
}

function codeFolder({ workspace }: Machine): string {
  return workspace.folder(join(PLAN_FOLDER, PLACE.code));
}

/** The libraries, and the programs that a test may start. */
export function sharedObjects(build: Build, frames: Frames): string[] {
  const tests = new Set(build.tests.map(({ argv }) => argv[0]));
  const hasScript = build.tests.some(
    ({ argv: [program = ''] }) => !frames.isBuilt(program) || !isProgram(program),
  );
  return filesUnder(frames.tree).filter(
    (path) =>
      isFile(path) &&
      !isIntermediate(relative(frames.tree, path)) &&
      (SHARED_LIBRARY.test(path) || (isProgram(path) && (hasScript || !tests.has(path)))),
  );
}

/** One may be in use at a time. */
export class CodeMap {
  private readonly written = new Map<string, Promise<void>>();
  private readonly shared: string[];

  constructor(
    private readonly machine: Machine,
    build: Build,
    private readonly frames: Frames,
    private readonly regions: Regions,
  ) {
    removeTree(codeFolder(machine));
    this.shared = sharedObjects(build, frames);
  }

  private async write(object: string, name: string): Promise<void> {
    const { frames, regions } = this;
    const ranges = (await functionsIn(object, frames)).flatMap(({ symbol, rows }) =>
      rangesOf(symbol, rows, regions, frames),
    );
    if (ranges.length > 0) writeNotes(codeFolder(this.machine), name, bytesOf(RANGE_LAYOUT, ranges));
  }

  async prepareFor({ machine, program }: PreparedTest): Promise<void> {
    for (const object of [...(program ? [program.path] : []), ...this.shared]) {
      if (machine.mustStop()) return;
      const name = nameOfObject(object);
      await getOrCreate(this.written, name, () => this.write(object, name));
    }
  }
}
