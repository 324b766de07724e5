// Reads what the loss library made memcheck print: the steps at which the count of lost blocks rose for good.
import { getOrCreate } from '../../../model/collections.js';
import type { Loss } from '../../../model/follow-up.js';
import { libraryFile } from '../../../system/preloads.js';
import { MESSAGE } from '../../../system/protocol.js';
import type { XmlFrame, XmlMessage, XmlProcess } from '../common/valgrind-xml.js';

export interface LossEvent {
  allocated: XmlFrame[];
  stack: XmlFrame[];
  moment: Loss['moment'];
  lastLines: number[];
  count: number;
  /** The blocks were lost after step `since`, and no later than `step`. Only if these are neighbours is `stack` the place. */
  since: number;
  step: number;
}

const MOMENTS: Partial<Record<string, Loss['moment']>> = {
  [MESSAGE.returned]: 'return',
  [MESSAGE.entered]: 'call',
  [MESSAGE.ended]: 'call',
};

const withoutHooks = (frames: XmlFrame[]): XmlFrame[] =>
  frames.filter(({ object }) => !object?.endsWith(`/${libraryFile('loss')}`));

/** The stack at a throw, outermost frame first, and how many of its frames were still there at the catch. */
interface Thrown {
  stack: XmlFrame[];
  kept: number;
}

function thrownIn(messages: XmlMessage[]): Thrown[] {
  const all: Thrown[] = [];
  for (const { text, frames } of messages) {
    const last = all.at(-1);
    if (text === MESSAGE.throw) all.push({ stack: withoutHooks(frames).reverse(), kept: Infinity });
    // A handler may throw the exception on, so the outermost catch counts.
    if (text === MESSAGE.catch && last) last.kept = Math.min(last.kept, withoutHooks(frames).length);
  }
  return all;
}

/**
 * A function that an exception leaves hands nothing back, and stale copies of its pointers may outlive it. If the
 * block was acquired in such a function, and is found lost in a caller, the exception lost it.
 */
function blameException(event: LossEvent, exceptions: Thrown[]): LossEvent {
  const allocated = event.allocated.toReversed();
  for (const { stack, kept } of exceptions) {
    const depth = stack.findIndex(({ address }, at) => address !== allocated[at]?.address);
    const isLeft =
      depth >= kept && depth >= event.stack.length && stack[depth]?.function === allocated[depth]?.function;
    if (isLeft)
      return { ...event, stack: stack.slice(0, depth + 1).reverse(), moment: 'exception', lastLines: [] };
  }
  return event;
}

export function lossEvents({ errors, messages, complete }: XmlProcess): LossEvent[] {
  // For each allocation stack, how many of its blocks were lost at each search that saw a change.
  const levels = new Map<string, LossEvent[]>();
  const final = new Map<string, number>();
  const leaks = (from: number, to?: number): { key: string; allocated: XmlFrame[]; count: number }[] =>
    errors
      .slice(from, to)
      .flatMap(({ kind, stacks: [first], blocks = 0 }) =>
        kind === 'Leak_DefinitelyLost' && first
          ? { key: first.frames.map(({ address }) => address).join(), allocated: first.frames, count: blocks }
          : [],
      );

  let read = 0;
  let lastLines: number[] = [];
  for (const { text, frames, after } of messages) {
    if (text === MESSAGE.block) lastLines.push(withoutHooks(frames)[0]?.line ?? 0);
    const [, message = '', since, step] = /^(\D+) (\d+) (\d+)$/.exec(text) ?? [];
    const moment = MOMENTS[message];
    if (!moment) continue;
    lastLines = [];
    // What is missing when a function is entered was lost by its caller.
    const stack = withoutHooks(frames).slice(message === MESSAGE.entered ? 1 : 0);
    for (const { key, ...leak } of leaks(read, after))
      getOrCreate(levels, key, () => []).push({
        ...leak,
        stack,
        moment,
        lastLines,
        since: Number(since),
        step: Number(step),
      });
    read = after;
  }
  for (const { key, count } of leaks(read)) final.set(key, count);

  const exceptions = thrownIn(messages);
  return [...levels].flatMap(([key, seen]) => {
    // A block may seem lost for a while, as when its pointer is encoded. Only a rise that lasts counts.
    let least = complete ? (final.get(key) ?? 0) : Infinity;
    const lasting = seen
      .toReversed()
      .map(({ count }) => (least = Math.min(least, count)))
      .reverse();
    return seen
      .map((event, at) => ({ ...event, count: (lasting[at] ?? 0) - (lasting[at - 1] ?? 0) }))
      .filter(({ count }) => count > 0)
      .map((event) => blameException(event, exceptions));
  });
}
