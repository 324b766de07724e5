// Applies the rules.
import { groupBy } from '../../model/collections.js';
import type { Finding, Report } from '../../model/report.js';
import { worstFirst } from './findings.js';
import type { Facts, Ruling } from './rule.js';
import { RULES } from './rules.js';

function rulingOn(facts: Facts): Ruling {
  let all: Ruling = { errors: [], blocks: [], warnings: [], regressions: [], unchecked: [], notices: [] };
  for (const rule of Object.values(RULES)) {
    const added = rule(facts, all);
    const both = <Key extends keyof Ruling>(key: Key): Ruling[Key][number][] => [
      ...all[key],
      ...(added[key] ?? []),
    ];
    all = {
      errors: both('errors'),
      blocks: both('blocks'),
      warnings: both('warnings'),
      regressions: both('regressions'),
      unchecked: both('unchecked'),
      notices: both('notices'),
    };
  }
  return all;
}

export function verdictOf(
  facts: Facts,
): Pick<Report, 'verdict' | 'reasons' | 'findings' | 'regressions' | 'unchecked' | 'notices'> {
  const { errors, blocks, warnings, ...rest } = rulingOn(facts);
  const warned = groupBy(warnings, ({ finding }) => finding);
  const ruled = (finding: Finding): Finding => {
    const notes = warned.get(finding)?.flatMap(({ note }) => note ?? []);
    return notes ? { ...finding, blocking: false, notes: [...notes, ...finding.notes] } : finding;
  };
  return {
    verdict: errors.length > 0 ? 'error' : blocks.length > 0 ? 'fail' : 'pass',
    reasons: [...errors, ...blocks],
    findings: facts.findings.map(ruled).sort(worstFirst),
    ...rest,
  };
}
