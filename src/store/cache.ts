import { mkdirSync, readdirSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import { messageOf } from '../model/errors.js';
import { hasGaps, snapshotSchema, wentWrong, type Run, type Snapshot } from '../model/snapshot.js';
import { digest } from '../system/digest.js';
import { isFile } from '../system/files.js';
import { readStored, writeStored } from '../system/stored.js';
import { cacheFolder } from './folders.js';
import { MAX_SNAPSHOT_MEGABYTES } from './snapshot-versions.js';

const MAX_CACHE_BYTES = 256 * 2 ** 20;

/** A cache that outlives the machine. It moves one file, by key. */
export interface RemoteCache {
  restore(path: string, key: string): Promise<void>;
  save(path: string, key: string): Promise<void>;
}

const entrySchema = z.object({
  formatVersion: z.literal(1),
  key: z.string(),
  checksum: z.string(),
  snapshot: z.unknown(),
});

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

/** Snapshots by commit. Trouble with the cache is a notice, and never changes a verdict. */
export class SnapshotCache {
  private readonly folder = join(cacheFolder(), 'snapshots');

  constructor(
    private readonly scope: string,
    private readonly remote: RemoteCache | undefined,
  ) {}

  private locate(commit: string): { key: string; path: string } {
    const key = `grindgate-${digest([this.scope, commit])}`;
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    return { key, path: join(this.folder, `${key}.json`) };
  }

  async load(commit: string): Promise<{ snapshot?: Snapshot; notices: string[] }> {
    try {
      const { key, path } = this.locate(commit);
      if (!isFile(path)) await this.remote?.restore(path, key);
      if (!isFile(path)) return { notices: [] };
      const stored = readStored(path, entrySchema, 'a cached baseline', MAX_SNAPSHOT_MEGABYTES);
      if (stored.key !== key) throw new Error('It belongs to another commit or other settings.');
      if (stored.checksum !== digest(stored.snapshot)) throw new Error('It is damaged.');
      utimesSync(path, new Date(), new Date());
      return { snapshot: { ...snapshotSchema.parse(stored.snapshot), cached: true }, notices: [] };
    } catch (error) {
      return {
        notices: [`A cached baseline was ignored, and the base was measured again. ${messageOf(error)}`],
      };
    }
  }

  /** Returns notices. A failure may be temporary: if it were cached, later pull requests would count it as existing. */
  async save(snapshot: Snapshot, share: boolean): Promise<string[]> {
    const isInDoubt = (run: Run): boolean =>
      wentWrong(run) || run.unchecked !== undefined || (hasGaps(run) && !run.blind);
    if (!snapshot.commit || snapshot.runs.some(isInDoubt) || snapshot.unchecked?.length) return [];
    try {
      const { key, path } = this.locate(snapshot.commit);
      const fresh = { ...snapshot, runs: snapshot.runs.map((run) => ({ ...run, reused: undefined })) };
      writeStored(path, { formatVersion: 1, key, checksum: digest(fresh), snapshot: fresh });
      if (share) await this.remote?.save(path, key);
      evict(this.folder, MAX_CACHE_BYTES);
      return [];
    } catch (error) {
      return [`The results could not be cached: ${messageOf(error)}`];
    }
  }
}
