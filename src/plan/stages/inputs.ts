// Changes the inputs that the tests give the product. What does harm natively is tried on the base, and then under the
// ledger on both commits. The input of each finding is made shorter, and goes the same way once more.
import { Edits } from '../../judge/commits/edits.js';
import { distinct, groupBy } from '../../model/collections.js';
import { messageOf, Stopped } from '../../model/errors.js';
import type { FollowUp, Tree } from '../../model/follow-up.js';
import { keyOfBuild, plainly, type BuildId, type Lines } from '../../model/request.js';
import { SCREENER } from '../../model/tools.js';
import type { Found } from '../../run/requests/detours.js';
import { aimsOf, chooseCalls } from '../inputs/choose.js';
import { buildOf, withFollowUps, type Change, type Known, type Suspect } from '../known.js';
import { natively, whyNoDetours } from '../measure/detours.js';
import { setUp } from '../measure/measure.js';
import { start, subjectsOf, type Subject } from '../measure/subject.js';
import { proofOf } from '../proofs.js';
import { ask, inTurn, together, within, type Steps } from '../steps.js';
import { firstOf, task, type Moment, type Task } from '../task.js';
import { isCostlyToRebuild, nativePlace, passingTests, testsOfChange, unoptimisedPlace } from './beyond.js';
import { toBuild } from './builds.js';

const MOST_TESTS = 8;
/** How many harmful inputs are followed up: unasked, and asked. */
const [MOST_SUSPECTS, MOST_WHEN_ASKED] = [24, 100];
const GAPS: Record<NonNullable<Found['shortfall']>, string> = {
  broken:
    'Its inputs were not changed, since a copy of it could not be kept apart, or missed a planted leak.',
  'no-time': 'There was no time to try all of its changed inputs.',
};

const FAILS = 'It does not pass while its calls are watched, so the inputs of later ones were not changed.';

const namesInputs = ({ settings }: Pick<Known, 'settings'>): boolean =>
  settings['error-paths'].includes('inputs');

const questionOn = ({ run: { tree, test } }: Subject): FollowUp => ({ ask: 'inputs', tree, test });
const withSuspects =
  (suspects: Suspect[]): Change =>
  (now) => ({ ...now, suspects });
const isLeak = ({ effect }: Suspect): boolean => !effect.crash;

/** For each test that the build has: what `steps` make of its share of the items. */
function* byTest<Item extends { test: string }, T>(
  known: Known,
  place: BuildId,
  items: Item[],
  steps: (subject: Subject, own: Item[]) => Steps<T[]>,
): Steps<(T & { test: string })[]> {
  const subjects = subjectsOf(known, place, buildOf(known, place));
  // A call is known by its input, so the base's test may have any name.
  const renamed = [...subjects].find(([name]) => !known.evidence.head.tests.includes(name))?.[1];
  const shares = [...groupBy(items, ({ test }) => test)].flatMap(([test, own]) => {
    const subject = subjects.get(test) ?? renamed;
    return subject ? { test, subject, own } : [];
  });
  const all = shares.map(({ subject, own }) => steps(subject, own));
  const mustTakeTurns = shares.some(({ subject }) => subject.test.isSerial || subject === renamed);
  const results = yield* (mustTakeTurns ? inTurn : together)(all);
  return shares.flatMap(({ test }, at) => results[at]?.map((result) => ({ ...result, test })) ?? []);
}

