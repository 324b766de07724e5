// Memcheck counts bad accesses by their four innermost frames, and keeps the stack of the first. The ledger has them all.
import { sum } from '../../../model/collections.js';
import { pathOf } from '../../../model/follow-up.js';
import { ACCESS_KINDS, type Access } from '../../../model/ledger.js';
import type { Frame, Observation, Run } from '../../../model/snapshot.js';

const MERGED_FRAMES = 4;

const topOf = (stack: Frame[], size: number): string =>
  stack
    .slice(0, size)
    .map((frame) => (frame.own ? `${frame.file ?? ''}:${frame.line ?? 0}` : frame.function))
    .join('\n');

export const isAccess = (kind: string): boolean => ACCESS_KINDS.some((other) => other === kind);

export const mayBeMerged = ({ kind, count, stack, related, fault }: Observation): boolean =>
  isAccess(kind) &&
  count > 1 &&
  stack.length >= MERGED_FRAMES &&
  (related.length > 0 || kind === 'invalid-free') &&
  !fault;

/** Memcheck's words are kept if they fit. */
function originsOf({ related }: Observation, allocated: Frame[], freed?: Frame[]): Observation['related'] {
  const stacks = freed ? [freed, allocated] : allocated.length > 0 ? [allocated] : [];
  const labels = freed
    ? ["The address is inside a block free'd", "Block was alloc'd at"]
    : ["The address is in or beside a block alloc'd"];
  return stacks.map((stack, at) => ({
    label: labels[at] ?? '',
    ...(stacks.length === related.length && related[at]),
    stack,
  }));
}

function split(seen: Observation, accesses: Access[], others: Observation[]): Observation[] {
  const alike = (other: Pick<Observation, 'stack'>): boolean =>
    topOf(other.stack, MERGED_FRAMES) === topOf(seen.stack, MERGED_FRAMES);
  const own = accesses.filter((access) => access.kind === seen.kind && alike(access));
  // An inlined function's frames do not count, so memcheck may have told some of these apart itself.
  const isOthers = ({ stack }: Access): boolean =>
    others.some(
      (other) => other !== seen && other.kind === seen.kind && pathOf(other.stack) === pathOf(stack),
    );
  const merged = own.filter((access) => !isOthers(access) || pathOf(access.stack) === pathOf(seen.stack));
  // The ledger knows only the bounds of blocks. If it counts fewer, it has not seen what memcheck has.
  if (sum(merged, ({ count }) => count) < seen.count) return [seen];
  return merged.map(({ stack, allocated, freed, count }, at) => ({
    ...seen,
    stack,
    count,
    related: originsOf(seen, allocated, freed),
    ...(pathOf(stack) !== pathOf(seen.stack) && {
      case: undefined,
      ordinal: (seen.ordinal ?? 0) + at / merged.length,
    }),
  }));
}

export function withWholeStacks(run: Run, accesses: Access[]): Run {
  const { observations } = run;
  return {
    ...run,
    observations: observations.flatMap((seen) =>
      mayBeMerged(seen) ? split(seen, accesses, observations) : seen,
    ),
  };
}
