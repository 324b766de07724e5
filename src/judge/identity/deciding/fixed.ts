// Which of the base's defects the change mended. One that the head merely no longer shows is not thereby fixed.
import { pathOf } from '../../../model/follow-up.js';
import { isResource } from '../../../model/names.js';
import { hasGaps, type Run } from '../../../model/snapshot.js';
import type { TestPair, TestPairs } from '../pairing/test-pairs.js';
import { accessesOf, racingAccesses } from '../sightings/races.js';
import { blockKey, caseKey, productPath, siteKey, type Sighting } from '../sightings/sightings.js';

const defectKey = (sighting: Sighting): string =>
  [
    sighting.family,
    ...(isResource(sighting.seen.kind) ? [productPath(sighting)] : [siteKey(sighting), blockKey(sighting)]),
  ].join('\n');

/** `persisting` has the sightings on the base's product that the head's product shows too. */
export function fixedSightings(pairs: TestPairs, persisting: Sighting[]): Sighting[] {
  const head = pairs.all.flatMap(({ sightings }) => sightings.head);
  const paired = pairs.all.flatMap(({ sightings, tally }) =>
    sightings.base.filter((old) => tally.partnersOf(old).length > 0),
  );
  // A root that another lost block now holds is still lost.
  const remaining = new Set([...head, ...persisting, ...paired].map(defectKey));
  const stacks = new Set(head.map(({ path }) => path));
  const racing = racingAccesses(head);

  const isFixed = ({ runs, isSameTest }: TestPair, old: Sighting): boolean => {
    // A test that now releases what it was given has mended its own leak, whatever other tests do with the same.
    const isTestsOwn = isResource(old.seen.kind) && !pairs.edits.touchProduct && old.places[old.entry]?.now;
    const remains = isTestsOwn ? stacks.has(old.path) || paired.includes(old) : remaining.has(defectKey(old));
    if (old.seen.indirect || old.isHidden || remains) return false;
    // An attempt that failed by chance abandoned what it held.
    const passes = runs.base.filter(({ outcome }) => outcome === 'passed');
    const shows = ({ observations }: Run): boolean =>
      observations.some(({ stack }) => pathOf(stack) === pathOf(old.seen.stack));
    if (passes.length > 0 && !passes.includes(old.run) && !passes.some(shows)) return false;
    // The head may not have been given the same fault.
    if (old.seen.fault && old.seen.fault !== 'disk-full') return false;
    if (old.family === 'race' && accessesOf(old).every((key) => racing.has(key))) return false;
    const code = old.places.slice(0, Math.max(old.entry, old.owner + 1));
    const isDeleted =
      code.length > 0 && code.slice(old.site, old.owner + 1).every((place) => !place.now && !place.isTest);
    if (runs.head.length === 0) return isDeleted && !pairs.commits.head.tests.includes(old.run.test);
    if (!runs.head.some((run) => run.outcome === 'passed' && !hasGaps(run))) return false;
    if (isSameTest || isDeleted || pairs.isCaseUnchanged(old)) return true;
    // The test changed, and may just have stopped reaching it. Its own code must have changed, and still be called.
    const isStillCalled = caseKey(old) === '' || old.places[Math.max(old.entry, old.site)]?.now !== undefined;
    return (
      isStillCalled &&
      (code.some((place) => place.isChanged) || (pairs.edits.touchProduct && isResource(old.seen.kind)))
    );
  };
  return pairs.all.flatMap((pair) => pair.sightings.base.filter((old) => isFixed(pair, old)));
}
