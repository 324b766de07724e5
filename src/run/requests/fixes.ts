// What the search for fixes needs to know of the head.
import { readFileSync, statSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Holders } from '../../model/holders.js';
import type { Loss } from '../../model/ledger.js';
import type { BuildId, Lines } from '../../model/request.js';
import { isSourceFile } from '../../model/roles.js';
import { filesUnder } from '../../system/files.js';
import { holdersOf } from '../fixes/holders.js';
import { linesRun } from '../fixes/traps.js';
import type { Machine } from '../machine.js';
import { putInPlace, type Trees } from '../trees.js';
import { onTest } from './request.js';

const [MOST_BYTES_IN_A_FILE, MOST_BYTES] = [2 << 20, 32 << 20];

/** The expressions that held what was lost. */
export function holders(
  asked: BuildId & { losses: Pick<Loss, 'ways'>[] },
  { workspace }: Machine,
  trees: Trees,
): Holders[] {
  putInPlace(trees, workspace, asked);
  return holdersOf(asked.losses, workspace.tree);
}

/** The head's sources, those in `first` before the others. Each character stands for one byte, so that a patch keeps them all. */
export function sourceBytes(
  { first }: { first: string[] },
  _: Machine,
  { checkout }: Trees,
): [string, string][] {
  const { sources } = checkout.head;
  const others = filesUnder(join(sources, checkout.directory)).map((path) => relative(sources, path));
  let bytes = 0;
  return [...new Set([...first, ...others.filter(isSourceFile)])].flatMap((file): [string, string][] => {
    const stats = statSync(join(sources, file), { throwIfNoEntry: false });
    const fits =
      stats?.isFile() &&
      (first.includes(file) || (stats.size < MOST_BYTES_IN_A_FILE && (bytes += stats.size) < MOST_BYTES));
    return fits ? [[file, readFileSync(join(sources, file), 'latin1')]] : [];
  });
}

export const nativeLines = onTest((prepared, { watched }: { watched: Lines[] }) =>
  linesRun(prepared, watched),
);
