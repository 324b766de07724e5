// The flat profile and call graph, for base and head. Nothing here gates.
import { groupBy, sum, unique } from '../../model/collections.js';
import type { Side } from '../../model/names.js';
import type { CallCounts, Pair } from '../../model/report.js';
import type { CallProfile, Profile } from '../../model/snapshot.js';
import type { Commits } from '../commits/commits.js';

const MOST = 100;
/** A profiler samples a hundred times a second. */
const LEAST_SECONDS = 0.1;

function fromProfile({ functions, edges }: Profile): CallProfile {
  return {
    functions: functions.filter(({ file }) => file).map(({ name, calls }) => ({ name, calls, seconds: 0 })),
    arcs: edges.flatMap(([from, to, calls]) => {
      const [caller, callee] = [functions[from], functions[to]];
      return caller?.file && callee?.file ? { caller: caller.name, callee: callee.name, calls } : [];
    }),
  };
}

function sideBySide<T>(
  base: T[] | undefined,
  head: T[],
  keyOf: (item: T) => string,
): { item: T; pair: (value: (item: T) => number) => Pair }[] {
  const [before, after] = [groupBy(base ?? [], keyOf), groupBy(head, keyOf)];
  return unique([...after.keys(), ...before.keys()]).flatMap((key) =>
    (after.get(key) ?? before.get(key) ?? []).slice(0, 1).map((item) => ({
      item,
      pair: (value) => ({
        base: base ? sum(before.get(key) ?? [], value) : null,
        head: sum(after.get(key) ?? [], value),
      }),
    })),
  );
}

function mostMoved<T extends { calls: Pair }>(rows: T[]): T[] {
  const moved = ({ calls }: T): number => Math.abs((calls.head ?? 0) - (calls.base ?? 0));
  return rows.sort((a, b) => moved(b) - moved(a) || (b.calls.head ?? 0) - (a.calls.head ?? 0)).slice(0, MOST);
}

export function callCounts(commits: Commits, test: string): CallCounts | undefined {
  const source = commits.capabilities.callCountSource(commits.head.build.system);
  if (!source) return undefined;
  const profileOn = (side: Side): CallProfile | undefined => {
    const [run] = commits.runs(side, test, source.tool);
    return run?.calls ?? (run?.profile && fromProfile(run.profile));
  };
  const [base, head] = [profileOn('base'), profileOn('head')];
  if (!head) return undefined;

  const notes: string[] = [];
  if (source.whyNotSampled) notes.push(source.whyNotSampled);
  else if (sum(head.functions, ({ seconds }) => seconds) < LEAST_SECONDS)
    notes.push('The run is too short to sample, so its times mean nothing. The call counts are exact.');
  if (!head.functions.some(({ calls }) => calls > 0))
    notes.push(
      'No calls were recorded: the optimiser removed them. Build with -O0 or -fno-inline to see them.',
    );
  else if (commits.head.build.optimised)
    notes.push('This is an optimised build: calls that the optimiser inlined or removed are not counted.');
  return {
    source: source.tool,
    notes,
    functions: mostMoved(
      sideBySide(base?.functions, head.functions, ({ name }) => name).map(({ item, pair }) => ({
        name: item.name,
        calls: pair(({ calls }) => calls),
        seconds: source.whyNotSampled ? { base: null, head: null } : pair(({ seconds }) => seconds),
      })),
    ),
    arcs: mostMoved(
      sideBySide(base?.arcs, head.arcs, ({ caller, callee }) => `${caller}\n${callee}`).map(
        ({ item, pair }) => ({
          caller: item.caller,
          callee: item.callee,
          calls: pair(({ calls }) => calls),
        }),
      ),
    ),
  };
}
