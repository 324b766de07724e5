// What a fuzz target shows over its corpus. Both commits run the head's target on the same inputs, so it is its own control.
import type { FollowUp } from '../../../model/follow-up.js';
import type { Side } from '../../../model/names.js';
import { isClean, type Run, type Snapshot, type Unchecked } from '../../../model/snapshot.js';
import { Answers } from '../../answers.js';
import { Commits } from '../../commits/commits.js';
import { defects } from '../defects.js';
import type { Draft, Unreached } from '../draft.js';
import { withoutConsequences } from '../explaining/consequences.js';
import { failures } from '../failures/failures.js';

const ONLY_WARNS = 'Only a fuzz corpus shows it, so it does not block. `error-paths: corpora` would.';

export function judgeCorpora(commits: Commits, followUps: FollowUp[], isNamed: boolean): Unreached {
  const answers = followUps.filter(({ ask }) => ask === 'corpus');
  const runsOn = (side: Side): Run[] =>
    answers.flatMap(({ tree, run }) => (tree === side && run && !run.unchecked ? run : []));
  const hasControl = ({ test }: Run): boolean =>
    !commits.base || runsOn('base').some((run) => run.test === test && run.outcome !== 'timed-out');
  const showing = runsOn('head').filter((run) => !isClean(run));
  const gaps: Unchecked[] = [
    ...answers.flatMap(({ test, gap }) => (gap ? { test, why: gap } : [])),
    ...showing
      .filter((run) => !hasControl(run))
      .map(({ test }) => ({
        test,
        why: 'What it shows over its corpus could not be compared with the base.',
      })),
  ];
  const withRuns = (snapshot: Snapshot, runs: Run[]): Snapshot => ({
    ...snapshot,
    runs,
    tests: runs.map(({ test }) => test),
  });
  const drafts = showing.filter(hasControl).flatMap((run): Draft[] => {
    const base =
      commits.base &&
      withRuns(
        commits.base,
        runsOn('base').filter(({ test }) => test === run.test),
      );
    const pair = new Commits(base, withRuns(commits.head, [run]), commits, commits.capabilities);
    const found = withoutConsequences(failures(pair).drafts, defects(pair, new Answers([])).drafts);
    return [...found.failures, ...found.defects].filter(({ status, frame }) => status === 'new' && frame);
  });
  return {
    drafts: drafts.map((draft) =>
      isNamed
        ? draft
        : {
            ...draft,
            warns: true,
            details: { ...draft.details, notes: [...(draft.details.notes ?? []), ONLY_WARNS] },
          },
    ),
    unchecked: isNamed ? gaps : [],
    notices: isNamed ? [] : gaps.map(({ test, why }) => `${test}: ${why}`),
  };
}
