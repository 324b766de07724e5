// Charges what libraries spend, and the blocks that they allocate, to the project's functions that called them.
import { getOrCreate, sum } from '../../../model/collections.js';
import type { Part, ProfileSymbol } from './parser.js';

const ALLOCATES = /^(malloc|calloc|realloc|posix_memalign|aligned_alloc|memalign)$/;
/** Libraries that call each other in a circle pass a cost round. It is followed this far. */
const MOST_STEPS = 200;

interface Chargeable {
  name: string;
  /** Set for the project's functions. */
  file: string | undefined;
  cost: number;
  /** The calls that it gets from other functions, if it is a library's. Those made while callgrind does not collect cost 0. */
  callers: Map<Chargeable, { count: number; inclusive: number }>;
}

type Amounts = Map<Chargeable, number>;

function add(amounts: Amounts, item: Chargeable, amount: number): void {
  amounts.set(item, (amounts.get(item) ?? 0) + amount);
}

/** Passes each library function's amount up to its callers, in proportion to `weight`, until it reaches the project. */
function passUp(start: Amounts, weight: 'count' | 'inclusive'): Amounts {
  const arrived: Amounts = new Map();
  const totals: Amounts = new Map();
  for (let [step, moving] = [0, start]; step < MOST_STEPS && moving.size > 0; step++) {
    const next: Amounts = new Map();
    for (const [item, amount] of moving) {
      if (item.file) add(arrived, item, amount);
      if (item.file || amount < 0.01) continue;
      const total = getOrCreate(totals, item, () => sum([...item.callers.values()], (call) => call[weight]));
      for (const [caller, call] of total > 0 ? item.callers : [])
        if (call.inclusive > 0) add(next, caller, (amount * call[weight]) / total);
    }
    moving = next;
  }
  return arrived;
}

/** `callingBack` are the library functions that call one of the project's, as `qsort` does. */
function libraryCosts(all: Chargeable[], callingBack: Set<Chargeable>): Amounts {
  const hosts = new Set(callingBack);
  for (const host of hosts)
    for (const [caller, { inclusive }] of host.callers) if (!caller.file && inclusive > 0) hosts.add(caller);
  // A call that never comes back to the project is charged exactly.
  const start: Amounts = new Map([...hosts].map((host) => [host, host.cost]));
  for (const callee of all.filter((item) => !hosts.has(item)))
    for (const [caller, { inclusive }] of callee.callers)
      if (caller.file !== undefined || hosts.has(caller)) add(start, caller, inclusive);
  return passUp(start, 'inclusive');
}

function allocationCalls(all: Chargeable[]): Amounts {
  const start: Amounts = new Map();
  for (const { name, callers } of all)
    for (const [caller, { count, inclusive }] of ALLOCATES.test(name) ? callers : [])
      if (inclusive > 0 && !ALLOCATES.test(caller.name)) add(start, caller, count);
  return passUp(start, 'count');
}

export interface Charge {
  library: number;
  allocations: number;
}

/** For each symbol of the project's. It goes by symbols, since a library's stubs all have the same name. */
export function chargesOf(
  parts: Part[],
  nameOf: (symbol: ProfileSymbol) => Pick<Chargeable, 'name' | 'file'>,
): Map<ProfileSymbol, Charge> {
  const items = new Map<ProfileSymbol, Chargeable>();
  const itemOf = (symbol: ProfileSymbol): Chargeable =>
    getOrCreate(items, symbol, () => {
      const { name, file } = nameOf(symbol);
      return { name, file, cost: 0, callers: new Map() };
    });
  const callingBack = new Set<Chargeable>();
  for (const part of parts)
    for (const [symbol, { own, calls }] of part.costs) {
      const caller = itemOf(symbol);
      caller.cost += own[0] ?? 0;
      for (const [target, { count, inclusive }] of calls) {
        const callee = itemOf(target);
        if (callee.file && !caller.file) callingBack.add(caller);
        if (callee.file !== undefined || callee === caller) continue;
        const call = getOrCreate(callee.callers, caller, () => ({ count: 0, inclusive: 0 }));
        call.count += count;
        call.inclusive += inclusive[0] ?? 0;
      }
    }
  const all = [...items.values()];
  const [library, allocations] = [libraryCosts(all, callingBack), allocationCalls(all)];
  return new Map(
    [...items]
      .filter(([, { file }]) => file)
      .map(([symbol, item]) => [
        symbol,
        { library: library.get(item) ?? 0, allocations: allocations.get(item) ?? 0 },
      ]),
  );
}
