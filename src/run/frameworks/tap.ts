import { groupBy } from '../../model/collections.js';
import type { Case } from '../../model/snapshot.js';
import type { Framework, ReadFailure } from './framework.js';

export const tap: Framework = {
  name: 'TAP',
  sources: { path: /(^|\/)tap\.\w+$/i, text: /not ok|"not |\bok\s*\(/ },

  read({ stdout }) {
    const plan = /^1\.\.(\d+)(.*)/m.exec(stdout);
    if (!plan && !/^TAP version \d+|^(not )?ok 1\b/m.test(stdout)) return undefined;
    const cases = [...stdout.matchAll(/^(not )?ok\b *(\d*) *-? *([^#\n]*)(.*)/gm)].map(
      ([, not, number = '', name = '', directive = ''], index): Case => ({
        name: name.trim() || `test ${number || index + 1}`,
        outcome: /^# *(skip|todo)/i.test(directive) ? 'skipped' : not ? 'failed' : 'passed',
      }),
    );
    // The rows of a table often share one description.
    const failed = groupBy(
      cases.filter(({ outcome }) => outcome === 'failed'),
      ({ name }) => name,
    );
    const failures = [...failed].map(([name, same]): ReadFailure => ({
      case: name,
      message: 'not ok',
      tally: same.length,
    }));
    const bailed = /^Bail out!.*/m.exec(stdout)?.[0];
    if (bailed) failures.push({ message: bailed });
    else if (plan && Number(plan[1]) > cases.length)
      failures.push({ message: `it planned ${plan[1] ?? ''} tests and ran ${cases.length}` });
    return { cases, failures, ran: /# *skip/i.test(plan?.[2] ?? '') ? undefined : cases.length };
  },
};
