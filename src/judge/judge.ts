import { unique } from '../model/collections.js';
import type { Evidence } from '../model/evidence.js';
import type { Question } from '../model/follow-up.js';
import { REPORT_VERSION, type Report } from '../model/report.js';
import type { Repeat } from '../model/snapshot.js';
import type { Capabilities } from '../model/traits.js';
import { Commits, parseChanges, type ParsedChanges } from './commits/commits.js';
import { applyLimits } from './costs/limits.js';
import { slowestTests } from './costs/slowest.js';
import { testResults } from './costs/test-results.js';
import { identify, identifyUnreached, type Draft } from './identity/identity.js';
import { reachOf } from './reach/reach.js';
import { findingsOf } from './verdict/findings.js';
import { repeatsFor } from './verdict/repeats.js';
import { verdictOf } from './verdict/verdict.js';

export interface Comparison {
  report: Report;
  /** Runs to repeat before the report is to be believed. */
  repeats: Repeat[];
  /** Measurements that would settle whether a finding is new, or say where a block was lost. */
  questions: Question[];
  /** The two commits side by side, as the judge saw them. */
  commits: Commits;
  /** What the findings were made of. */
  drafts: Draft[];
}

/** Pure: it reads no file, starts no process and has no clock. `parsed` spares parsing the same changes again. */
export function judge(
  evidence: Evidence,
  capabilities: Capabilities,
  parsed: ParsedChanges = parseChanges(evidence, capabilities),
): Comparison {
  const { base, head, followUps, changes, policy, notices, partial = false } = evidence;
  const commits = new Commits(base, head, parsed, capabilities);
  const identified = identify(commits, followUps);
  const unreached = identifyUnreached(commits, followUps, policy.errorPaths);
  const costs = testResults(commits, followUps, policy.callCounts);
  const limits = applyLimits(commits, policy, costs.tests, followUps, partial);
  const questions = [...identified.questions, ...limits.questions];
  const doubts = [...identified.doubts, ...costs.doubts, ...limits.doubts];
  const ruled = verdictOf({
    commits,
    changes,
    policy,
    partial,
    ...findingsOf(commits.sources, policy, identified, unreached.drafts),
    overLimit: limits.regressions,
    unsearched: unreached.unchecked,
    doubts,
    questions,
  });
  const report: Report = {
    formatVersion: REPORT_VERSION,
    verdict: ruled.verdict,
    reasons: ruled.reasons,
    base: base ? { commit: base.commit, cached: base.cached ?? false } : null,
    head: { commit: head.commit },
    build: { system: head.build.system, profile: head.build.profile, valgrind: head.valgrind },
    findings: ruled.findings.map((finding) => {
      const fix = evidence.fixes?.each.find(({ findings }) => findings.includes(finding.id))?.fix;
      return fix && finding.status === 'new' ? { ...finding, fix } : finding;
    }),
    tests: costs.tests,
    total: costs.total,
    regressions: ruled.regressions,
    unjudged: limits.unjudged.length > 0 ? limits.unjudged : undefined,
    unchecked: ruled.unchecked,
    reach: partial ? undefined : reachOf(commits, followUps),
    slowest: slowestTests(commits, evidence.building),
    loosened: changes.loosened,
    notices: unique([
      ...notices,
      ...head.notices,
      ...limits.notices,
      ...unreached.notices,
      ...ruled.notices,
      ...(evidence.lateNotices ?? []),
    ]),
    buildErrors: [],
    shown: evidence.shown,
    ...(evidence.fixes && { fixes: evidence.fixes }),
  };
  return {
    report,
    questions,
    commits,
    drafts: [...identified.defects, ...unreached.drafts],
    repeats: repeatsFor(commits, doubts),
  };
}
