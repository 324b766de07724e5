import { byText } from '../model/collections.js';
import { digest } from '../model/digest.js';
import type { TestFacts } from '../model/request.js';

export interface Shard {
  index: number;
  count: number;
}

/**
 * Deals the head's tests out, largest executable first, each to the lightest shard. Recorded times would balance
 * better, but two jobs can find different caches, and every job must reach the same plan on its own.
 */
export function planShards(
  tests: TestFacts[],
  { index, count }: Shard,
): (test: Pick<TestFacts, 'name' | 'isSerial'>) => boolean {
  const weightOf = ({ size = 0 }: TestFacts): number => Math.ceil(Math.log2(2 + size / 2 ** 16));
  const loads = Array.from({ length: count }, () => 0);
  const shardOf = new Map<string, number>();
  const weighed = tests
    .filter((test) => !test.isSerial)
    .map((test) => ({ name: test.name, weight: weightOf(test) }));
  // Tests that depend on one another stay together, on the first shard.
  for (const test of tests.filter(({ isSerial }) => isSerial)) {
    shardOf.set(test.name, 0);
    loads[0] = (loads[0] ?? 0) + weightOf(test);
  }
  for (const { name, weight } of weighed.sort((a, b) => b.weight - a.weight || byText(a.name, b.name))) {
    const lightest = loads.indexOf(Math.min(...loads));
    shardOf.set(name, lightest);
    loads[lightest] = (loads[lightest] ?? 0) + weight;
  }
  return ({ name, isSerial }) =>
    (shardOf.get(name) ?? (isSerial ? 0 : parseInt(digest(name).slice(0, 6), 16) % count)) === index - 1;
}
