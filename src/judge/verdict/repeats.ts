// The repeat policy: how often a run is made before a doubt about it is settled.
import { groupBy } from '../../model/collections.js';
import type { Doubt, DoubtReason } from '../../model/doubt.js';
import type { Side } from '../../model/names.js';
import type { Repeat } from '../../model/snapshot.js';
import type { Commits } from '../commits/commits.js';

/** Attempts in all, the first included. A side that is not named is not repeated. */
const ATTEMPTS: Record<DoubtReason, Partial<Record<Side, number>>> = {
  // The head's test fails or crashes. It may be flaky, or have collided with another test.
  failure: { head: 3, base: 3 },
  // The head's test hangs and the base's does not. Native runs come first, and mostly spare the second attempt.
  timeout: { head: 2 },
  // Only the base's test fails. If it merely collided with another, it never reached its old leaks.
  'base-failed-alone': { base: 2 },
  // A new failure shows in some attempts only. The majority decides.
  'flaky-on-head': { head: 5 },
  // Such a failure showed more than once, and never on the base, which may just have been lucky.
  'flaky-not-seen-on-base': { base: 8 },
  // A second run can say more, such as where an uninitialised value came from.
  'needs-detail': { head: 2 },
  // Nothing in the change accounts for a new finding, so the base may show it now and then.
  'unexplained-finding': { base: 3 },
  // Whether a race shows depends on how the threads were scheduled.
  'new-race': { head: 3, base: 3 },
  // A known defect happens more often, and would block.
  'grown-finding': { head: 3, base: 3 },
  // The same program, running unchanged code, has another instruction count.
  'unexplained-count': { head: 3, base: 3 },
  // A count moved, and may not be the same in every run.
  'moved-count': { head: 2 },
  // A count is over its limit, and blocks only if it repeats.
  'over-limit': { head: 3, base: 3 },
  // It varies, and its two ranges are only just apart. Of 7 runs each, chance puts all the head's on top once in 3,432 times.
  'ranges-close': { head: 7, base: 7 },
};

/** The runs that have had fewer attempts than their doubts call for. */
export function repeatsFor(commits: Commits, doubts: Doubt[]): Repeat[] {
  const wanted = doubts.flatMap(({ reason, test, tool }) =>
    (['head', 'base'] as const).flatMap((side): Repeat[] => {
      const [made, attempts] = [commits.runs(side, test, tool), ATTEMPTS[reason][side] ?? 0];
      // Each attempt would cost a whole `timeout`.
      const hangs = reason !== 'timeout' && made.some(({ outcome }) => outcome === 'timed-out');
      const repeat = { side, test, tool, attempts, ...(reason === 'moved-count' && { isRoutine: true }) };
      return made.length > 0 && made.length < attempts && !hangs ? [repeat] : [];
    }),
  );
  return [...groupBy(wanted, ({ side, test, tool }) => `${side} ${tool} ${test}`).values()].map((same) =>
    same.reduce((most, next) => (next.attempts > most.attempts ? next : most)),
  );
}
