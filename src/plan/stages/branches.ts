// Forces the changed functions down the branches that no test takes, to learn which of them would leak.
import { untakenIn } from '../../judge/reach/reach.js';
import type { FollowUp } from '../../model/follow-up.js';
import { buildOf, withFollowUps, type Known } from '../known.js';
import { natively, whyNoDetours } from '../measure/detours.js';
import { sideBySide, subjectsOf } from '../measure/subject.js';
import { ask, unless, type Steps } from '../steps.js';
import { firstOf, task, type Moment, type Task } from '../task.js';
import { isCostlyToRebuild, nativePlace, testsOfChange } from './beyond.js';
import { toBuild } from './builds.js';

const MOST_TESTS = 4;

export function toForceBranches(known: Known, moment: Moment, until: number): Task[] {
  const { commits, report } = moment.judged(known.evidence);
  const untaken =
    report.reach && !report.reach.approximate ? untakenIn(commits, known.evidence.followUps) : [];
  const tests = testsOfChange(known, commits).slice(0, MOST_TESTS);
  if (untaken.length === 0 || tests.length === 0 || isCostlyToRebuild(known)) return [];
  const place = nativePlace(known, 'head');
  function* forced(): Steps<FollowUp[]> {
    const all = subjectsOf(known, place, buildOf(known, place));
    const subjects = tests.flatMap((test) => all.get(test) ?? []);
    if (!subjects[0] || (yield* whyNoDetours(subjects[0]))) return [];
    return yield* sideBySide(
      subjects,
      (subject) => subject,
      function* (subject) {
        const question = { ask: 'branches', tree: 'head', test: subject.test.name } as const;
        return {
          ...question,
          forced: yield* natively(subject, question, (run) => ask('forced-branches', { ...run, untaken })),
        };
      },
    );
  }
  return firstOf(
    () => toBuild(known, moment, place, { purpose: 'branches', until }),
    () =>
      task(
        'force branches',
        function* () {
          // Without them, the lines' text decides what is marked.
          const answers = yield* unless([Error], forced(), []);
          return (now) => withFollowUps(now, answers);
        },
        { until },
      ),
  );
}
