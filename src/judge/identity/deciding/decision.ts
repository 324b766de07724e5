// What is decided about one of the head's sightings.
import type { Question } from '../../../model/follow-up.js';
import { isResource } from '../../../model/names.js';
import type { Run } from '../../../model/snapshot.js';
import { entryIn } from '../sightings/places.js';
import type { Sighting } from '../sightings/sightings.js';

/** Why something that the base's tests do not show is still not this change's doing. */
export type Excuse =
  /** The base's product shows it under the head's tests. */
  | 'proven'
  /** That could not be run, and none of its code changed. */
  | 'unchanged-code'
  /** The base's test ended before it came this far. */
  | 'base-stopped'
  /** It happens wholly inside one of the machine's libraries. */
  | 'in-library'
  /** The base loses blocks from the same statement, and no measurement tells the two apart. */
  | 'like-old'
  /** The base does not release it either, though something still points to it there. */
  | 'was-hidden';

export interface Decision {
  sighting: Sighting;
  /** How many of its blocks, descriptors or errors the base does not account for. */
  count: number;
  /** The control's sightings that account for the rest. */
  partners: Sighting[];
  excuse?: Excuse | undefined;
  /** The position of the test's own line, when the test is at fault. */
  testsLine?: number | undefined;
  /** What it rests on. Until they are answered, it is provisional. */
  questions: Question[];
}

/** How the sighting's case ended in a run, or the whole run where it names no cases. */
export function outcomeFor({ seen }: Sighting, run: Run): string | undefined {
  return seen.case && run.cases.length > 0
    ? run.cases.find(({ name }) => name === seen.case)?.outcome
    : run.outcome;
}

/** Whether the product's functions that acquired the resource and lost it are as on the base. */
export function isUntouched({ places, owner, entry, origins, loss, story }: Sighting): boolean {
  // Whatever else the test called may be at fault.
  if (story?.fault === 'callee') return false;
  const code = [
    ...places.slice(0, loss ? owner + 1 : entry),
    ...origins.flat(),
    ...(loss ? [loss.place] : []),
    ...(story?.others ?? []),
  ].filter(({ isTest }) => !isTest);
  return code.length > 0 && code.every(({ isChanged }) => !isChanged);
}

/** Whether its last holder was in test code. */
export function isHeldByTest({ loss, seen, places, site }: Sighting): boolean {
  return isResource(seen.kind) && ((loss?.place ?? places[site])?.isTest ?? false);
}

/** The position of the test's own line if the test is at fault, and nothing if the product is. */
export function testsFault(sighting: Sighting): number | undefined {
  const { places, seen, entry, site, origins, loss, story } = sighting;
  if (!isResource(seen.kind)) {
    // With two stacks, the first is where the block was freed. A test that frees it and then passes it on misuses it.
    const [freed = []] = origins.length > 1 ? origins : [];
    const [call, freeing] = [places[entry], freed[entryIn(freed)]];
    const isMisuse = call && freeing && freeing.key !== call.key && entryIn(freed) === 0;
    return entry === 0 || isMisuse ? 0 : undefined;
  }
  if (!isHeldByTest(sighting) || (story && story.fault !== 'place' && !loss?.isGivenUpByTest))
    return undefined;
  const loser = places.findIndex((place) => place.function === loss?.place.function);
  const line = Math.max(site, loser < 0 ? entry : loser);
  return places[line]?.isTest ? line : undefined;
}

export function restingOn(decision: Decision, questions: Question[]): Decision {
  return { ...decision, questions: [...decision.questions, ...questions] };
}

export const asExisting = (decision: Decision): Decision => ({ ...decision, count: 0 });
