import { regressions } from './costs/limits.js';
import { testResults } from './costs/test-results.js';
import { Commits } from './evidence/commits.js';
import { defects } from './identity/defects.js';
import { failures } from './identity/failures.js';
import type { Changes } from './model/changes.js';
import { byText, groupBy, sum, unique } from './model/collections.js';
import { kindFacts, KINDS } from './model/names.js';
import type { Policy } from './model/policy.js';
import { REPORT_VERSION, type Finding, type Pair, type Report, type TestResult } from './model/report.js';
import type { Repeat, Snapshot } from './model/snapshot.js';
import { plural } from './model/wording.js';
import { gaps } from './verdict/unchecked.js';

/** All that a verdict rests on. */
export interface Evidence {
  base: Snapshot | undefined;
  head: Snapshot;
  changes: Changes;
  policy: Policy;
  /** What there is to say about the choice of the base, and the cache. */
  notices: string[];
  /** The snapshots hold one shard's runs. */
  partial?: boolean;
}

export interface Comparison {
  report: Report;
  /** Runs to repeat before the report is to be believed. */
  repeats: Repeat[];
}

function worstFirst(a: Finding, b: Finding): number {
  const rank = (finding: Finding): number =>
    ['new', 'existing', 'fixed'].indexOf(finding.status) * 1000 +
    (finding.blocking ? 0 : 100) +
    (KINDS.includes(finding.kind) ? KINDS.indexOf(finding.kind) : KINDS.indexOf('uninitialised'));
  return (
    rank(a) - rank(b) ||
    (b.bytes ?? 0) - (a.bytes ?? 0) ||
    byText(a.file ?? '', b.file ?? '') ||
    (a.line ?? 0) - (b.line ?? 0) ||
    byText(a.id, b.id)
  );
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

export function compare({ base, head, changes, policy, notices, partial = false }: Evidence): Comparison {
  const commits = new Commits(base, head, changes, policy);
  const findings = [...failures(commits), ...defects(commits)].sort(worstFirst);
  const tests = testResults(commits);
  const slower = regressions(commits, tests, partial);
  const errors = gaps(commits, findings, partial);
  const blocking = groupBy(
    findings.filter((finding) => finding.blocking),
    ({ kind }) => kind,
  );
  const blocks = [
    ...[...blocking].map(([kind, same]) => plural(same.length, `new ${kindFacts(kind).noun}`)),
    ...(slower.length > 0 ? [`${plural(slower.length, 'regression')} over the limit`] : []),
  ];
  const report: Report = {
    formatVersion: REPORT_VERSION,
    verdict: errors.length > 0 ? 'error' : blocks.length > 0 ? 'fail' : 'pass',
    reasons: [...errors, ...blocks],
    base: base ? { commit: base.commit, cached: base.cached ?? false } : null,
    head: { commit: head.commit },
    build: { ...head.build, valgrind: head.valgrind },
    findings,
    tests,
    total: totalOf(tests),
    regressions: slower,
    loosened: changes.loosened,
    notices: unique([...notices, ...head.notices, ...commits.notices]),
    buildErrors: [],
  };
  return { report, repeats: commits.repeats };
}
