// Some cases can only run in a process of their own, as nextest runs them: each may set up the same global, say.
import { wentWrong, type Run } from '../../model/snapshot.js';
import { ask, type Steps } from '../steps.js';
import { isBehindRunner, withChoice, type Subject } from './subject.js';

const failedCases = ({ failures }: Run): string[] => failures.flatMap((failure) => failure.case ?? []);

function* passApart(subject: Subject, run: Run): Steps<boolean> {
  const { test, run: asked, habits } = subject;
  const mayHelp = test.canRunApart && asked.tree === 'head' && !habits.apart && !isBehindRunner(subject);
  if (!mayHelp || !wentWrong(run) || run.outcome === 'timed-out' || run.cases.length < 2) return false;
  // The first case had the process to itself.
  if (failedCases(run).every((name) => name === run.cases[0]?.name)) return false;
  const apart = yield* ask('native', { ...asked, apart: true, preloaded: false });
  const passed = new Set(apart.cases.flatMap(({ name, outcome }) => (outcome === 'passed' ? name : [])));
  if (!failedCases(run).some((name) => passed.has(name))) return false;
  // Neither Valgrind nor chance may be why.
  const together = yield* ask('native', { ...asked, preloaded: false });
  return failedCases(together).some((name) => passed.has(name) && failedCases(run).includes(name));
}

/** Measures again with a process for each case, if cases that fail together pass so. Every later run does the same. */
export function* apartIfNeeded(subject: Subject, measure: (subject: Subject) => Steps<Run>): Steps<Run> {
  const run = yield* measure(subject);
  if (!(yield* passApart(subject, run))) return run;
  subject.habits.apart = true;
  return yield* measure(withChoice(subject, { apart: true }));
}
