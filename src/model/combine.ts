import { getOrCreate, groupBy, unique } from './collections.js';
import type { Frame, Observation } from './snapshot.js';

const frameNumbers = new WeakMap<Frame, number>();
const frameTexts = new Map<string, number>();

const MOST_COMMANDS = 50;

function signature({ kind, indirect, tolerated, stack, related }: Observation): string {
  const numbered = (frame: Frame): number => {
    if (!frameNumbers.has(frame))
      frameNumbers.set(
        frame,
        getOrCreate(frameTexts, JSON.stringify(frame), () => frameTexts.size),
      );
    return frameNumbers.get(frame) ?? 0;
  };
  return [
    kind,
    indirect,
    tolerated,
    stack.map(numbered),
    ...related.map((other) => other.stack.map(numbered)),
  ].join(';');
}

/** Makes one of the observations that have the same stacks, by adding them up or by taking the largest. */
export function combine(observations: Observation[], how: 'add' | 'largest'): Observation[] {
  return [...groupBy(observations, signature).values()].map((same) =>
    same.reduce((all, next) => {
      if (how === 'largest') return next.count > all.count ? next : all;
      return {
        ...all,
        count: all.count + next.count,
        commands: next.commands
          ? unique([...(all.commands ?? []), ...next.commands]).slice(0, MOST_COMMANDS)
          : all.commands,
        bytes: all.bytes === undefined ? undefined : all.bytes + (next.bytes ?? 0),
      };
    }),
  );
}
