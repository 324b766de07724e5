import type { Comparison } from '../judge/judge.js';
import type { Evidence } from '../model/evidence.js';
import type { Order, Result, Time } from '../model/request.js';
import type { Request } from '../run/requests/list.js';
import type { Change, Known } from './known.js';
import type { Steps } from './steps.js';

/** One piece of the plan, such as one test's first run under one tool. */
export interface Task {
  key: string;
  steps(): Steps<Change>;
  /** It runs beside other tasks of its stage, the most urgent first. Without this, it runs alone. */
  urgency?: number;
  /** When its requests are ended, if before the check's own end. */
  until?: number;
  announcement?: Order<unknown>['announcement'];
}

/** What a stage may know besides the results. */
export interface Moment extends Time {
  /** When this stage's first task was planned. */
  since: number;
  /** One of this stage's tasks has started. */
  hasBegun: boolean;
  /** The results of the tasks that have not ended. */
  partial: () => { request: Request; result: Result }[];
  /** What the judge makes of this evidence. */
  judged(evidence: Evidence): Comparison;
}

/** Says what is left to do in one part of a check. It is asked until it gives nothing, and then never again. */
export type Stage = (known: Known, moment: Moment) => Task[];

export function task(key: string, steps: Task['steps'], more: Partial<Task> = {}): Task[] {
  return [{ key, steps, ...more }];
}

/** The tasks of the first of these that has any. */
export function firstOf(...choices: (() => Task[])[]): Task[] {
  for (const choice of choices) {
    const tasks = choice();
    if (tasks.length > 0) return tasks;
  }
  return [];
}
