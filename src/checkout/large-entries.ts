// Picks out the files outside git that are too many to copy for every build.
import { basename, dirname, extname } from 'node:path';
import { groupBy, sum } from '../model/collections.js';
import { isSourceFile } from '../model/roles.js';

/** So many files are copied for every build. */
export const FEW_FILES = 2000;

/** A file outside git, or a folder that holds only such files. */
export interface Entry {
  path: string;
  /** The files at or below `path`. Both are relative to the same root. */
  files: string[];
}

export function isFolderEntry({ path, files }: Entry): boolean {
  return files[0] !== path;
}

/** The folders that a relative path lies in, outermost first. */
export function foldersAbove(path: string): string[] {
  const folders: string[] = [];
  for (let end = path.indexOf('/'); end > 0; end = path.indexOf('/', end + 1))
    folders.push(path.slice(0, end));
  return folders;
}

/** What one line of an ignore file might cover, such as `*.log` or `__pycache__/`. */
export function kindOf(entry: Entry): string {
  const name = basename(entry.path);
  if (isFolderEntry(entry)) return `${name}/`;
  return extname(name) ? `*${extname(name)}` : name;
}

/** Git lists some folders and also what is in them. */
function outermost(entries: Entry[]): Entry[] {
  const byPath = new Map(entries.map((entry) => [entry.path, entry]));
  return [...byPath.values()].filter(({ path }) => !foldersAbove(path).some((folder) => byPath.has(folder)));
}

/** What is left once the rarest kinds have made up `FEW_FILES`, so a generated header is not among a mass of logs. */
export function largeAmong(entries: Entry[]): Entry[] {
  // A finding is placed only in a source that the revision's own copy has.
  const candidates = outermost(entries).filter(
    (entry) => entry.files.length > 0 && (isFolderEntry(entry) || !isSourceFile(entry.path)),
  );
  let total = 0;
  return [...groupBy(candidates, kindOf).values()]
    .map((kind) => ({ kind, count: sum(kind, ({ files }) => files.length) }))
    .sort((a, b) => a.count - b.count)
    .flatMap(({ kind, count }) => ((total += count) > FEW_FILES ? kind : []));
}

/** Outside a repository nothing is ignored, so the candidates are the folders that hold no source. */
export function foldersWithoutSource(files: string[]): Entry[] {
  const withSource = new Set(files.filter(isSourceFile).flatMap(foldersAbove));
  const byFolder = groupBy(
    files.filter((file) => dirname(file) !== '.'),
    (file) => foldersAbove(file).find((folder) => !withSource.has(folder)),
  );
  return [...byFolder].flatMap(([path, inside]) => (path ? { path, files: inside } : []));
}
