// Finds out whether a test's failure, timeout or skip is Valgrind's doing, by running the test natively.
import { unique } from '../../model/collections.js';
import { isResource, kindFacts } from '../../model/names.js';
import {
  hasOutcome,
  wentWrong,
  whyOnlyUnderValgrind,
  type Case,
  type Failure,
  type Run,
} from '../../model/snapshot.js';
import { firstFew, SLOWER } from '../../model/wording.js';
import { ask, atOnce, inTurn, type Steps } from '../steps.js';
import { measure, setUp } from './measure.js';
import { isBehindRunner, timeoutOf, withChoice, type Subject } from './subject.js';

/** A flaky test may pass once by luck. */
const NATIVE_RUNS = 3;
const MOST_CASES_LEFT_OUT = 10;
/** A test that Valgrind only slows down takes far less than this share of the time natively. One that hangs does not. */
const NATIVE_SHARE_OF_TIMEOUT = 1 / 4;
/** A test that hangs only now and then must not block, so it gets two more, shorter chances. */
const LATER_CHANCES = [1 / 16, 1 / 16];
/** Valgrind slows nothing down by more. */
const MOST_SLOWDOWN = 100;

export function* runNatively(subject: Subject, failed: Run, share = NATIVE_SHARE_OF_TIMEOUT): Steps<Run> {
  const asked = {
    ...subject.run,
    timeout: timeoutOf(subject) * (failed.outcome === 'timed-out' ? share : 1),
  };
  const plain = yield* ask('native', { ...asked, preloaded: false });
  return plain.outcome === 'failed' && !subject.test.isProgram
    ? yield* ask('native', { ...asked, preloaded: true })
    : plain;
}

function passesIn(natives: Run[], { case: name }: Failure): boolean {
  return natives.every(({ outcome, cases }) => {
    const rows = cases.filter((item) => item.name === name && item.outcome !== 'skipped');
    return outcome === 'passed' || (rows.length > 0 && rows.every((row) => row.outcome === 'passed'));
  });
}

/** A memory error may be why the test fails, and then passing natively is luck. */
function hasErrors({ observations }: Run): boolean {
  return observations.some(
    ({ kind, tolerated }) => !isResource(kind) && !tolerated && !kindFacts(kind).onlyWarns,
  );
}

function* marked(subject: Subject, run: Run, natives: Run[]): Steps<Run> {
  if (!run.failures.some((failure) => passesIn(natives, failure)) || hasErrors(run)) return run;
  const slow = run.outcome === 'timed-out' && `${SLOWER}. Raise \`timeout\``;
  const cause = run.valgrindSaid ?? (slow || (yield* ask('likely-cause', subject.run)));
  const failures = run.failures.map((failure) =>
    passesIn(natives, failure) ? { ...failure, onlyUnderValgrind: cause } : failure,
  );
  return { ...run, failures };
}

/**
 * A second attempt under Valgrind would cost the whole `timeout` again. Gives nothing if the timeout may have been bad
 * luck, and is worth that.
 */
export function* explainTimeout(subject: Subject, run: Run): Steps<Run | undefined> {
  yield* setUp(subject, run.tool);
  const native = yield* runNatively(subject, run);
  if (native.outcome !== 'timed-out')
    return native.seconds * MOST_SLOWDOWN < run.seconds
      ? undefined
      : { ...(yield* marked(subject, run, [native])), triedNatively: true };
  for (const share of LATER_CHANCES) {
    yield* setUp(subject, run.tool);
    if ((yield* runNatively(subject, run, share)).outcome !== 'timed-out') return undefined;
  }
  return { ...run, triedNatively: true };
}

/** Leaves out each case that ends the program under Valgrind, until the cases after it have run too. */
function* withOtherCases(subject: Subject, stopped: Run, natives: Run[]): Steps<Run> {
  let run = stopped;
  for (let count = 0; count < MOST_CASES_LEFT_OUT && subject.test.canLeaveOutCases; count++) {
    const reached = new Set([...run.cases.map(({ name }) => name), ...(run.leftOut ?? [])]);
    const culprits = run.failures.filter((failure) => failure.case && failure.onlyUnderValgrind);
    if (culprits.length === 0 || natives[0]?.cases.every(({ name }) => reached.has(name))) break;
    const leftOut = unique([...(run.leftOut ?? []), ...culprits.flatMap((failure) => failure.case ?? [])]);
    const gaps = [...(run.gaps ?? []), ...culprits.flatMap(whyOnlyUnderValgrind)];
    const rest = yield* marked(subject, yield* measure(withChoice(subject, { leftOut }), run.tool), natives);
    run = { ...rest, leftOut, gaps: unique([...gaps, ...(rest.gaps ?? [])]) };
  }
  return run;
}

/** A case may skip itself when something does not work as it does natively, such as `setrlimit`. */
export function* withSkipsChecked(subject: Subject, run: Run): Steps<Run> {
  const isSkipped = ({ outcome }: Case): boolean => outcome === 'skipped';
  const mayDiffer = run.outcome === 'skipped' || (run.cases.some(isSkipped) && !subject.test.skipsAreFixed);
  if (!mayDiffer || run.unchecked || wentWrong(run)) return run;
  if (subject.test.isFixture || isBehindRunner(subject)) return run;
  const native = yield* runNatively(subject, run);
  // TAP may give a skipped case another description, or none, or let one skip stand for many cases.
  const measured = new Set(run.cases.flatMap((item) => (isSkipped(item) ? [] : item.name)));
  const natively = native.cases.filter((item) => !isSkipped(item));
  const runsMore = natively.length > run.cases.filter((item) => !isSkipped(item)).length;
  const others = natively.filter(({ name }) => !measured.has(name));
  const ran = runsMore ? (others.length > 0 ? others : natively).map(({ name }) => name) : [];
  const isWhole = run.outcome === 'skipped' && native.outcome === 'passed';
  if (!isWhole && ran.length === 0) return run;
  const what = isWhole ? 'itself' : `\`${firstFew(ran)}\``;
  const cause = yield* ask('likely-cause', subject.run);
  return { ...run, gaps: [...(run.gaps ?? []), `It skips ${what} only under Valgrind: ${cause}.`] };
}

/** Gives the attempts with the failures marked that are Valgrind's doing. */
export function* blameValgrind(subject: Subject, attempts: Run[]): Steps<Run[]> {
  const failed = attempts.filter((run) => wentWrong(run) && hasOutcome(run));
  const last = failed.at(-1);
  if (!last || failed.length * 2 <= attempts.length || hasErrors(last)) return attempts;
  const natives: Run[] = [];
  while (natives.length < NATIVE_RUNS) {
    yield* setUp(subject, last.tool);
    natives.push(yield* runNatively(subject, last));
    if (!last.failures.some((failure) => passesIn(natives, failure))) return attempts;
  }
  const all = yield* inTurn(
    attempts.map((run) => (failed.includes(run) ? marked(subject, run, natives) : atOnce(run))),
  );
  const stopped = all[attempts.indexOf(last)] ?? last;
  const completed = yield* withOtherCases(subject, stopped, natives);
  return completed === stopped ? all : [completed];
}
