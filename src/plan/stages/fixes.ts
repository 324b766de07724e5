// Once the verdict is known: looks for a fix for each new leak, and keeps those that a rerun proves.
import { splicesOf, type Needs } from '../../judge/fixes/edits.js';
import { asText, patchOf } from '../../judge/fixes/patch.js';
import {
  afterFailure,
  blamedBy,
  editsOf,
  findingsOf,
  isUncovered,
  needsFrom,
  unitsOf,
  type Spot,
} from '../../judge/fixes/places.js';
import { wantedIn } from '../../judge/fixes/targets.js';
import { distinct, getOrCreate, unique } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import { messageOf, Stopped } from '../../model/errors.js';
import { SCREENER } from '../../model/tools.js';
import type { Splice } from '../../source/layout.js';
import { lineAt } from '../../source/syntax.js';
import { prepare } from '../fixes/prepare.js';
import { prove } from '../fixes/prove.js';
import type { Prepared, Proven } from '../fixes/search.js';
import { buildOf, withEvidence, withNotices, type Change, type Known } from '../known.js';
import { hasFailedItsProof, proofOf } from '../proofs.js';
import { atOnce, time, within, type Steps } from '../steps.js';
import { firstOf, task, type Moment, type Stage, type Task } from '../task.js';
import { unoptimisedPlace } from './beyond.js';
import { toBuild } from './builds.js';

/** A try is one build of the head with a patch. The last few are kept for proving the fixes together. */
const [MOST_TRIES, TRIES_FOR_ONE, TRIES_FOR_ALL] = [60, 5, 4];
/** What one fix may add to the time that the verdict took. A proof that is cut short proves nothing. */
const [MOST_SHARE, LEAST_SECONDS] = [1 / 2, 60];
const MOST_FINDINGS = 200;
/** Of `time-budget`, for ending a try and writing the report. */
const SPARE_SECONDS = 2;

/** Whatever goes wrong here, the verdict stands. */
function searching(known: Known, key: string, { end }: Moment, steps: () => Steps<Change>): Task[] {
  return task(
    key,
    function* () {
      try {
        return yield* steps();
      } catch (error) {
        const why =
          error instanceof Stopped
            ? 'There was no time to finish the search for fixes.'
            : `The search for fixes failed: ${messageOf(error)}`;
        const { prepared } = known.fixing ?? {};
        return (now) =>
          withNotices(withFixing(now, prepared ? { prepared: { ...prepared, units: [] } } : {}), [why]);
      }
    },
    { until: end - SPARE_SECONDS },
  );
}

function withFixing(known: Known, change: Partial<Known['fixing']>): Known {
  return { ...known, fixing: { tries: 0, proven: [], ...known.fixing, ...change } };
}

/** Gives up on the first unit, and not on the others, if it takes more than its share of time. */
function* mendInTime(known: Known, prepared: Prepared, key: string, { since }: Moment): Steps<Change> {
  const seconds = known.settings.wantsEveryFix ? Infinity : Math.max(LEAST_SECONDS, since * MOST_SHARE);
  const isBounded = seconds < (yield* time()).left;
  try {
    return yield* within({ seconds }, mend(known, prepared, key));
  } catch (error) {
    if (!(error instanceof Stopped) || !isBounded) throw error;
    const tries = (known.fixing?.tries ?? 0) + TRIES_FOR_ONE;
    return (now) =>
      withNotices(withFixing(now, { tries, prepared: { ...prepared, units: prepared.units.slice(1) } }), [
        'A fix took too long to prove. `grindgate fix` gives it all the time that it needs.',
      ]);
  }
}

/** Works on the first of the units that are left. */
function* mend(known: Known, prepared: Prepared, key: string): Steps<Change> {
  const { tries: before = 0, proven = [] } = known.fixing ?? {};
  let [spots = [], ...units] = prepared.units;
  let [needs, tries] = [{} as Needs, before];
  const ended =
    (more: Proven[]): Change =>
    (now) =>
      withFixing(now, { tries, proven: [...proven, ...more], prepared: { ...prepared, units } });
  const goOn = (blamed: Spot[]): void => {
    const { next, putOff } = afterFailure(spots, blamed);
    [spots, units] = [next, [...units, ...unitsOf(putOff, false)]];
  };
  while (spots.length > 0 && tries < Math.min(before + TRIES_FOR_ONE, MOST_TRIES - TRIES_FOR_ALL)) {
    const edits = editsOf(spots);
    const [splices, [{ body, node } = {}]] = [splicesOf(edits, needs), edits];
    if (!splices || !body || !node) {
      goOn(spots);
      continue;
    }
    const patch = patchOf(prepared.project.texts, splices);
    const event = {
      kind: 'fix',
      at: `${body.file.path}:${lineAt(body.file, splices[0]?.start ?? node.start)}`,
    } as const;
    const outcome = yield* within({ event }, prove(known, prepared, spots, patch, `${key} ${tries++}`));
    if ('provenBy' in outcome) {
      const { mended, ...proof } = outcome;
      const earlier = proven.flatMap((one) => one.findings);
      const findings = unique([...findingsOf(spots), ...mended]).filter((id) => !earlier.includes(id));
      units = units.filter((unit) => !findingsOf(unit).every((id) => findings.includes(id)));
      return ended([{ spots, findings, splices, fix: { patch: asText(patch.diff), ...proof } }]);
    }
    const more = needsFrom(outcome, needs);
    // What was lost only with this may be leaking by itself, so that the two can be mended only together.
    const hidden = [...units, ...proven.map((one) => one.spots)].find(
      (other) => !other.some((spot) => spots.includes(spot)) && isUncovered(other, patch, outcome),
    );
    if (JSON.stringify(splicesOf(edits, more)) !== JSON.stringify(splices)) needs = more;
    else if (hidden && !outcome.isHarmful)
      [spots, units] = [[...spots, ...hidden], units.filter((other) => other !== hidden)];
    else goOn(blamedBy(spots, patch, outcome));
  }
  return ended([]);
}

