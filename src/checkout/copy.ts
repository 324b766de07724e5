// Copies one file or link, and gives it the time that make must see.
import {
  constants,
  copyFileSync,
  lstatSync,
  mkdirSync,
  readlinkSync,
  realpathSync,
  symlinkSync,
  utimesSync,
  type Stats,
} from 'node:fs';
import { basename, dirname, isAbsolute, join, relative } from 'node:path';
import { isInside } from '../system/files.js';

/** Sources all get one time, so that make regenerates none of them from another. */
export const SOURCE_TIME = Math.floor(Date.now() / 1000) - 60;
/** Anything generated is older than every source, so that make rebuilds it if it can. */
export const STALE_TIME = SOURCE_TIME - 86_400;

/** Without EXCL, Node truncates the new file, and ext4 then writes it to the disk at once. */
const COPY_MODE = constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE;

export function statsOf(path: string): Stats | undefined {
  try {
    return lstatSync(path, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** With every link on the way followed. Its end need not exist. */
function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return join(realPath(dirname(path)), basename(path));
  }
}

/**
 * Where the link at `path` must lead in a copy of `root`. One that names a place in `root` by its whole path would let
 * a test write to the user's own files, so it becomes relative.
 */
export function targetInCopy(target: Buffer, root: string, path: string): Buffer {
  const text = target.toString();
  if (!isAbsolute(text)) return target;
  const [to, top] = isInside(text, root) ? [text, root] : [realPath(text), realPath(root)];
  return isInside(to, top) ? Buffer.from(relative(dirname(join(top, path)), to) || '.') : target;
}

export function copyFile(from: string | Buffer, to: string | Buffer, time: number): void {
  copyFileSync(from, to, COPY_MODE);
  utimesSync(to, time, time);
}

/** Copies a file or a link to a place that is free. What is missing, or neither, is passed over. */
export function copyEntry(root: string, path: string, destination: string, time: number): void {
  const [from, to] = [join(root, path), join(destination, path)];
  const stats = statsOf(from);
  if (!stats?.isFile() && !stats?.isSymbolicLink()) return;
  mkdirSync(dirname(to), { recursive: true });
  if (stats.isFile()) copyFile(from, to, time);
  else symlinkSync(targetInCopy(readlinkSync(from, 'buffer'), root, path), to);
}
