import {
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readlinkSync,
  symlinkSync,
  utimesSync,
} from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { isInside } from '../system/files.js';
import type { LeftoverFilter } from './outputs.js';

/** Sources all get one time, so that make regenerates none of them from another. */
export const SOURCE_TIME = Math.floor(Date.now() / 1000) - 60;
/** Anything generated is older than every source, so that make rebuilds it if it can. */
export const STALE_TIME = SOURCE_TIME - 86_400;

/** Copies a file or a link. Returns false for what is missing, or neither. */
export function copyEntry(root: string, path: string, destination: string, time: number): boolean {
  const [from, to] = [join(root, path), join(destination, path)];
  let stats;
  try {
    stats = lstatSync(from);
  } catch {
    return false;
  }
  if (!stats.isFile() && !stats.isSymbolicLink()) return false;
  mkdirSync(dirname(to), { recursive: true });
  if (stats.isFile()) {
    copyFileSync(from, to, constants.COPYFILE_FICLONE);
    utimesSync(to, time, time);
  } else {
    const target = readlinkSync(from);
    symlinkSync(
      isAbsolute(target) && isInside(target, root) ? relative(dirname(from), target) || '.' : target,
      to,
    );
  }
  return true;
}

/** Lists the files at or under a path, without the folders that hold a build. */
export function filesAt(root: string, path: string, skipped: string[], leftovers: LeftoverFilter): string[] {
  const full = join(root, path).replace(/\/$/, '');
  if (skipped.includes(full)) return [];
  if (!lstatSync(full, { throwIfNoEntry: false })?.isDirectory()) return [path];
  if (full !== root && leftovers.isOutputFolder(full)) return [];
  return readdirSync(full).flatMap((name) => filesAt(root, join(path, name), skipped, leftovers));
}
