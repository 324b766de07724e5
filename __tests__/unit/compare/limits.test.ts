import { expect, it } from 'vitest';
import { seeded } from '../../../bench/pulls/model.js';
import { riseInWork } from '../../../src/judge/costs/layout.js';
import { evidenceOf, judged, runOf } from '../../support/evidence.js';

function limited(base: number[], head: number[]) {
  const runs = (counts: number[]) =>
    counts.map((instructions) => runOf('t', { tool: 'callgrind', metrics: { instructions } }));
  const evidence = evidenceOf(runs(base), runs(head));
  evidence.policy.limits = [{ metric: 'instructions', percent: 2 }];
  return judged(evidence);
}

it('asks for seven runs of each commit when their ranges are only just apart', () => {
  expect(limited([100, 110, 105], [115, 125, 120]).repeats).toMatchObject([{ attempts: 7 }, { attempts: 7 }]);
  expect(limited([100, 110, 105], [915, 925, 920])).toMatchObject({
    repeats: [],
    report: { verdict: 'fail' },
  });
});

it('blocks exactly when the ranges lie further apart than the limit, and names the test when they may', () => {
  const random = seeded(5);
  for (let round = 0; round < 300; round++) {
    const samples = (from: number) => Array.from({ length: 7 }, () => from + random(1 + (round % 40)));
    const [base, head] = [samples(1000), samples(980 + random(90))];
    const limit = Math.min(...base) / 50;
    const { verdict, unjudged } = limited(base, head).report;
    const blocks = Math.min(...head) - Math.max(...base) > limit;
    expect(verdict).toBe(blocks ? 'fail' : 'pass');
    expect(unjudged !== undefined).toBe(!blocks && Math.max(...head) - Math.min(...base) > limit);
  }
});

it('sees no rise in what the same calls cost, and all of the rise from more calls at the same cost', () => {
  const random = seeded(6);
  const side = (plain: number, allocator: number, strings: number, scale: number) => ({
    instructions: plain + allocator + strings,
    work: { plain, allocator, allocatorDemand: 700 * scale, stringDemand: 300 * scale },
  });
  for (let round = 0; round < 200; round++) {
    const [plain, allocator, strings, scale] = [random(9999), random(9999), random(9999), 2 + random(9)];
    const base = side(plain, allocator, strings, 1);
    expect(riseInWork(base, side(plain + 7, random(99_999), random(99_999), 1))).toBe(7);
    expect(riseInWork(base, side(plain, allocator * scale, strings * scale, scale))).toBe(
      (allocator + strings) * (scale - 1),
    );
  }
});
