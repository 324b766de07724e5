import { PLAIN } from '../../../build/variant.js';
import { groupBy, unique } from '../../../model/collections.js';
import { CACHE_METRICS } from '../../../model/names.js';
import { matchesFunction } from '../../../model/patterns.js';
import type { Run } from '../../../model/snapshot.js';
import { execute } from '../../execution/execute.js';
import type { Tool } from '../tool.js';
import { launchFor, type Plan } from './arguments.js';
import { readCounts } from './counts.js';

export const callgrind: Tool = {
  name: 'callgrind',
  variant: PLAIN,
  takesValgrindArgs: true,
  metrics: ['instructions', ...CACHE_METRICS],
  givesBalance: ({ functions }) => functions.length === 0,

  async measure(prepared, { earlier }) {
    const count = async (plan: Plan): Promise<{ run: Run; symbols: Map<string, string> }> => {
      let symbols = new Map<string, string>();
      const run = await prepared.session.startUp.afreshIfInDoubt(prepared.test.name, async () => {
        const counts = await execute(prepared, launchFor(prepared, plan), (execution) =>
          readCounts(prepared, execution, plan),
        );
        symbols = counts.symbols;
        return counts.run;
      });
      return { run, symbols };
    };
    const patterns = prepared.test.functions ?? [];
    const plan: Plan = { fixedRandom: true, detailed: earlier !== undefined && patterns.length === 0 };
    let whole = await count(plan);
    if (whole.run.outcome === 'failed' || whole.run.outcome === 'crashed') {
      plan.fixedRandom = false;
      whole = await count(plan);
      if (whole.run.outcome === 'passed')
        whole.run.notes.push(
          'It fails with the fixed random values that keep counts exact, so it was counted with real ones.',
        );
    }
    if (patterns.length === 0 || !whole.run.metrics) return whole.run;

    // The first run tells the exact symbols, clones and C++ signatures included.
    const matching = (pattern: string): string[] =>
      [...whole.symbols].filter(([, name]) => matchesFunction(name, pattern)).map(([symbol]) => symbol);
    const functions = patterns.map((pattern): [string, boolean] => [pattern, matching(pattern).length > 0]);
    const only = outermost(unique(patterns.flatMap(matching)), whole.symbols, whole.run);
    if (only.length === 0)
      return { ...whole.run, metrics: undefined, profile: undefined, cases: [], functions };
    return {
      ...(await count({ ...plan, only })).run,
      functions,
      lines: whole.run.lines,
      fallible: whole.run.fallible,
    };
  },
};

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
