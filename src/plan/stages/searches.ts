// Looks for what the tests never reach: it replays fuzz corpora, makes calls fail, and settles which lines ran.
import type { Settings } from '../../config/read.js';
import { testsWithChangedCode } from '../../judge/reach/reach.js';
import { covering } from '../../model/collections.js';
import type { Question } from '../../model/follow-up.js';
import { reachedBy, type Run } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import type { Known } from '../known.js';
import { namedKinds } from '../measure/trials.js';
import { firstOf, type Moment, type Stage, type Task } from '../task.js';
import { toReplayCorpora } from './corpora.js';
import { toMakeCallsFail } from './faults.js';
import { toAnswer } from './questions.js';
import { readStacks } from './sources.js';

/** What nobody asked for may add this share to the run, or this many seconds if that is more. */
const [MOST_SHARE, LEAST_SECONDS] = [1 / 4, 20];
/** For judging again, and for a process to end. */
const SPARE_SECONDS = 1;

interface Search {
  /** The user asked for it, so it may take all the time that there is. */
  isNamed(settings: Settings): boolean;
  /** Otherwise it ends when this share of the spare time has gone. */
  share: number;
  tasks(known: Known, moment: Moment, until: number): Task[];
}

const SEARCHES: Search[] = [
  {
    isNamed: (settings) => settings['error-paths'].includes('corpora'),
    share: 1 / 2,
    tasks: toReplayCorpora,
  },
  { isNamed: (settings) => namedKinds(settings).length > 0, share: 1, tasks: toMakeCallsFail },
];

function spareUntil({ since, end }: Moment, share: number): number {
  return since + Math.min(end - since, Math.max(LEAST_SECONDS, since * MOST_SHARE) - SPARE_SECONDS) * share;
}

function searches(known: Known, moment: Moment, areNamed: boolean): Task[] {
  const { settings } = known;
  if (settings['error-paths'].includes('none') || !settings.tools.includes(SCREENER)) return [];
  return firstOf(
    () => readStacks(known),
    ...SEARCHES.filter((search) => search.isNamed(settings) === areNamed).map(
      (search) => () => search.tasks(known, moment, areNamed ? moment.end : spareUntil(moment, search.share)),
    ),
  );
}

export const namedSearches: Stage = (known, moment) => searches(known, moment, true);

/** A change that is blocked anyway gets its warnings with the next push. */
export const otherSearches: Stage = (known, moment) =>
  moment.hasBegun || moment.judged(known.evidence).report.verdict === 'pass'
    ? searches(known, moment, false)
    : [];

/** A line that only one program has code for must be asked of that program, whether it ran or not. */
function linesOf(run: Run): string[] {
  const held = (run.lines ?? []).flatMap(([file, ...both]) =>
    both.flat().map((line) => `has ${line} ${file}`),
  );
  return [...held, ...reachedBy({ lines: run.lines })];
}

/** Uses a build that is not optimised. A few tests mostly run all that any does, so the others are asked only if some line is left. */
export const exactLines: Stage = (known, moment) => {
  const { evidence } = known;
  if (!moment.judged(evidence).report.reach?.approximate) return [];
  const answering = (questions: Pick<Question, 'test' | 'starts'>[]): Task[] =>
    toAnswer(
      known,
      moment,
      questions.map((question) => ({ ask: 'lines', tree: 'head', ...question })),
      spareUntil(moment, 1),
    );
  const quickestFirst = evidence.head.runs.toSorted((a, b) => a.seconds - b.seconds);
  const few = covering(quickestFirst.map((run): [Run, string[]] => [run, linesOf(run)]));
  return firstOf(
    () => answering(few.map(({ test, leadingStarts }) => ({ test, starts: leadingStarts }))),
    () => answering(testsWithChangedCode(evidence.head).map((test) => ({ test }))),
  );
};
