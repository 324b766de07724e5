// Valgrind joins neighbouring code with the same line number, whatever its file. So a function that starts on the line on
// which the one before it in the program ends is put in that one's file.
import { groupBy, unique } from '../../../model/collections.js';
import { shortName } from '../../../model/patterns.js';
import { functionAt } from '../../../source/outline.js';
import { readLineTable } from '../../../system/line-table.js';
import type { Frames, RawFrame } from '../../launch/frames.js';

/** The true paths of the frames that this has happened to. */
export async function unmergedPaths(all: Iterable<RawFrame>, frames: Frames): Promise<Map<RawFrame, string>> {
  const spanOf = (
    { function: name = '', line = 0 }: RawFrame,
    path: string | undefined,
  ): Record<'endsHere' | 'isNamedSo', boolean> | undefined => {
    const file = frames.ownFile(path);
    const span = file ? functionAt(frames.source(file), line, shortName(name)) : undefined;
    return span && { endsHere: span.last === line, isNamedSo: span.name === shortName(name) };
  };
  const suspects = [...all].filter((frame) => {
    // The compiler of a Rust program names closures and clean-up code at such lines.
    const span = frame.path?.endsWith('.rs') ? undefined : spanOf(frame, frame.path);
    return span?.endsHere && !span.isNamedSo;
  });
  const paths = new Map<RawFrame, string>();
  for (const [object, some] of groupBy(suspects, (frame) => frame.object ?? '')) {
    const rows = await readLineTable(object, {
      mayBe: () => true,
      nameOf: (path) => frames.ownFile(path) && path,
    });
    for (const frame of some) {
      const withLine = unique((rows ?? []).flatMap(({ file, line }) => (line === frame.line ? file : [])));
      const [path, other] = withLine.filter((file) => spanOf(frame, file)?.isNamedSo);
      if (path && !other) paths.set(frame, path);
    }
  }
  return paths;
}
