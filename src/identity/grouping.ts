// Gathers sightings into one group for each thing that somebody has to fix.
import { getOrCreate, groupBy, unique } from '../model/collections.js';
import { isResource } from '../model/names.js';
import type { Frame } from '../model/snapshot.js';
import { keyOfSpot } from './matching.js';
import type { Sighting } from './sightings.js';

export interface Group {
  sightings: [Sighting, ...Sighting[]];
  /** Where the finding is shown. It is a frame of the first sighting. */
  frame: Frame | undefined;
}

function keyAt({ spots, seen }: Sighting, position: number): string {
  const spot = spots[position];
  return `${seen.kind} ${
    spot
      ? keyOfSpot(spot)
      : seen.stack
          .slice(0, 4)
          .map((frame) => frame.function)
          .join()
  }`;
}

const siteOf = (sighting: Sighting): string => keyAt(sighting, sighting.site);
const ownerOf = (sighting: Sighting): string => keyAt(sighting, sighting.owner);

/** How much of their stacks two sightings share, from the outermost frame in. */
function kinship(one: Sighting, other: Sighting): number {
  for (let depth = 1; ; depth++) {
    const [a, b] = [one.spots.at(-depth), other.spots.at(-depth)];
    if (!a || a !== b)
      return depth * 2 + Number(a?.within !== undefined && a.within.span === b?.within?.span);
  }
}

/** Memcheck does not say which lost block held an indirectly lost one. The nearest stack stands for it. */
function adopt(sightings: Sighting[]): Map<Sighting, Sighting> {
  const parents = new Map<Sighting, Sighting>();
  for (const ofRun of groupBy(sightings, ({ run }) => run).values()) {
    const holders = ofRun.filter(({ seen }) => !seen.indirect && seen.hasIndirect).slice(0, 200);
    for (const child of holders.length > 0 ? ofRun.filter(({ seen }) => seen.indirect) : [])
      parents.set(
        child,
        holders.reduce((best, holder) => (kinship(child, holder) > kinship(child, best) ? holder : best)),
      );
  }
  return parents;
}

/** The sets of sightings that are linked by a common site or a common owner. */
function components(sightings: Sighting[]): Sighting[][] {
  const leaders = new Map<string, string>();
  const leaderOf = (key: string): string => {
    let leader = key;
    for (let next; (next = leaders.get(leader)) !== undefined;) leader = next;
    if (leader !== key) leaders.set(key, leader);
    return leader;
  };
  for (const sighting of sightings) {
    const [site, owner] = [leaderOf(siteOf(sighting)), leaderOf(ownerOf(sighting))];
    if (site !== owner) leaders.set(owner, site);
  }
  return [...groupBy(sightings, (sighting) => leaderOf(siteOf(sighting))).values()];
}

/**
 * One site with many owners is one defect, in what should have released the block. One owner with many sites is
 * one object that was never destroyed. `isOldSite` tells the sites that leak for another owner on the base.
 */
export function groupSightings(sightings: Sighting[], isOldSite: (sighting: Sighting) => boolean): Group[] {
  const parents = adopt(sightings);
  const children = new Map<Sighting, Sighting[]>();
  for (const [child, parent] of parents) getOrCreate(children, parent, () => []).push(child);
  const withChildren = (some: Sighting[]): Sighting[] =>
    some.flatMap((sighting) => children.get(sighting) ?? []);

  return components(sightings.filter((sighting) => !parents.has(sighting))).flatMap((linked) => {
    const sites = unique([...linked, ...withChildren(linked)].map(siteOf));
    const owners = unique(linked.map(ownerOf));
    const isObject =
      owners.length === 1 ? sites.length > 1 : owners.length < unique(linked.map(siteOf)).length;
    const byOwner =
      linked.every(({ seen }) => isResource(seen.kind)) && (isObject || linked.every(isOldSite));
    return [...groupBy(linked, byOwner ? ownerOf : siteOf).values()].map(([first, ...rest]): Group => ({
      sightings: [first, ...rest, ...withChildren([first, ...rest])],
      frame: first.frames[byOwner ? first.owner : first.site],
    }));
  });
}
