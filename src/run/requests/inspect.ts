// Requests that only look at a build's or a test's files.
import type { BuildId, Lines } from '../../model/request.js';
import type { Uncompiled } from '../../model/snapshot.js';
import { allocatorsOf } from '../launch/allocators.js';
import { digestInputs } from '../launch/inputs.js';
import { emptyRun } from '../launch/outcome.js';
import type { Machine } from '../machine.js';
import { putInPlace, type Trees } from '../trees.js';
import { onTest } from './request.js';

/** A run of it in which nothing happened. */
export const blank = onTest((prepared, { tool }: { tool: string }) => emptyRun(prepared, tool));

/** A digest of the state, now, of all that a run with these paths depends on. */
export const stateOfInputs = onTest((prepared, { paths }: { paths: string[] }) =>
  digestInputs(prepared, paths),
);

/** Whether it takes its blocks from a shared library other than the C library. */
export const sharedAllocator = onTest((prepared) => allocatorsOf(prepared).hasShared);

/** Detours hold a few lines of assembly, and follow the C library's allocator. */
export const detourObstacle = onTest((prepared) => {
  if (process.arch !== 'x64') return `That needs an x86-64 processor, and this one is ${process.arch}.`;
  return allocatorsOf(prepared).hasShared ? "That needs the C library's allocator." : undefined;
});

/** The changed code that the build left out. */
export function uncompiled(
  asked: BuildId & { changed: Lines[] },
  { workspace }: Machine,
  trees: Trees,
): Promise<Uncompiled[]> {
  return putInPlace(trees, workspace, asked).build.uncompiled?.(asked.changed) ?? Promise.resolve([]);
}
