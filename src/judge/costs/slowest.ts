// What took the time, and the setting that would save most of it.
import { byText, groupBy, sum } from '../../model/collections.js';
import type { Slowest } from '../../model/report.js';
import type { Snapshot } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import type { Commits } from '../commits/commits.js';

const MOST_NAMED = 3;
/** Below these, nobody is waiting. */
const SLOW_TEST_SECONDS = 10;
const SLOW_SUITE_SECONDS = 60;
/** No shard is quicker than its longest test, and a runner has two cores or more. */
const MOST_SHARE_FOR_SHARDS = 1 / 4;

function settingFor(head: Snapshot, tests: Slowest['tests'], building: number): Slowest['setting'] {
  const [first, total] = [tests[0]?.seconds ?? 0, sum(tests, ({ seconds }) => seconds)];
  const [unscreened, uncounted] = [true, false].map((wanted) =>
    sum(head.omitted ?? [], ({ tool, seconds }) => ((tool === SCREENER) === wanted ? seconds : 0)),
  ) as [number, number];
  // Counts are taken on both commits.
  const counting =
    2 * (uncounted + sum(head.runs, ({ metrics, reused, seconds }) => (metrics && !reused ? seconds : 0)));
  if (building > total) return 'build-args';
  if (unscreened > total / 2) return 'time-budget';
  if (first > total / 2) return tests.length === 1 && counting > 0 ? 'tools' : 'exclude';
  if (counting > total) return 'tools';
  return first > total * MOST_SHARE_FOR_SHARDS ? 'exclude' : 'shard';
}

export function slowestTests({ head }: Commits, building = 0): Slowest | undefined {
  const made = head.runs.filter(({ reused }) => !reused);
  const tests = [...groupBy([...made, ...(head.omitted ?? [])], ({ test }) => test)]
    .map(([test, runs]) => ({ test, seconds: sum(runs, ({ seconds }) => seconds) }))
    .sort((a, b) => b.seconds - a.seconds || byText(a.test, b.test));
  const [first, total] = [tests[0]?.seconds ?? 0, sum(tests, ({ seconds }) => seconds)];
  const isSlow = first >= SLOW_TEST_SECONDS || Math.max(total, building) >= SLOW_SUITE_SECONDS;
  if (first + building === 0 || !(isSlow || head.stopped)) return undefined;
  const setting = settingFor(head, tests, building);
  const tenths = (seconds: number): number => Math.round(seconds * 10) / 10;
  return {
    tests: tests.slice(0, MOST_NAMED).map(({ test, seconds }) => ({ test, seconds: tenths(seconds) })),
    ...(setting === 'build-args' && { building: tenths(building) }),
    setting,
  };
}
