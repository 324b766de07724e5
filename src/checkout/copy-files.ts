// Copies the user's files, without what an earlier build left among them.
import { isUtf8 } from 'node:buffer';
import { mkdirSync, readdirSync, readlinkSync, symlinkSync, type Dirent } from 'node:fs';
import { dirname, extname, join, relative } from 'node:path';
import { GateError } from '../model/errors.js';
import { matchesPath } from '../model/patterns.js';
import { isSourceFile } from '../model/roles.js';
import { isForbidden } from '../system/files.js';
import type { CopyNotes } from './copy-notes.js';
import { copyFile, SOURCE_TIME, STALE_TIME, targetInCopy } from './copy.js';
import { isCompiled, isFreshSource, isLibrary, type LeftoverFilter } from './outputs.js';

export interface CopyOptions {
  /** On a laptop a new file is part of the change. On a runner, an earlier step made it for both sides. */
  untrackedIsChange: boolean;
  /** Our own folders, should they be inside the checkout. */
  skipped: string[];
  leftovers: LeftoverFilter;
  /** The `do-not-copy` setting. */
  doNotCopy: string[];
}

export interface Copying extends CopyOptions {
  /** The outermost repository, or the project's folder when it is in none. */
  top: string;
  /** Where the copy of `top` goes. */
  sources: string;
  notes: CopyNotes;
}

/** What git says of one repository's files. */
export interface Listing {
  tracked: Set<string>;
  /** Files, and folders with all that is in them. */
  ignored: Set<string>;
  /** These are copied with listings of their own. */
  submodules: Set<string>;
}

/** The files that are not in git, by their paths from the repository's root. */
export interface OutsideGit {
  /** Both sides get these, such as a generated header. */
  shared: Buffer[];
  /** These belong to the change. */
  untracked: Buffer[];
  /** Libraries, which are not copied. A build gets them only if it fails without. */
  prebuilt: string[];
}

interface Entry {
  /** A name need not be UTF-8, so the disk is given the bytes. Choices are made by the text, as git's lists are read. */
  bytes: Buffer;
  path: string;
  isIgnored: boolean;
  /** The outermost folder around it that holds nothing from git. */
  outsideFolder?: string | undefined;
}

const joined = (...parts: (string | Buffer)[]): Buffer =>
  Buffer.concat(parts.map((part) => Buffer.from(part)));

function foldersOf(paths: Iterable<string>): Set<string> {
  const folders = new Set<string>();
  for (const path of paths)
    for (let folder = dirname(path); !folders.has(folder); folder = dirname(folder)) folders.add(folder);
  return folders;
}

/** Copies the repository at `root`, which is `top` or a submodule. Outside a repository there is no listing. */
export function copyFiles(root: string, listing: Listing | undefined, copying: Copying): OutsideGit {
  const { top, sources, notes, leftovers } = copying;
  const found: OutsideGit = { shared: [], untracked: [], prebuilt: [] };
  const prefix = root === top ? '' : `${relative(top, root)}/`;
  const trackedFolders = foldersOf(listing?.tracked ?? []);
  const original = (bytes: Buffer): Buffer => joined(`${root}/`, bytes);
  const copied = (bytes: Buffer): Buffer => joined(`${sources}/${prefix}`, bytes);
  const named = ({ bytes }: Entry): Buffer => joined(prefix, bytes);
  let lastFolder = joined();

  const copy = (entry: Entry, item: Dirent<Buffer>, time: number): void => {
    const [from, to] = [original(entry.bytes), copied(entry.bytes)];
    const folder = to.subarray(0, to.lastIndexOf('/'));
    if (!folder.equals(lastFolder)) mkdirSync((lastFolder = folder), { recursive: true });
    if (item.isFile()) copyFile(from, to, time);
    else symlinkSync(targetInCopy(readlinkSync(from, 'buffer'), top, prefix + entry.path), to);
    if (!entry.isIgnored && isSourceFile(entry.path) && !isUtf8(entry.bytes))
      notes.misnamedSources.push(named(entry));
  };

  const takeTracked = (entry: Entry, item: Dirent<Buffer>): void => {
    const full = join(root, entry.path);
    try {
      if (item.isDirectory()) visit(entry);
      else copy(entry, item, isCompiled(full) ? STALE_TIME : SOURCE_TIME);
    } catch (error) {
      if (!isForbidden(original(entry.bytes))) throw error;
      throw new GateError(`${full} is in git, and cannot be read. Give this user the right to read it.`);
    }
  };

  const takeOther = (entry: Entry, item: Dirent<Buffer>): void => {
    const { path, bytes, isIgnored, outsideFolder } = entry;
    const full = join(root, path);
    if (copying.skipped.includes(full) || (item.isDirectory() && leftovers.isOutputFolder(full))) return;
    const unwanted = copying.doNotCopy.find((glob) => matchesPath(prefix + path, glob));
    if (unwanted) notes.unwanted.add(unwanted);
    else if (isForbidden(original(bytes))) {
      if (!isIgnored) notes.forbidden.push(named(entry));
    } else if (item.isDirectory()) visit({ ...entry, outsideFolder: outsideFolder ?? path });
    else if (isLibrary(path)) {
      if (isUtf8(bytes)) found.prebuilt.push(path);
      else notes.misnamedLibraries.push(named(entry));
    } else if (isFreshSource(full, leftovers)) {
      const isChange = !listing || (copying.untrackedIsChange && !isIgnored);
      const started = performance.now();
      copy(entry, item, isChange ? SOURCE_TIME : STALE_TIME);
      (isChange ? found.untracked : found.shared).push(bytes);
      const glob = outsideFolder ?? (extname(path) ? `**/*${extname(path)}` : path);
      if (!isChange) notes.addCost(prefix + glob, (performance.now() - started) / 1000);
    }
  };

  function visit(folder: Entry): void {
    for (const item of readdirSync(original(folder.bytes), { withFileTypes: true, encoding: 'buffer' })) {
      const bytes = folder.path ? joined(folder.bytes, '/', item.name) : item.name;
      const path = bytes.toString();
      const isCopyable = item.isFile() || item.isDirectory() || item.isSymbolicLink();
      if (!isCopyable || item.name.toString() === '.git' || listing?.submodules.has(path)) continue;
      const isTracked = (item.isDirectory() ? trackedFolders : listing?.tracked)?.has(path);
      const isIgnored = folder.isIgnored || (listing?.ignored.has(path) ?? false);
      if (isTracked) takeTracked({ bytes, path, isIgnored: false }, item);
      else takeOther({ bytes, path, isIgnored, outsideFolder: folder.outsideFolder }, item);
    }
  }

  visit({ bytes: joined(), path: '', isIgnored: false });
  return found;
}
