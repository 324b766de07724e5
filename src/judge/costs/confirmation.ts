// Which counts must be seen a second time before their change is stated.
import { LEAST_STATED_SHARE, type Cost } from '../../model/report.js';
import type { Run } from '../../model/snapshot.js';
import type { Commits } from '../commits/commits.js';
import { countedRuns } from './counted-runs.js';

interface Moved {
  runs: Run[];
  size: number;
  share: number;
}

function movedAmong(commits: Commits, costs: Cost[]): Moved[] {
  return costs.flatMap(({ name, instructions: { base, head } }) => {
    if (base === null || head === null || Math.abs(head - base) < base * LEAST_STATED_SHARE) return [];
    const [runs, size] = [countedRuns(commits, 'head', name), Math.abs(head - base)];
    return runs[0]?.profile ? { runs, size, share: size / base } : [];
  });
}

/**
 * The head's runs whose count moved enough to be stated, and that have been made only once. A steady one is taken at its word,
 * but for the largest move in instructions and in percent. If a steady count does vary, none is.
 */
export function awaitingRepeat(commits: Commits, costs: Cost[]): Run[] {
  const moved = movedAmong(commits, costs);
  const steady = moved.filter(({ runs }) => runs[0]?.steady);
  const varies = ({ runs }: Moved): boolean =>
    new Set(runs.map(({ metrics }) => metrics?.instructions)).size > 1;
  const largest = (['size', 'share'] as const).map((by) => steady.toSorted((a, b) => b[by] - a[by])[0]);
  const trusted = new Set(steady.some(varies) ? [] : steady.filter((item) => !largest.includes(item)));
  return moved.flatMap((item) => (item.runs.length === 1 && !trusted.has(item) ? item.runs : []));
}
