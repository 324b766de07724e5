import {
  accessSync,
  closeSync,
  constants,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  type Dirent,
} from 'node:fs';
import { basename, delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { byText } from '../model/collections.js';

export function isFile(path: string | Buffer): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

export function isExecutable(path: string): boolean {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    // Most files have no such bit, and a thrown error costs several times as much as the call.
    if (!stats?.isFile() || (stats.mode & 0o111) === 0) return false;
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** It is there, and we may not read it. */
export function isForbidden(path: string | Buffer): boolean {
  try {
    accessSync(path, constants.R_OK);
    return false;
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EACCES';
  }
}

export function searchPath(path = process.env.PATH): string[] {
  return (path ?? '').split(delimiter).filter(Boolean);
}

export function findProgram(name: string, cwd = '.', path = process.env.PATH): string | undefined {
  const candidates = name.includes('/')
    ? [resolve(cwd, name)]
    : searchPath(path).map((dir) => resolve(cwd, dir, name));
  return candidates.find(isExecutable);
}

/** A folder that is missing or cannot be read has none. */
export function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    return [];
  }
}

export function readStart(path: string, length: number): Buffer {
  const buffer = Buffer.alloc(length);
  const fd = openSync(path, 'r');
  try {
    return buffer.subarray(0, readSync(fd, buffer, 0, length, 0));
  } finally {
    closeSync(fd);
  }
}

export function readIfPresent(path: string): string | undefined {
  return isFile(path) ? readFileSync(path, 'utf8') : undefined;
}

export function isInside(path: string, folder: string): boolean {
  return path === folder || path.startsWith(`${folder}/`);
}

/** The paths that the preload's `note_path` has added to a file. */
export function notedPaths(file: string): string[] {
  return (readIfPresent(file) ?? '').split('\0').filter(Boolean);
}

/** A file that ships with grindgate, found the same way from the source and from a bundle. */
export function packagedFile(path: string): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'action.yml')) && folder !== '/') folder = dirname(folder);
  return join(folder, path);
}

function holdsNoSource(folder: string): boolean {
  const name = basename(folder);
  // Cargo leaves these marks in its output. A `target` without them may be a compiler's back ends.
  if (name === 'target')
    return ['CACHEDIR.TAG', '.rustc_info.json'].some((mark) => isFile(join(folder, mark)));
  return ['.git', 'CMakeFiles', 'node_modules'].includes(name);
}

/**
 * Every file below a folder, in order, without the folders that hold no source or test. Names that are not UTF-8 are
 * left out, since Node cannot put them on a command line. `mayVanish` is for folders in which tests are running.
 */
export function filesUnder(folder: string, { mayVanish = false } = {}): string[] {
  const files: string[] = [];
  const itemsIn = (path: string): Dirent[] => {
    try {
      return readdirSync(path, { withFileTypes: true });
    } catch (error) {
      if (mayVanish) return [];
      throw error;
    }
  };
  const walk = (prefix: string): void => {
    for (const item of itemsIn(prefix || '.')) {
      const path = prefix + item.name;
      if (item.name.includes('\uFFFD') && !existsSync(path)) continue;
      if (!item.isDirectory()) files.push(path);
      else if (!holdsNoSource(path) && !isForbidden(path)) walk(`${path}/`);
    }
  };
  walk(join(folder, '_').slice(0, -1));
  return files.sort(byText);
}
