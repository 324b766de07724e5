// Instruction counts and the other metrics of each test and case, side by side.
import { byText, groupBy, sum, unique } from '../../model/collections.js';
import { doubt, type Doubt } from '../../model/doubt.js';
import type { FollowUp } from '../../model/follow-up.js';
import { METRICS, type Side } from '../../model/names.js';
import { LEAST_STATED_SHARE, type Cost, type Pair, type TestResult } from '../../model/report.js';
import { wentWrong, type Case, type Metrics, type Outcome, type Run } from '../../model/snapshot.js';
import type { Commits } from '../commits/commits.js';
import { callCounts } from './call-counts.js';
import { changeRule, type IsChanged } from './changed-functions.js';
import { awaitingRepeat } from './confirmation.js';
import { comparableRuns, countedRuns } from './counted-runs.js';
import { EditedTests } from './edited-tests.js';
import { flameOf } from './flame.js';
import { FunctionPairs } from './functions.js';

function costOf(
  name: string,
  outcome: Outcome,
  samples: Record<Side, Metrics[]>,
  change: Cost['change'],
): Cost {
  const values = (side: Side, metric: keyof Metrics): number[] =>
    samples[side].flatMap((sample) => sample[metric] ?? []);
  const pair = (metric: keyof Metrics): Cost['instructions'] => ({
    base: values('base', metric)[0] ?? null,
    head: values('head', metric)[0] ?? null,
  });
  const range = (side: Side): { min: number; max: number } | null => {
    const counts = values(side, 'instructions');
    return counts.length > 0 ? { min: Math.min(...counts), max: Math.max(...counts) } : null;
  };
  const ranges = { base: range('base'), head: range('head') };
  const width = Math.max(...Object.values(ranges).map((found) => (found ? found.max - found.min : 0)));
  const { base, head } = pair('instructions');
  // A few instructions of noise do not put a far larger change in doubt.
  const isDwarfed =
    base !== null && head !== null && width < Math.min(base * LEAST_STATED_SHARE, Math.abs(head - base) / 10);
  const others = METRICS.filter(
    (metric) => metric !== 'instructions' && (pair(metric).base ?? pair(metric).head) !== null,
  );
  return {
    name,
    change,
    outcome,
    instructions: pair('instructions'),
    metrics:
      others.length > 0 ? Object.fromEntries(others.map((metric) => [metric, pair(metric)])) : undefined,
    unstable: width > 0 && !isDwarfed ? ranges : undefined,
  };
}

function casesOf(commits: Commits, test: string, isCommon: boolean): Cost[] {
  const byName = (side: Side): Map<string, [Case, ...Case[]]> => {
    const runs = countedRuns(commits, side, test);
    return groupBy(
      (runs.length > 0 ? runs : commits.decidingRuns(side, test)).flatMap((run) => run.cases),
      ({ name }) => name,
    );
  };
  const [base, head] = [byName('base'), byName('head')];
  const isWhole = (side: Side): boolean => isCommon && countedRuns(commits, side, test).length > 0;
  const samples = (cases: Case[] | undefined): Metrics[] =>
    cases?.flatMap(({ metrics }) => metrics ?? []) ?? [];
  return unique([...head.keys(), ...(isWhole('head') ? base.keys() : [])]).map((name) => {
    const change = !head.has(name) ? 'removed' : !base.has(name) && isWhole('base') ? 'added' : undefined;
    const outcome = (head.get(name) ?? base.get(name))?.[0].outcome ?? 'skipped';
    return costOf(name, outcome, { base: samples(base.get(name)), head: samples(head.get(name)) }, change);
  });
}

function allocationCallsOf(run: Run | undefined): number | null {
  const functions = run?.profile?.functions ?? [];
  return functions.some(({ library }) => library !== undefined)
    ? sum(functions, ({ allocations }) => allocations)
    : null;
}

interface Options {
  withCallCounts: boolean;
  isChanged: IsChanged;
  edited: EditedTests;
  /** The runs of the base's version of edited tests on the head's product. */
  crossed: Map<string, Run | undefined>;
}

