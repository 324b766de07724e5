// Reads what runtime/loss.c made memcheck print: the steps at which the count of lost blocks rose for good.
import { getOrCreate } from '../../model/collections.js';
import type { Loss } from '../../model/follow-up.js';
import type { XmlFrame, XmlProcess } from '../tools/common/valgrind-xml.js';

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
  returned: 'return',
  unwound: 'exception',
  entered: 'call',
  ended: 'call',
};

const withoutHooks = (frames: XmlFrame[]): XmlFrame[] =>
  frames.filter(({ object }) => !object?.endsWith('/grindgate-loss.so'));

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
    if (text === 'grindgate block') lastLines.push(withoutHooks(frames)[0]?.line ?? 0);
    const [, word = '', since, step] = /^grindgate (\w+) (\d+) (\d+)$/.exec(text) ?? [];
    const moment = MOMENTS[word];
    if (!moment) continue;
    lastLines = [];
    // What is missing when a function is entered was lost by its caller.
    const stack = withoutHooks(frames).slice(word === 'entered' ? 1 : 0);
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

  return [...levels].flatMap(([key, seen]) => {
    // A block may seem lost for a while, as when its pointer is encoded. Only a rise that lasts counts.
    let least = complete ? (final.get(key) ?? 0) : Infinity;
    const lasting = seen
      .toReversed()
      .map(({ count }) => (least = Math.min(least, count)))
      .reverse();
    return seen
      .map((event, at) => ({ ...event, count: (lasting[at] ?? 0) - (lasting[at - 1] ?? 0) }))
      .filter(({ count }) => count > 0);
  });
}