function* search(known: Known, place: BuildId, tests: string[], aims: Lines[]): Steps<Change> {
  const [built, isNamed] = [buildOf(known, place), namesInputs(known)];
  const [any] = subjectsOf(known, place, built).values();
  const obstacle = any ? yield* whyNoDetours(any) : 'The project does not build without the optimiser.';
  const noted = (gap: string): FollowUp[] =>
    tests.map((test) => ({ ask: 'inputs', tree: 'head', test, gap }));
  if (obstacle)
    return (now) => withFollowUps(now, isNamed ? noted(`Its inputs were not changed. ${obstacle}`) : []);
  const listed = yield* byTest(
    known,
    place,
    tests.map((test) => ({ test })),
    function* (subject) {
      return [yield* natively(subject, questionOn(subject), (run) => ask('calls', { ...run, aims }))];
    },
  );
  const seen = listed.flatMap(({ test, calls }) => calls.map((call) => ({ ...call, test })));
  const failed = listed.flatMap(({ test, passed }): FollowUp[] =>
    passed ? [] : [{ ask: 'inputs', tree: 'head', test, gap: FAILS }],
  );
  const corpus = (built?.fuzzTargets ?? []).flatMap(({ inputs }) => inputs);
  const chosen = [...chooseCalls(seen, isNamed)].map(([test, wanted]) => ({ test, wanted }));
  const found = yield* byTest(known, place, chosen, function* (subject, own) {
    const asked = { wanted: own.flatMap(({ wanted }) => wanted), aims, corpus };
    return [
      yield* natively(subject, questionOn(subject), (run) => ask('changed-inputs', { ...asked, ...run })),
    ];
  });
  const suspects = found
    .flatMap(({ test, suspects: some }) => some.map((one) => ({ ...one, test })))
    .filter((one) => isNamed || isLeak(one) || one.input.call.isFile);
  const answers = found.map(({ test, clean, tries, shortfall }): FollowUp => {
    return { ask: 'inputs', tree: 'head', test, clean, tries, gap: shortfall && GAPS[shortfall] };
  });
  return (now) => withSuspects(suspects)(withFollowUps(now, [...failed, ...answers]));
}

export function replay(
  known: Known,
  place: BuildId,
  suspects: Pick<Suspect, 'test' | 'input'>[],
  shrinks?: { aims: Lines[] },
): Steps<Suspect[]> {
  return byTest(known, place, suspects, (subject, own) =>
    natively(subject, questionOn(subject), (run) =>
      ask('inputs-again', { ...run, inputs: own.map(({ input }) => input), ...(shrinks && { shrinks }) }),
    ),
  );
}

function* underLedger(known: Known, place: BuildId, suspects: Suspect[]): Steps<FollowUp[]> {
  if ((yield* proofOf('ledger', known.settings)).state !== 'holds') return [];
  const all = yield* byTest(known, place, suspects, function* (subject, own) {
    yield* setUp(subject, SCREENER);
    const inputs = own.map(({ input }) => input);
    const steps = start(subject, { libc: 'named' }, (run) => ask('inputs-under-ledger', { ...run, inputs }));
    return yield* within({ event: { kind: 'follow-up', question: questionOn(subject) } }, steps);
  });
  return all.map((answer) => ({ ask: 'input', tree: place.tree, ...answer }));
}

const isSame = (one: Pick<FollowUp, 'test' | 'input'>, other: Suspect): boolean =>
  one.test === other.test && one.input?.recipe === other.input.recipe;

const keyOf = (step: string): string => `inputs: ${step}`;

