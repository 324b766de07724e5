// What a test ends with that memcheck does not count as a defect. If it is more than on the base, the ledger is asked.
import { groupBy, sum } from '../../../model/collections.js';
import { pathOf } from '../../../model/follow-up.js';
import type { Observation, Run } from '../../../model/snapshot.js';
import { MESSAGE } from '../../../system/protocol.js';
import { descriptorsWhenCutShort } from './observations.js';
import type { RunContext } from './process-observations.js';
import type { XmlProcess } from './valgrind-xml.js';

const [MOST_STACKS, MOST_FRAMES] = [50, 3];

/** `reachable` are the blocks that something still points to, and `unplaced` a doctest's leaks outside the product. */
export function leftOver(
  processes: XmlProcess[],
  { resolve, execution, reading }: RunContext,
  reachable: Observation[],
  unplaced: Observation[],
): Run['left'] {
  const said = processes.flatMap(({ messages }) =>
    messages.flatMap(({ text }) =>
      text.startsWith(MESSAGE.left) ? [text.split(' ').slice(-2).map(Number)] : [],
    ),
  );
  const stacks = reachable
    .map(({ stack, count }) => ({ stack: stack.filter(({ own }) => own).slice(0, MOST_FRAMES), count }))
    .filter(({ stack }) => stack.length > 0);
  const blocks = [...groupBy(stacks, ({ stack }) => pathOf(stack)).values()]
    .map((same) => ({ stack: same[0].stack, count: sum(same, ({ count }) => count) }))
    .sort((a, b) => b.count - a.count);
  // A test that fails has a finding already.
  const stopped = reading.run.outcome === 'passed' ? processes : [];
  const open = stopped.flatMap((process) => descriptorsWhenCutShort(process, execution.log));
  const left = {
    blocks: blocks.length > 0 ? blocks.slice(0, MOST_STACKS) : undefined,
    pages: sum(said, ([pages = 0]) => Math.max(0, pages)) || undefined,
    threads: sum(said, ([, threads = 0]) => Math.max(0, threads)) || undefined,
    descriptors: open.filter((frames) => resolve(frames).some(({ own }) => own)).length || undefined,
    unplaced: sum(unplaced, ({ count }) => count) || undefined,
  };
  return Object.values(left).some(Boolean) ? left : undefined;
}
