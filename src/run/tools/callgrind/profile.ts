// Sums callgrind's parts into what a Run keeps: metrics, functions and the cost of each case.
import { basename } from 'node:path';
import { getOrCreate, sum } from '../../../model/collections.js';
import type { Frame, Metrics, Profile } from '../../../model/snapshot.js';
import { plainName, type Frames } from '../../launch/frames.js';
import { chargesOf, type Charge } from './charges.js';
import type { Costs, Part, ProfileSymbol } from './parser.js';

/** A call that costs less than this share of the test would not show in a flame graph. */
const VISIBLE_SHARE = 1 / 5000;

export function addCosts(into: number[], values: number[]): number[] {
  values.forEach((value, event) => (into[event] = (into[event] ?? 0) + value));
  return into;
}

/** Estimated cycles = L1 hits + 5 × last-level hits + 35 × RAM hits, as in Gungraun. */
export function metricsOf(events: string[], values: number[]): Metrics {
  const total = (...names: string[]): number => sum(names, (name) => values[events.indexOf(name)]);
  const metrics: Metrics = { instructions: total('Ir') };
  if (events.includes('Dr')) {
    const [accesses, missedFirst, ram] = [
      total('Ir', 'Dr', 'Dw'),
      total('I1mr', 'D1mr', 'D1mw'),
      total('ILmr', 'DLmr', 'DLmw'),
    ];
    const [first, last] = [accesses - missedFirst, missedFirst - ram];
    Object.assign(metrics, {
      'l1-hits': first,
      'll-hits': last,
      'ram-hits': ram,
      'reads-writes': accesses,
      cycles: first + 5 * last + 35 * ram,
    });
  }
  if (events.includes('Bcm')) metrics['branch-mispredicts'] = total('Bcm', 'Bim');
  return metrics;
}

export interface Named {
  name: string;
  file: string | undefined;
  /** Innermost first; known only on a run with `--separate-callers`. */
  callers: string[];
}

export type Namer = (symbol: ProfileSymbol) => Named;

export function namer(parts: Part[], frames: Frames, plain: (symbol: string) => string): Namer {
  const tidy = (name: string, object: string): string =>
    /^0x[0-9a-f]+$/.test(name)
      ? `(unnamed${object.includes('/') ? ` in ${basename(object)}` : ''})`
      : plainName(plain(name));
  const contextOf = (symbol: ProfileSymbol): string[] => symbol.name.split(/'(?![a-z_]\w*[,> ])/);
  // Callgrind files a function under whichever file an inlined first instruction came from.
  const homes = new Map<string, string>();
  for (const part of parts)
    for (const symbol of part.costs.keys()) {
      const file = frames.ownFile(symbol.path);
      const key = `${symbol.object}\0${contextOf(symbol)[0] ?? ''}`;
      if (file && !(homes.has(key) && /\.h\w*$/.test(file))) homes.set(key, file);
    }
  const known = new Map<ProfileSymbol, Named>();
  return (symbol) =>
    getOrCreate(known, symbol, () => {
      const [name = '', ...callers] = contextOf(symbol);
      const own = frames.ownFile(symbol.path);
      return {
        name: tidy(name, symbol.object),
        file: own && !/\.h\w*$/.test(own) ? own : homes.get(`${symbol.object}\0${name}`),
        callers: callers.map((caller) => tidy(caller, '')),
      };
    });
}

interface Summed extends Charge {
  index: number;
  name: string;
  file: string | undefined;
  cost: number;
  calls: number;
  lines: Map<number, number>;
}

export function profileOf(parts: Part[], nameOf: Namer, frames: Frames): Profile {
  const functions = new Map<string, Summed>();
  const bySymbol = new Map<ProfileSymbol, Summed>();
  const functionOf = (symbol: ProfileSymbol): Summed =>
    getOrCreate(bySymbol, symbol, () => {
      const { name, file } = nameOf(symbol);
      return getOrCreate(functions, `${file ?? ''}\0${name}`, () => ({
        index: functions.size,
        name,
        file,
        cost: 0,
        calls: 0,
        lines: new Map(),
        library: 0,
        allocations: 0,
      }));
    });
  const least = sum(parts, ({ totals }) => totals[0]) * VISIBLE_SHARE;
  const edges = new Map<number, Profile['edges'][number]>();
  for (const part of parts)
    for (const [symbol, costs] of part.costs) {
      const caller = functionOf(symbol);
      caller.cost += costs.own[0] ?? 0;
      if (frames.ownFile(symbol.path) === caller.file)
        for (const [line, cost] of costs.lines) caller.lines.set(line, (caller.lines.get(line) ?? 0) + cost);
      for (const [target, { count, inclusive }] of costs.calls) {
        const callee = functionOf(target);
        callee.calls += count;
        // Most calls are far too cheap to show, and keeping them would take most of the memory.
        if ((inclusive[0] ?? 0) * parts.length * 10 < least && !(caller.file && callee.file)) continue;
        const edge = getOrCreate(
          edges,
          caller.index * 2 ** 26 + callee.index,
          (): Profile['edges'][number] => [caller.index, callee.index, 0, 0],
        );
        edge[2] += count;
        edge[3] += inclusive[0] ?? 0;
      }
    }
  const all = [...functions.values()];
  for (const [symbol, { library, allocations }] of chargesOf(parts, nameOf)) {
    functionOf(symbol).library += library;
    functionOf(symbol).allocations += allocations;
  }

  return {
    functions: all.map((item) => ({
      name: item.name,
      file: item.file,
      cost: item.cost,
      calls: item.calls,
      library: item.file ? Math.round(item.library) : undefined,
      allocations: Math.round(item.allocations) || undefined,
      lines: item.lines.size > 0 ? [...item.lines] : undefined,
    })),
    edges: [...edges.values()].filter(
      ([caller, callee, , cost]) => cost >= least || (all[caller]?.file && all[callee]?.file),
    ),
  };
}

export type Entry = [ProfileSymbol, Costs];

/** For cases that are functions: all that each one spent, and the entries that lie under it. */
export function functionCases(
  parts: Part[],
  nameOf: Namer,
  caseOf: (frame: Frame) => string | undefined,
): Map<string, { costs: number[]; entries: Entry[] }> {
  const entries = parts.flatMap((part) => [...part.costs]);
  const cases = new Map<string, { costs: number[]; entries: Entry[] }>();
  const caseNamed = new Map<string, string>();
  for (const [symbol, costs] of entries) {
    const { name, file } = nameOf(symbol);
    const found = file && caseOf({ function: name, file, line: [...costs.lines.keys()][0], own: true });
    if (found) caseNamed.set(name, found);
  }
  for (const [symbol, costs] of entries) {
    const { name, file, callers } = nameOf(symbol);
    const own = file && caseNamed.get(name);
    const outer = callers.map((caller) => caseNamed.get(caller)).findLast(Boolean) ?? own;
    if (outer) getOrCreate(cases, outer, () => ({ costs: [], entries: [] })).entries.push([symbol, costs]);
    if (!own) continue;
    const total = addCosts(getOrCreate(cases, own, () => ({ costs: [], entries: [] })).costs, costs.own);
    for (const [callee, { inclusive }] of costs.calls)
      if (nameOf(callee).name !== name) addCosts(total, inclusive);
  }
  return cases;
}
