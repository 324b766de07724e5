import { mkdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import * as z from 'zod';
import type { Revision } from '../checkout/checkout.js';
import { digest } from '../model/digest.js';
import { messageOf } from '../model/errors.js';
import type { Side } from '../model/names.js';
import type { RemoteCache } from '../model/remote-cache.js';
import {
  hasGaps,
  isCutShort,
  snapshotSchema,
  wentWrong,
  type Run,
  type Snapshot,
} from '../model/snapshot.js';
import { isFile } from '../system/files.js';
import { cacheFolder } from '../system/folders.js';
import { masked } from '../system/output.js';
import { readStored, writeStored } from '../system/stored.js';
import { cacheKey, cacheScope, type CacheSetup } from './cache-key.js';
import { evict } from './eviction.js';
import { MAX_SNAPSHOT_MEGABYTES } from './snapshot-versions.js';
import { stillValid, systemFilesOf, systemSchema } from './system-files.js';

const FORMAT_VERSION = 3;
const MAX_CACHE_BYTES = 256 * 2 ** 20;

const entrySchema = z.object({
  formatVersion: z.literal(FORMAT_VERSION),
  key: z.string(),
  checksum: z.string(),
  content: z.unknown(),
});

const contentSchema = z.object({
  snapshot: snapshotSchema,
  system: systemSchema,
  /** It was measured as a head. A base has only the runs that a comparison needed. */
  whole: z.boolean(),
});
type Content = z.infer<typeof contentSchema>;

/** One commit's place in the cache, and what was found there. */
interface Slot {
  key: string;
  path: string;
  found?: Content | undefined;
  /** The remote cache has an entry with this key, and never replaces one. */
  isTaken?: boolean;
}

/** Without what tells how this check came by it, and with its keys in one order. */
function storedForm(snapshot: Snapshot): Snapshot {
  const runs = snapshot.runs.flatMap((run) => (run.sample ? [] : { ...run, reused: undefined }));
  return snapshotSchema.parse(
    masked({
      ...snapshot,
      runs,
      uncompiled: undefined,
      cached: undefined,
      omitted: undefined,
      stopped: undefined,
    }),
  );
}

/** A failure may be temporary: if it were cached, later pull requests would count it as existing. */
function isInDoubt({ runs, unchecked }: Snapshot): boolean {
  const isDoubtful = (run: Run): boolean =>
    wentWrong(run) || run.unchecked !== undefined || (hasGaps(run) && !run.blind);
  return runs.some(isDoubtful) || (unchecked?.length ?? 0) > 0;
}

/** Snapshots by commit. Trouble with the cache is a notice, and never changes a verdict. */
export class SnapshotCache {
  private readonly folder = join(cacheFolder(), 'snapshots');
  private readonly slots = new Map<string, Slot>();

  private constructor(
    private readonly setup: CacheSetup,
    private readonly scope: string,
    readonly remote: RemoteCache | undefined,
  ) {}

  static async open(setup: CacheSetup, remote: RemoteCache | undefined): Promise<SnapshotCache> {
    return new SnapshotCache(setup, digest([FORMAT_VERSION, await cacheScope(setup)]), remote);
  }

  private locate(revision: Revision): Slot {
    const key = cacheKey(this.setup, this.scope, revision);
    mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    return { key, path: join(this.folder, `${key}.json`) };
  }

  /** What the slot's file holds that is valid on this machine. */
  private read({ key, path }: Slot): Content | undefined {
    if (!isFile(path)) return undefined;
    const stored = readStored(path, entrySchema, 'a cached baseline', MAX_SNAPSHOT_MEGABYTES);
    if (stored.key !== key) throw new Error('It belongs to another commit or other settings.');
    if (stored.checksum !== digest(stored.content)) throw new Error('It is damaged.');
    const content = contentSchema.parse(stored.content);
    const snapshot = stillValid(this.setup, content.snapshot, content.system);
    utimesSync(path, new Date(), new Date());
    const isIntact = snapshot?.runs.length === content.snapshot.runs.length;
    return snapshot && { ...content, snapshot, whole: content.whole && isIntact };
  }

  /** Returns the checksum. */
  private write({ key, path }: Slot, content: Content): string {
    const stored = masked({ formatVersion: FORMAT_VERSION, key, checksum: '', content });
    stored.checksum = digest(stored.content);
    writeStored(path, stored);
    return stored.checksum;
  }

  /** Tries the local entry, the first remote one and the newest remote one, and takes that with the most runs. */
  private async search(slot: Slot, problems: unknown[]): Promise<void> {
    const consider = (): void => {
      try {
        const content = this.read(slot);
        if (content && content.snapshot.runs.length >= (slot.found?.snapshot.runs.length ?? 0))
          slot.found = content;
      } catch (error) {
        problems.push(error);
      }
    };
    consider();
    for (const prefix of [slot.key, `${slot.key}-`]) {
      if (slot.found?.whole) return;
      const restored = await this.remote?.restore(slot.path, prefix);
      if (!restored) return;
      slot.isTaken = true;
      const earlier = slot.found;
      consider();
      if (earlier && slot.found === earlier) this.write(slot, earlier);
      if (restored !== slot.key) return;
    }
  }

  async load(base: Revision): Promise<{ snapshot?: Snapshot; notices: string[] }> {
    const problems: unknown[] = [];
    let slot: Slot | undefined;
    try {
      slot = this.locate(base);
      this.slots.set(base.commit ?? '', slot);
      await this.search(slot, problems);
    } catch (error) {
      problems.push(error);
    }
    if (slot?.found) return { snapshot: { ...slot.found.snapshot, cached: true }, notices: [] };
    return {
      notices: problems
        .slice(0, 1)
        .map(
          (error) => `A cached baseline was ignored, and the base was measured again. ${messageOf(error)}`,
        ),
    };
  }

  private async save(measured: Snapshot, side: Side, locate: () => Slot | undefined): Promise<string[]> {
    if (!measured.commit || isInDoubt(measured)) return [];
    try {
      const slot = locate();
      const snapshot = storedForm(measured);
      if (
        !slot ||
        (snapshot.runs.length === 0 && isCutShort(measured)) ||
        (slot.found && digest(snapshot) === digest(slot.found.snapshot))
      )
        return [];
      const system = systemFilesOf(this.setup, snapshot, slot.found?.system);
      const whole = (side === 'head' && !isCutShort(measured)) || (slot.found?.whole ?? false);
      const checksum = this.write(slot, { snapshot, system, whole });
      if (side === 'base' || this.remote?.keepsHeads)
        await this.remote?.save(slot.path, slot.isTaken ? `${slot.key}-${checksum}` : slot.key);
      evict(this.folder, MAX_CACHE_BYTES);
      return [];
    } catch (error) {
      return [`The results could not be cached: ${messageOf(error)}`];
    }
  }

  /** Returns notices. It writes nothing if the snapshot is as `load` gave it. */
  saveBase(snapshot: Snapshot): Promise<string[]> {
    return this.save(snapshot, 'base', () => this.slots.get(snapshot.commit ?? ''));
  }

  /** Returns notices. */
  saveHead(snapshot: Snapshot): Promise<string[]> {
    return this.save(snapshot, 'head', () => this.locate(this.setup.checkout.head));
  }
}
