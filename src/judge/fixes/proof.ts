// What the runs of the patched head show beyond the head's own. Whatever is in doubt counts against the fix.
import { groupBy, sum, unique } from '../../model/collections.js';
import { isResource } from '../../model/names.js';
import { stacksOf, type Frame, type Observation, type Run } from '../../model/snapshot.js';
import type { Leak } from '../identity/identity.js';
import type { Patch, Side } from './patch.js';

const INNER_FRAMES = 2;

/** Why a fix is not proven. */
export interface Objection {
  /** The leaks that are still there. */
  remaining: Leak[];
  /** The frames of what is new, on the patched head. It is empty if nothing is. */
  harm: Frame[][];
  /** Some of that is worse than a leak. */
  isHarmful: boolean;
  /** The compiler's new warnings and errors. */
  diagnostics: string[];
}

const pathOf = (patch: Patch, stack: Frame[], side: Side): string =>
  stack.flatMap((frame) => (frame.own ? patch.nameOf(frame, side) : [])).join('\n');

const linesOf = (stack: Frame[]): string =>
  stack.flatMap(({ own, file, line }) => (own ? [file, line] : [])).join();

/** Those of `after` that `before` does not have as often. */
export function surplus<T>(before: [string, number][], after: [string, number, T][]): T[] {
  const had = groupBy(before, ([key]) => key);
  return [...groupBy(after, ([key]) => key)].flatMap(([key, same]) =>
    sum(same, ([, count]) => count) > sum(had.get(key) ?? [], ([, count]) => count) ? [same[0][2]] : [],
  );
}

function newObservations(patch: Patch, before: Run | undefined, after: Run): Observation[] {
  const keyOf = ({ kind, stack }: Observation, side: Side): string =>
    [kind.replace('possible', 'definite'), pathOf(patch, stack, side)].join('\n');
  const among = (isCounted: (seen: Observation) => boolean): Observation[] =>
    surplus(
      (before?.observations ?? []).filter(isCounted).map((seen) => [keyOf(seen, 'head'), seen.count]),
      after.observations.filter(isCounted).map((seen) => [keyOf(seen, 'patched'), seen.count, seen]),
    );
  // What was lost with another block must not now be lost by itself. The other way round is a stale pointer's doing.
  return unique([...among(() => true), ...among(({ indirect }) => !indirect)]);
}

/** A call is tried from the first caller that comes by, which may be another after a patch. So only inner frames are compared. */
export function newInTrials(patch: Patch, before: Run | undefined, after: Run): Observation[] {
  const keyOf = ({ kind, stack, trial }: Observation, side: Side): string => {
    const inner = (frames: Frame[] = []): string =>
      pathOf(patch, frames.filter(({ own }) => own).slice(0, INNER_FRAMES), side);
    const patched = isResource(kind) ? [] : stack.filter((frame) => patch.isNear(frame, side));
    return [
      trial?.call,
      trial?.endsEarly,
      inner(trial?.stack),
      kind,
      inner(stack),
      inner(patched.slice(0, 1)),
    ].join('\n');
  };
  const old = new Set(before?.observations.map((seen) => keyOf(seen, 'head')));
  return after.observations.filter((seen) => !old.has(keyOf(seen, 'patched')));
}

const framesOf = ({ stack, related }: Observation): Frame[] =>
  [stack, ...related.map((other) => other.stack)].flat();

/** A block that a stale pointer still leads to is no longer reported, and is not released either. */
const leftBy = (run: Run | undefined): number =>
  sum(run?.left?.blocks ?? [], ({ count }) => count) +
  (run?.left?.pages ?? 0) +
  (run?.left?.descriptors ?? 0) +
  (run?.left?.unplaced ?? 0);

