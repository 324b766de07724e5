// Runs the tests of the changed code natively, in a build with AddressSanitizer, and settles what that shows.
import { Answers } from '../../judge/answers.js';
import { judgeSanitized } from '../../judge/identity/identity.js';
import { testsWithChangedCode } from '../../judge/reach/reach.js';
import type { Question } from '../../model/follow-up.js';
import { plainly } from '../../model/request.js';
import { buildOf, withFollowUps, type Change, type Known } from '../known.js';
import { isBehindRunner } from '../measure/subject.js';
import { atOnce } from '../steps.js';
import { firstOf, task, type Moment, type Task } from '../task.js';
import { passingTests } from './beyond.js';
import { toAnswer } from './questions.js';
import { readStacks } from './sources.js';

const NO_TIME = 'There was no time for that.';

export function toSanitize(known: Known, moment: Moment, until: number): Task[] {
  const { evidence, changed } = known;
  if (changed.length === 0 || isBehindRunner(known) || buildOf(known, plainly('head'))?.hasOwnCompiler)
    return [];
  const { commits } = moment.judged(evidence);
  const holding = testsWithChangedCode(evidence.head);
  const tests = passingTests(commits).filter(({ test, reused }) =>
    holding.length > 0 ? holding.includes(test) : !reused,
  );
  const questions = tests.map(({ test }): Question => ({ ask: 'sanitized', tree: 'head', test }));
  const unasked = new Answers(evidence.followUps)
    .openAmong(questions)
    .map((question) => ({ ...question, gap: NO_TIME }));
  return firstOf(
    () => toAnswer(known, moment, questions, until),
    () =>
      unasked.length > 0
        ? task('give up on the sanitizer', () => atOnce<Change>((now) => withFollowUps(now, unasked)))
        : [],
    () => readStacks(known),
    () => toAnswer(known, moment, judgeSanitized(commits, evidence.followUps).questions, until),
  );
}
