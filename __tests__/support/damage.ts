import fc from 'fast-check';
import { expect } from 'vitest';
import { GateError } from '../../src/model/errors.js';

export const SEEDED = { seed: 1, numRuns: 200 };

/** A real output with pieces cut out, repeated or overwritten. */
function damaged(text: string) {
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(60),
    fc.oneof(
      fc.string({ unit: 'binary-ascii' }),
      fc.nat(text.length).map((at) => text.slice(at, at + 80)),
    ),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 6 })
    .map((edits) =>
      edits.reduce(
        (result, [at, length, put]) => result.slice(0, at) + put + result.slice(at + length),
        text,
      ),
    );
}

/**
 * Checks that a parser reads damaged text or refuses it in words. `count` says how many items it found, and a fair
 * share of the damaged texts must still yield some, or the test would never get past the parser's first line.
 */
export function expectToSurviveDamage(text: string, count: (text: string) => number) {
  expect(count(text)).toBeGreaterThan(0);
  let read = 0;
  fc.assert(
    fc.property(damaged(text), (sample) => {
      try {
        if (count(sample) > 0) read++;
      } catch (error) {
        if (!(error instanceof GateError)) throw error;
      }
    }),
    SEEDED,
  );
  expect(read).toBeGreaterThan(SEEDED.numRuns / 20);
}
