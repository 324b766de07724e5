// Turns what is known into the requests that are wanted now, and results into what is known. It is pure: it reads no
// file, starts nothing, and is told the time.
import { Stopped } from '../model/errors.js';
import type { Result, Time } from '../model/request.js';
import type { Request } from '../run/requests/list.js';
import { withDone, withEvidence, type Change, type Known } from './known.js';
import { withProofNotice } from './proofs.js';
import { replay, type Replayed, type Wanted } from './steps.js';
import type { Moment, Stage, Task } from './task.js';

/** A task keeps the time at which it was planned, so that every replay of it takes the same course. */
interface Planned {
  task: Task;
  stage: number;
  time: Time;
}

interface Underway extends Planned {
  results: ReadonlyMap<string, { request: Request; result: Result }>;
}

export interface State {
  known: Known;
  stages: Stage[];
  stage: number;
  since: number | undefined;
  /** The tasks that have started a request and have not ended, by their keys. */
  underway: ReadonlyMap<string, Underway>;
}

export interface Plan {
  /** Empty when the check is over. */
  tasks: Planned[];
  /** The most urgent first. Empty if some task can end without one. */
  orders: PlannedOrder[];
}

export interface PlannedOrder extends Wanted {
  planned: Planned;
}

export function begin(known: Known, stages: Stage[]): State {
  return { known, stages, stage: 0, since: undefined, underway: new Map() };
}

function tasksOf(state: State, judged: Moment['judged'], time: Time): Planned[] {
  const { known, stages, underway } = state;
  const alone = [...underway.values()].find(({ task }) => task.urgency === undefined);
  if (alone) return [alone];
  const partial: Moment['partial'] = () =>
    [...underway.values()].flatMap(({ results }) => [...results.values()]);
  for (let stage = state.stage; stage < stages.length; stage++) {
    const since = stage === state.stage ? state.since : undefined;
    const moment = { ...time, since: since ?? time.now, hasBegun: since !== undefined, partial, judged };
    const tasks = stages[stage]?.(known, moment).filter(({ key }) => !known.done.has(key)) ?? [];
    if (tasks.length > 0) return tasks.map((task) => ({ task, stage, time }));
  }
  return [];
}

function progressOf({ known, underway }: State, planned: Planned): Replayed<Change> {
  const started = underway.get(planned.task.key);
  const { task, time } = started ?? planned;
  const { key: id, until = Infinity, announcement } = task;
  const start = { id, now: time.now, until: Math.min(until, time.end), announcement, yieldsBy: 0 };
  return replay(task.steps(), start, (name) => started?.results.get(name)?.result ?? known.shared.get(name));
}

export function plan(state: State, judged: Moment['judged'], time: Time): Plan {
  const tasks = tasksOf(state, judged, time);
  const orders: PlannedOrder[] = [];
  for (const planned of tasks) {
    const progress = progressOf(state, planned);
    if (!('wanted' in progress)) return { tasks, orders: [] };
    // What has shown since the task began may have left it less time.
    const { until = Infinity } = planned.task;
    orders.push(
      ...progress.wanted.map((order) => ({ ...order, until: Math.min(order.until, until), planned })),
    );
  }
  const urgencyOf = ({ planned, yieldsBy }: PlannedOrder): number => (planned.task.urgency ?? 0) - yieldsBy;
  return { tasks, orders: orders.sort((a, b) => urgencyOf(b) - urgencyOf(a)) };
}

function entering(state: State, { stage, time }: Planned): State {
  const isSame = stage === state.stage && state.since !== undefined;
  return isSame || stage < state.stage ? state : { ...state, stage, since: time.now };
}

function withResult(
  state: State,
  [{ id, request, isShared, planned }, result]: [PlannedOrder, Result],
): State {
  const { known, underway } = state;
  // Another task may have time for a request that was stopped.
  if (isShared && !('error' in result && result.error instanceof Stopped))
    state = {
      ...state,
      known: withProofNotice({ ...known, shared: new Map(known.shared).set(id, result) }, request, result),
    };
  if (known.done.has(planned.task.key)) return state;
  const started = underway.get(planned.task.key) ?? { ...planned, results: new Map<string, never>() };
  const results = new Map(started.results).set(id, { request, result });
  return {
    ...entering(state, planned),
    underway: new Map(underway).set(planned.task.key, { ...started, results }),
  };
}

/** Planned anew, with what others have shown since, a task might take another course, and start its test a second time. */
export function withStarted(state: State, started: PlannedOrder[]): State {
  const isNew = ({ isShared, planned: { task } }: PlannedOrder): boolean =>
    !isShared && !state.underway.has(task.key) && !state.known.done.has(task.key);
  const added = started
    .filter(isNew)
    .map(({ planned }): [string, Underway] => [planned.task.key, { ...planned, results: new Map() }]);
  return added.length > 0 ? { ...state, underway: new Map([...state.underway, ...added]) } : state;
}

function ifEnded(state: State, planned: Planned): State {
  const { key } = planned.task;
  const progress = state.known.done.has(key) ? undefined : progressOf(state, planned);
  if (!progress || 'wanted' in progress) return state;
  if ('error' in progress) throw progress.error;
  const underway = new Map(state.underway);
  underway.delete(key);
  return { ...entering(state, planned), underway, known: progress.value(withDone(state.known, [key])) };
}

/** The judge must know that some work, on either commit, was left undone. */
function withStop(known: Known, { now, end, reason }: Time): Known {
  const { head } = known.evidence;
  const stopped = now >= end || head.omitted ? reason : undefined;
  return stopped === head.stopped || known.fixing
    ? known
    : withEvidence(known, { head: { ...head, stopped } });
}

/** Throws what a task could not get past, such as a head that does not build. */
export function withResults(
  given: State,
  { tasks }: Plan,
  results: [PlannedOrder, Result][],
  time: Time,
): State {
  const stored = results.reduce(withResult, { ...given, known: { ...given.known, news: [] } });
  const state = (results.length > 0 ? results.map(([{ planned }]) => planned) : tasks).reduce(
    ifEnded,
    stored,
  );
  return { ...state, known: withStop(state.known, time) };
}
