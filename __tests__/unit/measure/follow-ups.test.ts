import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lossEvents } from '../../../src/run/tools/memcheck/loss-events.js';
import { readReleases } from '../../../src/run/requests/releases.js';
import { expectToSurviveDamage, SEEDED } from '../../support/damage.js';

it('credits each block that is lost in the end to the last step before which it was not', () => {
  const error = (blocks: number) => ({
    kind: 'Leak_DefinitelyLost',
    blocks,
    stacks: [{ frames: [{ address: '0x1' }] }],
  });
  fc.assert(
    fc.property(fc.array(fc.nat(4), { minLength: 1 }), (levels) => {
      const events = lossEvents({
        complete: true,
        errors: [...levels, levels.at(-1)].map(error),
        messages: levels.map((_, at) => ({
          text: `grindgate returned ${at} ${at + 1}`,
          frames: [],
          after: at + 1,
        })),
      } as never);
      const stepOf = (block: number) => levels.findLastIndex((level) => level < block) + 2;
      expect(events.flatMap(({ step, count }) => Array(count).fill(step))).toEqual(
        Array.from({ length: levels.at(-1) }, (_, at) => stepOf(at + 1)),
      );
    }),
    SEEDED,
  );
});

it("reads the freed blocks from DHAT's profile, or nothing from a damaged one", () => {
  const profile = JSON.stringify({
    cmd: './test '.repeat(300),
    pps: [
      { tbk: 5, ebk: 2, fs: [1, 2] },
      { tbk: 1, ebk: 1, fs: [1, 2] },
    ],
    ftbl: ['[root]', '0x48: malloc (in /lib/vgpreload.so)', '0x10: make(int) (/p/a b.c:7)'],
  });
  const read = (text: string) =>
    readReleases(text, ({ path, ...rest }) => ({ ...rest, file: path, own: path !== undefined }));
  expect(read(profile)).toEqual([
    { count: 3, allocated: [{ function: 'make(int)', file: '/p/a b.c', line: 7, own: true }] },
  ]);
  expectToSurviveDamage(profile, (text) => read(text)?.length ?? 0);
});
