import fc from 'fast-check';
import { expect, it } from 'vitest';
import { chargesOf } from '../../../src/run/tools/callgrind/charges.js';
import { covering, sum } from '../../../src/model/collections.js';
import { SEEDED } from '../../support/damage.js';

it('charges every allocation to the project, through any web of libraries', () => {
  // Each library function is called by the project or by earlier ones, and the last of them is `malloc`.
  const web = fc.array(fc.uniqueArray(fc.nat(), { minLength: 1, maxLength: 3 }), {
    minLength: 1,
    maxLength: 300,
  });
  fc.assert(
    fc.property(web, (callers) => {
      const symbols = [
        'own',
        ...callers.map((_, at) => (at === callers.length - 1 ? 'malloc' : `library${at}`)),
      ].map((name) => ({ name, path: '', object: '' }));
      const costs = new Map(
        symbols.map((symbol) => [symbol, { own: [1], lines: new Map(), calls: new Map() }]),
      );
      callers.forEach((some, at) => {
        for (const caller of some)
          costs.get(symbols[caller % (at + 1)]).calls.set(symbols[at + 1], { count: 1e6, inclusive: [1] });
      });
      const made = sum(costs.values(), ({ calls }) => calls.get(symbols.at(-1))?.count);
      const charges = chargesOf([{ trigger: '', costs, totals: [] }], ({ name }) => ({
        name,
        file: name === 'own' ? 'own.c' : undefined,
      }));
      expect(made - charges.get(symbols[0]).allocations).toBeLessThan(3);
      expect(made - charges.get(symbols[0]).allocations).toBeGreaterThan(-0.01);
    }),
    SEEDED,
  );
});

it('covers every item, and with no set that adds nothing', () => {
  fc.assert(
    fc.property(fc.array(fc.array(fc.nat(20))), (sets) => {
      const covered = new Set<number>();
      for (const at of covering(sets.entries())) {
        expect(sets[at].some((item) => !covered.has(item))).toBe(true);
        for (const item of sets[at]) covered.add(item);
      }
      expect(covered).toEqual(new Set(sets.flat()));
    }),
    SEEDED,
  );
});
