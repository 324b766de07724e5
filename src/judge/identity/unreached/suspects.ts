// What a trial shows that is the product's doing, and in which function.
import { groupBy } from '../../../model/collections.js';
import type { Tree } from '../../../model/follow-up.js';
import { isResource } from '../../../model/names.js';
import type { FaultTrial, Observation, Run } from '../../../model/snapshot.js';
import { targetOf } from '../../../source/statements.js';
import { keysOf, siteIn, type Place, type Places } from '../sightings/places.js';
import { sightingsIn, type Sighting } from '../sightings/sightings.js';

/** The product's part of a stack: after any hook of the test's, and up to the test's call. */
export interface ProductCall {
  from: number;
  places: Place[];
  caller: Place | undefined;
}

export interface Suspect {
  sighting: Sighting;
  trial: FaultTrial;
  fault: ProductCall;
  own: ProductCall;
  /** Another trial of this call, as in the first round of a loop, does not show it. So a caller may be the cause. */
  isOnlySometimes: boolean;
  /** Positions in `fault` and `own` of the innermost function that both pass through. Absent for an earlier call's block. */
  meeting: { fault: number; own: number } | undefined;
}

export function productCall(places: Place[]): ProductCall {
  const from = places.findIndex(({ isTest }) => !isTest);
  const end = places.findIndex(({ isTest }, at) => at > from && isTest);
  return { from, places: from < 0 ? [] : places.slice(from, end < 0 ? undefined : end), caller: places[end] };
}

export function faultKey({ call, endsEarly = false }: FaultTrial, { places, caller }: ProductCall): string {
  return [call, endsEarly, keysOf(places), caller?.key].join('\n');
}

function meetingOf(fault: ProductCall, own: ProductCall, wasCutAtCall: boolean): Suspect['meeting'] {
  const [ours, theirs] = [fault.places.toReversed(), own.places.toReversed()];
  const isSameCall = own.caller?.key === fault.caller?.key || (!own.caller && wasCutAtCall);
  if (!isSameCall || ours[0]?.function !== theirs[0]?.function) return undefined;
  let depth = 0;
  while (
    ours[depth]?.key === theirs[depth]?.key &&
    ours[depth + 1] &&
    ours[depth + 1]?.function === theirs[depth + 1]?.function
  )
    depth++;
  return { fault: ours.length - 1 - depth, own: theirs.length - 1 - depth };
}

/** As `self->items = realloc(self->items, size)` does. The block was then the object's, whichever call made it. */
function resizesFieldInPlace({ spot: { statement } }: Place): boolean {
  const target = (statement && targetOf(statement)?.join(' ')) ?? '';
  return (
    target.includes('->') &&
    statement?.text.includes(`( ${target} ,`) === true &&
    /realloc/i.test(statement.text)
  );
}

export function suspectsIn(all: Places, tree: Tree, run: Run): Suspect[] {
  const effectOf = ({ trial, stack }: Observation): string => JSON.stringify([trial, stack]);
  const tried = groupBy(run.trials ?? [], (trial) => JSON.stringify(trial));
  const shown = groupBy(run.observations, effectOf);
  return run.observations.flatMap((seen) => {
    const { trial, afterTestRan = false } = seen;
    const [sighting] = sightingsIn(all, tree, [{ ...run, observations: [{ ...seen, fault: undefined }] }]);
    if (!trial || !sighting) return [];
    const [fault, own] = [productCall(all.of(tree, trial.stack)), productCall(sighting.places)];
    if (fault.places.length === 0 || own.places.length === 0) return [];
    const meeting = meetingOf(fault, own, !afterTestRan);
    // A block that the test was given, and passed back in, may still be the test's to release.
    const isProducts = isResource(seen.kind)
      ? (meeting ??
        (!afterTestRan && (sighting.site < sighting.entry - 1 || fault.places.some(resizesFieldInPlace))))
      : meeting && own.from === 0;
    const isOnlySometimes =
      (tried.get(JSON.stringify(trial))?.length ?? 0) > (shown.get(effectOf(seen))?.length ?? 0);
    return isProducts ? { sighting, trial, fault, own, meeting, isOnlySometimes } : [];
  });
}

/** The failing call in the function that has to clear up after it. */
export function failingAt({ fault, meeting }: Suspect): number {
  return meeting?.fault ?? siteIn(fault.places);
}

export function failingPlace(suspect: Suspect): Place | undefined {
  return suspect.fault.places[failingAt(suspect)];
}

/** The innermost place that says what the block is for, or where the error is. */
export function ownPlace({ own, sighting }: Suspect): Place | undefined {
  return (
    (isResource(sighting.seen.kind) ? own.places.find(({ wraps }) => !wraps) : undefined) ?? own.places[0]
  );
}
