// Tells runtime/trials/sites.c which addresses of each object are the tests' code, the product's, and in focus.
import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import type { Build } from '../../project/build.js';
import { isProgram, SHARED_LIBRARY } from '../../project/discovery/scan.js';
import { functionAt } from '../../source/outline.js';
import { digestToNumber } from '../../system/digest.js';
import { readElf, type ElfFunction } from '../../system/elf.js';
import { filesUnder, isFile } from '../../system/files.js';
import type { LineRow } from '../../system/line-program.js';
import { readLineTable } from '../../system/line-table.js';
import { removeTree } from '../../system/workspace.js';
import type { Focus } from '../focus.js';
import type { Frames } from '../launch/frames.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import type { Session } from '../session.js';

const [TEST, PRODUCT, INLINED_IN_TEST, IN_FOCUS, OFF_PATH, CONSTRUCTOR] = [1, 2, 4, 8, 16, 32];
const MANGLED_CONSTRUCTOR = /^_ZN.*C[12][EI]/;
const FOLDER = 'io/trials/code';
/** What a build makes on its way. */
const INTERMEDIATE = /\/(CMakeFiles|meson-private|examples|\.git)\/|\/build-script-|\/build_script_/;

export interface Regions {
  focus: Focus;
  /** If given, a call under the focus is tried only when it is made through these functions alone. */
  path: Focus | undefined;
  isTest: (file: string, line: number) => boolean;
  /** What a `main` holds when it gives up goes with the process, so it is searched only on request. */
  searchesMain: boolean;
}

/** One range for a function, or several for a test's function into which the product was inlined. */
function rangesOf(symbol: ElfFunction, rows: LineRow[], regions: Regions, frames: Frames): number[] {
  const isMain = !regions.searchesMain && /^main$|4main(17h|$)/.test(symbol.name);
  const isTest = ({ file, line }: LineRow): boolean =>
    regions.isTest(file, line) || (isMain && functionAt(frames.source(file), line)?.name === 'main');
  const [first] = rows;
  if (!first) return [];
  const holds = (some: Focus): boolean => rows.some(({ file, line }) => some.has(file, line));
  const focus = holds(regions.focus) ? IN_FOCUS : regions.path && !holds(regions.path) ? OFF_PATH : 0;
  const name = digestToNumber(symbol.name);
  const role = PRODUCT | (MANGLED_CONSTRUCTOR.test(symbol.name) ? CONSTRUCTOR : 0);
  if (!isTest(first)) return [symbol.start, symbol.end, role | focus, name];

  const turns = rows.filter((row, at) => at === 0 || isTest(row) !== isTest(rows[at - 1] ?? row));
  return turns.flatMap((row, at) => {
    const [start, end] = [at === 0 ? symbol.start : row.start, turns[at + 1]?.start ?? symbol.end];
    return end > start ? [start, end, isTest(row) ? TEST : INLINED_IN_TEST | focus, name + at] : [];
  });
}

export function codeFolder({ workspace }: Session): string {
  return workspace.folder(FOLDER);
}

/** One may be in use at a time. */
export class CodeMap {
  private readonly written = new Map<string, Promise<void>>();
  /** The libraries, and the programs that a test may start. */
  private readonly shared: string[];

  constructor(
    private readonly session: Session,
    build: Build,
    private readonly frames: Frames,
    private readonly regions: Regions,
  ) {
    removeTree(codeFolder(session));
    const tests = new Set(build.tests.map(({ argv }) => argv[0]));
    const hasScript = build.tests.some(
      ({ argv: [program = ''] }) => !frames.isBuilt(program) || !isProgram(program),
    );
    this.shared = filesUnder(frames.tree).filter(
      (path) =>
        isFile(path) &&
        !INTERMEDIATE.test(path) &&
        (SHARED_LIBRARY.test(path) || (isProgram(path) && (hasScript || !tests.has(path)))),
    );
  }

  private async write(object: string, path: string): Promise<void> {
    const { frames, regions } = this;
    const rows =
      (await readLineTable(object, { mayBe: () => true, nameOf: (file) => frames.ownFile(file) })) ?? [];
    if (rows.length === 0) return;
    rows.sort((a, b) => a.start - b.start);
    const symbols = (readElf(object)?.functions() ?? []).sort((a, b) => a.start - b.start);
    let at = 0;
    const ranges = symbols.flatMap((symbol) => {
      while ((rows[at]?.start ?? Infinity) < symbol.start) at++;
      const from = at;
      while ((rows[at]?.start ?? Infinity) < symbol.end) at++;
      return rangesOf(symbol, rows.slice(from, at), regions, frames);
    });
    writeFileSync(path, Uint32Array.from(ranges));
  }

  async prepareFor({ program }: PreparedTest): Promise<void> {
    for (const object of [...(program ? [program.path] : []), ...this.shared]) {
      if (this.session.deadline.isOver()) return;
      const path = join(codeFolder(this.session), String(statSync(object, { bigint: true }).ino));
      await getOrCreate(this.written, path, () => this.write(object, path));
    }
  }
}