/** Compares a test's runs under memcheck. `leaks` are those that it must no longer have. */
export function objectionToRun(patch: Patch, leaks: Leak[], before: Run | undefined, after: Run): Objection {
  const passes = (run: Run | undefined): number =>
    run?.cases.filter(({ outcome }) => outcome === 'passed').length ?? 0;
  const isSound =
    after.outcome === 'passed' &&
    !after.unchecked &&
    !after.sample &&
    (after.gaps?.length ?? 0) <= (before?.gaps?.length ?? 0) &&
    passes(after) >= passes(before) &&
    leftBy(after) <= leftBy(before);
  const remaining = [...groupBy(leaks, ({ seen }) => pathOf(patch, seen.stack, 'head'))].flatMap(
    ([path, same]) => {
      const lost = (run: Run | undefined, side: Side): number =>
        sum(run?.observations ?? [], ({ kind, stack, count }) =>
          isResource(kind) && pathOf(patch, stack, side) === path ? count : 0,
        );
      const [had, wanted] = [lost(before, 'head'), sum(same, ({ seen }) => seen.count)];
      // Lines near the patch share a path, so others may be among those that it had.
      const theirs = sum(before?.observations ?? [], ({ kind, stack, count }) =>
        isResource(kind) && same.some(({ seen }) => linesOf(seen.stack) === linesOf(stack)) ? count : 0,
      );
      // Memcheck has no word for a mapping, or for a block that only the ledger knew to be lost.
      const isGone =
        had > 0
          ? had - lost(after, 'patched') >= Math.min(theirs || had, wanted)
          : leftBy(before) - leftBy(after) >= wanted;
      return isGone ? [] : same;
    },
  );
  const added = newObservations(patch, before, after);
  const harm = added.map(framesOf);
  return {
    remaining,
    isHarmful: !isSound || added.some(({ kind }) => !isResource(kind)),
    harm: isSound ? harm : [...harm, stacksOf({ ...after, observations: [], left: undefined }).flat()],
    diagnostics: [],
  };
}

/** Compares the same search of a test on both. A leak is gone only if the search shows it on the head. */
export function objectionToTrials(
  patch: Patch,
  leaks: Leak[],
  before: Run | undefined,
  after: Run,
): Objection {
  const has = (stack: Frame[], side: Side, part: Frame[] = []): boolean =>
    `\n${pathOf(patch, stack, side)}\n`.includes(`\n${pathOf(patch, part, 'head')}\n`);
  const shows = (run: Run | undefined, side: Side, { fault }: Leak): boolean =>
    run?.observations.some(
      ({ kind, stack, trial }) =>
        isResource(kind) &&
        has(stack, side, fault?.acquiring) &&
        has(trial?.stack ?? [], side, fault?.failing),
    ) ?? false;
  const wasTried = ({ fault }: Leak): boolean =>
    after.trials?.some(({ stack }) => has(stack, 'patched', fault?.failing)) ?? false;
  // What was lost whatever happened hid its own loss after a failed call.
  const wasLostAnyway = ({ kind, stack }: Observation): boolean =>
    isResource(kind) &&
    leaks.some(
      ({ fault, seen }) =>
        !fault && has(stack, 'patched', seen.stack.filter(({ own }) => own).slice(0, INNER_FRAMES)),
    );
  const isSound =
    after.outcome === 'passed' &&
    !after.unchecked &&
    (after.unanswered?.length ?? 0) <= (before?.unanswered?.length ?? 0);
  return {
    remaining: leaks.filter(
      (leak) =>
        leak.fault &&
        leak.test === after.test &&
        (!shows(before, 'head', leak) || shows(after, 'patched', leak) || !wasTried(leak)),
    ),
    harm: [
      ...newInTrials(patch, before, after)
        .filter((seen) => !wasLostAnyway(seen))
        .map(framesOf),
      ...(isSound ? [] : [[]]),
    ],
    isHarmful: true,
    diagnostics: [],
  };
}

export function joinedObjection(all: Objection[]): Objection | undefined {
  const joined = {
    remaining: all.flatMap(({ remaining }) => remaining),
    harm: all.flatMap(({ harm }) => harm),
    diagnostics: all.flatMap(({ diagnostics }) => diagnostics),
  };
  return Object.values(joined).some((list) => list.length > 0)
    ? { ...joined, isHarmful: all.some(({ isHarmful }) => isHarmful) }
    : undefined;
}
