// Callgrind records calls, not whole stacks. A function's cost is shared among the paths that reach it in
// proportion to what each caller spent in it.
import { getOrCreate, sum } from '../../model/collections.js';
import type { Flame } from '../../model/report.js';
import type { Profile } from '../../model/snapshot.js';
import type { Sources } from '../commits/sources.js';
import { firstLine, type IsChanged, type Measured } from './changed-functions.js';

const LEAST_SHARE = 1 / 200;
const LEAST_LIBRARY_SHARE = 1 / 2000;
const MAX_DEPTH = 40;

interface Graph {
  callees: Map<string, Map<string, number>>;
  inclusive: Map<string, number>;
  own: Map<string, Measured>;
}

const ROOT = 'all';

function graphOf(profile: Profile | undefined): Graph {
  const { functions = [], edges = [] } = profile ?? {};
  // What an earlier release measured gives the graph that it gave then.
  const isCharged = functions.some(({ library }) => library !== undefined);
  const own = new Map(functions.flatMap((item) => (item.file || !isCharged ? [[item.name, item]] : [])));
  const graph: Graph = { callees: new Map(), inclusive: new Map(), own };
  const add = (map: Map<string, number>, name: string, cost: number): unknown =>
    map.set(name, (map.get(name) ?? 0) + cost);
  const called = new Map<string, number>();
  for (const { name, cost } of functions) add(graph.inclusive, name, cost);
  for (const [from, to, , cost] of edges) {
    const [caller, callee] = [functions[from], functions[to]];
    // A caller with no cost of its own lies outside what was counted.
    if (!caller?.cost || !callee || caller.name === callee.name) continue;
    add(
      getOrCreate(graph.callees, caller.name, () => new Map<string, number>()),
      callee.name,
      cost,
    );
    add(graph.inclusive, caller.name, cost);
    add(called, callee.name, cost);
  }
  graph.callees.set(
    ROOT,
    new Map([...graph.inclusive].filter(([name, cost]) => cost > 0 && !called.has(name))),
  );
  graph.inclusive.set(
    ROOT,
    sum(functions, ({ cost }) => cost),
  );
  return graph;
}

function shares(graph: Graph, name: string, cost: number, path: string[]): Map<string, number> {
  const callees = [...(graph.callees.get(name) ?? [])].filter(([callee]) => !path.includes(callee));
  // Mutual recursion counts some costs twice, and the children must still fit their parent.
  const whole = Math.max(
    graph.inclusive.get(name) ?? 0,
    sum(callees, ([, spent]) => spent),
    1,
  );
  return new Map(callees.map(([callee, spent]) => [callee, Math.floor(spent * (cost / whole))]));
}

/** The project's functions that `name` calls, itself or through libraries. */
function ownCallees(
  graph: Graph,
  name: string,
  cost: number,
  path: string[],
  least: number,
): Map<string, number> {
  const found = new Map<string, number>();
  const descend = (from: string, spent: number, passed: string[]): void => {
    for (const [callee, share] of shares(graph, from, spent, passed))
      if (graph.own.has(callee)) found.set(callee, (found.get(callee) ?? 0) + share);
      else if (share > least && passed.length < path.length + MAX_DEPTH)
        descend(callee, share, [...passed, callee]);
  };
  descend(name, cost, path);
  return found;
}

/** It has the project's functions only. What a library spends is part of its caller. */
export function flameOf(
  base: Profile | undefined,
  head: Profile,
  isChanged: IsChanged,
  sources: Sources,
): Flame {
  const [before, after] = [graphOf(base), graphOf(head)];
  const [all, allBefore] = [after.inclusive.get(ROOT) ?? 0, before.inclusive.get(ROOT) ?? 0];
  const flame: Flame = [];
  const visit = (name: string, old: number, now: number, path: string[]): void => {
    const item = after.own.get(name);
    const line = item?.file ? firstLine(item, sources.outline('head', item.file)) : undefined;
    const place = item && { file: item.file, line, changed: isChanged(item) || undefined };
    flame.push({ depth: path.length, name, base: old, head: now, ...place });
    if (path.length === MAX_DEPTH) return;
    const inner = [...path, name];
    const earlier = ownCallees(before, name, old, inner, allBefore * LEAST_LIBRARY_SHARE);
    for (const [callee, cost] of ownCallees(after, name, now, inner, all * LEAST_LIBRARY_SHARE))
      if (cost > 0 && cost >= all * LEAST_SHARE) visit(callee, earlier.get(callee) ?? 0, cost, inner);
  };
  visit(ROOT, allBefore, all, []);
  return flame;
}
