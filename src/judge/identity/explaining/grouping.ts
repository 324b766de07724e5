// Gathers sightings into one group for each thing that somebody has to fix.
import { groupBy } from '../../../model/collections.js';
import { isResource } from '../../../model/names.js';
import type { Decision } from '../deciding/decision.js';
import { entryIn, keysOf, siteIn } from '../sightings/places.js';
import { blockOrigins, type Sighting } from '../sightings/sightings.js';

export interface Group {
  members: [Decision, ...Decision[]];
  /** Where the finding is shown: a position in the first member's `places`. */
  at: number;
}

/** The position of the frame that had to release the block. */
export function ownerOf({ sighting, testsLine }: Decision): number {
  // A helper that copies whatever it is given is not at fault for a bad argument.
  if (!isResource(sighting.seen.kind))
    return sighting.origins.length > 1 ? sighting.owner : Math.min(siteIn(sighting.places), sighting.owner);
  return testsLine ?? Math.max(sighting.site, sighting.owner);
}

function keyAt({ places, path, seen }: Sighting, position: number): string {
  return `${seen.kind} ${places[position]?.key ?? path}`;
}

const siteKeyOf = ({ sighting }: Decision): string => keyAt(sighting, sighting.site);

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

/** A leak is shown at the line that had to release it. One that the product lost is never shown in a test. */
function shownAt(decision: Decision): number {
  const { sighting, testsLine } = decision;
  const owner = ownerOf(decision);
  return testsLine === undefined && sighting.places[owner]?.isTest
    ? Math.max(0, Math.min(sighting.site, sighting.entry - 1))
    : owner;
}

export function groupsOf(members: Decision[]): Group[] {
  const sorts = groupBy(members, ({ sighting }) => isResource(sighting.seen.kind));
  const errors = components(sorts.get(false) ?? [], blockKeyOf).map((linked): Group => ({
    members: linked.sort(byOccurrence),
    at: 0,
  }));
  const byLine = groupBy(sorts.get(true) ?? [], (member) => {
    const { loss, seen } = member.sighting;
    // One assignment loses whatever was there before, wherever that came from.
    return loss?.moment === 'overwrite' && !loss.place.isTest
      ? `${seen.kind} at ${loss.place.key}`
      : keyAt(member.sighting, shownAt(member));
  });
  const leaks = [...byLine.values()].map((same): Group => {
    // The first stands for them all, so one that changed code lost goes first.
    const rank = ({ sighting: { loss } }: Decision): number =>
      !loss ? 2 : loss.place.isChanged && !loss.place.isTest ? 0 : 1;
    same.sort((a, b) => rank(a) - rank(b) || b.count - a.count);
    return { members: same, at: shownAt(same[0]) };
  });
  return [...errors, ...leaks];
}
