// Most of the hundreds of processes of a script do the same in the changed code. A search of that code needs only a few.
import { covering } from '../../../model/collections.js';
import { reachedBy } from '../../../model/snapshot.js';
import type { Execution } from '../../launch/execute.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { readStarts } from '../../launch/samples.js';
import { fallibleCalls } from './fallible.js';
import { linesReached } from './lines.js';
import type { CallgrindFile } from './parser.js';

/** There is time to search this many. */
const FEW_STARTS = 20;

/** The starts that between them reach all that the script does. Returns nothing where all should be searched. */
export async function leadingStarts(
  prepared: PreparedTest,
  { folder, forked }: Execution,
  files: CallgrindFile[],
): Promise<string[] | undefined> {
  const names = new Map(readStarts(folder).map(({ pid, name }) => [pid, name]));
  if (prepared.program || names.size <= FEW_STARTS) return undefined;
  const reached: [CallgrindFile, string[]][] = [];
  for (const file of files) {
    const lines = await linesReached(prepared, [file]);
    if (!lines) return undefined;
    reached.push([file, reachedBy({ ...lines, fallible: fallibleCalls(file.parts, prepared.frames) })]);
  }
  const chosen = covering(reached).map(({ pid }) => names.get(forked.get(pid)?.asker ?? pid));
  // A child that a program forks is no start of its own.
  return chosen.length > 0 && chosen.every((name) => name !== undefined) ? chosen : undefined;
}
