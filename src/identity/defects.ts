// Sorts what the tools observed into new, existing and fixed findings.
import type { Commits } from '../evidence/commits.js';
import type { Spot } from '../evidence/sources.js';
import { byText, unique } from '../model/collections.js';
import { doubt, type Doubt } from '../model/doubt.js';
import { isLeak, isResource } from '../model/names.js';
import type { Finding } from '../model/report.js';
import { plural } from '../model/wording.js';
import { changedLinesFor, findSuspects, type Suspect } from './changed-lines.js';
import type { Draft, Drafts } from './draft.js';
import { groupSightings, type Group } from './grouping.js';
import { growthsOf } from './growth.js';
import { keyOfSpot, matchSightings, type Match } from './matching.js';
import { sightingsOf, total, type Sighting } from './sightings.js';

function draftOf({ sightings, frame }: Group, status: Finding['status']): Draft {
  const [first] = sightings;
  // A repeat may have paid for more detail, such as the origin of an uninitialised value.
  const { related } = sightings.reduce((best, next) =>
    next.seen.related.length > best.seen.related.length ? next : best,
  ).seen;
  const { kind, stack, fault } = first.seen;
  const direct = sightings.filter(({ seen }) => !seen.indirect);
  const count = total(sightings, (seen) => seen.count);
  const bytes = total(direct.length > 0 ? direct : sightings, (seen) => seen.bytes);
  const lost = `${kind === 'leak-possible' ? 'possibly' : direct.length > 0 ? 'definitely' : 'indirectly'} lost`;
  return {
    status,
    kind,
    frame,
    stack,
    message: isLeak(kind)
      ? `${plural(bytes, 'byte')} in ${plural(count, 'block')} ${lost}`
      : first.seen.message,
    tests: unique([first.run.test, ...sightings.map(({ run }) => run.test).sort(byText)]),
    cases: unique(sightings.flatMap(({ seen }) => seen.case ?? [])),
    warns: false,
    identity: frame ? undefined : stack.map((item) => item.function).join(),
    details: {
      ...(isLeak(kind) && { bytes, blocks: count }),
      related: related.map((other) => ({ label: other.label, stack: other.stack })),
      notes:
        fault && sightings.every(({ seen }) => seen.fault)
          ? ['It happens only on an error path, under an injected fault.']
          : [],
    },
  };
}

function pointToChanges(
  { sources }: Commits,
  { sightings: [{ spots, owner }] }: Group,
  draft: Draft,
  suspects: () => Suspect[],
): void {
  const { file = '', line = 0 } = draft.frame ?? {};
  if ((isResource(draft.kind) || draft.kind === 'race') && !sources.touches(file, line, line))
    draft.details.changedLines = changedLinesFor(suspects(), draft.kind, spots, spots[owner]);
}

/** Adds a note to a new finding whose lines did not change, and returns what is in doubt about it. */
function explain(commits: Commits, { sightings: [{ spots, run }] }: Group, draft: Draft): Doubt[] {
  const { sources } = commits;
  const { detailOnRepeat, exactCounts } = commits.traits(run);
  const doubts = detailOnRepeat?.includes(draft.kind) ? [doubt('needs-detail', run)] : [];
  if (!commits.base || draft.details.changedLines?.length) return doubts;

  const isTouched = ({ file, line, within }: Spot): boolean =>
    sources.touches(file, within?.span.first ?? line, within?.span.last ?? line);
  const product = spots.filter((spot) => !sources.isTestCode('head', spot));
  if (product.length > 0 && !product.some(isTouched))
    draft.details.notes?.push(
      "Its lines are unchanged, so it may be an old defect that the base's tests never reached. If so, accept it with the `ignore` entry.",
    );
  const isUnexplained = exactCounts && !spots.some(isTouched) && !commits.testChanged(run.test);
  return isUnexplained ? [...doubts, doubt('unexplained-finding', run)] : doubts;
}

/** A finding that is missing from a test that stopped early, or is gone, is not thereby fixed. */
function isFixed(commits: Commits, { run, spots, site }: Sighting): boolean {
  const now = commits.runs('head', run.test, run.tool);
  const spot = spots[site];
  if (now.length === 0) return spot !== undefined && !commits.counterparts.translate(spot);
  return now.some(({ outcome, unchecked }) => outcome === 'passed' && !unchecked);
}

function comesAndGoes(commits: Commits, { base }: Match): boolean {
  const runs = new Set(base.map(({ run }) => run));
  return base.some(
    (sighting) =>
      commits.traits(sighting.run).dependsOnScheduling &&
      commits.runs('base', sighting.run.test, sighting.run.tool).some((run) => !runs.has(run)),
  );
}

export function defects(commits: Commits): Drafts {
  const matches = matchSightings(commits, sightingsOf(commits, 'base'), sightingsOf(commits, 'head'));
  const sorted: Record<Finding['status'], Sighting[]> = { new: [], existing: [], fixed: [] };
  const add = (status: Finding['status'], sightings: Sighting[]): void =>
    sightings.forEach((sighting) => sorted[status].push(sighting));
  // Finding them parses every changed file, which a pull request with nothing new need not pay for.
  let found: Suspect[] | undefined;
  const suspects = (): Suspect[] => (found ??= findSuspects(commits.sources));
  const doubts: Doubt[] = [];
  const flaky = new Set<Sighting>();
  const grown: Draft[] = [];

  for (const match of matches) {
    const { base, head } = match;
    // A block that was only possibly lost, and now is for certain, is a new leak.
    const worsened =
      base.every(({ seen }) => seen.kind === 'leak-possible') &&
      head.some(({ seen }) => seen.kind === 'leak-definite');
    if (head.length === 0)
      add(
        'fixed',
        base.filter((sighting) => isFixed(commits, sighting)),
      );
    else if (base.length === 0 || worsened) add('new', head);
    else {
      const growths = growthsOf(commits, match);
      const blocking = growths.filter(({ excuse }) => !excuse);
      const growth = blocking[0] ?? growths[0];
      doubts.push(...blocking.map(({ sightings: [{ run }] }) => doubt('grown-finding', run)));
      if (comesAndGoes(commits, match)) for (const sighting of head) flaky.add(sighting);
      if (!growth) add('existing', head);
      for (const group of growth ? groupSightings(unique([...growth.sightings, ...head]), () => false) : []) {
        const draft = draftOf(group, 'new');
        draft.details.notes = [
          growth?.note ?? '',
          ...(growth?.excuse ? [`It does not block, since ${growth.excuse}.`] : []),
        ];
        pointToChanges(commits, group, draft, suspects);
        grown.push({ ...draft, warns: growth?.excuse !== undefined });
      }
    }
  }
  for (const { run } of sorted.new)
    if (commits.traits(run).dependsOnScheduling) doubts.push(doubt('new-race', run));

  const siteKey = ({ spots, site }: Sighting): string => (spots[site] ? keyOfSpot(spots[site]) : '');
  const oldSites = new Set(sorted.existing.map(siteKey));

  const drafts = (['new', 'existing', 'fixed'] as const).flatMap((status) =>
    groupSightings(sorted[status], (sighting) => status === 'new' && oldSites.has(siteKey(sighting))).map(
      (group) => {
        const draft = draftOf(group, status);
        if (status === 'new') {
          pointToChanges(commits, group, draft, suspects);
          doubts.push(...explain(commits, group, draft));
        }
        if (group.sightings.some((sighting) => flaky.has(sighting))) draft.details.flaky = true;
        return draft;
      },
    ),
  );
  return { drafts: [...grown, ...drafts], doubts };
}
