// Gathers sightings into one group for each thing that somebody has to fix.
import { groupBy, unique } from '../../../model/collections.js';
import { isResource } from '../../../model/names.js';
import type { Decision } from '../deciding/decision.js';
import { ownerFor } from '../sightings/losses.js';
import { entryIn, keysOf, siteIn } from '../sightings/places.js';
import { blockOrigins, type Sighting } from '../sightings/sightings.js';

export interface Group {
  members: [Decision, ...Decision[]];
  /** Where the finding is shown: a position in the first member's `places`. */
  at: number;
}

/** The position of the frame that had to release the block. */
export function ownerOf({ sighting, losses: [loss], testsLine }: Decision): number {
  // A helper that copies whatever it is given is not at fault for a bad argument.
  if (!isResource(sighting.seen.kind))
    return sighting.origins.length > 1 ? sighting.owner : Math.min(siteIn(sighting.places), sighting.owner);
  return testsLine ?? (loss ? (ownerFor(sighting, loss) ?? sighting.site) : sighting.owner);
}

function keyAt({ places, path, seen }: Sighting, position: number): string {
  return `${seen.kind} ${places[position]?.key ?? path}`;
}

const siteKeyOf = ({ sighting }: Decision): string => keyAt(sighting, sighting.site);
const ownerKeyOf = (decision: Decision): string => keyAt(decision.sighting, ownerOf(decision));

/** Every bad access to one block is one defect, as when `strlen` and `memcpy` both read it after it was freed. */
function blockKeyOf(decision: Decision): string {
  const origins = /^invalid-(read|write)$/.test(decision.sighting.family)
    ? blockOrigins(decision.sighting)
    : [];
  const keys = origins.map((places) => keysOf(places.slice(0, entryIn(places) + 1)));
  return keys.some(Boolean) ? keys.join('\n\n') : siteKeyOf(decision);
}

/** The sets of members that are linked by their sites, or by the other key. */
function components(
  members: Decision[],
  otherKeyOf: (member: Decision) => string,
): [Decision, ...Decision[]][] {
  const leaders = new Map<string, string>();
  const leaderOf = (key: string): string => {
    let leader = key;
    for (let next; (next = leaders.get(leader)) !== undefined;) leader = next;
    if (leader !== key) leaders.set(key, leader);
    return leader;
  };
  for (const member of members) {
    const [site, other] = [leaderOf(siteKeyOf(member)), leaderOf(otherKeyOf(member))];
    if (site !== other) leaders.set(site, other);
  }
  return [...groupBy(members, (member) => leaderOf(siteKeyOf(member))).values()];
}

/** The first bad access is nearest to the cause. */
function byOccurrence(a: Decision, b: Decision): number {
  return (a.sighting.seen.ordinal ?? 0) - (b.sighting.seen.ordinal ?? 0);
}

/**
 * One site with many owners is one defect, in what should have released the block. One owner with many sites is
 * one object that was never destroyed. `isSharedSite` tells the sites that leak for another owner on the base.
 */
export function groupsOf(members: Decision[], isSharedSite: (sighting: Sighting) => boolean): Group[] {
  const sorts = groupBy(members, ({ sighting, testsLine }) =>
    !isResource(sighting.seen.kind) ? 'error' : testsLine === undefined ? 'product' : 'test',
  );
  const at = (some: Decision[], byOwner: boolean): Group[] =>
    [...groupBy(some, byOwner ? ownerKeyOf : siteKeyOf).values()].map((same) => ({
      members: same,
      at: byOwner ? ownerOf(same[0]) : same[0].sighting.site,
    }));
  const resources = components(sorts.get('product') ?? [], ownerKeyOf).flatMap((linked) => {
    const [sites, owners] = [unique(linked.map(siteKeyOf)).length, unique(linked.map(ownerKeyOf)).length];
    const isObject =
      owners === 1 ? sites > 1 || linked.some(({ sighting }) => sighting.seen.hasIndirect) : owners < sites;
    // When many tests lose what one site allocates, none of them is the cause.
    const areTests = owners > 1 && linked.every((member) => member.sighting.places[ownerOf(member)]?.isTest);
    return at(linked, !areTests && (isObject || linked.every(({ sighting }) => isSharedSite(sighting))));
  });
  const errors = components(sorts.get('error') ?? [], blockKeyOf).map((linked): Group => ({
    members: linked.sort(byOccurrence),
    at: 0,
  }));
  return [...errors, ...resources, ...at(sorts.get('test') ?? [], true)];
}
