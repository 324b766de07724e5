// Small changes to an input. Each character of a text stands for a byte.
import { uniformInt } from 'pure-rand/distribution/uniformInt';
import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';
import { unique } from '../../model/collections.js';

/** Always the same, so that a check gives the same answer every time. */
const SEED = 1;
const [MOST_FIRST_PLACES, NEAR_THE_START] = [48, 24];
/** Runs of up to this many words and marks are tried at every place when an input is shortened. */
const MOST_TOKENS_ANYWHERE = 6;
const TOKEN = /\w+|[ \t]+|[^]/g;
const ODD_CHARACTERS = ['\0', '\xff', '\x80', '\x7f', '\x01', ' ', '\n', '"', '\\', 'x', '0', '-'];
/** Ways to spell a character that many parsers refuse only once they have decoded it. */
const ODD_ESCAPES = ['\\u0000', '\\ud800', '\\x00', '\\q', '%00', '%', '&#0;', '&x;'];
const ODD_NUMBERS = ['0', '-1', '00', '1.5', '256', '65536', '2147483648', '99999999999999999999', '1e999'];

/** What the code under test looks for in its input. */
export interface Hints {
  words: string[];
  /** Lengths and counts that it compares with. */
  numbers: number[];
}

const replaced = (text: string, at: number, length: number, other: string): string =>
  text.slice(0, at) + other + text.slice(at + length);

/** The plainest ways to spoil an input: one of its words or marks is the last, is missing, or stands twice. */
export function firstChanges(text: string): string[] {
  const tokens = [...text.matchAll(TOKEN)].map(({ index, 0: { length } }) => [index, length] as const);
  const step = Math.ceil((2 * tokens.length) / MOST_FIRST_PLACES);
  const places = tokens.filter(
    (_, at) => at < MOST_FIRST_PLACES / 2 || at % step === 0 || at === tokens.length - 1,
  );
  return unique([
    ...places.map(([at]) => text.slice(0, at)),
    ...places.map(([at, length]) => replaced(text, at, length, '')),
    text + text,
    `${text}x`,
    ...ODD_ESCAPES.map((escape) => text.replace(/(?<=\w)(?!\w)/, () => escape)),
  ]);
}

/** Each word at the start, at the end, and in place of the first word and the last. */
export function withWords(text: string, words: string[]): string[] {
  return unique(
    words.flatMap((word) => [
      word + text,
      text + word,
      text.replace(/\w+/, () => word),
      text.replace(/\w+(?=\W*$)/, () => word),
    ]),
  );
}

