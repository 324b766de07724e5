// Changes the inputs that the tests give the product. What does harm natively is tried on the base, and then under the
// ledger on both commits. The input of each finding is made shorter, and goes the same way once more.
import { Edits } from '../../judge/commits/edits.js';
import type { Comparison } from '../../judge/judge.js';
import { distinct } from '../../model/collections.js';
import { messageOf, Stopped } from '../../model/errors.js';
import type { FollowUp, Tree } from '../../model/follow-up.js';
import { keyOfBuild, plainly, type BuildId } from '../../model/request.js';
import { aimsOf } from '../inputs/choose.js';
import { gapsIn, namesInputs, NO_TIME, replay, search, underLedger } from '../inputs/runs.js';
import { buildOf, withFollowUps, type Change, type Known, type Suspect } from '../known.js';
import type { Steps } from '../steps.js';
import { firstOf, task, type Moment, type Task } from '../task.js';
import { isCostlyToRebuild, nativePlace, passingTests, testsOfChange, unoptimisedPlace } from './beyond.js';
import { toBuild } from './builds.js';

const MOST_TESTS = 8;
/** How many harmful inputs are followed up: unasked, and asked. */
const [MOST_SUSPECTS, MOST_WHEN_ASKED] = [24, 100];

/** What a step adds to the evidence, and the suspects that are left after it, if it decides that. */
interface Learnt {
  answers: FollowUp[];
  suspects?: Suspect[];
}

/** One round of runs on one build. It is left out if it has nothing to work on. */
interface Step {
  name: string;
  place: BuildId;
  on: { test: string }[];
  run: (place: BuildId) => Steps<Learnt>;
}

const keyOf = (step: string): string => `inputs: ${step}`;
const isLeak = ({ effect }: Suspect): boolean => !effect.crash;
const isSame = (one: Pick<FollowUp, 'test' | 'input'>, other: Suspect): boolean =>
  one.test === other.test && one.input?.recipe === other.input.recipe;
const asAnswers = (tree: Tree, some: Suspect[]): FollowUp[] =>
  some.map((one) => ({ ask: 'input', tree, ...one }));

/** The base's product, with the head's tests if those have changed. */
function controlOf(known: Known, { commits }: Comparison): Tree {
  const crossed = plainly('head-tests');
  const isRuledOut = known.builds.has(keyOfBuild(crossed)) && !buildOf(known, crossed);
  return new Edits(commits).touchTests && !isRuledOut ? 'head-tests' : 'base';
}

/** The shortest go on. A crash needs no ledger, so it is evidence as it stands. */
function keeping(known: Known, all: Suspect[]): Learnt {
  const suspects = all
    .toSorted((a, b) => a.input.text.length - b.input.text.length)
    .slice(0, namesInputs(known) ? MOST_WHEN_ASKED : MOST_SUSPECTS);
  const crashes = suspects.filter((one) => !isLeak(one));
  return { suspects, answers: asAnswers('head', crashes) };
}

/** The base's own build is mostly there already, and is enough to tell that a leak is old. */
function sifting(known: Known, control: Tree | undefined, suspects: Suspect[]): Step {
  const leaks = control ? suspects.filter(isLeak) : [];
  function* run(place: BuildId): Steps<Learnt> {
    const old = yield* replay(known, place, leaks);
    const isOld = (one: Suspect): boolean =>
      old.some((other) => isSame(other, one) && other.effect.lost >= one.effect.lost);
    return keeping(
      known,
      suspects.filter((one) => !isOld(one)),
    );
  }
  return { name: 'sift', place: plainly(control && leaks.length > 0 ? control : 'head'), on: suspects, run };
}

function confirming(known: Known, control: Tree | undefined, suspects: Suspect[]): Step[] {
  const round = known.done.has(keyOf('shorten')) ? 'short' : 'first';
  const [leaks, crashes] = [suspects.filter(isLeak), suspects.filter((one) => !isLeak(one))];
  const losses = (tree: Tree, side: string, on: Suspect[]): Step => ({
    name: `${round} losses on ${side}`,
    place: unoptimisedPlace(known, tree),
    on,
    *run(place) {
      return { answers: yield* underLedger(known, place, on) };
    },
  });
  if (!control) return [losses('head', 'the head', leaks)];
  const isConfirmed = (one: Suspect): boolean =>
    known.evidence.followUps.some(
      (answer) => isSame(answer, one) && answer.losses?.some((loss) => !loss.isLostAnyway),
    );
  const oldCrashes: Step = {
    name: `${round} crashes on the base`,
    place: nativePlace(known, control),
    on: crashes,
    *run(place) {
      return { answers: asAnswers(control, yield* replay(known, place, crashes)) };
    },
  };
  return [
    oldCrashes,
    losses('head', 'the head', leaks),
    losses(control, 'the base', leaks.filter(isConfirmed)),
  ];
}

function stepsOf(known: Known, comparison: Comparison): Step[] {
  const { commits, report, drafts } = comparison;
  const { suspects = [], changed, base } = known;
  const [place, control] = [
    nativePlace(known, 'head'),
    base.hasFiles ? controlOf(known, comparison) : undefined,
  ];
  const tests = namesInputs(known)
    ? passingTests(commits)
    : testsOfChange(known, commits)
        .slice(0, MOST_TESTS)
        .map((test) => ({ test }));
  const aims = aimsOf(commits, changed, report.reach);
  const found = suspects.filter(({ test, input }) =>
    drafts.some((draft) => draft.recipe === input.recipe && draft.tests.includes(test)),
  );
  function* shorten(): Steps<Learnt> {
    const all = distinct(yield* replay(known, place, found, { aims }), ({ test, input }) => [
      test,
      input.recipe,
    ]);
    return keeping(
      known,
      all.filter((one) => !suspects.some((other) => isSame(other, one))),
    );
  }
  return [
    { name: 'search', place, on: tests, run: () => search(known, place, tests, aims) },
    sifting(known, control, suspects),
    ...confirming(known, control, suspects),
    { name: 'shorten', place, on: found, run: shorten },
  ];
}

/** A step that fails leaves a gap, and ends the search. */
function* taken({ place, on, run }: Step): Steps<Change> {
  let learnt: Learnt;
  try {
    learnt = yield* run(place);
  } catch (error) {
    const gap =
      error instanceof Stopped ? NO_TIME : `The search for changed inputs failed: ${messageOf(error)}`;
    learnt = { suspects: [], answers: gapsIn(on, gap) };
  }
  return (now) => ({
    ...withFollowUps(now, learnt.answers),
    suspects: learnt.suspects ?? now.suspects ?? [],
  });
}

export function toChangeInputs(known: Known, moment: Moment, until: number): Task[] {
  if (!namesInputs(known) && (known.changed.length === 0 || isCostlyToRebuild(known))) return [];
  const step = stepsOf(known, moment.judged(known.evidence)).find(
    ({ name, on }) => on.length > 0 && !known.done.has(keyOf(name)),
  );
  if (!step) return [];
  const key = keyOf(step.name);
  return firstOf(
    () => toBuild(known, moment, step.place, { purpose: key, tests: step.on.map(({ test }) => test), until }),
    () => task(key, () => taken(step), { until }),
  );
}
