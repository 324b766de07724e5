import { constants } from 'node:os';
import { Stopped } from '../model/errors.js';
import type { Time } from '../model/request.js';
import type { StopReason } from '../model/snapshot.js';

/** GitHub kills a cancelled step after 10 seconds. */
const SECONDS_AFTER_CANCELLING = 6;
const POLL_MILLISECONDS = 100;

const secondsSinceStart = (): number => performance.now() / 1000;

/** When the work must end: before `time-budget` does, counted from the start of this process, or at a signal. */
export class Deadline {
  /** The exit status, once a signal has cancelled the check. */
  cancelledStatus: number | undefined;
  private end: number;
  /** The time for comparing, reporting and clearing up. */
  private grace: number;

  constructor(budget?: number) {
    this.grace = budget === undefined ? 0 : Math.min(2 + budget * 0.03, budget / 4, 60);
    this.end = (budget ?? Infinity) - this.grace;
  }

  get reason(): StopReason {
    return this.cancelledStatus === undefined ? 'time-budget' : 'cancelled';
  }

  readonly time = (): Time => ({ now: secondsSinceStart(), end: this.end, reason: this.reason });

  isOver(): boolean {
    return secondsSinceStart() >= this.end;
  }

  /** Gives up work that does not stop by itself, such as waiting for a server, once this share of the grace has gone. */
  async orGiveUp<T>(work: Promise<T>, shareOfGrace: number): Promise<T> {
    let timer: NodeJS.Timeout | undefined;
    const overdue = new Promise<never>((_, reject) => {
      timer = setInterval(() => {
        if (secondsSinceStart() > this.end + this.grace * shareOfGrace) reject(new Stopped());
      }, POLL_MILLISECONDS).unref();
    });
    return Promise.race([work, overdue]).finally(() => clearInterval(timer));
  }

  cancel(signal: NodeJS.Signals): void {
    this.cancelledStatus = 128 + constants.signals[signal];
    this.end = Math.min(this.end, secondsSinceStart());
    this.grace = SECONDS_AFTER_CANCELLING;
  }
}
