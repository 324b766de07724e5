// What the source of some lines suggests that an input should hold.
import { distinct, unique } from '../../model/collections.js';
import { literalsAt } from '../../source/literals.js';
import type { LineRow } from '../../system/line-program.js';
import type { Frames } from '../launch/frames.js';
import type { Hints } from './changes.js';

const [MOST_WORD_BYTES, MOST_NUMBER] = [24, 5000];

const isMessage = (text: string): boolean => text.length > MOST_WORD_BYTES || /%[sd]|\w \w+ \w/.test(text);

/** The literals on and just above the lines that have yet to run come first. */
export function hintsFrom(frames: Frames, open: LineRow[], others: LineRow[] = []): Hints {
  const near = open.flatMap((row) => [row, { ...row, line: row.line - 1 }]);
  const all = distinct([...near, ...others], ({ file, line }) => [file, line]).map(({ file, line }) =>
    literalsAt(frames.source(file), [line]),
  );
  return {
    words: unique(all.flatMap(({ texts }) => texts)).filter((text) => text && !isMessage(text)),
    numbers: unique(all.flatMap(({ numbers }) => numbers)).filter(
      (number) => number > 1 && number <= MOST_NUMBER,
    ),
  };
}
