// When a long test shows something and there is no time to run all of it on the base, the cases that show it are enough,
// provided that they show the same on the head without the others.
import { byText } from '../../model/collections.js';
import type { Run } from '../../model/snapshot.js';
import { withoutCases, type PreparedTest } from '../launch/prepared-test.js';
import { runTest } from '../launch/run-test.js';
import type { Tool } from '../tools/tool.js';

/** The base must be built too, and a new finding is looked for there three times. */
const RUNS_NEEDED = 4;

function shown({ observations }: Run): string {
  return observations
    .map(({ kind, count, stack }) => JSON.stringify([kind, count, stack.filter(({ own }) => own)]))
    .sort(byText)
    .join();
}

/** If they do, every later screening of this test runs only those cases. */
export async function narrowIfShortOfTime(prepared: PreparedTest, tool: Tool, run: Run): Promise<void> {
  const { session, framework, build } = prepared;
  const isShort = run.seconds * RUNS_NEEDED > session.deadline.secondsLeft();
  if (
    !isShort ||
    !framework?.without ||
    build.revision.side !== 'head' ||
    run.outcome !== 'passed' ||
    run.sample
  )
    return;
  const showing = new Set(run.observations.map((seen) => seen.case));
  const others = run.cases.map(({ name }) => name).filter((name) => !showing.has(name));
  if (showing.size === 0 || showing.has(undefined) || others.length === 0) return;
  const narrow = await runTest(withoutCases(prepared, others), tool);
  if (narrow.outcome === 'passed' && shown(narrow) === shown(run))
    session.samples.narrowings.set(run.test, { parts: [(whole) => withoutCases(whole, others)] });
}
