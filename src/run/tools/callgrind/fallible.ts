// The calls that lead from the changed code to one that can fail. A test without any needs no trials, and neither does one
// whose calls another test makes too.
import { getOrCreate, unique } from '../../../model/collections.js';
import { digestToNumber } from '../../../model/digest.js';
import type { Frames } from '../../launch/frames.js';
import type { Part, ProfileSymbol } from './parser.js';

const ALLOCATES = /alloc|memalign|dup\b|asprintf|^operator new/;
const DOES_IO =
  /(^|_)(f?d?open|creat|[pf]?read|[pf]?write|recv|send|socket|accept|pipe|dup|mkstemp|tmpfile|f?get[cs]|getline|getdelim|fput|putc|v?fprintf|v?fscanf|fseek|ftell|fflush|fclose)/;

function closure(start: ProfileSymbol[], next: Map<ProfileSymbol, ProfileSymbol[]>): Set<ProfileSymbol> {
  const found = new Set(start);
  for (const symbol of found) for (const other of next.get(symbol) ?? []) found.add(other);
  return found;
}

export function fallibleCalls(parts: Part[], frames: Frames): number[] {
  const entries = parts.flatMap((part) => [...part.costs]);
  const changed = entries.flatMap(([symbol, { isWatched }]) => (isWatched ? symbol : []));
  if (changed.length === 0) return [];
  const [callees, callers] = [
    new Map<ProfileSymbol, ProfileSymbol[]>(),
    new Map<ProfileSymbol, ProfileSymbol[]>(),
  ];
  const fallible: ProfileSymbol[] = [];
  for (const [caller, { calls }] of entries.filter(([{ object }]) => frames.isBuilt(object)))
    for (const callee of calls.keys()) {
      getOrCreate(callees, caller, () => []).push(callee);
      if (frames.isBuilt(callee.object)) getOrCreate(callers, callee, () => []).push(caller);
      // Rust aborts when an allocation fails. The C++ library allocates in many of its functions.
      else if (
        DOES_IO.test(callee.name) ||
        (!caller.path.endsWith('.rs') && (ALLOCATES.test(callee.name) || callee.name.startsWith('std::')))
      ) {
        getOrCreate(callers, callee, () => []).push(caller);
        fallible.push(callee);
      }
    }
  const leading = closure(fallible, callers);
  const under = new Set([...closure(changed, callees)].filter((caller) => leading.has(caller)));
  const calls = entries
    .filter(([caller]) => under.has(caller) && callees.has(caller))
    .flatMap(([caller, costs]) =>
      [...costs.calls]
        .filter(([callee]) => leading.has(callee))
        .flatMap(([callee, { from = [0] }]) =>
          [...from].map((line) => `${caller.name}\n${line}\n${callee.name}`),
        ),
    );
  return unique(calls).map(digestToNumber);
}
