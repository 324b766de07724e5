// Ends a check that was stopped before it had anything to compare.
import { GateError, Stopped } from '../model/errors.js';
import type { Deadline } from '../system/deadline.js';
import { CANCELLED } from '../verdict/out-of-time.js';

const POLL_MILLISECONDS = 100;

export async function untilOverdue<T>(deadline: Deadline, work: Promise<T>): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const overdue = new Promise<never>((_, reject) => {
    timer = setInterval(() => {
      if (deadline.isOverdue()) reject(new Stopped());
    }, POLL_MILLISECONDS).unref();
  });
  try {
    return await Promise.race([work, overdue]);
  } catch (error) {
    // Ctrl-C reaches git too, whose failure is then beside the point.
    if (deadline.reason === 'cancelled') throw new GateError(CANCELLED);
    if (!(error instanceof Stopped)) throw error;
    throw new GateError(
      '`time-budget` ran out before the head was built, so nothing was checked. Raise it, or build less with `build-args`.',
    );
  } finally {
    clearInterval(timer);
  }
}
