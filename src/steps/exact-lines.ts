// Settles which changed lines ran, with a build that is not optimised.
import { reachOf, testsWithChangedCode } from '../judge/reach/reach.js';
import { covering } from '../model/collections.js';
import type { Question } from '../model/follow-up.js';
import { reachedBy, type Run } from '../model/snapshot.js';
import { answer } from '../run/follow-ups/answer.js';
import type { Searching } from './unreached.js';

/** A line that only one program has code for must be asked of that program, whether it ran or not. */
function linesOf(run: Run): string[] {
  const held = (run.lines ?? []).flatMap(([file, ...both]) =>
    both.flat().map((line) => `has ${line} ${file}`),
  );
  return [...held, ...reachedBy({ lines: run.lines })];
}

/** A few tests mostly run all that any does. The others are asked only if some line is left. */
export async function settleLines({ session, head, followUps, commits }: Searching): Promise<void> {
  const ask = async (questions: Omit<Question, 'ask' | 'tree'>[]): Promise<void> => {
    const asked = questions.map((question): Question => ({ ask: 'lines', tree: 'head', ...question }));
    followUps.all.push(...(await answer(session, head.measurer, asked)));
  };
  const quickestFirst = head.snapshot.runs.toSorted((a, b) => a.seconds - b.seconds);
  const few = covering(quickestFirst.map((run): [Run, string[]] => [run, linesOf(run)]));
  await ask(few.map(({ test, leadingStarts }) => ({ test, starts: leadingStarts })));
  if (!reachOf(commits(), followUps.all)?.approximate) return;
  const done = new Set(few.flatMap(({ test, leadingStarts }) => (leadingStarts ? [] : test)));
  await ask(testsWithChangedCode(head.snapshot).flatMap((test) => (done.has(test) ? [] : { test })));
}
