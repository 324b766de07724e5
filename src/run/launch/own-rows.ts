import type { LineRow } from '../../system/line-program.js';
import { readLineTable } from '../../system/line-table.js';
import type { Focus } from '../focus.js';
import type { Frames } from './frames.js';

/** An object's line table, as lines of the repository: all of them, or at least those of the files in focus. */
export async function ownRows(object: string, frames: Frames, focus?: Focus): Promise<LineRow[] | undefined> {
  const isWanted = (path: string): boolean => {
    const file = frames.ownFile(path);
    return file ? (focus?.hasFile(file) ?? true) : frames.copiedLines(path) !== undefined;
  };
  const rows = await readLineTable(object, {
    mayBe: (path) => !focus || focus.hasFileNamedAs(path) || frames.mayBeCopy(path),
    nameOf: (path) => (isWanted(path) ? path : undefined),
  });
  return rows?.flatMap((row) => {
    const origin = frames.origin({ path: row.file, line: row.line });
    return origin ? { ...row, file: origin.file, line: origin.line } : [];
  });
}
