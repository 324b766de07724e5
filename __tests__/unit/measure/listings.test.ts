import fc from 'fast-check';
import { expect, it } from 'vitest';
import { googleTest } from '../../../src/run/frameworks/googletest.js';
import { libtest } from '../../../src/run/frameworks/libtest.js';
import { SEEDED } from '../../support/damage.js';

const word = fc.stringMatching(/^[a-z]\w{0,8}$/);

it("reads every case of libtest's listing, and not its summary", () => {
  const names = fc.array(fc.array(word, { minLength: 1 }).map((path) => path.join('::')));
  fc.assert(
    fc.property(names, (cases) => {
      const text = `${cases.map((name) => `${name}: test\n`).join('')}\n${cases.length} tests, 0 benchmarks\n`;
      expect(libtest.listing.read(text)).toEqual(cases);
    }),
    SEEDED,
  );
});

it("reads GoogleTest's listing without its banner, parameters and disabled cases", () => {
  const text = `Running main() from gtest_main.cc
Plain.
  one
  DISABLED_two
Typed/0.  # TypeParam = int
  three
Some/Valued.
  four/0  # GetParam() = "a b."
DISABLED_Suite.
  five
`;
  expect(googleTest.listing.read(text)).toEqual(['Plain.one', 'Typed/0.three', 'Some/Valued.four/0']);
});
