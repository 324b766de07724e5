import type { Frame } from '../../../model/snapshot.js';
import { FUNCTION, PLACE } from '../../../system/protocol.js';
import type { RunReading } from '../../launch/outcome.js';

/** Keeps the frames down to the project's last: the rest are the harness's, and differ between toolchains. */
export function trimStack(stack: Frame[]): Frame[] {
  const last = stack.findLastIndex((frame) => frame.own);
  return stack
    .slice(0, last < 0 ? 12 : last + 1)
    .filter((frame) => !frame.object?.startsWith(PLACE.library) || frame.function === FUNCTION.fault);
}

/** The case that a stack belongs to: that of its outermost frame in one. */
export function caseIn(stack: Frame[], caseOf: RunReading['caseOf']): string | undefined {
  for (const frame of stack.toReversed()) {
    const name = caseOf(frame);
    if (name) return name;
  }
  return undefined;
}
