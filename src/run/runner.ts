// Performs requests, as many at once as the machine has room for. It decides nothing but when each one starts.
import { freemem } from 'node:os';
import { setTimeout as sleep } from 'node:timers/promises';
import { groupBy } from '../model/collections.js';
import type { Progress } from '../model/progress.js';
import type { Order, Result, Time } from '../model/request.js';

/** Valgrind's shadow memory more than doubles a test's own. Below this much, another run waits for one to end. */
const RESERVE_BYTES = 512 << 20;
/** A run that has taken this share of the time lets one more start beside it, so that a few long ones cannot take it all. */
const PATIENT_SHARE = 1 / 4;
/** While other orders wait, results are gathered for so long that planning takes this share of the time, up to a limit. */
const [PLANNING_SHARE, MOST_GATHERING_SECONDS] = [1 / 100, 1];
/** Under a budget the order of runs decides what is checked, so a plan this quick is made after every result. */
const QUICK_PLAN_SECONDS = 0.01;
const POLL_MILLISECONDS = 200;

export interface Performer<Request> {
  /** The build that a request needs in place. One that needs none runs beside any other, and takes no room. */
  placeOf(request: Request): string | undefined;
  /** `mustStop` says whether the request's time is up, or will be in so many seconds. */
  perform(request: Request, mustStop: (ahead?: number) => boolean): Promise<unknown>;
}

interface Running<Given> {
  order: Given;
  place: string | undefined;
  /** When it has run for so long that it no longer keeps others waiting. */
  overdue: number;
  until: number;
  ended: Promise<void>;
}

function availableMemory(): number {
  // Unlike freemem(), this knows a container's limit. Node 20 has it from 20.13.
  return (process as { availableMemory?: () => number }).availableMemory?.() ?? freemem();
}

export class Runner<Request, Given extends Order<Request>> {
  private readonly running = new Map<string, Running<Given>>();
  private readonly announced = new Set<string>();
  private finished: [Given, Result][] = [];
  private lastReturned: number | undefined;

  constructor(
    private readonly performer: Performer<Request>,
    private readonly width: number,
    readonly time: () => Time,
    readonly progress: Progress,
    private readonly available = availableMemory,
  ) {}

  private hasRoomFor(place: string): boolean {
    const others = [...this.running.values()].filter((other) => other.place !== undefined);
    const long = others.filter(({ overdue }) => this.time().now > overdue).length;
    return (
      others.every((other) => other.place === place) &&
      others.length < this.width + Math.min(long, this.width) &&
      (others.length === 0 || this.available() >= RESERVE_BYTES)
    );
  }

  private start(order: Given, place: string | undefined): void {
    const { id, request, until, announcement } = order;
    const { now: started, end } = this.time();
    const mustStop = (ahead = 0): boolean => {
      const time = this.time();
      return time.now + ahead >= Math.min(time.end, this.running.get(id)?.until ?? until);
    };
    if (announcement && !this.announced.has(announcement.id)) this.progress(announcement.event);
    if (announcement) this.announced.add(announcement.id);
    const ended = this.performer
      .perform(request, mustStop)
      .then(
        (value) => ({ value }),
        (error: unknown) => ({ error: error instanceof Error ? error : new Error(String(error)) }),
      )
      .then((outcome) => {
        const { now } = this.time();
        this.running.delete(id);
        this.finished.push([order, { ...outcome, ended: now }]);
      });
    this.running.set(id, { order, place, until, ended, overdue: started + (end - started) * PATIENT_SHARE });
  }

  /** Starts orders from the front for as long as there is room, and returns the rest. */
  private startWhatFits(orders: Given[]): Given[] {
    let isFull = false;
    return orders.filter((order) => {
      const place = this.performer.placeOf(order.request);
      if (place !== undefined && (isFull ||= !this.hasRoomFor(place))) return true;
      this.start(order, place);
      return false;
    });
  }

  /**
   * Takes all the orders that are wanted now, the most urgent first, and returns once some have their results. The
   * others go on running if they have started, and are forgotten if not.
   */
  async run(orders: Given[]): Promise<[Given, Result][]> {
    const { now: called, end } = this.time();
    const planning = called - (this.lastReturned ?? called) - (Number.isFinite(end) ? QUICK_PLAN_SECONDS : 0);
    const soonest = called + Math.min(planning / PLANNING_SHARE, MOST_GATHERING_SECONDS);
    const distinct = [...groupBy(orders, ({ id }) => id).values()].map(([first]) => first);
    for (const { id, until } of distinct) {
      const running = this.running.get(id);
      if (running) running.until = until;
    }
    // One may have ended since the last results were handed over, and the plan does not know that yet.
    const ended = new Set(this.finished.map(([{ id }]) => id));
    let waiting = distinct.filter(({ id }) => !this.running.has(id) && !ended.has(id));
    const isDue = (): boolean =>
      this.finished.length > 0 && (waiting.length === 0 || this.time().now >= soonest);
    while (orders.length > 0 && !isDue()) {
      waiting = this.startWhatFits(waiting);
      const ends = [...this.running.values()].map(({ ended }) => ended);
      if (ends.length === 0) break;
      await Promise.race([...ends, sleep(POLL_MILLISECONDS, undefined, { ref: false })]);
    }
    const { finished } = this;
    this.finished = [];
    this.lastReturned = this.time().now;
    return finished;
  }

  /** The orders that have started, and have no result yet. */
  started(): Given[] {
    return [...this.running.values()].map(({ order }) => order);
  }

  /** Ends whatever still runs, and waits for that. */
  async stop(): Promise<void> {
    const all = [...this.running.values()];
    for (const running of all) running.until = 0;
    await Promise.all(all.map(({ ended }) => ended));
  }
}
