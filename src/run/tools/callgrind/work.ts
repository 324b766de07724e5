// Reads a profile that was made with runtime/work/.
import type { Work } from '../../../model/snapshot.js';
import { libraryFile } from '../../../system/preloads.js';
import { FUNCTION } from '../../../system/protocol.js';
import type { Entry, Namer } from './profile.js';

const ALLOCATOR = /^(malloc|calloc|realloc|free|posix_memalign|aligned_alloc|memalign)$/;

/** What no entry accounts for, as below a very deep recursion, counts as plain. */
export function workOf(total: number, entries: Entry[], nameOf: Namer): Work {
  const work = { plain: total, allocator: 0, allocatorDemand: 0, stringDemand: 0 };
  for (const [
    symbol,
    {
      own: [cost = 0],
    },
  ] of entries) {
    const { name, file, callers } = nameOf(symbol);
    const isOurs = symbol.object.endsWith(`/${libraryFile('work')}`);
    const isAllocator = !isOurs && !file && callers.some((caller) => ALLOCATOR.test(caller));
    if (isOurs || isAllocator) work.plain -= cost;
    if (isAllocator) work.allocator += cost;
    if (name === FUNCTION.allocatorDemand) work.allocatorDemand += cost;
    if (name === FUNCTION.stringDemand) work.stringDemand += cost;
  }
  return work;
}
