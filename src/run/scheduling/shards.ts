import { statSync } from 'node:fs';
import { byText } from '../../model/collections.js';
import type { TestCommand } from '../../project/test-command.js';
import { digest } from '../../system/digest.js';
import { isFile } from '../../system/files.js';

export interface Shard {
  index: number;
  count: number;
}

/**
 * Deals the head's tests out, largest executable first, each to the lightest shard. Recorded times would balance
 * better, but two jobs can find different caches, and every job must reach the same plan on its own.
 */
export function planShards(tests: TestCommand[], { index, count }: Shard): (test: TestCommand) => boolean {
  const weightOf = ({ argv: [program = ''] }: TestCommand): number =>
    Math.ceil(Math.log2(2 + (isFile(program) ? statSync(program).size : 0) / 2 ** 16));
  const loads = Array.from({ length: count }, () => 0);
  const shardOf = new Map<string, number>();
  const weighed = tests
    .filter((test) => !test.serial)
    .map((test) => ({ name: test.name, weight: weightOf(test) }));
  // Tests that depend on one another stay together, on the first shard.
  for (const test of tests.filter(({ serial }) => serial)) {
    shardOf.set(test.name, 0);
    loads[0] = (loads[0] ?? 0) + weightOf(test);
  }
  for (const { name, weight } of weighed.sort((a, b) => b.weight - a.weight || byText(a.name, b.name))) {
    const lightest = loads.indexOf(Math.min(...loads));
    shardOf.set(name, lightest);
    loads[lightest] = (loads[lightest] ?? 0) + weight;
  }
  return ({ name, serial }) =>
    (shardOf.get(name) ?? (serial ? 0 : parseInt(digest(name).slice(0, 6), 16) % count)) === index - 1;
}
