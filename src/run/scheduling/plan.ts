import type { Run, Snapshot } from '../../model/snapshot.js';
import type { TestCommand } from '../../project/test-command.js';
import type { Tool } from '../tools/tool.js';

/** Which of a commit's runs to make, and in what order. */
export interface Plan {
  wants: (test: TestCommand, tool: Tool) => boolean;
  /** The other side's snapshot: it tells how long tests take, and what need not run again. */
  known?: Snapshot | undefined;
  /** Present when time may run out. Tests of a higher rank go first. */
  rank?: ((test: TestCommand) => number) | undefined;
  /** Whether a case's name suggests that it reaches the change. */
  isNearChange?: (name: string) => boolean;
  /** On the base: a test that is clean in `known` is screened only if the change may have fixed something. */
  sparesScreening?: boolean;
  /** On the head: no tool will count what a clean test acquires and releases, so a native run must. */
  wantsBalance?: boolean;
  onRun?: (run: Run) => void;
}

/** The counts of a test that failed are not compared, and one that hung would hang again. */
export function isPointless(tool: Tool, screening: Run | undefined): boolean {
  if (!screening) return false;
  if (screening.unchecked ?? screening.idle) return true;
  // A test that did not fit into the time in slices would not fit whole.
  if (screening.sample?.cases?.missed.length) return true;
  return screening.outcome === 'timed-out' || (screening.outcome !== 'passed' && !tool.runsFailingTests);
}
