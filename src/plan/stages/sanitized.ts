// Runs the tests of the changed code natively, in a build with AddressSanitizer, and settles what that shows.
import { judgeSanitized } from '../../judge/identity/identity.js';
import { testsWithChangedCode } from '../../judge/reach/reach.js';
import { plainly } from '../../model/request.js';
import { buildOf, type Known } from '../known.js';
import { isBehindRunner } from '../measure/subject.js';
import { firstOf, type Moment, type Task } from '../task.js';
import { passingTests } from './beyond.js';
import { toAnswer } from './questions.js';
import { readStacks } from './sources.js';

export function toSanitize(known: Known, moment: Moment, until: number): Task[] {
  const { evidence, changed } = known;
  if (changed.length === 0 || isBehindRunner(known) || buildOf(known, plainly('head'))?.hasOwnCompiler)
    return [];
  const { commits } = moment.judged(evidence);
  const holding = testsWithChangedCode(evidence.head);
  const tests = passingTests(commits).filter(({ test, reused }) =>
    holding.length > 0 ? holding.includes(test) : !reused,
  );
  return firstOf(
    () =>
      toAnswer(
        known,
        moment,
        tests.map(({ test }) => ({ ask: 'sanitized', tree: 'head', test })),
        until,
      ),
    () => readStacks(known),
    () => toAnswer(known, moment, judgeSanitized(commits, evidence.followUps).questions, until),
  );
}
