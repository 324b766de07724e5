// Scoring every pair of two long lists is quadratic. This picks the few pairs that are worth a score.
import { getOrCreate } from '../../model/collections.js';

const ALL_PAIRS_UP_TO = 2500;
const NEIGHBOURS = 3;
/** A feature that more items have tells nothing. */
const RARE = 4;
const MOST_BY_FEATURE = 8;

/** Positions in the two lists: of items at about the same place, and of items that share a rare feature. */
export function candidatePairs<T>(olds: T[], news: T[], features: (item: T) => string[]): [number, number][] {
  if (olds.length * news.length <= ALL_PAIRS_UP_TO)
    return olds.flatMap((_, from) => news.map((__, to): [number, number] => [from, to]));
  const holders = new Map<string, number[]>();
  for (const [to, item] of news.entries())
    for (const feature of new Set(features(item))) getOrCreate(holders, feature, () => []).push(to);

  let shift = 0;
  return olds.flatMap((item, from) => {
    const alike = features(item)
      .map((feature) => holders.get(feature) ?? [])
      .filter((positions) => positions.length <= RARE)
      .flat()
      .slice(0, MOST_BY_FEATURE);
    const near = [from + shift, Math.round((from * news.length) / olds.length)].flatMap((middle) =>
      Array.from({ length: 2 * NEIGHBOURS + 1 }, (_, step) => middle + step - NEIGHBOURS),
    );
    // What follows an item has probably moved as far as it did.
    if (alike[0] !== undefined) shift = alike[0] - from;
    return [...new Set([...alike, ...near])]
      .filter((to) => to >= 0 && to < news.length)
      .map((to): [number, number] => [from, to]);
  });
}
