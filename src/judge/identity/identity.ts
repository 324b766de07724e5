// Which findings of two commits are the same. Nothing outside this folder imports any other file of it.
//
// What the tools observed passes through four folders, and defects.ts leads it:
//   sightings/   what one test shows on one tree, with its stacks in the head's terms and its fates from the ledger
//   pairing/     which of the base's sightings account for which of the head's
//   deciding/    whether what is left is this change's doing
//   explaining/  one finding for each thing to mend, with its size and its cause
// failures/ compares tests that fail, and unreached/ what only a search beyond them or an unfinished run shows.
import { unique } from '../../model/collections.js';
import type { Doubt } from '../../model/doubt.js';
import type { FollowUp, Question } from '../../model/follow-up.js';
import { Answers } from '../answers.js';
import type { Commits } from '../commits/commits.js';
import { defects } from './defects.js';
import type { Draft, Unreached } from './draft.js';
import { withoutConsequences } from './explaining/consequences.js';
import { failures } from './failures/failures.js';
import { judgeCorpora } from './unreached/corpora.js';
import { shownUntilStopped } from './unreached/cut-short.js';
import { Faults } from './unreached/faults.js';
import { judgeInputs } from './unreached/inputs.js';
import { judgeSanitized } from './unreached/sanitized.js';

export { judgeSanitized };
export { idOf, isPlain, leakMessage, type Draft, type Leak } from './draft.js';
export { Faults, type CallInQuestion } from './unreached/faults.js';
export { lossesUnderFault } from './unreached/lost-in-trials.js';
export { failureIdentity, failureKind } from './failures/failures.js';

export interface Identified {
  /** Tests that fail, crash or time out. */
  failures: Draft[];
  /** What the tools observed. */
  defects: Draft[];
  doubts: Doubt[];
  /** Until these are answered, the findings are provisional. */
  questions: Question[];
}

/** The places of loss are measured in no more tests than this. */
const MOST_LOSS_TESTS = 20;

function worthAsking(questions: Question[], answers: Answers): Question[] {
  const tests = unique(questions.flatMap(({ ask, test }) => (ask === 'losses' ? test : []))).slice(
    0,
    MOST_LOSS_TESTS,
  );
  const open = answers.openAmong(
    questions.filter(({ ask, test }) => ask !== 'losses' || tests.includes(test)),
  );
  // The places of loss may cost a build, and what needs none may leave nothing to explain.
  const first = open.filter(
    ({ ask, tree }) => (ask === 'fates' || ask === 'accesses') && /^(base|head)$/.test(tree),
  );
  return first.length > 0 ? first : open;
}

/** Sorts everything that went wrong on either commit into new, existing and fixed. */
export function identify(commits: Commits, followUps: FollowUp[]): Identified {
  const answers = new Answers(followUps);
  const [failed, observed] = [failures(commits), defects(commits, answers)];
  return {
    ...withoutConsequences(failed.drafts, observed.drafts),
    doubts: [...failed.doubts, ...observed.doubts],
    questions: worthAsking(observed.questions, answers),
  };
}

/** `named` has the values of `error-paths`. Of two searches that show one defect, the earlier here is reported. */
export function identifyUnreached(commits: Commits, followUps: FollowUp[], named: string[]): Unreached {
  const all = [
    judgeSanitized(commits, followUps),
    judgeCorpora(commits, followUps, named.includes('corpora')),
    judgeInputs(commits, followUps, named.includes('inputs')),
    new Faults(commits, followUps, named).judge(),
  ];
  return {
    drafts: [...all.flatMap(({ drafts }) => drafts), ...shownUntilStopped(commits)],
    unchecked: all.flatMap(({ unchecked }) => unchecked),
    notices: all.flatMap(({ notices }) => notices),
  };
}
