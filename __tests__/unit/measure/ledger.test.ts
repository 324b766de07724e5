import fc from 'fast-check';
import { expect, it } from 'vitest';
import { folded } from '../../../src/judge/identity/sightings/matching.js';
import { parseLedger } from '../../../src/run/tools/ledger/parser.js';
import { SEEDED } from '../../support/damage.js';

const fileOf = (...records: object[]) =>
  [...records, { is: 'end' }].map((record) => `${JSON.stringify(record)}\n`).join('');
const withFrames = (frames: string[], object = '/p/test') =>
  fileOf(
    { is: 'code', pc: 16, address: 16, object, frames },
    { is: 'stack', id: 1, pc: 16, callers: 0, calls: 2 },
  );

it('reads any function and path from a frame', () => {
  const name = fc.constantFrom(
    'make',
    'a::b<c>::d(int (*)(char), e const&) const',
    '<T as a::B>::c::{{closure}}',
  );
  const path = fc.stringMatching(/^(\/[\w "():\\é-]{1,8}){1,3}\.c$/);
  fc.assert(
    fc.property(name, path, fc.integer({ min: 1, max: 300_000 }), (called, file, line) => {
      expect(parseLedger(withFrames([`0x10: ${called} (${file}:${line})`])).stackOf(1)).toEqual([
        {
          address: 16,
          calls: 2,
          frames: [{ address: '0x10', function: called, path: file, line, object: '/p/test' }],
        },
      ]);
    }),
    SEEDED,
  );
});

it('reads a frame without a line, and one without a name', () => {
  const { frames } = parseLedger(
    withFrames(['0x10: fopen (in /lib/libc.so.6)', '0x10: ??? (in /lib/libc.so.6)']),
  );
  expect(frames.map((frame) => [frame.function, frame.line])).toEqual([
    ['fopen', undefined],
    [undefined, undefined],
  ]);
});

it('takes nothing from a file that is cut short anywhere', () => {
  const whole = withFrames(['0x10: make (/p/a.c:7)']).trimEnd();
  for (let size = 0; size < whole.length; size++) expect(parseLedger(whole.slice(0, size))).toBeUndefined();
});

it('folds a stack to one with the same ends and no frame twice, and leaves that as it is', () => {
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...'abcde'), { minLength: 1 }), (keys) => {
      const once = folded(keys.map((key) => ({ key })) as never);
      const names = once.map(({ key }) => key);
      expect([names[0], names.at(-1), new Set(names).size]).toEqual([keys[0], keys.at(-1), names.length]);
      expect(folded(once)).toEqual(once);
    }),
    SEEDED,
  );
});
