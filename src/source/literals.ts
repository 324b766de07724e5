// The strings, characters and numbers that some lines of source spell out.
import type { Outline } from './outline.js';

const ESCAPES: Partial<Record<string, string>> = { n: '\n', t: '\t', r: '\r', f: '\f', v: '\v', b: '\b' };

/** Each character of the result stands for a byte. */
function unescaped(literal: string): string {
  return Buffer.from(literal)
    .toString('latin1')
    .replace(/\\(x[\da-f]{1,2}|[0-7]{1,3}|.)/gi, (_, code: string) =>
      /^(x.|\d)/.test(code)
        ? String.fromCharCode(code.startsWith('x') ? parseInt(code.slice(1), 16) : parseInt(code, 8) & 255)
        : (ESCAPES[code] ?? code),
    );
}

export function literalsAt(
  { lines, code }: Outline,
  numbers: number[],
): { texts: string[]; numbers: number[] } {
  const each = numbers.map((line) => [lines[line - 1] ?? '', code[line - 1] ?? ''] as const);
  return {
    // In `code` a literal is blanks between double quotes, in its own place.
    texts: each.flatMap(([text, bare]) =>
      [...bare.matchAll(/" *"/g)].map(({ index, 0: { length } }) =>
        unescaped(text.slice(index + 1, index + length - 1)),
      ),
    ),
    numbers: each.flatMap(([, bare]) => (bare.match(/\b(0x[\da-f]+|\d+)/gi) ?? []).map(Number)),
  };
}
