// How far a count rose once the allocator's state and the alignment of strings are discounted.
import type { Work } from '../../model/snapshot.js';

/** A demand tells what calls cost to within this factor. */
const SLACK = 2;

export interface Measured {
  instructions: number;
  work: Work;
}

type Sides = [base: number, head: number];

/** As much of the change in a cost as the change in calls and bytes can account for. */
function earned([before, after]: Sides, [asked, asks]: Sides): number {
  const expected = asks === asked ? 0 : ((asks - asked) * (before + after)) / (asks + asked);
  const bounds = [expected / SLACK, expected * SLACK];
  return Math.min(Math.max(after - before, Math.min(...bounds)), Math.max(...bounds));
}

export function riseInWork(base: Measured, head: Measured): number {
  const both = (pick: (side: Measured) => number): Sides => [pick(base), pick(head)];
  const strings = both(({ instructions, work }) => Math.max(0, instructions - work.plain - work.allocator));
  return (
    head.work.plain -
    base.work.plain +
    earned(
      both(({ work }) => work.allocator),
      both(({ work }) => work.allocatorDemand),
    ) +
    earned(
      strings,
      both(({ work }) => work.stringDemand),
    )
  );
}