/** Gives a function that changes one of the `inputs` at random, perhaps with parts of another. */
export function changer({ words, numbers }: Hints): (inputs: string[]) => string {
  const generator = xoroshiro128plus(SEED);
  const below = (count: number): number => uniformInt(generator, 0, Math.max(0, count - 1));
  const oneOf = <T>(all: T[]): T | undefined => all[below(all.length)];
  /** The first of a list are the likeliest. */
  const early = <T>(all: T[]): T | undefined => all[below(1 + below(all.length))];
  const placeIn = (text: string): number =>
    below(1 + (below(4) === 0 ? Math.min(text.length, NEAR_THE_START) : text.length));
  const word = (): string =>
    (below(5) > 0 ? early(words) : undefined) ?? oneOf([...ODD_CHARACTERS, ...ODD_ESCAPES]) ?? '';
  const partOf = (text: string, pattern: RegExp): [number, number] => {
    const found = oneOf([...text.matchAll(pattern)]);
    return found ? [found.index, found[0].length] : [placeIn(text), 0];
  };
  const stretchOf = (text: string): [number, number] => [placeIn(text), 1 + below(1 + below(text.length))];
  const twice = (text: string, [at, length]: [number, number], times = 2): string =>
    replaced(text, at, length, text.slice(at, at + length).repeat(times));
  const many = (): number => (early(numbers) ?? 2 ** below(11)) + below(3);

  const ways: ((text: string, other: string) => string)[] = [
    (text) => text.slice(0, placeIn(text)),
    (text) => text.slice(placeIn(text)),
    (text) => replaced(text, placeIn(text), 1, ''),
    (text) => replaced(text, ...stretchOf(text), ''),
    (text) => replaced(text, ...partOf(text, TOKEN), ''),
    (text) => replaced(text, placeIn(text), 0, word()),
    (text) => replaced(text, placeIn(text), 1, word()),
    (text) => replaced(text, ...partOf(text, TOKEN), word()),
    (text) => replaced(text, partOf(text, TOKEN)[0], 0, word()),
    (text) => (below(2) === 0 ? word() + text : text + word()),
    (text) => replaced(text, placeIn(text), 1, String.fromCharCode(below(256))),
    (text) => {
      const at = placeIn(text);
      const code =
        below(2) === 0 ? (early(numbers) ?? 0) + below(2) : (text.charCodeAt(at) || 0) + 2 * below(2) - 1;
      return replaced(text, at, 1, String.fromCharCode(code & 255));
    },
    (text) =>
      replaced(
        text,
        ...partOf(text, /\d+/g),
        (below(2) === 0 ? oneOf(ODD_NUMBERS) : undefined) ?? String(many()),
      ),
    (text) => twice(text, stretchOf(text)),
    (text) =>
      twice(text, partOf(text, oneOf([/[^\n]*\n/g, /[^,;& ]*[,;& ]/g, /[,;& ][^,;& \]})>]*/g]) ?? TOKEN)),
    (text) => twice(text, partOf(text, oneOf([/[^]/g, /[^\n,;]*[\n,;]/g]) ?? TOKEN), many()),
    (text) => {
      const [at, length] = partOf(text, /\w+/g);
      return replaced(text, ...partOf(text, /\w+/g), text.slice(at, at + length));
    },
    (text, other) => {
      const [at, length] = stretchOf(other);
      return replaced(text, placeIn(text), 0, other.slice(at, at + length));
    },
  ];
  return (inputs) => {
    let text = early(inputs) ?? '';
    for (let left = oneOf([1, 1, 1, 2, 2, 3]) ?? 1; left > 0; left--)
      text = oneOf(ways)?.(text, oneOf(inputs) ?? '') ?? text;
    return text;
  };
}

/** The shortest part of the input that is still `wanted`, as far as `mostTries` tell. */
export async function shortened(
  given: string,
  wanted: (text: string) => Promise<boolean>,
  mostTries: number,
): Promise<string> {
  let text = given;
  const refused = new Set<string>();
  /** Takes out each run of `count` parts that it can. `step` is how far it moves on when it cannot. */
  async function without(parts: string[], count: number, step: number): Promise<void> {
    for (let at = 0; at < parts.length && refused.size < mostTries;) {
      const shorter = parts.toSpliced(at, count).join('');
      if (!refused.has(shorter) && (await wanted(shorter)))
        [text, parts] = [shorter, parts.toSpliced(at, count)];
      else {
        refused.add(shorter);
        at += step;
      }
    }
  }
  const tokens = (): string[] => text.match(TOKEN) ?? [];
  for (let before = Infinity; text.length < before;) {
    before = text.length;
    for (let count = 2 ** Math.floor(Math.log2(tokens().length)); count > MOST_TOKENS_ANYWHERE; count /= 2)
      await without(tokens(), count, count / 2);
    for (let count = MOST_TOKENS_ANYWHERE; count >= 1; count--) await without(tokens(), count, 1);
    for (let count = 2 ** Math.floor(Math.log2(text.length)); count >= 1; count /= 2)
      await without(text.split(''), count, count);
  }
  // A letter is easier to read than an odd byte.
  for (const { index } of text.matchAll(/[^\t\n -~]/g))
    if (index < MOST_FIRST_PLACES && (await wanted(replaced(text, index, 1, 'x'))))
      text = replaced(text, index, 1, 'x');
  return text;
}
