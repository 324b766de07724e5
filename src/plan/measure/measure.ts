// Measures one test under one tool.
import { byText, sum, unique } from '../../model/collections.js';
import { combine } from '../../model/combine.js';
import { UnreadableOutput } from '../../model/errors.js';
import type { Slice } from '../../model/request.js';
import { wentWrong, type Run } from '../../model/snapshot.js';
import { SCREENER, TRIALS_TOOL } from '../../model/tools.js';
import type { Sliced, Habits } from '../known.js';
import { ask, inTurn, type Steps } from '../steps.js';
import { underCallgrind } from './callgrind.js';
import { underMemcheck, type History } from './memcheck.js';
import { underFaults } from './restarts.js';
import { start, withChoice, type Subject } from './subject.js';

type Measure = (subject: Subject, history: History) => Steps<Run>;

/** The tools that may take more than one attempt. */
const IN_STEPS: Partial<Record<string, Measure>> = {
  memcheck: underMemcheck,
  callgrind: (subject) => underCallgrind(subject),
  [TRIALS_TOOL]: underFaults,
};

const LISTING_SECONDS = 10;

export function listCases({ run }: Subject): Steps<string[]> {
  return ask('listing', { ...run, timeout: LISTING_SECONDS });
}

/** A slice runs in processes of its own, so it learns nothing from the whole test. */
export function inSlice(subject: Subject, slice: Slice, habits: Habits = {}): Subject {
  return { ...withChoice(subject, { slice }), habits };
}

/** Makes one Run of the runs in which a test's cases ran in several processes. */
export function* joinSlices(subject: Subject, slices: Run[]): Steps<Run> {
  const paths = unique(slices.flatMap(({ inputs }) => inputs?.paths ?? [])).sort(byText);
  const isContained = slices.every(({ inputs }) => inputs?.digest);
  const gaps = unique(slices.flatMap((run) => run.gaps ?? []));
  const observations = combine(
    slices.flatMap((run) => run.observations),
    'add',
  );
  return {
    ...(yield* ask('blank', { ...subject.run, tool: SCREENER })),
    outcome: slices.find(wentWrong)?.outcome ?? 'passed',
    failures: slices.flatMap(({ failures }) => failures),
    cases: slices.flatMap(({ cases }) => cases).sort((a, b) => byText(a.name, b.name)),
    // The place of an error among a slice's says nothing of its place in the whole test.
    observations: observations.map((seen) => ({ ...seen, ordinal: undefined })),
    notes: unique(slices.flatMap(({ notes }) => notes)),
    gaps: gaps.length > 0 ? gaps : undefined,
    unchecked: slices.find(({ unchecked }) => unchecked)?.unchecked,
    valgrindSaid: slices.find(({ valgrindSaid }) => valgrindSaid)?.valgrindSaid,
    blind: slices.some(({ blind }) => blind) || undefined,
    idle: slices.every(({ idle }) => idle) || undefined,
    sharesState: slices.some(({ sharesState }) => sharesState) || undefined,
    seconds: sum(slices, ({ seconds }) => seconds),
    inputs: { paths, digest: isContained ? yield* ask('inputs', { ...subject.run, paths }) : undefined },
  };
}

/** With the cases that this tree has and the head lacks: one of them may have shown the same under its old name. */
function* inShowingSlices(
  subject: Subject,
  { cases, showing, sample }: Sliced,
  history: History,
): Steps<Run> {
  const kept = new Set(cases);
  const dropped = showing.length > 0 ? (yield* listCases(subject)).filter((name) => !kept.has(name)) : [];
  const slices = [...showing, ...(dropped.length > 0 ? [{ index: cases.length, cases: dropped }] : [])];
  const runs = yield* inTurn(
    slices.map((slice) => underMemcheck(inSlice(subject, slice, { sample: 'all' }), history)),
  );
  return { ...(yield* joinSlices(subject, runs)), sample };
}

/** A tool's output that cannot be read gives a Run that says why. */
export function* readable(subject: Subject, tool: string, steps: Steps<Run>): Steps<Run> {
  try {
    return yield* steps;
  } catch (error) {
    if (!(error instanceof UnreadableOutput)) throw error;
    return {
      ...(yield* ask('blank', { ...subject.run, tool })),
      outcome: 'skipped',
      unchecked: `The output of ${tool} is unreadable: ${error.message}. Try a newer Valgrind, or \`exclude\` the test.`,
    };
  }
}

export function measure(subject: Subject, tool: string, history: History = {}): Steps<Run> {
  const { sliced } = subject.habits;
  const steps =
    sliced && tool === SCREENER
      ? inShowingSlices(subject, sliced, history)
      : (IN_STEPS[tool]?.(subject, history) ?? start(subject, {}, (run) => ask('tool', { ...run, tool })));
  return readable(subject, tool, steps);
}

/** Runs the tests that prepare for this one, which is about to run out of turn. */
export function* setUp(subject: Subject, tool: string): Steps<void> {
  for (const fixture of subject.fixtures()) yield* measure(fixture, tool);
}