const splicesIn = (all: Proven[]): Splice[] => distinct(all.flatMap(({ splices }) => splices));

function withFixes(known: Known, { project: { texts } }: Prepared, all: Proven[]): Known {
  const { diff, files } = patchOf(texts, splicesIn(all));
  const each = all.map(({ findings, fix }) => ({ findings, fix }));
  return withEvidence(known, {
    fixes: { each, patch: diff, files: files.map(([file]) => [file, digest(texts.get(file) ?? '')]) },
  });
}

/**
 * Two fixes that are each right may release one thing twice. Then the last one that is to blame is left out, and next
 * time all that are. If none stands out, the later half goes.
 */
function* proveTogether(known: Known, prepared: Prepared, all: Proven[]): Steps<Change> {
  const overlaps = (one: Proven, other: Proven): boolean =>
    one.splices.some((a) =>
      other.splices.some((b) => a.file === b.file && a.start < b.end && b.start < a.end && a.text !== b.text),
    );
  let kept = all.reduce<Proven[]>(
    (some, next) => (some.some((one) => overlaps(one, next)) ? some : [...some, next]),
    [],
  );
  for (let tries = 0; kept.length > 1; tries++) {
    if (tries === TRIES_FOR_ALL) return (now) => now;
    const [spots, patch] = [
      kept.flatMap((one) => one.spots),
      patchOf(prepared.project.texts, splicesIn(kept)),
    ];
    const outcome = yield* within(
      { event: { kind: 'fix' } },
      prove(known, prepared, spots, patch, `together ${tries}`),
    );
    if ('provenBy' in outcome) break;
    const atFault = blamedBy(spots, patch, outcome);
    const blamed = kept
      .filter((one) => one.spots.some((spot) => atFault.includes(spot)))
      .slice(tries === 0 ? -1 : 0);
    kept =
      atFault.length < spots.length
        ? kept.filter((one) => !blamed.includes(one))
        : kept.slice(0, Math.ceil(kept.length / 2));
  }
  return (now) => (kept.length > 0 ? withFixes(now, prepared, kept) : now);
}

function toPrepare(known: Known, moment: Moment): Task[] {
  const { settings, evidence } = known;
  const comparison = moment.judged(evidence);
  const wanted = wantedIn(comparison.report, comparison.commits, comparison.drafts).slice(0, MOST_FINDINGS);
  if (wanted.length === 0) return [];
  const place = unoptimisedPlace(known, 'head');
  const kept = new Map<string, unknown>();
  const once = <T>(name: string, make: () => T): T => getOrCreate(kept, name, make) as T;
  return firstOf(
    () => (known.fixing ? [] : task('close the verdict', () => atOnce<Change>((now) => withFixing(now, {})))),
    () => toBuild(known, moment, place, { purpose: 'fixes', until: moment.end - SPARE_SECONDS }),
    () =>
      searching(known, 'prepare the fixes', moment, function* () {
        if (!buildOf(known, place) || (yield* proofOf('ledger', settings)).state !== 'holds')
          return (now) => now;
        const prepared = yield* prepare(known, comparison, wanted, place, once);
        return (now) => withFixing(now, { prepared });
      }),
  );
}

export const findFixes: Stage = (known, moment) => {
  const { settings, evidence, fixing, done } = known;
  const isPossible =
    settings.fixes &&
    settings.tools.includes(SCREENER) &&
    !evidence.partial &&
    !hasFailedItsProof(known, 'ledger');
  if (!isPossible || evidence.head.stopped) return [];
  const { prepared, proven = [] } = fixing ?? {};
  if (!prepared) return toPrepare(known, moment);
  const key = `fix after ${done.size} tasks`;
  if (prepared.units.length > 0)
    return searching(known, key, moment, () => mendInTime(known, prepared, key, moment));
  if (proven.length === 0) return [];
  // The first stands even if there is no time to prove the others with it.
  return evidence.fixes
    ? searching(known, 'prove the fixes together', moment, () => proveTogether(known, prepared, proven))
    : task('keep the first fix', () => atOnce<Change>((now) => withFixes(now, prepared, proven.slice(0, 1))));
};
