// How much a finding loses. Indirectly lost blocks are no defects, only the weight of the root that held them.
import { groupBy, sum } from '../../../model/collections.js';
import type { Decision } from '../deciding/decision.js';
import type { Sighting } from '../sightings/sightings.js';

const MOST_HOLDERS = 200;

/** How much of their stacks two sightings share, from the outermost frame in. */
function kinship(one: Sighting, other: Sighting): number {
  for (let depth = 1; ; depth++) {
    const [a, b] = [one.places.at(-depth), other.places.at(-depth)];
    if (!a || a !== b) return depth * 2 + Number(a !== undefined && a.function === b?.function);
  }
}

/** Memcheck does not say which root held an indirectly lost block. The nearest stack of the same run stands for it. */
export function heldBlocks(runs: Sighting[][]): Map<Sighting, number> {
  const held = new Map<Sighting, number>();
  for (const sightings of runs) {
    const holders = sightings.filter(({ seen }) => !seen.indirect && seen.hasIndirect).slice(0, MOST_HOLDERS);
    for (const child of holders.length > 0 ? sightings.filter(({ seen }) => seen.indirect) : []) {
      const root = holders.reduce((best, holder) =>
        kinship(child, holder) > kinship(child, best) ? holder : best,
      );
      held.set(root, (held.get(root) ?? 0) + child.seen.count);
    }
  }
  return held;
}

/** Several tools may have seen the same blocks, so each test counts with its largest. */
function total(members: Decision[], value: (member: Decision) => number): number {
  return sum(groupBy(members, ({ sighting }) => sighting.run.test).values(), (ofTest) =>
    Math.max(
      ...[...groupBy(ofTest, ({ sighting }) => sighting.run.tool).values()].map((ofTool) =>
        sum(ofTool, value),
      ),
    ),
  );
}

/** Of a leak that grew, only the growth. */
export function weightOf(
  members: Decision[],
  held: Map<Sighting, number>,
): { bytes: number; blocks: number } {
  const share = ({ sighting, count }: Decision, whole: number): number =>
    Math.round((whole * count) / (sighting.seen.count || 1));
  const bytes = (member: Decision): number => {
    const { sighting, partners, count } = member;
    const now = sighting.seen.bytes ?? 0;
    const isExact =
      count < sighting.seen.count && sum(partners, ({ seen }) => seen.count) === sighting.seen.count - count;
    const added = isExact ? now - sum(partners, ({ seen }) => seen.bytes) : 0;
    return added > 0 ? added : share(member, now);
  };
  return {
    bytes: total(members, bytes),
    blocks: total(members, (member) => member.count + share(member, held.get(member.sighting) ?? 0)),
  };
}
