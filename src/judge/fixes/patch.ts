// The patched files, their diff, and which of their lines stand for which of the head's.
import { structuredPatch } from 'diff';
import { byText, groupBy } from '../../model/collections.js';
import type { Frame } from '../../model/snapshot.js';
import { spliced, type Splice } from '../../source/layout.js';

export type Side = 'head' | 'patched';

export interface Patch {
  /** [path, text], with a character for each byte, as in `diff`. */
  files: [string, string][];
  diff: string;
  /** Names a line so that the head and the patched head agree. The lines around a change all have one name. */
  nameOf(frame: Frame, side: Side): string;
  isNear(frame: Frame, side: Side): boolean;
}

const NEAR = 'near ';

/** As git writes it, which quotes an unusual name. */
function pathIn(folder: string, file: string): string {
  const bytes = Buffer.from(`${folder}/${file}`).toString('latin1');
  const quoted = bytes.replace(
    /["\\]|[^ -~\x80-\xff]/g,
    (mark) => `\\${mark.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return quoted !== bytes ? `"${quoted}"` : bytes.includes(' ') ? `${bytes}\t` : bytes;
}

export function patchOf(texts: ReadonlyMap<string, string>, splices: Splice[]): Patch {
  const files = [...groupBy(splices, ({ file }) => file)]
    .sort(([a], [b]) => byText(a, b))
    .map(([file, own]): [string, string] => [file, spliced(texts.get(file) ?? '', own)]);
  const hunksOf = (
    file: string,
    text: string,
    context: number,
  ): ReturnType<typeof structuredPatch>['hunks'] =>
    structuredPatch(file, file, texts.get(file) ?? '', text, undefined, undefined, { context }).hunks;
  const near = new Map(files.map(([file, text]) => [file, hunksOf(file, text, 1)]));
  const lines = files.flatMap(([file, text]) => [
    `--- ${pathIn('a', file)}`,
    `+++ ${pathIn('b', file)}`,
    ...hunksOf(file, text, 3).flatMap((hunk) => [
      `@@ -${hunk.oldStart},${hunk.oldLines} +${hunk.newStart},${hunk.newLines} @@`,
      ...hunk.lines,
    ]),
  ]);
  const nameOf: Patch['nameOf'] = ({ file = '', line = 0 }, side) => {
    let shift = 0;
    for (const { oldStart, oldLines, newStart, newLines } of near.get(file) ?? []) {
      const [start, count] = side === 'head' ? [oldStart, oldLines] : [newStart, newLines];
      if (line < start) break;
      if (line < start + count) return `${NEAR}${oldStart} ${file}`;
      if (side === 'patched') shift += oldLines - newLines;
    }
    return `${line + shift} ${file}`;
  };
  return {
    files,
    diff: `${lines.join('\n')}\n`,
    nameOf,
    isNear: (frame, side) => nameOf(frame, side).startsWith(NEAR),
  };
}

export const asText = (bytes: string): string => Buffer.from(bytes, 'latin1').toString('utf8');
