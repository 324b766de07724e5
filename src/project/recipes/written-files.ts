// Finds out which files a command leaves behind.
import { statSync } from 'node:fs';
import { filesUnder } from '../../system/files.js';

/** In nanoseconds, and 0 for all but plain files. */
export function writtenAt(path: string): bigint | undefined {
  try {
    const stats = statSync(path, { bigint: true });
    return stats.isFile() ? stats.mtimeNs : 0n;
  } catch {
    return undefined;
  }
}

/** Returns a function that lists what has been written below the folder since this call. `created` is a part of that. */
export function watchFiles(folder: string): () => { written: string[]; created: string[] } {
  const before = new Map(filesUnder(folder).map((path) => [path, writtenAt(path)]));
  return () => {
    const written = filesUnder(folder).filter((path) => before.get(path) !== writtenAt(path));
    return { written, created: written.filter((path) => !before.has(path)) };
  };
}
