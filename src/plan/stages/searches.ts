// Looks for what the tests' own runs do not show. Each search is bounded by its work, so that it always gives the same answer.
import type { Settings } from '../../config/read.js';
import { testsWithChangedCode } from '../../judge/reach/reach.js';
import { covering } from '../../model/collections.js';
import type { Question } from '../../model/follow-up.js';
import { reachedBy, type Run } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import type { Known } from '../known.js';
import { namedKinds } from '../measure/trials.js';
import { firstOf, type Moment, type Stage, type Task } from '../task.js';
import { toForceBranches } from './branches.js';
import { toReplayCorpora } from './corpora.js';
import { toMakeCallsFail } from './faults.js';
import { toChangeInputs } from './inputs.js';
import { toAnswer } from './questions.js';
import { toSanitize } from './sanitized.js';
import { readStacks } from './sources.js';

/** In case some work takes far longer than it should: a stage that nobody asked for ends after this, or as long as all before it took. */
const LEAST_SECONDS = 120;
/** For judging again, and for a process to end. */
const SPARE_SECONDS = 1;

interface Search {
  /** The user asked for it, so it may take all the time that there is. */
  isNamed?(settings: Settings): boolean;
  tasks(known: Known, moment: Moment, until: number): Task[];
}

const SEARCHES: Search[] = [
  { isNamed: (settings) => settings['error-paths'].includes('corpora'), tasks: toReplayCorpora },
  { isNamed: (settings) => namedKinds(settings).length > 0, tasks: toMakeCallsFail },
  { isNamed: (settings) => settings['error-paths'].includes('inputs'), tasks: toChangeInputs },
];

function lastMoment({ since, end }: Moment): number {
  return Math.min(end, since + Math.max(LEAST_SECONDS, since) - SPARE_SECONDS);
}

function searches(known: Known, moment: Moment, some: Search[], until: number): Task[] {
  const { settings } = known;
  if (settings['error-paths'].includes('none') || !settings.tools.includes(SCREENER)) return [];
  return firstOf(
    () => readStacks(known),
    ...some.map(
      (search) => () => search.tasks(known, moment, until).filter(({ key }) => !known.done.has(key)),
    ),
  );
}

export const namedSearches: Stage = (known, moment) =>
  searches(
    known,
    moment,
    SEARCHES.filter((search) => search.isNamed?.(known.settings)),
    moment.end,
  );

/** A change that is blocked anyway gets the rest with the next push. */
const unlessBlocked =
  (...some: Search[]): Stage =>
  (known, moment) =>
    moment.hasBegun || moment.judged(known.evidence).report.verdict === 'pass'
      ? searches(
          known,
          moment,
          some.filter((search) => !search.isNamed?.(known.settings)),
          lastMoment(moment),
        )
      : [];

export const withSanitizer = unlessBlocked({ tasks: toSanitize });
export const otherSearches = unlessBlocked(...SEARCHES);
export const forcedBranches = unlessBlocked({ tasks: toForceBranches });

/** A line that only one program has code for must be asked of that program, whether it ran or not. */
function linesOf(run: Run): string[] {
  const held = (run.lines ?? []).flatMap(([file, ...both]) =>
    both.flat().map((line) => `has ${line} ${file}`),
  );
  return [...held, ...reachedBy({ lines: run.lines })];
}

/** For where the sanitizer's run has not told. It uses a build that is not optimised. A few tests mostly run all that any does, so the others are asked only if some line is left. */
export const exactLines: Stage = (known, moment) => {
  const { evidence } = known;
  if (!moment.judged(evidence).report.reach?.approximate) return [];
  const answering = (questions: Pick<Question, 'test' | 'starts'>[]): Task[] =>
    toAnswer(
      known,
      moment,
      questions.map((question) => ({ ask: 'lines', tree: 'head', ...question })),
      lastMoment(moment),
    );
  const few = covering(evidence.head.runs.map((run): [Run, string[]] => [run, linesOf(run)]));
  return firstOf(
    () => answering(few.map(({ test, leadingStarts }) => ({ test, starts: leadingStarts }))),
    () => answering(testsWithChangedCode(evidence.head).map((test) => ({ test }))),
  );
};
