import { groupBy, unique } from '../../../model/collections.js';
import { CACHE_METRICS } from '../../../model/names.js';
import { matchesFunction } from '../../../model/patterns.js';
import type { Run } from '../../../model/snapshot.js';
import { PLAIN } from '../../../project/variant.js';
import { execute } from '../../launch/execute.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import type { Tool } from '../tool.js';
import { launchFor, type Plan } from './arguments.js';
import { readCounts } from './counts.js';

/** Tried in turn until the test passes. */
const PLANS: (Plan & { note?: string })[] = [
  { fixedRandom: true, pinned: true },
  {
    fixedRandom: true,
    pinned: false,
    note: 'It fails with the pinned clocks and process id that keep counts exact, so it was counted with real ones.',
  },
  {
    fixedRandom: false,
    pinned: false,
    note: 'It fails with the fixed random values that keep counts exact, so it was counted with real ones.',
  },
];

interface Counted {
  run: Run;
  symbols: Map<string, string>;
  plan: Plan;
}

async function count(prepared: PreparedTest, plan: Plan): Promise<Counted> {
  let symbols = new Map<string, string>();
  const run = await prepared.session.startUp.afreshIfInDoubt(prepared.test.name, async () => {
    const counts = await execute(prepared, launchFor(prepared, plan), (execution) =>
      readCounts(prepared, execution, plan),
    );
    symbols = counts.symbols;
    return counts.run;
  });
  return { run, symbols, plan };
}

async function countWhole(prepared: PreparedTest, forWork: boolean, step = 0): Promise<Counted> {
  const { note, ...plan } = PLANS[step] as (typeof PLANS)[number];
  const counted = await count(prepared, { ...plan, forWork });
  const { outcome, notes } = counted.run;
  if (outcome === 'passed' && note) notes.push(note);
  const hasFailed = outcome === 'failed' || outcome === 'crashed';
  return hasFailed && step + 1 < PLANS.length ? countWhole(prepared, forWork, step + 1) : counted;
}

async function measure(prepared: PreparedTest, forWork: boolean): Promise<Run> {
  const patterns = prepared.test.functions ?? [];
  const whole = await countWhole(prepared, forWork && patterns.length === 0);
  if (patterns.length === 0 || !whole.run.metrics) return whole.run;

  // The first run tells the exact symbols, clones and C++ signatures included.
  const matching = (pattern: string): string[] =>
    [...whole.symbols].filter(([, name]) => matchesFunction(name, pattern)).map(([symbol]) => symbol);
  const functions = patterns.map((pattern): [string, boolean] => [pattern, matching(pattern).length > 0]);
  const only = outermost(unique(patterns.flatMap(matching)), whole.symbols, whole.run);
  if (only.length === 0)
    return { ...whole.run, metrics: undefined, profile: undefined, cases: [], functions };
  const { lines, partLines, fallible } = whole.run;
  const { run } = await count(prepared, { ...whole.plan, only, forWork });
  return { ...run, functions, lines, partLines, fallible };
}

export const callgrind: Tool = {
  name: 'callgrind',
  variant: PLAIN,
  takesValgrindArgs: true,
  preloads: ['steady'],
  metrics: ['instructions', ...CACHE_METRICS],
  givesBalance: ({ functions }) => functions.length === 0,
  measure: (prepared) => measure(prepared, false),
};

/** Gives the `work` of a test and of its cases. */
export const callgrindForWork: Tool = { ...callgrind, measure: (prepared) => measure(prepared, true) };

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
