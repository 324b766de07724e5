import type { Side } from '../../model/names.js';
import { wentWrong, type Run } from '../../model/snapshot.js';
import type { Commits } from '../commits/commits.js';

/** The runs whose figures may be compared. */
export function comparableRuns(commits: Commits, side: Side, test: string): Run[] {
  if (commits.decidingRuns(side, test).every(wentWrong)) return [];
  return commits.runs(side, test).filter((run) => run.metrics && run.outcome === 'passed' && !run.unchecked);
}

export function countedRuns(commits: Commits, side: Side, test: string): Run[] {
  return comparableRuns(commits, side, test).filter((run) => run.metrics?.instructions !== undefined);
}
