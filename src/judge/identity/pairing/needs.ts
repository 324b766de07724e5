// When a test must be run under the ledger. One that shows nothing, or only old leaks that the change leaves alone, is not.
import { sum } from '../../../model/collections.js';
import type { Question } from '../../../model/follow-up.js';
import { isResource } from '../../../model/names.js';
import type { Run } from '../../../model/snapshot.js';
import type { Subject } from '../sightings/ledgers.js';
import type { Sighting } from '../sightings/sightings.js';
import type { TestPair, TestPairs } from './test-pairs.js';

const MOST_OTHER_TESTS = 3;

type Left = NonNullable<Run['left']>;

const leftBy = ({ runs }: Subject): Left => runs.find((run) => run.left)?.left ?? {};
const blocksIn = ({ blocks = [] }: Left): number => sum(blocks, ({ count }) => count);

export const isLost = ({ seen }: Sighting): boolean =>
  isResource(seen.kind) && !seen.indirect && !seen.tolerated && !seen.fault && seen.kind !== 'leak-reachable';

/** Whether the change edits a function of the product's through which it was acquired. */
export function isTouched({ places }: Sighting): boolean {
  return places.some((place) => !place.isTest && place.isChanged);
}

/** Whether the head ends with more of what memcheck does not judge. Blocks count only if the base had their lines. */
function leavesMore(pairs: TestPairs, { base, head }: TestPair['subjects']): boolean {
  const [before, after] = [leftBy(base), leftBy(head)];
  if (
    (['pages', 'threads', 'descriptors', 'unplaced'] as const).some(
      (name) => (after[name] ?? 0) > (before[name] ?? 0),
    )
  )
    return true;
  return (
    base.runs.length > 0 &&
    blocksIn(after) > blocksIn(before) &&
    (after.blocks ?? []).some(({ stack }) =>
      pairs.places
        .of('head', stack)
        .every(({ spot, isNewOrGone }) => !isNewOrGone || pairs.edits.removeRelease(spot.file)),
    )
  );
}

/** Before it is said that nothing can release such a resource, a few other tests are watched for what does. */
function releasersOf(
  pairs: TestPairs,
  { test, tool, subjects }: TestPair,
  { story, places }: Sighting,
): Question[] {
  if (story?.fault !== 'type') return [];
  const { commits, ledgers } = pairs;
  const runsSite = (other: string): boolean => commits.filesRun(other).includes(places[0]?.spot.file ?? '');
  const others = commits
    .tests('head')
    .filter((other) => other !== test)
    .sort((a, b) => Number(runsSite(b)) - Number(runsSite(a)))
    .map((other): Subject => ({
      tree: 'head',
      test: other,
      runs: commits.runs('head', other, tool).filter((run) => !run.unchecked && !run.idle),
    }))
    .filter(({ runs }) => runs.length > 0);
  return [subjects.base, ...others.slice(0, MOST_OTHER_TESTS)].flatMap((subject) =>
    ledgers.askForFates(subject),
  );
}

export function ledgerQuestions(pairs: TestPairs, pair: TestPair): Question[] {
  const { subjects, sightings, tally } = pair;
  const { ledgers, edits } = pairs;
  const { base, head } = subjects;
  const hasMore = leavesMore(pairs, subjects);
  // Memcheck cannot tell a descriptor that is lost from one that is held.
  const hasDescriptors = head.runs.some((run) =>
    run.observations.some(({ kind, fault }) => kind === 'fd-leak' && !fault),
  );
  const lost = sightings.head.filter(isLost);
  const surplus = tally.unpaired(lost);
  const differs = (old: Sighting, now: Sighting): boolean =>
    tally.left(old) > 0 || old.places[0]?.key !== now.places[0]?.key;
  // Fewer losses from one stack may hide a new one. So may as many, from another line or if a release has moved.
  const isInDoubt = (sighting: Sighting): boolean =>
    isTouched(sighting) ||
    (edits.touchProduct && tally.partnersOf(sighting).some((old) => differs(old, sighting))) ||
    sighting.places.some(({ spot, isTest }) => !isTest && edits.removeRelease(spot.file));
  const isAnyTouched = lost.some((sighting) => tally.left(sighting) === 0 && isInDoubt(sighting));
  const hasOldStack = ({ places, entry }: Sighting): boolean =>
    places.slice(0, Math.max(1, entry)).every(({ isNewOrGone }) => !isNewOrGone);
  // The base's ledger says what it released, and where it lost what it did not.
  const isBaseOfUse =
    isAnyTouched ||
    surplus.some(({ isLedgers }) => isLedgers) ||
    (surplus.some(hasOldStack) && (edits.touchProduct || leftBy(base).blocks !== undefined)) ||
    (surplus.length > 0 && edits.touchProduct && sightings.base.some(isLost));
  const hasNewKept = tally.unpaired(sightings.head).some(({ seen }) => seen.tolerated === 'kept');
  const fates = ledgers.of(head);
  const holdsMore = hasMore && fates !== undefined && fates.held.some(({ by }) => by !== 'library');
  return [
    ...(hasMore || hasDescriptors ? ledgers.askForFates(head) : []),
    ...(holdsMore || hasNewKept || surplus.some(({ isLedgers }) => isLedgers)
      ? ledgers.askForFates(base)
      : []),
    ...(surplus.length > 0 || isAnyTouched ? ledgers.askForLosses(head) : []),
    ...surplus.flatMap((sighting) => releasersOf(pairs, pair, sighting)),
    ...(isBaseOfUse && fates?.isExact ? ledgers.askForLosses(base) : []),
  ];
}
