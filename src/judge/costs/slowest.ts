// Which tests took the head's time, and the setting that would save most of it.
import { byText, groupBy, sum } from '../../model/collections.js';
import type { Slowest } from '../../model/report.js';
import type { Commits } from '../commits/commits.js';

const MOST_NAMED = 3;
/** Below both of these, nobody is waiting. */
const SLOW_TEST_SECONDS = 10;
const SLOW_SUITE_SECONDS = 60;

export function slowestTests({ head }: Commits): Slowest | undefined {
  const made = head.runs.filter(({ reused }) => !reused);
  const tests = [...groupBy([...made, ...(head.omitted ?? [])], ({ test }) => test)]
    .map(([test, runs]) => ({ test, seconds: sum(runs, ({ seconds }) => seconds) }))
    .sort((a, b) => b.seconds - a.seconds || byText(a.test, b.test));
  const [first, total] = [tests[0]?.seconds ?? 0, sum(tests, ({ seconds }) => seconds)];
  if (first === 0 || (first < SLOW_TEST_SECONDS && total < SLOW_SUITE_SECONDS && !head.stopped))
    return undefined;
  // Counts are taken on both commits.
  const counting = 2 * sum(made, ({ metrics, seconds }) => (metrics ? seconds : 0));
  const isOneTest = first > total / 2;
  return {
    tests: tests
      .slice(0, MOST_NAMED)
      .map(({ test, seconds }) => ({ test, seconds: Math.round(seconds * 10) / 10 })),
    setting: isOneTest
      ? tests.length === 1 && counting > 0
        ? 'tools'
        : 'exclude'
      : counting > total
        ? 'tools'
        : 'shard',
  };
}
