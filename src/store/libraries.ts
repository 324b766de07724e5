// Keeps the libraries that were compiled from runtime/, which saves each later check about a second.
import { copyFileSync, mkdirSync, readdirSync, renameSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { digest } from '../model/digest.js';
import { digestFile } from '../system/file-digest.js';
import { packagedFile } from '../system/files.js';
import { cacheFolder } from '../system/folders.js';
import type { LibraryStore } from '../system/preloads.js';
import { evict } from './eviction.js';
import { fileState, libcState } from './machine.js';

const MAX_BYTES = 16 * 2 ** 20;

/** A library that cannot be had or kept is compiled again, so no failure here is told. */
export class KeptLibraries implements LibraryStore {
  private readonly folder = join(cacheFolder(), 'libraries');
  private readonly scope = digest([
    libcState(),
    globSync('**', { cwd: packagedFile('runtime'), absolute: true })
      .sort()
      .map(digestFile),
  ]);

  private keyOf(command: string[]): string {
    return digest([this.scope, fileState(command[0]), command]);
  }

  /** The loader would pass over a damaged library, so its name ends with the digest of its content. */
  take(command: string[], to: string): boolean {
    try {
      const key = this.keyOf(command);
      return readdirSync(this.folder).some((name) => {
        if (!name.startsWith(key)) return false;
        copyFileSync(join(this.folder, name), to);
        utimesSync(join(this.folder, name), new Date(), new Date());
        return name === `${key}-${digestFile(to)}`;
      });
    } catch {
      return false;
    }
  }

  keep(command: string[], library: string): void {
    try {
      const partial = join(this.folder, `partial-${process.pid}`);
      mkdirSync(this.folder, { recursive: true, mode: 0o700 });
      copyFileSync(library, partial);
      renameSync(partial, join(this.folder, `${this.keyOf(command)}-${digestFile(library)}`));
      evict(this.folder, MAX_BYTES);
    } catch {
      return;
    }
  }
}
