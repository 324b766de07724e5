import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { byText, getOrCreate } from '../model/collections.js';
import { digestFile } from './file-digest.js';

/** Where the loader looks a library's name up. Installing any library rewrites it. */
export const LOADER_CACHE = '/etc/ld.so.cache';

const listed = new Map<string, [name: string, path: string][]>();

/** The part of the loader's cache that tells where to find libraries with the names of these paths. */
export function loaderEntries(paths: string[], cache = LOADER_CACHE): string[] {
  const names = new Set(paths.map((path) => basename(path)));
  return getOrCreate(listed, digestFile(cache), () =>
    (readFileSync(cache, 'latin1').match(/\/[ -~]+\.so[ -~]*(?=\0)/g) ?? [])
      .sort(byText)
      .map((path): [string, string] => [basename(path), path]),
  ).flatMap(([name, path]) => (names.has(name) ? path : []));
}
