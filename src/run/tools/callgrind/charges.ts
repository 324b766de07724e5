// Charges what libraries spend, and the blocks that they allocate, to the project's functions that called them.
import { getOrCreate, sum } from '../../../model/collections.js';
import type { Call, Part, ProfileSymbol } from './parser.js';

const ALLOCATES = /^(malloc|calloc|realloc|posix_memalign|aligned_alloc|memalign)$/;
/** Libraries that call each other in a circle pass a cost round. It is followed this often. */
const MOST_TURNS = 100;
const LEAST_AMOUNT = 0.01;

interface Chargeable {
  name: string;
  /** Set for the project's functions. */
  file: string | undefined;
  cost: number;
  /** If it is a library's: the other functions that call it, and their calls. Those made while callgrind does not collect cost 0. */
  callers: Chargeable[];
  calls: Call[];
}

type Amounts = Map<Chargeable, number>;

function add(amounts: Amounts, item: Chargeable, amount: number): void {
  amounts.set(item, (amounts.get(item) ?? 0) + amount);
}

const costOf = ({ inclusive }: Call): number => inclusive[0] ?? 0;

function eachCountedCall(
  { callers, calls }: Chargeable,
  visit: (caller: Chargeable, call: Call) => void,
): void {
  calls.forEach((call, at) => costOf(call) > 0 && visit(callers[at] as Chargeable, call));
}

/** These functions and all above them, each before its callers unless they are in a circle. */
function calleesFirst(start: Iterable<Chargeable>): Chargeable[] {
  const seen = new Set<Chargeable>();
  const ended: Chargeable[] = [];
  // Call chains may be deeper than Node's stack.
  const path: [Chargeable, Iterator<Chargeable>][] = [];
  const enter = (item: Chargeable): void => {
    if (!seen.has(item)) path.push([item, item.callers.values()]);
    seen.add(item);
  };
  for (const first of start) {
    enter(first);
    while (path.length > 0) {
      const [item, callers] = path.at(-1) as (typeof path)[number];
      const next = callers.next();
      if (next.done) {
        ended.push(item);
        path.pop();
      } else enter(next.value);
    }
  }
  return ended.reverse();
}

/** Passes each library function's amount up to its callers, in proportion to `weight`, until it reaches the project. */
function passUp(amounts: Amounts, weight: (call: Call) => number): Amounts {
  const libraries = calleesFirst(amounts.keys()).filter(({ file }) => !file);
  for (let [turn, moved] = [0, true]; turn < MOST_TURNS && moved; turn++) {
    moved = false;
    for (const item of libraries) {
      const amount = amounts.get(item) ?? 0;
      if (amount < LEAST_AMOUNT) continue;
      const total = sum(item.calls, weight);
      amounts.set(item, 0);
      if (total > 0)
        eachCountedCall(item, (caller, call) => add(amounts, caller, (amount * weight(call)) / total));
      moved = true;
    }
  }
  return amounts;
}

/** `callingBack` are the library functions that call one of the project's, as `qsort` does. */
function libraryCosts(all: Chargeable[], callingBack: Set<Chargeable>): Amounts {
  const hosts = new Set(callingBack);
  for (const host of hosts) eachCountedCall(host, (caller) => caller.file ?? hosts.add(caller));
  // A call that never comes back to the project is charged exactly.
  const start: Amounts = new Map([...hosts].map((host) => [host, host.cost]));
  for (const callee of all.filter((item) => !hosts.has(item)))
    eachCountedCall(callee, (caller, call) => {
      if (caller.file !== undefined || hosts.has(caller)) add(start, caller, costOf(call));
    });
  return passUp(start, costOf);
}

function allocationCalls(all: Chargeable[]): Amounts {
  const start: Amounts = new Map();
  for (const allocator of all.filter(({ name }) => ALLOCATES.test(name)))
    eachCountedCall(allocator, (caller, { count }) => {
      if (!ALLOCATES.test(caller.name)) add(start, caller, count);
    });
  return passUp(start, ({ count }) => count);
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
      return { name, file, cost: 0, callers: [], calls: [] };
    });
  const callingBack = new Set<Chargeable>();
  for (const part of parts)
    for (const [symbol, { own, calls }] of part.costs) {
      const caller = itemOf(symbol);
      caller.cost += own[0] ?? 0;
      for (const [target, call] of calls) {
        const callee = itemOf(target);
        if (callee.file && !caller.file) callingBack.add(caller);
        if (callee.file !== undefined || callee === caller) continue;
        callee.callers.push(caller);
        callee.calls.push(call);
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
