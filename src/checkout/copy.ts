import {
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  symlinkSync,
  utimesSync,
  type Stats,
} from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { fromBytes, onDisk } from '../system/file-names.js';
import { isForbidden, isInside } from '../system/files.js';
import type { LeftoverFilter } from './outputs.js';

/** Sources all get one time, so that make regenerates none of them from another. */
export const SOURCE_TIME = Math.floor(Date.now() / 1000) - 60;
/** Anything generated is older than every source, so that make rebuilds it if it can. */
export const STALE_TIME = SOURCE_TIME - 86_400;

/** Without EXCL, Node truncates the new file, and ext4 then writes it to the disk at once. */
export const COPY_MODE = constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE;

export function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(onDisk(path), { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** Copies a file or a link to a place that is free. Returns false for what is missing, or neither. */
export function copyEntry(root: string, path: string, destination: string, time: number): boolean {
  const [from, to] = [join(root, path), join(destination, path)];
  const stats = statsOf(from);
  if (!stats?.isFile() && !stats?.isSymbolicLink()) return false;
  mkdirSync(onDisk(dirname(to)), { recursive: true });
  if (stats.isFile()) {
    copyFileSync(onDisk(from), onDisk(to), COPY_MODE);
    utimesSync(onDisk(to), time, time);
  } else {
    const target = fromBytes(readlinkSync(onDisk(from), 'buffer'));
    symlinkSync(
      onDisk(isAbsolute(target) && isInside(target, root) ? relative(dirname(from), target) || '.' : target),
      onDisk(to),
    );
  }
  return true;
}

/** Lists the files at or under a path, without the folders that hold a build. A forbidden folder is listed itself. */
export function filesAt(root: string, path: string, skipped: string[], leftovers: LeftoverFilter): string[] {
  const full = join(root, path).replace(/\/$/, '');
  if (skipped.includes(full)) return [];
  if (!statsOf(full)?.isDirectory()) return [path];
  if (full !== root && leftovers.isOutputFolder(full)) return [];
  if (isForbidden(full)) return [path];
  const prefix = path === '' || path.endsWith('/') ? path : `${path}/`;
  return readdirSync(onDisk(full), { withFileTypes: true, encoding: 'buffer' }).flatMap((item) => {
    const name = fromBytes(item.name);
    if (item.isDirectory()) return filesAt(root, prefix + name, skipped, leftovers);
    return skipped.includes(`${full}/${name}`) ? [] : prefix + name;
  });
}
