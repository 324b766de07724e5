// Decides which of the head's sightings are the base's. A defect is known by its kind, the statement of its
// site, and for a block that was handed on, the statement of product code that dropped it. Callers beyond that
// are no part of it, so they may be refactored freely.
import type { Commits } from '../evidence/commits.js';
import type { Spot } from '../evidence/sources.js';
import { getOrCreate, groupBy } from '../model/collections.js';
import { isLeak, isResource } from '../model/names.js';
import { shortName } from '../model/patterns.js';
import { holderOf } from '../source/ownership.js';
import { total, type Sighting } from './sightings.js';

/** One defect, as each side shows it. Either list may be empty. */
export interface Match {
  base: Sighting[];
  head: Sighting[];
}

const GONE = 'gone ';

export function keyOfSpot({ file, line, statement }: Spot): string {
  return `${statement?.first ?? line} ${file}`;
}

function familyOf({ seen }: Sighting): string {
  return isLeak(seen.kind) ? 'leak' : seen.kind;
}

/** Names the places of both sides in the head's terms. */
class Places {
  constructor(private readonly commits: Commits) {}

  of({ side }: Sighting, spot: Spot | undefined): string {
    if (!spot) return '';
    const now = side === 'head' ? spot : this.commits.counterparts.translate(spot);
    return now ? keyOfSpot(now) : GONE + keyOfSpot(spot);
  }

  site(sighting: Sighting): string {
    const foreign = (): string =>
      sighting.seen.stack
        .slice(0, 4)
        .map((frame) => shortName(frame.function ?? frame.object ?? ''))
        .join(' ');
    return this.of(sighting, sighting.spots[sighting.site]) || foreign();
  }

  owner(sighting: Sighting): string {
    return sighting.heldByTest ? 'a test' : this.of(sighting, sighting.spots[sighting.owner]);
  }

  /** From the allocation to its owner. */
  chain(sighting: Sighting): string[] {
    return sighting.spots.slice(0, sighting.owner + 1).map((spot) => this.of(sighting, spot));
  }

  stack(sighting: Sighting): string[] {
    return sighting.spots.map((spot) => this.of(sighting, spot));
  }

  /** The two accesses of a race, where the tool gives both. */
  accesses(sighting: Sighting): string[] {
    const other = sighting.seen.related.find(({ conflicting }) => conflicting)?.stack.find(({ own }) => own);
    return [
      this.site(sighting),
      ...(other ? [this.of(sighting, this.commits.sources.spot(sighting.side, other))] : []),
    ];
  }

  key(sighting: Sighting): string {
    const places =
      sighting.seen.kind === 'race'
        ? this.accesses(sighting).sort()
        : [this.site(sighting), this.owner(sighting)];
    return [familyOf(sighting), ...places].join('\n');
  }

  /** Whether the function of one's owner is in the other's stack. */
  overlap(old: Sighting, now: Sighting): boolean {
    const before = old.spots.map(({ within }) => within && this.commits.counterparts.successor(within)?.span);
    const after = now.spots.map(({ within }) => within?.span);
    return (
      (before[old.owner] !== undefined && after.includes(before[old.owner])) ||
      (after[now.owner] !== undefined && before.includes(after[now.owner]))
    );
  }
}

function wasResized({ seen }: Sighting): boolean {
  return seen.stack.some((frame) => /realloc|grow/.test(frame.function ?? ''));
}

/** A buffer's stack is that of its last growth, which moves when its capacity is tuned. */
function isSameBuffer(old: Sighting, now: Sighting): boolean {
  const holder = ({ spots, owner }: Sighting): string | undefined => {
    const statement = spots[owner]?.statement;
    return statement && holderOf(statement);
  };
  return [old, now].some(wasResized) && holder(old) !== undefined && holder(old) === holder(now);
}

/** Whether sightings that have a key of their own are still the defect in `match`, after a refactoring. */
function continues(match: Match, group: [Sighting, ...Sighting[]], places: Places): boolean {
  const [[old], [now]] = [match.base, group];
  if (!old) return false;
  const sameSite = places.site(old) === places.site(now);
  if (sameSite && now.heldByTest) return true;
  const blocks = (sightings: Sighting[]): number => total(sightings, (seen) => seen.count);
  // One call became two in the same function.
  if (match.head.length > 0)
    return sameSite && places.overlap(old, now) && blocks(match.head) + blocks(group) <= blocks(match.base);

  const anchored =
    places.chain(old).includes(places.site(now)) || places.chain(now).includes(places.site(old));
  if (!anchored) return places.overlap(old, now) && isSameBuffer(old, now);
  return (
    (old.heldByTest && now.heldByTest) ||
    places.stack(now).includes(places.owner(old)) ||
    places.stack(old).includes(places.owner(now)) ||
    (places.owner(old).startsWith(GONE) && places.overlap(old, now))
  );
}

export function matchSightings(commits: Commits, base: Sighting[], head: Sighting[]): Match[] {
  const places = new Places(commits);
  const matches = new Map<string, Match>();
  const nearby = new Map<string, Set<Match>>();
  const neighbourhood = (sighting: Sighting): string[] => {
    const within = sighting.spots[sighting.owner]?.within;
    const now = within && sighting.side === 'base' ? commits.counterparts.successor(within) : within;
    const grew = wasResized(sighting);
    const around =
      sighting.seen.kind === 'race'
        ? places.accesses(sighting)
        : places.chain(sighting).slice(Math.max(0, sighting.site - 1));
    const inFunction = now
      ? [`${now.file} ${now.span.first} ${grew === (sighting.side === 'base') ? 'shrank' : 'grew'}`]
      : [];
    return [...around, ...inFunction].map((place) => `${familyOf(sighting)} ${place}`);
  };
  for (const [key, group] of groupBy(base, (sighting) => places.key(sighting))) {
    const match = { base: group, head: [] };
    matches.set(key, match);
    for (const place of neighbourhood(group[0])) getOrCreate(nearby, place, () => new Set()).add(match);
  }

  const leftover = [...groupBy(head, (sighting) => places.key(sighting))].filter(([key, group]) => {
    const match = matches.get(key);
    if (match) match.head = group;
    return !match;
  });
  for (const [key, group] of leftover) {
    const [first] = group;
    const candidates = neighbourhood(first).flatMap((place) => [...(nearby.get(place) ?? [])]);
    let match: Match | undefined;
    // Which two of several racing accesses meet is chance.
    if (first.seen.kind === 'race')
      match = places.accesses(first).every((place) => nearby.has(`race ${place}`))
        ? candidates[0]
        : undefined;
    else if (isResource(first.seen.kind))
      match = candidates.find((candidate) => continues(candidate, group, places));
    if (match) match.head = [...match.head, ...group];
    else matches.set(key, { base: [], head: group });
  }
  return [...matches.values()];
}
