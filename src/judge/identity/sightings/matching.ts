// Finds the ledger's records for what memcheck saw. The two ran apart, and perhaps in different builds.
import { groupBy } from '../../../model/collections.js';
import type { Held, Loss } from '../../../model/ledger.js';
import { resourceOf, type Placed } from './ledgers.js';
import { keysOf, type Place } from './places.js';
import type { Sighting } from './sightings.js';

export type Entry = Placed<Loss> | Placed<Held>;

export const isLoss = (entry: Entry): entry is Placed<Loss> => 'moment' in entry;

/** Without the later rounds of a recursion, as the ledger keeps it. */
export function folded(places: Place[], nameOf = ({ key }: Place): string => key): Place[] {
  const kept: Place[] = [];
  for (const place of places.toReversed()) {
    const earlier = kept.findIndex((other) => nameOf(other) === nameOf(place));
    kept.splice(earlier < 0 ? kept.length : earlier, Infinity, place);
  }
  return kept.reverse();
}

const functionsOf = (places: Place[]): string =>
  folded(places, (place) => place.function)
    .map((place) => place.function)
    .join('\n');

/** The closest likeness comes first. A loose one may say where something was lost, but never that it was not. */
const LIKENESSES: { key: (places: Place[]) => string; isLoose?: boolean }[] = [
  { key: (places) => keysOf(folded(places)) },
  // An optimiser may merge two calls.
  { key: (places) => `${places[0]?.key ?? ''}\n${functionsOf(places)}` },
  { key: functionsOf, isLoose: true },
  // Memcheck keeps only the inner part of a deep stack.
  { key: (places) => keysOf(places.slice(0, 3)), isLoose: true },
  { key: (places) => keysOf(places.slice(0, 1)), isLoose: true },
];

export interface Share {
  entry: Entry;
  count: number;
}

/** Deals the entries out to the sightings. `rest` has those that no sighting accounts for. */
export function match(
  sightings: Sighting[],
  entries: Entry[],
): { shares: Map<Sighting, Share[]>; rest: Entry[] } {
  const shares = new Map<Sighting, Share[]>();
  const left = new Map(entries.map((entry) => [entry, entry.count]));
  const rank = (entry: Entry): number => (isLoss(entry) ? Number(entry.indirect ?? false) : 2);
  for (const { key, isLoose } of LIKENESSES) {
    const waiting = sightings.filter((sighting) => !shares.has(sighting) && sighting.places.length > 0);
    if (waiting.length === 0) break;
    const free = entries.filter((entry) => left.get(entry) && (!isLoose || isLoss(entry)));
    const byKey = groupBy(
      free.sort((a, b) => rank(a) - rank(b)),
      ({ resource = '', places }) => `${resource}\n${key(places)}`,
    );
    for (const sighting of waiting) {
      let wanted = sighting.seen.count;
      const taken: Share[] = [];
      for (const entry of byKey.get(`${resourceOf(sighting.seen.kind) ?? ''}\n${key(sighting.places)}`) ??
        []) {
        const count = Math.min(wanted, left.get(entry) ?? 0);
        if (count > 0) taken.push({ entry, count });
        left.set(entry, (left.get(entry) ?? 0) - count);
        wanted -= count;
      }
      if (taken.length > 0) shares.set(sighting, taken);
    }
  }
  const rest = entries.flatMap((entry) => (left.get(entry) ? { ...entry, count: left.get(entry) ?? 0 } : []));
  return { shares, rest };
}
