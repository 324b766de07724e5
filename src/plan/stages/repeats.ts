// Makes the runs again that the judge doubts.
import { groupBy } from '../../model/collections.js';
import { Stopped } from '../../model/errors.js';
import { keyOfBuild } from '../../model/request.js';
import { keyOfRun, wentWrong, type Repeat, type Run } from '../../model/snapshot.js';
import { variantOf } from '../../model/tools.js';
import { buildOf, withAttempts, withDone, withSnapshot, type Known } from '../known.js';
import { measure, setUp } from '../measure/measure.js';
import { blameValgrind, explainTimeout } from '../measure/natively.js';
import { isBehindRunner, subjectsOf, withChoice, withHabits, type Subject } from '../measure/subject.js';
import { wasTried } from '../proofs.js';
import { ask, inTurn, together, unless, within, type Steps } from '../steps.js';
import { task, type Moment, type Task } from '../task.js';
import { toBuild } from './builds.js';

/** Gives a crash on the head the arguments in its stack, which only GDB knows. */
function* withBacktrace(subject: Subject, attempts: Run[]): Steps<Run[]> {
  const last = attempts.at(-1);
  const [failure, ...others] =
    last?.outcome === 'crashed' && subject.run.tree === 'head' ? last.failures : [];
  if (!last || !failure || failure.onlyUnderValgrind) return attempts;
  const { stack = failure.stack, notes } = yield* ask('backtrace', { ...subject.run, tool: last.tool });
  return attempts.with(-1, {
    ...last,
    failures: [{ ...failure, stack }, ...others],
    notes: [...last.notes, ...notes],
  });
}

/** The attempts, with as many more as are wanted, and with what a failure among them turns out to be. */
function* attemptAgain(whole: Subject, earlier: Run[], { tool, attempts }: Repeat): Steps<Run[]> {
  const { leftOut, gaps } = earlier.at(-1) ?? {};
  const subject = withChoice(whole, { leftOut });
  const runsNatively = variantOf(tool) === 'plain' && !subject.test.needsTool && !isBehindRunner(subject);
  const [first] = earlier;
  if (runsNatively && earlier.length === 1 && first?.outcome === 'timed-out') {
    const explained = yield* explainTimeout(subject, first);
    if (explained) return [explained];
  }
  if (earlier.some(wentWrong)) subject.habits.startsAfresh = true;
  const made = [...earlier];
  while (made.length < attempts) {
    yield* setUp(subject, tool);
    made.push({
      ...(yield* measure(subject, tool, { earlier: made.at(-1) })),
      ...(leftOut && { leftOut, gaps }),
    });
  }
  return yield* withBacktrace(subject, runsNatively ? yield* blameValgrind(subject, made) : made);
}

/** The next task towards the repeats that share the first one's build. The head's come first. */
export function toRepeat(known: Known, moment: Moment, all: Repeat[]): Task[] {
  const runs = {
    base: groupBy(known.evidence.base?.runs ?? [], keyOfRun),
    head: groupBy(known.evidence.head.runs, keyOfRun),
  };
  const open = all
    .map((repeat) => {
      const earlier: Run[] = runs[repeat.side].get(keyOfRun(repeat)) ?? [];
      const { leftOut = [], triedNatively = false } = earlier.at(-1) ?? {};
      const key = [
        'repeat',
        repeat.side,
        keyOfRun(repeat),
        earlier.length,
        repeat.attempts,
        leftOut.length,
        triedNatively,
      ].join(' ');
      return { repeat, earlier, key, place: { tree: repeat.side, variant: variantOf(repeat.tool) } };
    })
    .filter(({ key }) => !known.done.has(key));
  const first = open.find(({ repeat }) => repeat.side === 'head') ?? open[0];
  if (!first) return [];
  const { place } = first;
  const some = open.filter((other) => keyOfBuild(other.place) === keyOfBuild(place));
  const builds = toBuild(known, moment, place, { purpose: 'repeats', isForTool: true });
  if (builds.length > 0) return builds;

  return task(first.key, function* () {
    const tests = subjectsOf(known, place, buildOf(known, place));
    const due = some.flatMap((item) => {
      const subject = tests.get(item.repeat.test);
      // For a few counts, the proof of forks would take longer than they save.
      const isFew = item.repeat.isRoutine && subject?.test.isProgram && !wasTried(known, 'forked callgrind');
      return subject ? { ...item, subject: isFew ? { ...subject, mayFork: () => false } : subject } : [];
    });
    const again = ({ subject, earlier, repeat }: (typeof due)[number]): Steps<Run[]> =>
      within(
        { event: { kind: 'repeat', ...repeat } },
        unless([Stopped], attemptAgain(subject, earlier, repeat), []),
      );
    // But for routine ones, repeats run one at a time, so that a test which only collided with another passes.
    const routine = due.filter(({ repeat, subject }) => repeat.isRoutine && !subject.test.isSerial);
    const longestFirst = routine.toSorted(
      (a, b) => (b.earlier[0]?.seconds ?? 0) - (a.earlier[0]?.seconds ?? 0),
    );
    const made = [
      ...(yield* together(longestFirst.map(again))),
      ...(yield* inTurn(due.filter((item) => !routine.includes(item)).map(again))),
    ];
    return (now) =>
      withSnapshot(
        withDone(
          withHabits(
            now,
            due.map(({ subject }) => subject),
          ),
          some.map(({ key }) => key),
        ),
        first.repeat.side,
        (snapshot) => made.reduce(withAttempts, snapshot),
      );
  });
}
