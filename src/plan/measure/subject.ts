// One test of one build, as a task sees it, and the rules for every start of it under Valgrind.
import type { Settings } from '../../config/read.js';
import { ForkFailed } from '../../model/errors.js';
import { usesShortcut, type ForkingTool, type SmallLibc } from '../../model/instruments.js';
import type { Attempt, BuildFacts, BuildId, Lines, TestFacts, TestRun, Way } from '../../model/request.js';
import { hasGaps, type Run } from '../../model/snapshot.js';
import { buildOf, type Habits, type Known } from '../known.js';
import { hasFailedItsProof, proofOf, provenLibc } from '../proofs.js';
import { inTurn, time, together, unless, type Steps } from '../steps.js';

/** Of the time that is left: when a script's starts begin to be sampled, and how soon the sample is halved again. */
const SHARE_BEFORE_THINNING = 0.25;
const SHARE_PER_HALVING = 0.02;

export interface Subject {
  settings: Settings;
  test: TestFacts;
  /** What every request about it says. */
  run: TestRun;
  /** The task's own copy, to which its attempts add. */
  habits: Habits;
  /** What its attempts in this task have shown, in case time ends a later one. */
  shown: Run[];
  /** The tests that must run before it, when it runs out of turn. */
  fixtures: () => Subject[];
  /** The lines of which a count also tells whether they ran. */
  watched: Lines[];
  mayFork: (tool: ForkingTool) => boolean;
}

export function subjectOf(known: Known, place: BuildId, test: TestFacts): Subject {
  const { settings, habits, changed } = known;
  const earlier = (): TestFacts[] => {
    const tests = buildOf(known, place)?.tests ?? [];
    return test.isSerial ? tests.slice(0, tests.indexOf(test)) : [];
  };
  return {
    settings,
    test,
    run: { ...place, test: test.name, ...(habits.get(test.name)?.apart && { apart: true }) },
    habits: { ...habits.get(test.name) },
    shown: [],
    fixtures: () => earlier().flatMap((other) => (other.isFixture ? subjectOf(known, place, other) : [])),
    watched: place.tree === 'head' ? changed : [],
    mayFork: (tool) => usesShortcut(settings, 'fork') && !hasFailedItsProof(known, `forked ${tool}`),
  };
}

/** All of a build's tests, by their names. */
export function subjectsOf(
  known: Known,
  place: BuildId,
  built: BuildFacts | undefined,
): Map<string, Subject> {
  return new Map(built?.tests.map((test) => [test.name, subjectOf(known, place, test)]));
}

/** It shares its habits with `subject`. */
export function withChoice(subject: Subject, run: Partial<TestRun>): Subject {
  return { ...subject, run: { ...subject.run, ...run } };
}

export function timeoutOf({ run, test }: Subject): number {
  return run.timeout ?? test.timeout;
}

/** Behind a `runner`, the project's programs never run on this machine. */
export function isBehindRunner({ settings }: Pick<Subject, 'settings'>): boolean {
  return settings.runner.length > 0;
}

export function withHabits(known: Known, subjects: Subject[]): Known {
  const habits = new Map(known.habits);
  for (const { test, habits: own } of subjects) habits.set(test.name, { ...habits.get(test.name), ...own });
  return { ...known, habits };
}

export interface Start<T> {
  libc?: SmallLibc | undefined;
  /** The tool, if its programs may be forked from a Valgrind that has already started. */
  forks?: ForkingTool;
  /** What goes wrong in a run with forked processes might be the fork's doing, so a fresh start decides. */
  runOf?: (value: T) => Run;
}

function* sampleFor({ habits: { sample } }: Subject): Steps<Way['sample']> {
  if (sample) return sample === 'all' ? undefined : sample;
  const { left } = yield* time();
  return Number.isFinite(left)
    ? { after: left * SHARE_BEFORE_THINNING, halvesEvery: left * SHARE_PER_HALVING }
    : undefined;
}

function isInDoubt(run: Run): boolean {
  return (
    run.outcome !== 'timed-out' && (run.outcome !== 'passed' || run.unchecked !== undefined || hasGaps(run))
  );
}

/**
 * Makes one start that counts. If a test starts more processes than there is time for, its first run measures fewer and
 * fewer of them, and every later run, on any tree, measures the same ones.
 */
export function* start<T>(
  subject: Subject,
  { libc, forks, runOf }: Start<T>,
  attempt: (run: TestRun) => Steps<Attempt<T>>,
): Steps<T> {
  const { settings, habits } = subject;
  const proven = libc && (yield* provenLibc(libc, settings));
  function* once(way: Way): Steps<Attempt<T>> {
    return yield* attempt({
      ...subject.run,
      ...way,
      libc: proven,
      hosts: habits.hosts,
      sample: yield* sampleFor(subject),
    });
  }
  /** Most checks fork nothing, so forks prove themselves only once one has been made. */
  function* mayBeBelieved({ value, wasForked }: Attempt<T>, tool: ForkingTool): Steps<boolean> {
    if (!wasForked) return true;
    return (
      (yield* proofOf(`forked ${tool}`, settings)).state === 'holds' && !(runOf && isInDoubt(runOf(value)))
    );
  }
  const mayFork = forks !== undefined && !habits.startsAfresh && subject.mayFork(forks);
  let made = yield* unless(mayFork ? [ForkFailed] : [], once({ mayFork }), undefined);
  if (!made || (mayFork && !(yield* mayBeBelieved(made, forks)))) {
    habits.startsAfresh = true;
    made = yield* once({ mayFork: false, replacesFork: true });
  }
  habits.sample ??= made.sampled ?? 'all';
  return made.value;
}

/** The steps of several tests. They take turns if any of the tests must run alone. */
export function sideBySide<Item, T>(
  items: Item[],
  subjectIn: (item: Item) => Subject,
  stepsOf: (item: Item) => Steps<T>,
): Steps<T[]> {
  return (items.some((item) => subjectIn(item).test.isSerial) ? inTurn : together)(items.map(stepsOf));
}