export function toChangeInputs(known: Known, moment: Moment, until: number): Task[] {
  const { evidence, suspects = [], changed, done } = known;
  const isNamed = namesInputs(known);
  if (!isNamed && (changed.length === 0 || isCostlyToRebuild(known))) return [];
  const { commits, report, drafts } = moment.judged(evidence);
  const tests = isNamed ? passingTests(commits).map(({ test }) => test) : testsOfChange(known, commits);
  const aims = (): Lines[] => aimsOf(commits, changed, report.reach);

  /** One step on one build, if there is anything for it to do. When it fails, it leaves a gap, and the search ends. */
  const step =
    (
      name: string,
      place: () => BuildId,
      some: { test: string }[],
      steps: (place: BuildId) => Steps<Change>,
    ) =>
    (): Task[] => {
      const key = keyOf(name);
      if (some.length === 0 || done.has(key)) return [];
      function* orGap(): Steps<Change> {
        try {
          return yield* steps(place());
        } catch (error) {
          const gap =
            error instanceof Stopped
              ? GAPS['no-time']
              : `The search for changed inputs failed: ${messageOf(error)}`;
          const gaps = distinct(
            some.map(({ test }): FollowUp => ({ ask: 'inputs', tree: 'head', test, gap })),
          );
          return (now) => withSuspects([])(withFollowUps(now, gaps));
        }
      }
      return firstOf(
        () => toBuild(known, moment, place(), { purpose: key, tests: some.map(({ test }) => test), until }),
        () => task(key, orGap, { until }),
      );
    };
  const isCrossed = (): boolean => {
    const isRuledOut =
      known.builds.has(keyOfBuild(plainly('head-tests'))) && !buildOf(known, plainly('head-tests'));
    return new Edits(commits).touchTests && !isRuledOut;
  };
  const control = (): Tree => (isCrossed() ? 'head-tests' : 'base');
  const [leaks, crashes] = [suspects.filter(isLeak), suspects.filter((one) => !isLeak(one))];
  const onBase = (some: Suspect[]): Suspect[] => (known.base.hasFiles ? some : []);
  const adding =
    (answers: FollowUp[]): Change =>
    (now) =>
      withFollowUps(now, answers);
  const asAnswers = (tree: Tree, some: Suspect[]): FollowUp[] =>
    some.map((one) => ({ ask: 'input', tree, ...one }));
  const keeping = (some: Suspect[]): Change => {
    const kept = some
      .toSorted((a, b) => a.input.text.length - b.input.text.length)
      .slice(0, isNamed ? MOST_WHEN_ASKED : MOST_SUSPECTS);
    return (now) =>
      withSuspects(kept)(
        adding(
          asAnswers(
            'head',
            kept.filter((one) => !isLeak(one)),
          ),
        )(now),
      );
  };
  const confirmed = leaks.filter((one) =>
    evidence.followUps.some(
      (answer) => isSame(answer, one) && answer.losses?.some(({ isLostAnyway }) => !isLostAnyway),
    ),
  );
  const confirming = (round: string): (() => Task[])[] => [
    step(
      `${round} crashes on the base`,
      () => nativePlace(known, control()),
      onBase(crashes),
      function* (place) {
        return adding(asAnswers(place.tree, yield* replay(known, place, crashes)));
      },
    ),
    step(
      `${round} losses on the head`,
      () => unoptimisedPlace(known, 'head'),
      leaks,
      function* (place) {
        return adding(yield* underLedger(known, place, leaks));
      },
    ),
    step(
      `${round} losses on the base`,
      () => unoptimisedPlace(known, control()),
      onBase(confirmed),
      function* (place) {
        return adding(yield* underLedger(known, place, confirmed));
      },
    ),
  ];
  const found = suspects.filter(({ test, input }) =>
    drafts.some((draft) => draft.recipe === input.recipe && draft.tests.includes(test)),
  );

  return firstOf(
    step(
      'search',
      () => nativePlace(known, 'head'),
      tests.map((test) => ({ test })),
      (place) => search(known, place, isNamed ? tests : tests.slice(0, MOST_TESTS), aims()),
    ),
    // The base's own build is mostly there already, and is enough to tell that a leak is old.
    step(
      'sift',
      () => plainly(onBase(leaks).length > 0 ? control() : 'head'),
      suspects,
      function* (place) {
        const old = yield* replay(known, place, onBase(leaks));
        return keeping(
          suspects.filter(
            (one) => !old.some((other) => isSame(other, one) && other.effect.lost >= one.effect.lost),
          ),
        );
      },
    ),
    ...(done.has(keyOf('shorten')) ? confirming('short') : confirming('first')),
    step(
      'shorten',
      () => nativePlace(known, 'head'),
      found,
      function* (place) {
        const all = yield* replay(known, place, found, { aims: aims() });
        return keeping(
          distinct(all, ({ test, input }) => [test, input.recipe]).filter(
            (one) => !suspects.some((other) => isSame(other, one)),
          ),
        );
      },
    ),
  );
}
