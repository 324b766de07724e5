import { readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Removes the entries used longest ago. */
export function evict(folder: string, maxBytes: number): void {
  const entries = readdirSync(folder).flatMap((name) => {
    const stats = statSync(join(folder, name), { throwIfNoEntry: false });
    return stats ? { path: join(folder, name), size: stats.size, used: stats.mtimeMs } : [];
  });
  let kept = 0;
  for (const { path, size } of entries.sort((a, b) => b.used - a.used))
    if ((kept += size) > maxBytes) rmSync(path, { force: true });
}
