// A test too long for `time-budget` would be ended with nothing to show. If its cases can be listed, they run a few at a
// time instead, each slice in a process of its own. Later screenings, on any commit, run the slices that show something.
import { byText, sum } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import { Stopped } from '../../model/errors.js';
import type { Slice } from '../../model/request.js';
import { isClean, wentWrong, type Run } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import { ask, time, together, unless, type Steps } from '../steps.js';
import { inSlice, joinSlices, listCases, measure } from './measure.js';
import { runNatively, withSkipsChecked } from './natively.js';
import { isBehindRunner, type Subject } from './subject.js';

/** A test that takes more of the budget leaves no time to run it on the base, repeat it and count it. */
const SHARE_OF_BUDGET = 1 / 4;
/** With less time than this left, the slices would do little but start Valgrind. */
const LEAST_SECONDS = 10;
/** Of one core's time that is left, for each slice. Starting Valgrind takes about one. */
const SECONDS_PER_SLICE = 8;
const LEAST_SLICES = 8;
/** Their names go on a command line. */
const MOST_CASES_PER_SLICE = 500;
/** The same run may take this much longer than it did on the base. */
const KNOWN_MARGIN = 1.5;
/** How often a slice that shows something must fit into the time that is left: if it shows a place of its own, and if not. */
const [FITS_IF_DISTINCT, FITS_OTHERWISE] = [3, 6];

interface Cut {
  /** How long the test may run whole, which is 0 if it is known not to fit. */
  seconds: number;
  cases: string[];
}

interface Checked extends Slice {
  run: Run;
}

/** Gives nothing for a test that must run whole. `other` is the same run on the base. */
export function* planCut(subject: Subject, other: Run | undefined): Steps<Cut | undefined> {
  const { settings, test, run } = subject;
  const [budget, { left }] = [settings['time-budget'], yield* time()];
  if (!budget || left < LEAST_SECONDS || run.tree !== 'head' || isBehindRunner(subject)) return undefined;
  if (!test.canBeSliced || test.isSerial || run.apart) return undefined;
  if (other && !wentWrong(other) && other.seconds * KNOWN_MARGIN < left) return undefined;
  const seconds = other && !wentWrong(other) ? 0 : Math.min(budget * SHARE_OF_BUDGET, left / 2);
  if (seconds >= test.timeout) return undefined;
  const cases = yield* listCases(subject);
  return cases.length > 1 ? { seconds, cases } : undefined;
}

function placesShown({ observations, failures, gaps = [] }: Run): string[] {
  return [
    ...observations.map(({ kind, stack }) => JSON.stringify([kind, stack.find(({ own }) => own)])),
    ...failures.map(({ message, case: name }) => JSON.stringify([name, message])),
    ...gaps,
  ];
}

/** Those that show a place which none before them does. */
export function withNewPlaces<T extends { run: Run }>(slices: T[]): T[] {
  const seen = new Set<string>();
  return slices.filter(({ run }) => {
    const before = seen.size;
    for (const place of placesShown(run)) seen.add(place);
    return seen.size > before;
  });
}

/** The slices that there is time to compare with the base: the quickest that shows each place, and then the others. */
function comparable(showing: Checked[], secondsLeft: number): Checked[] {
  const quickestFirst = showing.toSorted((a, b) => a.run.seconds - b.run.seconds);
  const distinct = withNewPlaces(quickestFirst);
  const chosen: Checked[] = [];
  for (const slice of new Set([...distinct, ...quickestFirst])) {
    const seconds = sum([...chosen, slice], ({ run }) => run.seconds);
    const fits = seconds * (distinct.includes(slice) ? FITS_IF_DISTINCT : FITS_OTHERWISE) <= secondsLeft;
    if (fits || chosen.length === 0) chosen.push(slice);
  }
  return chosen;
}

/** Gives nothing if the slice proves nothing. */
function* check(whole: Subject, slice: Slice): Steps<Checked[]> {
  const part = inSlice(whole, slice);
  const run = yield* withSkipsChecked(part, yield* measure(part, SCREENER));
  if (run.unchecked ?? run.sample) return [];
  // A case may rely on one that comes before it. Its failure then says nothing of the project.
  if (wentWrong(run) && wentWrong(yield* runNatively(part, run))) {
    const all = yield* ask('native', { ...whole.run, preloaded: false }, `${whole.test.name} natively`);
    if (!wentWrong(all)) return [];
  }
  return [{ ...slice, run }];
}

/** The Run of the whole test. The cases run in the order given, and what shows must be compared by `end`. */
export function* inSlices(subject: Subject, cases: string[], end: number): Steps<Run & { parts: number }> {
  const count = Math.max(LEAST_SLICES, ((yield* time()).left * subject.settings.jobs) / SECONDS_PER_SLICE);
  const size = Math.min(MOST_CASES_PER_SLICE, Math.ceil(cases.length / count));
  const slices = Array.from({ length: Math.ceil(cases.length / size) }, (_, index) => ({
    index,
    cases: cases.slice(index * size, (index + 1) * size),
  }));
  const checked = (yield* together(
    slices.map((slice) => unless([Stopped], check(subject, slice), [])),
  )).flat();
  if (checked.length === 0) throw new Stopped();

  const showing = checked.filter(({ run }) => !isClean(run) && run.outcome !== 'skipped');
  const compared = comparable(showing, end - (yield* time()).now);
  const uncompared = showing.filter((slice) => !compared.includes(slice));
  const kept = checked.filter((slice) => !uncompared.includes(slice)).map(({ run }) => run);
  const joined = {
    ...(yield* joinSlices(subject, kept)),
    seconds: sum(checked, ({ run }) => run.seconds),
    parts: slices.length,
  };
  const reached = new Set(checked.flatMap(({ run }) => run.cases.map(({ name }) => name)));
  const missed = cases.filter((name) => !reached.has(name)).sort(byText);
  if (missed.length === 0 && showing.length === 0 && !joined.sharesState) return joined;

  const sample = {
    measured: cases.length - missed.length,
    started: cases.length,
    digest: digest(compared.map((slice) => slice.cases)),
    cases: { missed, uncompared: uncompared.flatMap((slice) => slice.cases) },
  };
  subject.habits.sliced = {
    cases,
    showing: compared.map((slice) => ({ index: slice.index, cases: slice.cases })),
    sample,
  };
  return { ...joined, sample };
}
