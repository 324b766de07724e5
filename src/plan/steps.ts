// Work that may take several attempts is written as a generator, which yields a request and is given its result. It has
// no effect of its own: `replay` runs it from its start on the results so far, to learn what it needs next.
import type { ProgressEvent } from '../model/progress.js';
import type { Order, Result } from '../model/request.js';
import type { Answer, Asked, Kind, Request } from '../run/requests/list.js';

interface Scope {
  /** Its requests are ended this many seconds from now, at the latest. */
  seconds?: number;
  /** What the log says when the first of them starts. */
  event?: ProgressEvent;
  /** They wait for other tasks' requests that are up to this much less urgent. */
  yieldsBy?: number;
}

type Step =
  | { kind: 'request'; request: Request; sharedAs: string | undefined }
  | { kind: 'together'; all: Steps<unknown>[] }
  | { kind: 'scope'; scope: Scope; steps: Steps<unknown> }
  | { kind: 'time' };

export type Steps<T> = Generator<Step, T, unknown>;

/** Gives the request's answer, or throws its error. With `sharedAs`, the answer serves every task that asks so. */
export function* ask<K extends Kind>(kind: K, asked: Asked<K>, sharedAs?: string): Steps<Answer<K>> {
  return (yield { kind: 'request', request: { kind, asked } as Request, sharedAs }) as Answer<K>;
}

/** They may run side by side. An error is thrown only once all have ended. */
export function* together<T>(all: Steps<T>[]): Steps<T[]> {
  return (yield { kind: 'together', all }) as T[];
}

export function* inTurn<T>(all: Steps<T>[]): Steps<T[]> {
  const values: T[] = [];
  for (const steps of all) values.push(yield* steps);
  return values;
}

export function* within<T>(scope: Scope, steps: Steps<T>): Steps<T> {
  return (yield { kind: 'scope', scope, steps }) as T;
}

/** When the latest result ended, and the seconds that were left then. A replay gets the same. */
export function* time(): Steps<{ now: number; left: number }> {
  return (yield { kind: 'time' }) as { now: number; left: number };
}

/** Gives `otherwise` in place of an error of one of these kinds. */
export function* unless<T, U>(
  kinds: (new (...args: never[]) => Error)[],
  steps: Steps<T>,
  otherwise: U,
): Steps<T | U> {
  try {
    return yield* steps;
  } catch (error) {
    if (kinds.some((kind) => error instanceof kind)) return otherwise;
    throw error;
  }
}

/** Steps that need no request. */
export function* atOnce<T>(value: T): Steps<T> {
  yield* time();
  return value;
}

export interface Wanted extends Order<Request> {
  isShared: boolean;
  yieldsBy: number;
}

export interface Position extends Pick<Wanted, 'id' | 'until' | 'announcement' | 'yieldsBy'> {
  now: number;
}

type Progressed<T> = { now: number } & ({ value: T } | { error: unknown });
export type Replayed<T> = Progressed<T> | { wanted: Wanted[] };
type Results = (id: string) => Result | undefined;

function joined(all: Replayed<unknown>[], now: number): Replayed<unknown[]> {
  const wanted = all.flatMap((one) => ('wanted' in one ? one.wanted : []));
  if (wanted.length > 0) return { wanted };
  const ended = all as Progressed<unknown>[];
  const latest = ended.reduce((most, one) => Math.max(most, one.now), now);
  const failed = ended.find((one) => 'error' in one);
  return failed
    ? { ...failed, now: latest }
    : { now: latest, value: ended.map((one) => 'value' in one && one.value) };
}

function take(step: Step, at: Position, results: Results): Replayed<unknown> {
  const { now, ...order } = at;
  switch (step.kind) {
    case 'time':
      return { now, value: { now, left: at.until - now } };
    case 'together':
      return joined(
        step.all.map((steps, index) => replay(steps, { ...at, id: `${at.id}/${index}` }, results)),
        now,
      );
    case 'scope': {
      const { seconds = Infinity, event, yieldsBy = at.yieldsBy } = step.scope;
      const announcement = event ? { id: at.id, event } : at.announcement;
      return replay(
        step.steps,
        { ...at, until: Math.min(at.until, now + seconds), announcement, yieldsBy },
        results,
      );
    }
    case 'request': {
      const id = step.sharedAs ?? at.id;
      const result = results(id);
      if (!result)
        return { wanted: [{ ...order, id, request: step.request, isShared: step.sharedAs !== undefined }] };
      return { ...result, now: Math.max(now, result.ended) };
    }
  }
}

/** A request is known by its position among the steps, so they must depend on nothing but their results. */
export function replay<T>(steps: Steps<T>, start: Position, results: Results): Replayed<T> {
  let { now } = start;
  try {
    for (let next = steps.next(), nth = 0; ; nth++) {
      if (next.done) return { now, value: next.value };
      const taken = take(next.value, { ...start, id: `${start.id}.${nth}`, now }, results);
      if ('wanted' in taken) return taken;
      ({ now } = taken);
      next = 'error' in taken ? steps.throw(taken.error) : steps.next(taken.value);
    }
  } catch (error) {
    return { now, error };
  }
}
