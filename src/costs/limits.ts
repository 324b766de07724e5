// `max-regression` and `limits`.
import type { Commits } from '../evidence/commits.js';
import { unique } from '../model/collections.js';
import type { Metric } from '../model/names.js';
import { matchesName, matchesTest } from '../model/patterns.js';
import type { Limit } from '../model/policy.js';
import type { Cost, Pair, Regression, TestResult } from '../model/report.js';
import { firstFew, number } from '../model/wording.js';
import { movedCost } from './first-use.js';
import { comparableRuns, COUNT_ATTEMPTS, countedRuns } from './test-results.js';

function pairOf(cost: Cost, metric: Metric): Pair {
  return (
    (metric === 'instructions' ? cost.instructions : cost.metrics?.[metric]) ?? { base: null, head: null }
  );
}

function applies(limit: Limit, test: string, item: Cost | undefined): boolean {
  if (limit.test && !matchesTest(test, limit.test)) return false;
  return !limit.case || (item !== undefined && matchesName(item.name, limit.case));
}

function judge(
  commits: Commits,
  test: TestResult,
  item: Cost | undefined,
  metric: Metric,
  unjudged: string[],
): Regression[] {
  const cost = item ?? test;
  const { base, head } = pairOf(cost, metric);
  if (head === null) return [];
  const limits = commits.policy.limits.filter(
    (limit) => limit.metric === metric && applies(limit, test.name, item),
  );
  const percent = limits.findLast((limit) => limit.percent !== undefined)?.percent;
  const max = limits.findLast(
    (limit) => limit.max !== undefined && (limit.case !== undefined) === (item !== undefined),
  )?.max;
  const exceeds = (value: number): boolean =>
    base !== null && percent !== undefined && (value - base) * 100 > base * percent;

  let limit: string | undefined;
  if (max !== undefined && head > max) limit = `at most ${number(max)}`;
  else if (exceeds(head) && item) {
    const [old, now] = [
      countedRuns(commits, 'base', test.name).at(-1),
      countedRuns(commits, 'head', test.name).at(-1),
    ];
    const moved = old && now ? movedCost(commits, old, now, item.name) : 0;
    // The breakdown is in instructions, so another metric is excused in the same proportion.
    if (exceeds(head - (moved * head) / (item.instructions.head ?? head))) limit = `+${percent ?? 0}%`;
  } else if (exceeds(head)) {
    // The whole of a test that was given more to do says nothing, and its cases speak for themselves.
    const byCase = test.cases.some((other) => pairOf(other, metric).head !== null);
    if (!commits.testChanged(test.name) && !byCase) limit = `+${percent ?? 0}%`;
    else if (!byCase) unjudged.push(test.name);
    else if (
      !commits.testChanged(test.name) &&
      !commits.policy.limits.some(
        (other) =>
          other.case && other.metric === metric && (!other.test || matchesTest(test.name, other.test)),
      )
    )
      limit = `+${percent ?? 0}%`;
  }
  if (!limit) return [];

  const runs = (['base', 'head'] as const).map((side) =>
    comparableRuns(commits, side, test.name).filter((run) => run.metrics?.[metric] !== undefined),
  );
  const tool = runs[1]?.[0]?.tool ?? 'callgrind';
  commits.doubt(test.name, tool, COUNT_ATTEMPTS);
  const wavers =
    !item &&
    runs.some(
      (some) =>
        unique(some.filter((run) => run.tool === tool).map((run) => run.metrics?.[metric])).length > 1,
    );
  if (!cost.unstable && !wavers) return [{ test: test.name, case: item?.name, metric, base, head, limit }];
  commits.notices.push(
    `${[test.name, item?.name].filter(Boolean).join(' ')} is over its limit, but its count does not repeat, so it does not block.`,
  );
  return [];
}

export function regressions(commits: Commits, tests: TestResult[], partial: boolean): Regression[] {
  const { limits } = commits.policy;
  const unjudged: string[] = [];
  const found = tests.flatMap((test) =>
    unique(limits.map(({ metric }) => metric)).flatMap((metric) => {
      const ofCases = test.cases.flatMap((item) => judge(commits, test, item, metric, unjudged));
      return ofCases.length > 0 ? ofCases : judge(commits, test, undefined, metric, unjudged);
    }),
  );
  if (unjudged.length > 0)
    commits.notices.push(
      `${firstFew(unique(unjudged))}: the test itself changed and has no figures by case, so its percentage limit was not applied.`,
    );
  for (const limit of partial ? [] : limits)
    if (!tests.some((test) => [undefined, ...test.cases].some((item) => applies(limit, test.name, item))))
      commits.notices.push(
        `The limit for ${[limit.test, limit.case].filter(Boolean).join(' ')} matches nothing, so it has no effect.`,
      );
  return found;
}
