// What memcheck cannot see in the project's own build: an access past a local or global array, and a leak that the
// optimiser removes. A run with AddressSanitizer shows both. Each is then compared as a test's own run would be.
import { groupBy } from '../../../model/collections.js';
import type { FollowUp, Question, Tree } from '../../../model/follow-up.js';
import { isResource } from '../../../model/names.js';
import type { Observation, Run, Snapshot } from '../../../model/snapshot.js';
import { SANITIZER, SCREENER } from '../../../model/tools.js';
import { firstFew } from '../../../model/wording.js';
import { Answers } from '../../answers.js';
import { Commits } from '../../commits/commits.js';
import { Edits } from '../../commits/edits.js';
import { defects } from '../defects.js';
import type { Draft, Unreached } from '../draft.js';
import { Places } from '../sightings/places.js';

const OVERFLOW = /(stack|global)-buffer-(over|under)flow/;
const UNCONFIRMED = 'It could not be compared with the base, so it may be old, and does not block.';
const NOT_OPTIMISED = 'The optimiser removes this leak from your build. A debug build has it.';
const NOT_SEARCHED = 'Local and global arrays were not checked for overflows';

/** One way to run a test on each tree. */
interface Witness {
  questionOn: (tree: Tree) => Question;
  counts: (seen: Observation) => boolean;
}

interface Compared {
  drafts: Draft[];
  questions: Question[];
}

function compared(commits: Commits, answers: Answers, head: Run, { questionOn, counts }: Witness): Compared {
  const { test, tool } = head;
  const narrowed = (run: Run): Run => ({
    ...run,
    observations: run.observations.filter(counts),
    inputs: commits.runs('head', test, SCREENER)[0]?.inputs,
  });
  const runOn = (tree: Tree): Run[] => {
    const run = answers.to(questionOn(tree))?.run;
    return run && !run.unchecked ? [narrowed(run)] : [];
  };
  if (!head.observations.some(counts)) return { drafts: [], questions: [] };
  const isOnBase = commits.base?.tests.includes(test) === true;
  const alone = (snapshot: Snapshot, runs: Run[]): Snapshot => ({
    ...snapshot,
    runs,
    tests: runs.map(() => test),
  });
  const pair = new Commits(
    commits.base && alone(commits.base, runOn('base')),
    alone(commits.head, [narrowed(head)]),
    commits,
    commits.capabilities,
  );
  const crossed = (['head-tests', 'base-tests'] as const).flatMap((tree): FollowUp[] =>
    answers.to(questionOn(tree)) ? [{ ask: 'run', tree, test, tool, run: runOn(tree)[0] }] : [],
  );
  const found = defects(
    pair,
    new Answers([...answers.all.filter(({ ask }) => ask === 'losses'), ...crossed]),
  );
  const asked = found.questions.map((question): Question =>
    question.ask === 'run' ? questionOn(question.tree) : { ask: 'losses', tree: question.tree, test },
  );
  const questions = answers.openAmong(
    isOnBase && !answers.to(questionOn('base')) ? [questionOn('base')] : asked,
  );
  const isSettled = (!isOnBase || runOn('base').length > 0) && questions.every(({ ask }) => ask === 'losses');
  const unconfirmed = (draft: Draft): Draft => ({
    ...draft,
    warns: true,
    details: { ...draft.details, notes: [UNCONFIRMED] },
  });
  const drafts = found.drafts.filter(({ status, frame }) => status === 'new' && frame);
  return { drafts: isSettled ? drafts : drafts.map(unconfirmed), questions };
}

const siteOf = ({ stack }: Observation): string => {
  const { file, line } = stack.find(({ own }) => own) ?? {};
  return `${line ?? 0} ${file ?? ''}`;
};

function sitesSeenByMemcheck(commits: Commits, test: string): Set<string> {
  return new Set(
    commits.runs('head', test, SCREENER).flatMap(({ observations }) => observations.map(siteOf)),
  );
}

/** Whether it loses something that memcheck did not see it lose, and that the change may have to do with. */
function losesMore(commits: Commits, { test, observations }: Run): boolean {
  const known = sitesSeenByMemcheck(commits, test);
  const unseen = observations.filter((seen) => isResource(seen.kind) && !known.has(siteOf(seen)));
  if (!commits.head.build.optimised || unseen.length === 0) return false;
  const edits = new Edits(commits);
  const [places, removesRelease] = [
    new Places(commits, edits),
    commits.sources.files.some(({ head }) => head && edits.removeRelease(head)),
  ];
  return unseen.some(({ stack }) =>
    places.of('head', stack).some(({ isChanged, isTest }) => removesRelease || (isChanged && !isTest)),
  );
}

function overflows(commits: Commits, answers: Answers, run: Run): Compared[] {
  const questionOn = (tree: Tree): Question => ({ ask: 'run', tree, test: run.test, tool: SANITIZER });
  const counts = ({ message, blindSpot }: Observation): boolean => OVERFLOW.test(message) && !blindSpot;
  const isJudged = commits.runs('head', run.test, SANITIZER).length > 0;
  return isJudged ? [] : [compared(commits, answers, run, { questionOn, counts })];
}

function removedLeaks(commits: Commits, answers: Answers, { test }: Run): Compared {
  const questionOn = (tree: Tree): Question => ({ ask: 'unoptimised', tree, test });
  const { run } = answers.to(questionOn('head')) ?? {};
  if (run?.outcome !== 'passed' || run.unchecked)
    return { drafts: [], questions: answers.openAmong([questionOn('head')]) };
  const known = sitesSeenByMemcheck(commits, test);
  const counts = (seen: Observation): boolean => seen.kind === 'leak-definite' && !known.has(siteOf(seen));
  const { drafts, questions } = compared(commits, answers, run, { questionOn, counts });
  const explained = (draft: Draft): Draft => ({
    ...draft,
    leaks: draft.leaks?.map((leak) => ({ ...leak, unoptimised: run })) ?? [],
    details: { ...draft.details, notes: [NOT_OPTIMISED, ...(draft.details.notes ?? [])] },
  });
  return { drafts: drafts.map(explained), questions };
}

function whyNotSearched({ run, gap }: FollowUp): string | undefined {
  if (!run) return gap;
  const isCutShort =
    run.outcome !== 'passed' && !run.observations.some(({ message }) => OVERFLOW.test(message));
  return (
    run.unchecked ?? (isCutShort ? 'It does not pass when it is built with AddressSanitizer.' : undefined)
  );
}

export function judgeSanitized(
  commits: Commits,
  followUps: FollowUp[],
): Unreached & { questions: Question[] } {
  const [answers, asked] = [new Answers(followUps), followUps.filter(({ ask }) => ask === 'sanitized')];
  const all = asked.flatMap(({ run }) =>
    !run || run.unchecked
      ? []
      : [
          ...overflows(commits, answers, run),
          ...(losesMore(commits, run) ? [removedLeaks(commits, answers, run)] : []),
        ],
  );
  return {
    drafts: all.flatMap(({ drafts }) => drafts),
    questions: all.flatMap(({ questions }) => questions),
    unchecked: [],
    notices: [...groupBy(asked, whyNotSearched)].flatMap(([why, same]) =>
      why ? `${NOT_SEARCHED} in ${firstFew(same.map(({ test }) => test))}. ${why}` : [],
    ),
  };
}
