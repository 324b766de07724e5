// What becomes of work that the deadline cannot end.
import { GateError, Stopped, unlessStopped } from '../model/errors.js';
import { CANCELLED } from '../model/wording.js';
import type { Deadline } from '../system/deadline.js';

/** Shares of the time that the deadline keeps back for the end of a check. */
const FOR_EXTRAS = 0.4;
const FOR_ALL = 0.8;

/** For what the verdict can do without, such as saving to the cache. */
export function ifInTime<T>(deadline: Deadline, work: Promise<T>, otherwise: T): Promise<T> {
  return unlessStopped(deadline.orGiveUp(work, FOR_EXTRAS), otherwise);
}

/** Ends a check that was stopped before it had anything to compare. */
export async function untilOverdue<T>(deadline: Deadline, work: Promise<T>): Promise<T> {
  try {
    return await deadline.orGiveUp(work, FOR_ALL);
  } catch (error) {
    // Ctrl-C reaches git too, whose failure is then beside the point.
    if (deadline.reason === 'cancelled') throw new GateError(CANCELLED);
    if (!(error instanceof Stopped)) throw error;
    throw new GateError(
      `\`time-budget\` ran out before the head was built${error.message && `, during ${error.message}`}, so nothing was checked. Raise it, or build less with \`build-args\`.`,
    );
  }
}
