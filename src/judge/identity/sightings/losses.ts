// The measured places at which the head's blocks were lost.
import { getOrCreate, groupBy, unique } from '../../../model/collections.js';
import { pathOf, type FollowUp, type Loss, type Question } from '../../../model/follow-up.js';
import { shortName } from '../../../model/patterns.js';
import type { Frame } from '../../../model/snapshot.js';
import { isReleaseWrapper, onlyBorrows } from '../../../source/ownership.js';
import { returnLine } from '../../../source/returns.js';
import { entryIn, keysOf, ownFrames, type Place, type Places } from './places.js';
import type { Sighting } from './sightings.js';

export interface LossPlace {
  /** The return, or the call before which the block was gone. */
  place: Place;
  frame: Frame;
  moment: Loss['moment'];
  callers: Place[];
  count: number;
}

/** An optimiser may give a call another line, or split a function in two, but it keeps the allocation's own line. */
function functionsOf(stack: Frame[]): string {
  const frames = ownFrames(stack);
  return [frames[0]?.line, ...unique(frames.map((frame) => shortName(frame.function ?? '')))].join('\n');
}

/** Where these lose their blocks: one question for each test. */
export function lossQuestions(sightings: Sighting[]): Question[] {
  const leaks = sightings.filter(({ seen }) => seen.kind === 'leak-definite' && !seen.fault);
  return [...groupBy(leaks, ({ run }) => run.test)].map(([test, some]) => ({
    ask: 'losses',
    tree: 'head',
    test,
    wanted: some.map(({ seen }) => pathOf(seen.stack)),
  }));
}

export class Losses {
  private readonly byStack = new Map<string, LossPlace[]>();
  private readonly measured = new Set<string>();

  constructor(
    private readonly places: Places,
    followUps: FollowUp[],
  ) {
    for (const { test, losses = [] } of followUps)
      for (const loss of losses) {
        const placed = this.place(loss);
        if (!placed) continue;
        this.measured.add(test);
        const allocated = places.of('head', loss.allocated);
        const keys = [`${test}\n${pathOf(loss.allocated)}`, `${test}\n${functionsOf(loss.allocated)}`];
        // What a product function both allocates and loses, it loses in the same way for a test that was not measured.
        const product = allocated.slice(0, entryIn(allocated));
        if (product.some((place) => place.function === placed.place.function)) keys.push(keysOf(product));
        for (const key of keys) getOrCreate(this.byStack, key, () => []).push(placed);
      }
  }

  private place({ allocated, stack, moment, lastLines, count }: Loss): LossPlace | undefined {
    const [frames, places] = [ownFrames(stack), this.places.of('head', stack)];
    const allocating = this.places.of('head', allocated);
    const isArgument = ({ function: name }: Place, caller: Place | undefined): boolean =>
      allocating.some(({ key }) => key === caller?.key) &&
      !allocating.some((place) => place.function === name);
    // In `length(make())` the last pointer is the argument's, and a wrapper of `free` drops whatever its block held.
    // In both, the `free` belongs in the caller.
    const isBystander = (place: Place, caller: Place | undefined): boolean => {
      const span = place.spot.within?.span;
      return (
        span !== undefined &&
        caller !== undefined &&
        (isReleaseWrapper(span) || (onlyBorrows(span) && isArgument(place, caller)))
      );
    };
    const at = places.findIndex((place, index) => !isBystander(place, places[index + 1]));
    const [frame, within] = [frames[at], places[at]?.spot.within];
    if (!frame?.file) return undefined;
    const returned = at === 0 && moment === 'return';
    const line = returned
      ? within
        ? returnLine(within.source, within.span, lastLines)
        : (lastLines[1] ?? lastLines[0])
      : undefined;
    const place = this.places.at('head', frame.file, line || (frame.line ?? 0), frame.function ?? '');
    return {
      place,
      frame: { ...frame, line: place.spot.line },
      moment: at === 0 ? moment : 'call',
      callers: places.slice(at + 1),
      count,
    };
  }

  /** Empty where nothing was measured: in Rust, for a descriptor, or past the bounds. */
  of({ run, seen, places, entry }: Sighting): LossPlace[] {
    if (seen.kind !== 'leak-definite' || seen.fault) return [];
    const keys = [`${run.test}\n${pathOf(seen.stack)}`, `${run.test}\n${functionsOf(seen.stack)}`];
    if (!this.measured.has(run.test)) keys.push(keysOf(places.slice(0, entry)));
    return keys.map((key) => this.byStack.get(key)).find(Boolean) ?? [];
  }
}

/** The frame that got the block in the function that lost it. A destructor is in no allocation stack, so it has none. */
export function ownerFor({ places, site, entry }: Sighting, { place }: LossPlace): number | undefined {
  const owner = places.findIndex((other) => other.function === place.function);
  if (owner >= 0) return Math.max(owner, site);
  return place.isTest && entry < places.length ? Math.max(entry, site) : undefined;
}
