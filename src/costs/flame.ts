// Callgrind records calls, not whole stacks. A function's cost is shared among the paths that reach it in
// proportion to what each caller spent in it.
import { getOrCreate, sum } from '../model/collections.js';
import type { Flame } from '../model/report.js';
import type { Profile } from '../model/snapshot.js';

const LEAST_SHARE = 1 / 200;
const MAX_DEPTH = 40;

interface Graph {
  callees: Map<string, Map<string, number>>;
  inclusive: Map<string, number>;
}

const ROOT = 'all';

function graphOf(profile: Profile | undefined): Graph {
  const { functions = [], edges = [] } = profile ?? {};
  const graph: Graph = { callees: new Map(), inclusive: new Map() };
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

export function flameOf(base: Profile | undefined, head: Profile): Flame {
  const [before, after] = [graphOf(base), graphOf(head)];
  const all = after.inclusive.get(ROOT) ?? 0;
  const flame: Flame = [];
  const visit = (name: string, old: number, now: number, path: string[]): void => {
    flame.push({ depth: path.length, name, base: old, head: now });
    if (path.length === MAX_DEPTH) return;
    const inner = [...path, name];
    const earlier = shares(before, name, old, inner);
    for (const [callee, cost] of shares(after, name, now, inner))
      if (cost > 0 && cost >= all * LEAST_SHARE) visit(callee, earlier.get(callee) ?? 0, cost, inner);
  };
  visit(ROOT, before.inclusive.get(ROOT) ?? 0, all, []);
  return flame;
}