function resultOf(
  commits: Commits,
  test: string,
  { withCallCounts, isChanged, edited, crossed }: Options,
): TestResult {
  const [before, after] = [commits.decidingRuns('base', test), commits.decidingRuns('head', test)];
  const change =
    after.length === 0 ? 'removed' : commits.base?.tests.includes(test) === false ? 'added' : undefined;
  const attempts = after.length > 0 ? after : before;
  const outcome = (attempts.find((run) => !wentWrong(run)) ?? attempts[0])?.outcome ?? 'skipped';
  const samples = (side: Side): Metrics[] =>
    comparableRuns(commits, side, test).flatMap((run) => run.metrics ?? []);
  const cost = costOf(test, outcome, { base: samples('base'), head: samples('head') }, change);
  const [[old], [now]] = [countedRuns(commits, 'base', test), countedRuns(commits, 'head', test)];
  const pairs = new FunctionPairs(commits, old?.profile, now?.profile);
  const sameWork = crossed.get(test)?.profile;

  const isReused = (side: Side): string[] =>
    commits.runs(side, test).flatMap((run) => (run.reused ? run.tool : []));
  return {
    ...cost,
    flaky: [before, after].some((runs) => runs.some(wentWrong) && !runs.every(wentWrong)) || undefined,
    reused: unique([...isReused('head'), ...isReused('base')]),
    edited: (old && now && edited.has(test)) || undefined,
    allocationCalls: now?.profile && { base: allocationCallsOf(old), head: allocationCallsOf(now) },
    cases: casesOf(commits, test, change === undefined),
    functions: pairs.own(),
    projectFunctions: (sameWork ? new FunctionPairs(commits, old?.profile, sameWork) : pairs).charged(
      isChanged,
    ),
    flame: now?.profile && flameOf(old?.profile, now.profile, isChanged, commits.sources),
    gprof: withCallCounts ? callCounts(commits, test) : undefined,
  };
}

/** The same program, running unchanged code, has no reason to count differently unless its count cannot repeat. */
function unexplained(commits: Commits, { name, instructions }: TestResult): Doubt[] {
  const [[old], [now]] = [countedRuns(commits, 'base', name), countedRuns(commits, 'head', name)];
  if (!now?.program || old?.program !== now.program || instructions.base === instructions.head) return [];
  const isExplained =
    commits.testChanged(name) || commits.filesRun(name).some((file) => commits.sources.change('head', file));
  return isExplained ? [] : [doubt('unexplained-count', now)];
}

function totalOf(tests: TestResult[]): Pair {
  const steady = tests.filter(
    ({ instructions, unstable }) => instructions.base !== null && instructions.head !== null && !unstable,
  );
  if (steady.length === 0) return { base: null, head: null };
  return {
    base: sum(steady, (test) => test.instructions.base ?? 0),
    head: sum(steady, (test) => test.instructions.head ?? 0),
  };
}

export interface TestResults {
  tests: TestResult[];
  total: Pair;
  doubts: Doubt[];
}

export function testResults(commits: Commits, followUps: FollowUp[], withCallCounts: boolean): TestResults {
  const crossed = new Map(followUps.filter(({ ask }) => ask === 'count').map(({ test, run }) => [test, run]));
  const options = {
    withCallCounts,
    isChanged: changeRule(commits),
    edited: new EditedTests(commits),
    crossed,
  };
  const tests = [...commits.tests('head'), ...commits.removedTestsWithRuns()]
    .sort(byText)
    .map((test) => resultOf(commits, test, options));
  const awaited = awaitingRepeat(commits, tests);
  const unconfirmed = new Set(commits.head.stopped ? awaited.map(({ test }) => test) : []);
  return {
    tests: tests.map((test) => (unconfirmed.has(test.name) ? { ...test, unconfirmed: true } : test)),
    total: totalOf(tests),
    doubts: [
      ...tests.flatMap((test) => unexplained(commits, test)),
      ...awaited.map((run) => doubt('moved-count', run)),
    ],
  };
}
