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
} from 'node:fs';
import { delimiter, dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { byText } from '../model/collections.js';

export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

export function isExecutable(path: string): boolean {
  if (!isFile(path)) return false;
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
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

/** A file that ships with grindgate, found the same way from the source and from a bundle. */
export function packagedFile(path: string): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'action.yml')) && folder !== '/') folder = dirname(folder);
  return join(folder, path);
}

/** Every file below a folder, in order, without the folders that hold no source or test. */
export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true })
    .flatMap((item) => {
      const path = join(folder, item.name);
      if (!item.isDirectory()) return [path];
      return ['.git', 'CMakeFiles', 'target', 'node_modules'].includes(item.name) ? [] : filesUnder(path);
    })
    .sort(byText);
}
