import { groupBy } from '../../model/collections.js';
import { kindFacts } from '../../model/names.js';
import type { Finding, Regression, Report } from '../../model/report.js';
import { plural } from '../../model/wording.js';

/** `errors` say why the check as a whole could not measure. */
export function verdictOf(
  errors: string[],
  findings: Finding[],
  regressions: Regression[],
  /** The tests that block because they were not checked to their end. */
  unchecked: string[],
): Pick<Report, 'verdict' | 'reasons'> {
  const blocking = groupBy(
    findings.filter((finding) => finding.blocking),
    ({ kind }) => kind,
  );
  const blocks = [
    ...[...blocking].map(([kind, same]) => plural(same.length, `new ${kindFacts(kind).noun}`)),
    ...(regressions.length > 0 ? [`${plural(regressions.length, 'regression')} over the limit`] : []),
    ...(unchecked.length > 0 ? [plural(unchecked.length, 'unchecked test')] : []),
  ];
  return {
    verdict: errors.length > 0 ? 'error' : blocks.length > 0 ? 'fail' : 'pass',
    reasons: [...errors, ...blocks],
  };
}
