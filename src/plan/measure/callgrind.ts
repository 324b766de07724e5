// Counts a test's instructions, as exactly as the test allows.
import { groupBy, unique } from '../../model/collections.js';
import { matchesFunction } from '../../model/patterns.js';
import type { TestRun } from '../../model/request.js';
import type { Run } from '../../model/snapshot.js';
import type { Answer, Asked } from '../../run/requests/list.js';
import { ask, type Steps } from '../steps.js';
import { start, type Subject } from './subject.js';

type Counting = Omit<Asked<'callgrind'>, keyof TestRun | 'watched'>;
type Counted = Answer<'callgrind'>['value'];

const EXACT: Counting = { fixedRandom: true, pinned: true };
/** Tried in turn while the test fails. */
const FALLBACKS: [Counting, string][] = [
  [
    { fixedRandom: true, pinned: false },
    'It fails with the pinned clocks and process id that keep counts exact, so it was counted with real ones.',
  ],
  [
    { fixedRandom: false, pinned: false },
    'It fails with the fixed random values that keep counts exact, so it was counted with real ones.',
  ],
];

function once(subject: Subject, counting: Counting): Steps<Counted> {
  return start<Counted>(subject, { libc: 'named', forks: 'callgrind', runOf: ({ run }) => run }, (run) =>
    ask('callgrind', { ...run, ...counting, watched: subject.watched }),
  );
}

function* countWhole(subject: Subject, forWork: boolean): Steps<Counted & { counting: Counting }> {
  let whole = { ...(yield* once(subject, { ...EXACT, forWork })), counting: EXACT };
  for (const [counting, note] of FALLBACKS) {
    if (whole.run.outcome !== 'failed' && whole.run.outcome !== 'crashed') break;
    const { run, symbols } = yield* once(subject, { ...counting, forWork });
    whole = {
      run: run.outcome === 'passed' ? { ...run, notes: [...run.notes, note] } : run,
      symbols,
      counting,
    };
  }
  return whole;
}

/** Entering a second toggled function would turn collection off, so one that runs only inside another is left out. */
function outermost(symbols: string[], names: Map<string, string>, { profile }: Run): string[] {
  const chosen = new Set(symbols.map((symbol) => names.get(symbol)));
  const { functions = [], edges = [] } = profile ?? {};
  const callers = groupBy(
    edges.filter(([caller, callee]) => caller !== callee),
    ([, callee]) => callee,
  );
  const isCovered = (index: number, seen: Set<number>): boolean =>
    callers
      .get(index)
      ?.every(
        ([caller]) =>
          seen.has(caller) || chosen.has(functions[caller]?.name) || isCovered(caller, seen.add(caller)),
      ) ?? false;
  return symbols.filter((symbol) => {
    const index = functions.findIndex(({ name }) => name === names.get(symbol));
    return !isCovered(index, new Set([index]));
  });
}

/** With `forWork` it gives the `work` of a test and of its cases. */
export function* underCallgrind(subject: Subject, forWork = false): Steps<Run> {
  const patterns = subject.test.functions;
  const whole = yield* countWhole(subject, forWork && patterns.length === 0);
  if (patterns.length === 0 || !whole.run.metrics) return whole.run;

  // The first run tells the exact symbols, clones and C++ signatures included.
  const matching = (pattern: string): string[] =>
    [...whole.symbols].filter(([, name]) => matchesFunction(name, pattern)).map(([symbol]) => symbol);
  const functions = patterns.map((pattern): [string, boolean] => [pattern, matching(pattern).length > 0]);
  const only = outermost(unique(patterns.flatMap(matching)), whole.symbols, whole.run);
  if (only.length === 0)
    return { ...whole.run, metrics: undefined, profile: undefined, cases: [], functions };
  const { lines, partLines, fallible } = whole.run;
  const { run } = yield* once(subject, { ...whole.counting, only, forWork });
  return { ...run, functions, lines, partLines, fallible };
}
