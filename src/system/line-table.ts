// Which lines of the wanted files a program or library has code for, and where.
import { resolve } from 'node:path';
import { readElf } from './elf.js';
import { runProgram } from './process.js';
import { lineUnits, type LineRow } from './line-program.js';

export interface WantedFiles {
  /** The name under which an absolute path is wanted, if it is. */
  nameOf(path: string): string | undefined;
  /** Whether a relative path may turn out to be wanted. */
  mayBe(path: string): boolean;
}

/** The folder in which each unit was compiled, by the unit's place in `.debug_line`. */
async function compilationFolders(object: string): Promise<Map<number, string>> {
  const { stdout } = await runProgram(['readelf', '--debug-dump=info', '--dwarf-depth=1', object]);
  return new Map(
    stdout
      .split('DW_TAG_compile_unit')
      .map((unit) => [
        Number(/DW_AT_stmt_list *: (\w+)/.exec(unit)?.[1]),
        /DW_AT_comp_dir *: (?:\(.*?\): )?(.*)/.exec(unit)?.[1] ?? '',
      ]),
  );
}

/** Returns nothing if the table cannot be read. */
export async function readLineTable(object: string, wanted: WantedFiles): Promise<LineRow[] | undefined> {
  const elf = readElf(object);
  if (!elf) return undefined;
  try {
    let names: Buffer | undefined;
    const units = lineUnits({
      lines: elf.section('.debug_line'),
      lineNames: elf.section('.debug_line_str'),
      names: () => (names ??= elf.section('.debug_str')),
    });
    const needsFolder = (path: string): boolean => !path.startsWith('/') && wanted.mayBe(path);
    const folders = units.some(({ paths }) => paths.some(needsFolder))
      ? await compilationFolders(object)
      : undefined;
    if (folders && folders.size <= 1) return undefined;
    return units.flatMap((unit) => {
      const files = unit.paths.map((path) =>
        path.startsWith('/') || needsFolder(path)
          ? wanted.nameOf(resolve('/', folders?.get(unit.offset) ?? '', path))
          : undefined,
      );
      return files.some(Boolean) ? unit.rows(files) : [];
    });
  } catch {
    return undefined;
  }
}
