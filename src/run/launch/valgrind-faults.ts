// Finds out whether a test's failure or skip is Valgrind's doing, by running the test natively.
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
import { firstFew } from '../../model/wording.js';
import type { Tool } from '../tools/tool.js';
import { likelyCause, SLOWER } from './likely-cause.js';
import { withoutCases, type PreparedTest } from './prepared-test.js';
import { runTest, runWithoutTool } from './run-test.js';

/** A flaky test may pass once by luck. */
const NATIVE_RUNS = 3;
const MOST_CASES_LEFT_OUT = 10;
/** A test that Valgrind only slows down takes far less than this share of the time natively. One that hangs does not. */
const NATIVE_SHARE_OF_TIMEOUT = 1 / 4;

export async function runNatively(
  given: PreparedTest,
  failed: Run,
  share = NATIVE_SHARE_OF_TIMEOUT,
): Promise<Run> {
  const whole = given.test.timeout ?? given.session.settings.timeout;
  const timeout = failed.outcome === 'timed-out' ? whole * share : whole;
  const prepared = { ...given, test: { ...given.test, timeout } };
  const plain = await runWithoutTool(prepared);
  // A script may call Valgrind itself. The preload takes that call away.
  return plain.outcome === 'failed' && !prepared.program
    ? runWithoutTool(prepared, { tool: 'native', preloads: ['preload'] })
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

export function marked(prepared: PreparedTest, run: Run, natives: Run[]): Run {
  if (!run.failures.some((failure) => passesIn(natives, failure)) || hasErrors(run)) return run;
  const slow = run.outcome === 'timed-out' && `${SLOWER}. Raise \`timeout\``;
  const cause = run.valgrindSaid ?? (slow || likelyCause(prepared));
  const failures = run.failures.map((failure) =>
    passesIn(natives, failure) ? { ...failure, onlyUnderValgrind: cause } : failure,
  );
  return { ...run, failures };
}

/** Leaves out each case that ends the program under Valgrind, until the cases after it have run too. */
async function withOtherCases(
  prepared: PreparedTest,
  tool: Tool,
  stopped: Run,
  natives: Run[],
): Promise<Run> {
  let run = stopped;
  for (let count = 0; count < MOST_CASES_LEFT_OUT && prepared.framework?.without; count++) {
    const reached = new Set([...run.cases.map(({ name }) => name), ...(run.leftOut ?? [])]);
    const culprits = run.failures.filter((failure) => failure.case && failure.onlyUnderValgrind);
    if (culprits.length === 0 || natives[0]?.cases.every(({ name }) => reached.has(name))) break;
    const leftOut = unique([...(run.leftOut ?? []), ...culprits.flatMap((failure) => failure.case ?? [])]);
    const gaps = [...(run.gaps ?? []), ...culprits.flatMap(whyOnlyUnderValgrind)];
    const rest = marked(prepared, await runTest(withoutCases(prepared, leftOut), tool), natives);
    run = { ...rest, leftOut, gaps: unique([...gaps, ...(rest.gaps ?? [])]) };
  }
  return run;
}

/** A case may skip itself when something does not work as it does natively, such as `setrlimit`. */
export async function withSkipsChecked(prepared: PreparedTest, run: Run): Promise<Run> {
  const skipsCase = run.cases.some(({ outcome }) => outcome === 'skipped');
  const mayDiffer = run.outcome === 'skipped' || (skipsCase && !prepared.framework?.skipsAreFixed);
  if (!mayDiffer || run.unchecked || wentWrong(run)) return run;
  if (prepared.test.fixture || prepared.session.valgrind.wrapped) return run;
  const native = await runNatively(prepared, run);
  // TAP may give a skipped case another description, or none, or let one skip stand for many cases.
  const isSkipped = ({ outcome }: Case): boolean => outcome === 'skipped';
  const measured = new Set(run.cases.flatMap((item) => (isSkipped(item) ? [] : item.name)));
  const natively = native.cases.filter((item) => !isSkipped(item));
  const runsMore = natively.length > run.cases.filter((item) => !isSkipped(item)).length;
  const others = natively.filter(({ name }) => !measured.has(name));
  const ran = runsMore ? (others.length > 0 ? others : natively).map(({ name }) => name) : [];
  const isWhole = run.outcome === 'skipped' && native.outcome === 'passed';
  if (!isWhole && ran.length === 0) return run;
  const what = isWhole ? 'itself' : `\`${firstFew(ran)}\``;
  return {
    ...run,
    gaps: [...(run.gaps ?? []), `It skips ${what} only under Valgrind: ${likelyCause(prepared)}.`],
  };
}

/** Returns the attempts with the failures marked that are Valgrind's doing. `setUp` comes before each native run. */
export async function blameValgrind(
  prepared: PreparedTest,
  tool: Tool,
  attempts: Run[],
  setUp: () => Promise<void>,
): Promise<Run[]> {
  const failed = attempts.filter((run) => wentWrong(run) && hasOutcome(run));
  const last = failed.at(-1);
  if (!last || failed.length * 2 <= attempts.length || hasErrors(last)) return attempts;
  const natives: Run[] = [];
  while (natives.length < NATIVE_RUNS) {
    await setUp();
    natives.push(await runNatively(prepared, last));
    if (!last.failures.some((failure) => passesIn(natives, failure))) return attempts;
  }
  const all = attempts.map((run) => (failed.includes(run) ? marked(prepared, run, natives) : run));
  const stopped = all[attempts.indexOf(last)] ?? last;
  const completed = await withOtherCases(prepared, tool, stopped, natives);
  return completed === stopped ? all : [completed];
}
