// Which findings of two commits are the same. Nothing outside this folder imports any other file of it.
import type { Doubt } from '../../model/doubt.js';
import type { FollowUp, Question } from '../../model/follow-up.js';
import type { Commits } from '../commits/commits.js';
import { Answers } from './answers.js';
import { withoutConsequences } from './consequences.js';
import { judgeCorpora } from './corpora.js';
import { defects } from './defects.js';
import type { Draft, Unreached } from './draft.js';
import { failures } from './failures.js';
import { Faults } from './faults.js';

export { idOf, leakMessage, type Draft } from './draft.js';
export { Faults, type CallInQuestion } from './faults.js';
export { failureIdentity, failureKind } from './failures.js';

export interface Identified {
  /** Tests that fail, crash or time out. */
  failures: Draft[];
  /** What the tools observed. */
  defects: Draft[];
  doubts: Doubt[];
  /** Until these are answered, the findings are provisional. */
  questions: Question[];
}

/** Sorts everything that went wrong on either commit into new, existing and fixed. */
export function identify(commits: Commits, followUps: FollowUp[]): Identified {
  const answers = new Answers(followUps);
  const [failed, observed] = [failures(commits), defects(commits, answers)];
  return {
    ...withoutConsequences(failed.drafts, observed.drafts),
    doubts: [...failed.doubts, ...observed.doubts],
    questions: answers.open,
  };
}

/** `named` has the values of `error-paths`. */
export function identifyUnreached(commits: Commits, followUps: FollowUp[], named: string[]): Unreached {
  const all = [
    judgeCorpora(commits, followUps, named.includes('corpora')),
    new Faults(commits, followUps, named).judge(),
  ];
  return {
    drafts: all.flatMap(({ drafts }) => drafts),
    unchecked: all.flatMap(({ unchecked }) => unchecked),
    notices: all.flatMap(({ notices }) => notices),
  };
}
