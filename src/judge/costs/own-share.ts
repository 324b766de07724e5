// A framework's start-up can cost a thousand times as much as its tests, and would hide any slowdown from a percentage.
import { sum } from '../../model/collections.js';
import type { Profile, Run } from '../../model/snapshot.js';
import type { Sources } from '../commits/sources.js';

type Measured = Profile['functions'][number];

/** The instructions of the project's functions, and those that the product's spend in libraries. */
export function ownShare(sources: Sources, { profile }: Run): number | undefined {
  const own = profile?.functions.filter(({ file }) => file) ?? [];
  if (own.length === 0 || own.some(({ library }) => library === undefined)) return undefined;
  return sum(own, ({ file = '', cost, library = 0 }) => cost + (sources.isTestFile(file) ? 0 : library));
}

/** A library calls the project's functions, and spends most of the test's instructions outside them. */
export function isMostlyFramework({ profile, metrics }: Run): boolean {
  const { functions = [], edges = [] } = profile ?? {};
  const calledByUs = new Set(edges.flatMap(([caller, callee]) => (functions[caller]?.file ? callee : [])));
  const isMain = ({ name }: Measured): boolean => name === 'main';
  const isCalledBack = functions.some(
    (item, at) => item.file && item.cost > 0 && !isMain(item) && !calledByUs.has(at),
  );
  const inside = sum(functions, (item) =>
    item.file ? item.cost + (isMain(item) ? 0 : (item.library ?? 0)) : 0,
  );
  return isCalledBack && inside * 2 < (metrics?.instructions ?? 0);
}
