// `max-regression` and `limits`.
import type { Commits } from '../evidence/commits.js';
import { unique } from '../model/collections.js';
import { doubt, type Doubt } from '../model/doubt.js';
import type { Metric } from '../model/names.js';
import { matchesName, matchesTest } from '../model/patterns.js';
import type { Limit } from '../model/policy.js';
import type { Cost, Pair, Regression, TestResult } from '../model/report.js';
import type { Run } from '../model/snapshot.js';
import { firstFew, number } from '../model/wording.js';
import { movedCost } from './first-use.js';
import { comparableRuns, countedRuns } from './test-results.js';

function pairOf(cost: Cost, metric: Metric): Pair {
  return (
    (metric === 'instructions' ? cost.instructions : cost.metrics?.[metric]) ?? { base: null, head: null }
  );
}

function applies(limit: Limit, test: string, item: Cost | undefined): boolean {
  if (limit.test && !matchesTest(test, limit.test)) return false;
  return !limit.case || (item !== undefined && matchesName(item.name, limit.case));
}

/** One figure: a metric of a case, or of the whole test when `item` is absent. */
interface Figure {
  test: TestResult;
  item: Cost | undefined;
  metric: Metric;
}

type Judgement =
  | { kind: 'within' }
  /** It rose, but so did the work that the test does. */
  | { kind: 'test-changed'; test: string }
  /** `unsteady` is over its limit too, but differs from run to run. */
  | { kind: 'over' | 'unsteady'; regression: Regression; doubt: Doubt };

/** A case's figure, without the first-use costs that moved to it from other cases. */
function ownShare(commits: Commits, test: string, item: Cost, head: number): number {
  const [old, now] = [countedRuns(commits, 'base', test).at(-1), countedRuns(commits, 'head', test).at(-1)];
  const moved = old && now ? movedCost(commits, old, now, item.name) : 0;
  // The breakdown is in instructions, so another metric is excused in the same proportion.
  return head - (moved * head) / (item.instructions.head ?? head);
}

function overLimit(commits: Commits, { test, item, metric }: Figure, head: number, limit: string): Judgement {
  const cost = item ?? test;
  const [before = [], after = []] = (['base', 'head'] as const).map((side) =>
    comparableRuns(commits, side, test.name).filter((run) => run.metrics?.[metric] !== undefined),
  );
  const tool = after[0]?.tool ?? '';
  const varies = (runs: Run[]): boolean =>
    unique(runs.filter((run) => run.tool === tool).map((run) => run.metrics?.[metric])).length > 1;
  return {
    kind: cost.unstable || (!item && [before, after].some(varies)) ? 'unsteady' : 'over',
    regression: { test: test.name, case: item?.name, metric, base: pairOf(cost, metric).base, head, limit },
    doubt: doubt('over-limit', { test: test.name, tool }),
  };
}

function judge(commits: Commits, all: Limit[], figure: Figure): Judgement {
  const { test, item, metric } = figure;
  const { base, head } = pairOf(item ?? test, metric);
  if (head === null) return { kind: 'within' };
  const ofMetric = all.filter((limit) => limit.metric === metric);
  const limits = ofMetric.filter((limit) => applies(limit, test.name, item));
  const max = limits.findLast(
    (limit) => limit.max !== undefined && (limit.case !== undefined) === (item !== undefined),
  )?.max;
  if (max !== undefined && head > max) return overLimit(commits, figure, head, `at most ${number(max)}`);

  const percent = limits.findLast((limit) => limit.percent !== undefined)?.percent;
  if (base === null || percent === undefined) return { kind: 'within' };
  const exceeds = (value: number): boolean => (value - base) * 100 > base * percent;
  if (!exceeds(head) || (item && !exceeds(ownShare(commits, test.name, item, head))))
    return { kind: 'within' };
  if (!item) {
    // The whole of a test that was given more to do says nothing, and its cases speak for themselves.
    const hasCases = test.cases.some((other) => pairOf(other, metric).head !== null);
    if (commits.testChanged(test.name))
      return hasCases ? { kind: 'within' } : { kind: 'test-changed', test: test.name };
    if (
      hasCases &&
      ofMetric.some((limit) => limit.case && (!limit.test || matchesTest(test.name, limit.test)))
    )
      return { kind: 'within' };
  }
  return overLimit(commits, figure, head, `+${percent}%`);
}

export interface LimitResults {
  regressions: Regression[];
  notices: string[];
  doubts: Doubt[];
}

/** `partial` says that the tests are one shard's, so a limit that matches none may match another shard's. */
export function applyLimits(
  commits: Commits,
  limits: Limit[],
  tests: TestResult[],
  partial: boolean,
): LimitResults {
  const judgements = tests.flatMap((test) =>
    unique(limits.map(({ metric }) => metric)).flatMap((metric) => {
      const ofCases = test.cases.map((item) => judge(commits, limits, { test, item, metric }));
      return ofCases.some(({ kind }) => kind === 'over')
        ? ofCases
        : [...ofCases, judge(commits, limits, { test, item: undefined, metric })];
    }),
  );
  const exceeded = judgements.filter((judgement) => 'regression' in judgement);
  const changed = unique(
    judgements.flatMap((judgement) => (judgement.kind === 'test-changed' ? judgement.test : [])),
  );
  const unused = (partial ? [] : limits).filter(
    (limit) =>
      !tests.some((test) => [undefined, ...test.cases].some((item) => applies(limit, test.name, item))),
  );
  const nameOf = (named: Pick<Limit, 'test' | 'case'>): string =>
    [named.test, named.case].filter(Boolean).join(' ');
  return {
    regressions: exceeded.filter(({ kind }) => kind === 'over').map(({ regression }) => regression),
    doubts: exceeded.map((judgement) => judgement.doubt),
    notices: [
      ...exceeded
        .filter(({ kind }) => kind === 'unsteady')
        .map(
          ({ regression }) =>
            `${nameOf(regression)} is over its limit, but its count differs from run to run, so it does not block.`,
        ),
      ...(changed.length > 0
        ? [
            `${firstFew(changed)}: the test itself changed and has no figures by case, so its percentage limit was not applied.`,
          ]
        : []),
      ...unused.map((limit) => `The limit for ${nameOf(limit)} matches nothing, so it has no effect.`),
    ],
  };
}
