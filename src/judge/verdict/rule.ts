import type { Changes } from '../../model/changes.js';
import type { Doubt } from '../../model/doubt.js';
import type { Question } from '../../model/follow-up.js';
import type { Policy } from '../../model/policy.js';
import type { Finding, Regression } from '../../model/report.js';
import type { Unchecked } from '../../model/snapshot.js';
import type { Commits } from '../commits/commits.js';

/** What the judge has worked out, before any rule. */
export interface Facts {
  commits: Commits;
  changes: Changes;
  policy: Policy;
  /** The runs are one shard's. */
  partial: boolean;
  /** `blocking` is what `fail-on` and `ignore` say of each. */
  findings: Finding[];
  /** Those of them that a tool observed in a test's own run. */
  defects: Finding[];
  /** Those of them that are the failure of a test that no tool could see into. */
  unexplained: Finding[];
  overLimit: Regression[];
  /** What the searches for failed calls and corpora left open. */
  unsearched: Unchecked[];
  doubts: Doubt[];
  questions: Question[];
}

/** What rules add to the report. */
export interface Ruling {
  /** Why the verdict is `error`, as sentences. */
  errors: string[];
  /** Why it is `fail`, as in "2 new leaks". */
  blocks: string[];
  /** Findings that only warn, whatever `fail-on` says. The note comes first among a finding's own. */
  warnings: { finding: Finding; note?: string }[];
  regressions: Regression[];
  /** They are named in the first line, which is then not green. */
  unchecked: Unchecked[];
  notices: string[];
}

/** `earlier` is what the rules above it in the list have added. */
export type Rule = (facts: Facts, earlier: Ruling) => Partial<Ruling>;

/** The findings that no earlier rule has made a warning. */
export function stillBlocking({ findings }: Facts, { warnings }: Ruling): Finding[] {
  const spared = new Set(warnings.map(({ finding }) => finding));
  return findings.filter((finding) => finding.blocking && !spared.has(finding));
}
