// Tells what an earlier build left in the user's checkout, which must never stand in for a fresh build.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { isElf } from '../system/elf.js';
import { isExecutable } from '../system/files.js';

const OUTPUT_FOLDERS = new Set([
  '.git',
  'node_modules',
  '.venv',
  '.libs',
  '.deps',
  'autom4te.cache',
  'CMakeFiles',
]);
const OUTPUT_MARKERS = [
  'CACHEDIR.TAG',
  '.rustc_info.json',
  'CMakeCache.txt',
  'meson-private',
  'report.sarif',
];
const GENERATED_BY: Record<string, string[] | undefined> = {
  Makefile: ['CMakeCache.txt', 'Makefile.in'],
  'build.ninja': ['CMakeCache.txt'],
};

export function isOutputFolder(path: string): boolean {
  return (
    OUTPUT_FOLDERS.has(basename(path)) || OUTPUT_MARKERS.some((marker) => existsSync(join(path, marker)))
  );
}

export function isLibrary(path: string): boolean {
  return /\.(a|so(\.\d+)*)$/.test(path);
}

export function isCompiled(path: string): boolean {
  return isLibrary(path) || /\.(o|lo|la|gch|pch|rlib)$/.test(path) || (isExecutable(path) && isElf(path));
}

/** These hold the checkout's own absolute paths, and would send the build back there. */
export function isBuildState(path: string): boolean {
  const name = basename(path);
  return (
    /\.(d|gcda|gcno)$|^(CMakeCache\.txt|CTestTestfile\.cmake|config\.status|config\.cache)$/.test(name) ||
    (Object.hasOwn(GENERATED_BY, name) &&
      (GENERATED_BY[name] ?? []).some((source) => existsSync(join(dirname(path), source))))
  );
}
