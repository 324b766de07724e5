// What is decided about one of the head's sightings.
import type { Question } from '../../../model/follow-up.js';
import { isResource } from '../../../model/names.js';
import type { Run } from '../../../model/snapshot.js';
import type { TestPairs } from '../pairing/test-pairs.js';
import { ownerFor, type LossPlace } from '../sightings/losses.js';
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
  /** A stray word that looked like a pointer kept it "possibly lost" on the base, and none of its code changed. */
  | 'was-possible'
  /** An unchanged case does not free it on the base either, where something still pointed to it. */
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
  /** The places of loss, the new ones first. */
  losses: LossPlace[];
  /** What it rests on. Until they are answered, it is provisional. */
  questions: Question[];
}

/** How the sighting's case ended in a run, or the whole run where it names no cases. */
export function outcomeFor({ seen }: Sighting, run: Run): string | undefined {
  return seen.case && run.cases.length > 0
    ? run.cases.find(({ name }) => name === seen.case)?.outcome
    : run.outcome;
}

/** Whether the product's functions that got the block and lost it are as on the base. */
export function isUntouched(pairs: TestPairs, { sighting, losses }: Decision): boolean {
  const [loss] = losses;
  const reach = loss ? (ownerFor(sighting, loss) ?? sighting.entry) + 1 : sighting.entry;
  const code = [
    ...sighting.places.slice(0, reach),
    ...sighting.origins.flat(),
    ...losses.map(({ place }) => place),
  ].filter(({ isTest }) => !isTest);
  return code.length > 0 && code.every((place) => pairs.isUnchanged(place));
}

/** Whether the last pointer died in test code. */
export function isHeldByTest({ sighting, losses }: Decision): boolean {
  if (losses.length > 0) return losses.some(({ place }) => place.isTest);
  return isResource(sighting.seen.kind) && (sighting.places[sighting.owner]?.isTest ?? false);
}

export function restingOn(decision: Decision, questions: Question[]): Decision {
  return { ...decision, questions: [...decision.questions, ...questions] };
}

export const asExisting = (decision: Decision): Decision => ({ ...decision, count: 0 });
