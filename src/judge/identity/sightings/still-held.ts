// What the base released, and the head does not.
import { groupBy, sum } from '../../../model/collections.js';
import type { Held } from '../../../model/ledger.js';
import type { Fates, Placed } from './ledgers.js';
import type { Entry } from './matching.js';
import { caseIn, siteIn, type Place, type Places } from './places.js';

export type Origin = Pick<Entry, 'resource' | 'places'>;

/** Acquisitions with this key are the same on both commits, through any change of the functions between. */
export function originOf({ resource, places }: Origin): string {
  const fromSite = places.slice(siteIn(places));
  const site = fromSite.find(({ isNewOrGone }) => !isNewOrGone) ?? fromSite[0];
  return [resource, caseIn(places)?.function, site?.key].join('\n');
}

export function totals(records: (Origin & { count: number })[]): (origin: Origin) => number {
  const byOrigin = groupBy(records, originOf);
  return (origin) => sum(byOrigin.get(originOf(origin)) ?? [], ({ count }) => count);
}

/** How many more like this the head leaves unreleased, of those that the base released. */
export function shortfalls(head: Fates, base: Fates | undefined): (origin: Origin) => number {
  if (!base?.releases || !head.releases) return () => 0;
  const [freedBefore, freedNow] = [totals(base.releases), totals(head.releases)];
  const [leftBefore, leftNow] = [
    totals([...base.losses, ...base.held]),
    totals([...head.losses, ...head.held]),
  ];
  return (origin) =>
    Math.max(0, Math.min(freedBefore(origin) - freedNow(origin), leftNow(origin) - leftBefore(origin)));
}

export interface StillHeld {
  entry: Placed<Held>;
  /** It has been through the function that used to release it, so the variable that still has it is a stale one. */
  isLost: boolean;
}

export function stillHeld(
  places: Places,
  held: Placed<Held>[],
  base: Fates | undefined,
  shortfall: (origin: Origin) => number,
): StillHeld[] {
  const releases = groupBy(base?.releases ?? [], originOf);
  const candidates = held.filter((entry) => entry.by !== 'library' && shortfall(entry) > 0);
  return [...groupBy(candidates, originOf)].flatMap(([origin, same]) => {
    const [entry] = same.sort((a, b) => b.count - a.count);
    const all = sum(same, ({ count }) => count);
    const count = Math.min(shortfall(entry), all);
    const releasers = (releases.get(origin) ?? []).flatMap(({ by }) => by);
    const [handler] = places.of('head', entry.previous ?? []);
    const hasHandler = (some: Place[]): boolean => some.some((place) => place.function === handler?.function);
    const isLost = entry.by === 'frame' && hasHandler(releasers) && !hasHandler(entry.places);
    // A function may simply have exited early. It is at fault only if a release is gone.
    const isInterrupted =
      entry.by === 'frame' && entry.resource !== 'thread' && releasers.every(({ now }) => now);
    const bytes = Math.round((sum(same, (one) => one.bytes) * count) / all);
    return isInterrupted && !isLost ? [] : { entry: { ...entry, count, bytes }, isLost };
  });
}
