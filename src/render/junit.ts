import { getOrCreate, sum } from '../model/collections.js';
import type { Report } from '../model/report.js';
import { escaped } from './markup.js';
import { place, regressionText, stacksText, title, UNCHECKED_TITLE } from './phrases.js';

interface Problem {
  type: string;
  message: string;
  text: string;
}

interface TestCase {
  skipped: boolean;
  problems: Problem[];
}

function testCase(suite: string, name: string, { skipped, problems }: TestCase, tag: string): string {
  const [first] = problems;
  const text = problems.map((problem) => `${problem.message}\n${problem.text}`).join('\n\n');
  const inner = first
    ? `<${tag} type="${escaped(first.type)}" message="${escaped(first.message)}">${escaped(text)}</${tag}>`
    : skipped
      ? '<skipped/>'
      : '';
  return `    <testcase classname="${escaped(suite)}" name="${escaped(name)}">${inner}</testcase>`;
}

/** One suite for each test, and in it a failure for whatever blocks. */
export function junit(report: Report): string {
  const suites = new Map<string, Map<string, TestCase>>();
  const caseOf = (test: string, name = test): TestCase =>
    getOrCreate(
      getOrCreate(suites, test, () => new Map<string, TestCase>()),
      name,
      () => ({ skipped: false, problems: [] }),
    );
  for (const test of report.tests.filter(({ change }) => change !== 'removed'))
    for (const item of test.cases.length > 0
      ? test.cases.filter(({ change }) => change !== 'removed')
      : [test])
      caseOf(test.name, item.name).skipped = item.outcome === 'skipped';
  for (const finding of report.findings.filter(({ blocking }) => blocking))
    for (const test of finding.tests) {
      const names = finding.cases.filter((name) => suites.get(test)?.has(name));
      const problem = {
        type: finding.kind,
        message: `${[title(finding), place(finding)].filter(Boolean).join(' at ')}: ${finding.message}`,
        text: stacksText(finding),
      };
      for (const name of names.length > 0 ? names : [test]) caseOf(test, name).problems.push(problem);
    }
  for (const regression of report.regressions)
    caseOf(regression.test, regression.case).problems.push({
      type: 'regression',
      message: regressionText(regression),
      text: '',
    });

  // A reason that blocks is a failure, so that the file agrees with the verdict.
  const isGated =
    report.verdict === 'fail' &&
    !report.findings.some(({ blocking }) => blocking) &&
    report.regressions.length === 0;
  for (const { test, why } of report.unchecked) {
    const item = caseOf(test, UNCHECKED_TITLE);
    if (isGated) item.problems.push({ type: 'unchecked', message: why, text: '' });
    else item.skipped = true;
  }

  const groups = [...suites].map(([name, cases]) => ({ name, cases, tag: 'failure' }));
  if (report.verdict === 'error') {
    const problems = report.reasons.map((message) => ({ type: 'error', message, text: '' }));
    groups.push({
      name: 'grindgate',
      cases: new Map([['measuring', { skipped: false, problems }]]),
      tag: 'error',
    });
  }
  const totals = (some: typeof groups): string => {
    const failed = (tag: string): number =>
      sum(some, (group) =>
        group.tag === tag
          ? [...group.cases.values()].filter(({ problems }) => problems.length > 0).length
          : 0,
      );
    return `tests="${sum(some, ({ cases }) => cases.size)}" failures="${failed('failure')}" errors="${failed('error')}"`;
  };
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites name="grindgate" ${totals(groups)}>`,
    ...groups.flatMap((group) => [
      `  <testsuite name="${escaped(group.name)}" ${totals([group])}>`,
      ...[...group.cases].map(([name, item]) => testCase(group.name, name, item, group.tag)),
      '  </testsuite>',
    ]),
    '</testsuites>\n',
  ].join('\n');
}
