// A leak is reported where its resource was acquired, but a change usually causes one somewhere else.
import { groupBy } from '../../../model/collections.js';
import { isResource, type Side } from '../../../model/names.js';
import type { Place as Cause } from '../../../model/report.js';
import { isSourceFile } from '../../../model/roles.js';
import { clip } from '../../../model/wording.js';
import { LOCKS } from '../../../source/releasing.js';
import type { Sources } from '../../commits/sources.js';
import type { TestPair, TestPairs } from '../pairing/test-pairs.js';
import type { Freed } from '../sightings/ledgers.js';
import { folded } from '../sightings/matching.js';
import { keysOf, type Place } from '../sightings/places.js';
import type { Sighting } from '../sightings/sightings.js';

const MOST = 3;

const quoted = (sources: Sources, file: string, line: number, side: Side = 'base'): string =>
  `\`${clip((sources.outline(side, file).lines[line - 1] ?? '').trim().replaceAll('`', "'"), 100)}\``;

/** Where the diff shows a line of the base, if it removes or edits it. */
function inDiff(sources: Sources, file: string, line: number, verb = 'removes'): Cause[] {
  const change = sources.change('base', file);
  const hunk = change?.hunks.find(
    ({ baseStart, baseCount }) => baseStart <= line && line < baseStart + baseCount,
  );
  if (!change?.head || !hunk) return [];
  const at = hunk.headStart + Math.min(line - hunk.baseStart, Math.max(0, hunk.headCount - 1));
  const last = sources.outline('head', change.head).lines.length - 1;
  const message = `This change ${verb} ${quoted(sources, file, line)}`;
  return [{ file: change.head, line: Math.max(1, Math.min(at, last)), message }];
}

/** The base's releases of what this stack acquires: those of the same stack, or else of the same owner. */
function releasesOf(pairs: TestPairs, pair: TestPair, { resource, places, site, owner }: Sighting): Freed[] {
  const releases = pairs.ledgers.of(pair.subjects.base)?.releases ?? [];
  const upToOwner = keysOf(places.slice(0, Math.max(site, owner) + 1));
  const alike = releases.filter(
    (freed) => freed.resource === resource && keysOf(freed.places).startsWith(upToOwner),
  );
  const same = alike.filter((freed) => keysOf(freed.places) === keysOf(folded(places)));
  return (same.length > 0 ? same : alike).toSorted((a, b) => b.count - a.count);
}

export function wasReleased(pairs: TestPairs, pair: TestPair, sighting: Sighting): boolean {
  return releasesOf(pairs, pair, sighting).length > 0;
}

/** The line on the way to a release that the head lacks. A function that went whole is named only if its call did not. */
function removedFrom(sources: Sources, { by, places }: Freed): Cause[] {
  const isEdited = ({ now, spot }: Place): boolean => now?.statement?.text !== spot.statement?.text;
  // A caller that both acquired and released it says nothing of the release.
  const gone = by.filter(
    (place, at) => !place.now && place.spot.statement && (at === 0 || !places.includes(place)),
  );
  const place =
    gone.find(({ isFunctionGone }) => !isFunctionGone) ?? gone[0] ?? by.slice(0, 1).find(isEdited);
  return place ? inDiff(sources, place.spot.file, place.spot.line, place.now ? 'replaces' : 'removes') : [];
}

function forLeak(pairs: TestPairs, pair: TestPair, sighting: Sighting): Cause[] {
  const { sources } = pairs.commits;
  const releases = releasesOf(pairs, pair, sighting);
  const removed = releases.flatMap((freed) => removedFrom(sources, freed));
  const { spot, now } = releases[0]?.by[0] ?? {};
  const jump = sighting.loss?.jump?.isNewOrGone ? sighting.loss.jump.spot : undefined;
  if (removed.length === 0 && jump)
    return [
      {
        file: jump.file,
        line: jump.line,
        message: `This change adds ${quoted(sources, jump.file, jump.line, 'head')}`,
      },
    ];
  if (removed.length > 0 || !sighting.isStillHeld || !spot || !now) return removed;
  const message = `On the base, ${quoted(sources, spot.file, spot.line)} released it`;
  return [{ file: now.file, line: now.line, message }];
}

/** The locks that the change takes away. */
function forRace(sources: Sources): Cause[] {
  return sources.files.flatMap(({ base, head, hunks }) => {
    if (!base || !head || !isSourceFile(head)) return [];
    const locking = (side: Side, file: string, start: number, count: number): number[] =>
      sources
        .outline(side, file)
        .code.slice(start - 1, start - 1 + count)
        .flatMap((code, at) => (LOCKS.test(code) ? start + at : []));
    return hunks.flatMap(({ baseStart, baseCount, headStart, headCount }) => {
      const removed = locking('base', base, baseStart, baseCount);
      const isFewer = removed.length > locking('head', head, headStart, headCount).length;
      return isFewer ? removed.flatMap((line) => inDiff(sources, base, line)) : [];
    });
  });
}

export function causesOf(pairs: TestPairs, pair: TestPair, sighting: Sighting): Cause[] {
  const { sources } = pairs.commits;
  const { file = '', line = 0 } = sighting.places[sighting.site]?.spot ?? {};
  const isOldRace = sighting.family === 'race' && !sources.touches(file, line, line);
  const causes = isOldRace
    ? forRace(sources)
    : isResource(sighting.seen.kind)
      ? forLeak(pairs, pair, sighting)
      : [];
  return [...groupBy(causes, (cause) => JSON.stringify(cause)).values()]
    .slice(0, MOST)
    .map(([first]) => first);
}
