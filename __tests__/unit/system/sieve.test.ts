import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Sieve } from '../../../src/system/sieve.js';
import { SEEDED } from '../../support/damage.js';

it('keeps the same lines wherever the stream is cut into pieces', () => {
  const lines = fc.array(fc.constantFrom('ok é\n', 'chatter\n', '\n', 'not ok\n'));
  fc.assert(
    fc.property(lines, fc.integer({ min: 1, max: 20 }), (middle, size) => {
      const [sieve, bytes] = [new Sieve(/ok/), Buffer.from(`end of a line\n${middle.join('')}start of one`)];
      for (let at = 0; at < bytes.length; at += size) sieve.add(bytes.subarray(at, at + size));
      const wanted = middle.filter((line) => line.includes('ok')).join('');
      expect(Buffer.concat(sieve.lines()).toString()).toBe(`end of a line\n${wanted}start of one`);
    }),
    SEEDED,
  );
});
