// Applies `max-regression` and `limits` to each test and case.
import { unique } from '../../model/collections.js';
import type { Doubt } from '../../model/doubt.js';
import type { FollowUp, Question } from '../../model/follow-up.js';
import { matchesName, matchesTest } from '../../model/patterns.js';
import type { Limit, Policy } from '../../model/policy.js';
import type { Regression, TestResult } from '../../model/report.js';
import type { Unchecked } from '../../model/snapshot.js';
import { firstFew } from '../../model/wording.js';
import { Answers } from '../answers.js';
import type { Commits } from '../commits/commits.js';
import { Figures, type Figure } from './figures.js';
import { judgeMaximum, judgeRise, type Judgement } from './over-limit.js';

const WHY_UNJUDGED = {
  unsteady: 'It may be over its limit, but its count differs from run to run, so it does not block.',
  edited:
    "It is over its limit, but the test changed too, and the base's version of it could not be run on the head's product. It does not block.",
};

function applies(limit: Limit, test: string, name: string | undefined): boolean {
  if (limit.test && !matchesTest(test, limit.test)) return false;
  return !limit.case || (name !== undefined && matchesName(name, limit.case));
}

function judge(figures: Figures, policy: Policy, figure: Figure, hasCases: boolean): Judgement {
  const { test, case: name, metric } = figure;
  const ofMetric = policy.limits.filter((limit) => limit.metric === metric);
  const limits = ofMetric.filter((limit) => applies(limit, test, name));
  const most = limits.findLast(
    (limit) => limit.max !== undefined && (limit.case !== undefined) === (name !== undefined),
  )?.max;
  const absolute: Judgement =
    most === undefined ? { kind: 'within', figure } : judgeMaximum(figures, figure, most);
  const percent = limits.findLast((limit) => limit.percent !== undefined)?.percent;
  // A case that is allowed more would otherwise put its whole test over the limit.
  const isLeftToCases =
    hasCases && ofMetric.some((limit) => limit.case && (!limit.test || matchesTest(test, limit.test)));
  if (absolute.kind === 'over' || percent === undefined || isLeftToCases) return absolute;
  const rise = judgeRise(figures, figure, percent, metric === 'instructions' ? policy.minRegression : 0);
  // The cases of an edited test speak for it.
  const isOverruled =
    rise.kind === 'within' ? absolute.kind !== 'within' : rise.kind === 'edited' && hasCases;
  return isOverruled ? { ...absolute, questions: rise.questions } : rise;
}

function judgeTest(figures: Figures, policy: Policy, { name: test, cases }: TestResult): Judgement[] {
  return unique(policy.limits.map(({ metric }) => metric)).flatMap((metric) => {
    const measured = cases.filter(
      (item) => (metric === 'instructions' ? item.instructions : item.metrics?.[metric])?.head,
    );
    const ofCases = measured.map(({ name }) => judge(figures, policy, { test, case: name, metric }, false));
    return ofCases.some(({ kind }) => kind === 'over')
      ? ofCases
      : [...ofCases, judge(figures, policy, { test, case: undefined, metric }, measured.length > 0)];
  });
}

export interface LimitResults {
  regressions: Regression[];
  unjudged: Unchecked[];
  notices: string[];
  doubts: Doubt[];
  questions: Question[];
}

/** `partial` says that the tests are one shard's, so a limit that matches none may match another shard's. */
export function applyLimits(
  commits: Commits,
  policy: Policy,
  tests: TestResult[],
  followUps: FollowUp[],
  partial: boolean,
): LimitResults {
  const answers = new Answers(followUps);
  const figures = new Figures(commits, answers);
  const judgements = tests.flatMap((test) => judgeTest(figures, policy, test));
  const regressions = judgements.flatMap((item) => (item.kind === 'over' ? item.regression : []));
  const blocked = new Set(regressions.map(({ test }) => test));
  const figuresOf = (wanted: Judgement['kind']): Figure[] =>
    judgements.flatMap(({ kind, figure }) => (kind === wanted && !blocked.has(figure.test) ? figure : []));
  const unused = (partial ? [] : policy.limits).filter(
    (limit) =>
      !tests.some(({ name, cases }) =>
        [undefined, ...cases].some((item) => applies(limit, name, item?.name)),
      ),
  );
  const nameOf = (named: Pick<Limit, 'test' | 'case'>): string =>
    [named.test, named.case].filter(Boolean).join(' ');
  const moved = unique(figuresOf('layout').map(nameOf));
  return {
    regressions,
    unjudged: (['unsteady', 'edited'] as const).flatMap((kind) =>
      unique(figuresOf(kind).map(({ test }) => test)).map((test) => ({ test, why: WHY_UNJUDGED[kind] })),
    ),
    doubts: judgements.flatMap(({ doubt }) => doubt ?? []),
    questions: answers.openAmong(judgements.flatMap(({ questions = [] }) => questions)),
    notices: [
      ...(moved.length > 0
        ? [
            `${firstFew(moved)}: over the limit only by the state of the heap or the alignment of strings, which does not block.`,
          ]
        : []),
      ...unused.map((limit) => `The limit for ${nameOf(limit)} matches nothing, so it has no effect.`),
    ],
  };
}
