// One test's first run under one tool, on the head or the base.
import type { FileChange } from '../../model/changes.js';
import { Stopped, StoppedPartWay } from '../../model/errors.js';
import type { RunResult } from '../../model/progress.js';
import type { Run, Snapshot } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import { withAttempts } from '../known.js';
import { apartIfNeeded } from '../measure/apart.js';
import { measure } from '../measure/measure.js';
import type { History } from '../measure/memcheck.js';
import { withSkipsChecked } from '../measure/natively.js';
import { inSlices, planCut } from '../measure/slices.js';
import { withChoice, type Subject } from '../measure/subject.js';
import { nearestFirst, WEIGHT_PER_RANK } from '../order.js';
import { isPointless, mayHaveFixed, maySpareScreening, reused, type Seen } from '../sparing.js';
import { ask, time, unless, within, type Steps } from '../steps.js';

/** What is known of a test before this run. */
export interface Before {
  own: Seen;
  /** On the other commit. */
  other: Seen;
  history: History;
  /** On the base: it is screened only if the change may have fixed something. */
  isSparable: boolean;
  /** On the head: no tool will count what it acquires and releases, so a native run must. */
  wantsBalance: boolean;
  changes: FileChange[];
  /** When the check must end. */
  end: number;
}

export interface Ended {
  result: RunResult;
  run?: Run;
  parts?: number;
  balance?: number[] | undefined;
  /** For one that was stopped: how long it had run, and what it had shown. */
  seconds?: number;
  shown?: Run | undefined;
}

const resultOf = (run: Run): RunResult => (run.unchecked ? 'not checked' : run.outcome);

function nativeBalance({ run }: Subject, screening: Run): Steps<number[] | undefined> {
  return ask('balance', { ...run, timeout: screening.seconds + 1 });
}

/** The run stands even if time runs out during these. */
function* withNativeRuns(subject: Subject, given: Run, { wantsBalance, history }: Before): Steps<Ended> {
  const gaps = [
    ...(given.gaps ?? []),
    'There was no time to find out whether it skips cases only under Valgrind.',
  ];
  const run = yield* unless([Stopped], withSkipsChecked(subject, given), { ...given, gaps });
  const isWanted = wantsBalance && !history.other && maySpareScreening([run]);
  const balance = isWanted ? yield* unless([Stopped], nativeBalance(subject, run), undefined) : undefined;
  return { result: resultOf(run), run, balance };
}

function* screen(subject: Subject, before: Before): Steps<Ended> {
  const cut = yield* planCut(subject, before.history.other);
  if (cut?.seconds !== 0) {
    const run = yield* apartIfNeeded(withChoice(subject, { timeout: cut?.seconds }), (one) =>
      measure(one, SCREENER, before.history),
    );
    if (!cut || run.outcome !== 'timed-out') return yield* withNativeRuns(subject, run, before);
  }
  // They wait for the tests of their rank that have not started, which may well be short.
  const { parts, ...run } = yield* within(
    { yieldsBy: WEIGHT_PER_RANK / 2 },
    inSlices(subject, nearestFirst(cut.cases, before.changes), before.end),
  );
  return { result: resultOf(run), run, parts };
}

function* runIfNeeded(subject: Subject, tool: string, before: Before): Steps<Ended> {
  const { own, other } = before;
  if (
    isPointless(
      tool,
      own.runs.find((run) => run.tool === SCREENER),
    )
  )
    return { result: 'left out' };
  const sliced = tool === SCREENER ? subject.habits.sliced : undefined;
  if (sliced?.showing.length === 0) return { result: 'not needed' };
  const same = sliced
    ? undefined
    : yield* reused(
        subject,
        other.runs.filter((run) => run.tool === tool),
      );
  if (same) return { result: 'reused', run: same };
  if (tool !== SCREENER) {
    const run = yield* apartIfNeeded(subject, (one) => measure(one, tool, before.history));
    return { result: resultOf(run), run };
  }
  const [screening] = other.runs;
  if (!before.isSparable || !screening) return yield* screen(subject, before);
  if (screening.embedded) return { result: 'not needed' };
  const balance = own.balance ?? (other.balance && (yield* nativeBalance(subject, screening)));
  const ended: Ended = mayHaveFixed(other, { ...own, balance })
    ? yield* screen(subject, before)
    : { result: 'not needed' };
  return { ...ended, balance };
}

export function* firstRun(subject: Subject, tool: string, before: Before): Steps<Ended> {
  const { now: planned } = yield* time();
  try {
    return yield* runIfNeeded(subject, tool, before);
  } catch (error) {
    if (!(error instanceof Stopped)) throw error;
    const all = [...subject.shown, ...(error instanceof StoppedPartWay ? [error.shown] : [])];
    const [shown] = all.sort((a, b) => b.observations.length - a.observations.length);
    return { result: 'stopped', shown, seconds: Math.max(0, Math.floor((yield* time()).now - planned)) };
  }
}

export function withFirstRun(
  snapshot: Snapshot,
  { test, tool }: Pick<Run, 'test' | 'tool'>,
  ended: Ended,
): Snapshot {
  const { run, balance, seconds, shown } = ended;
  const omitted = [
    ...(snapshot.omitted ?? []).filter((other) => other.test !== test || other.tool !== tool),
    ...(seconds === undefined ? [] : [{ test, tool, seconds, ...(shown && { shown }) }]),
  ];
  return {
    ...withAttempts(snapshot, run ? [run] : []),
    omitted: omitted.length > 0 ? omitted : undefined,
    balances: balance ? [...new Map(snapshot.balances).set(test, balance)] : snapshot.balances,
  };
}
