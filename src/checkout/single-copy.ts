// One copy of many files, which moves to whichever build is at the workspace's `tree`.
import { lutimesSync, mkdirSync, renameSync, type Stats } from 'node:fs';
import { copyFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { getOrCreate } from '../model/collections.js';
import { GateError } from '../model/errors.js';
import { onDisk, shownName } from '../system/file-names.js';
import type { MovingFiles } from '../system/workspace.js';
import { COPY_MODE, copyEntry, statsOf } from './copy.js';
import { foldersAbove, type Entry } from './large-entries.js';

const COPIES_AT_ONCE = 16;

interface Item {
  path: string;
  /** Absent for a file. */
  children?: Item[];
  /** Of our copy. */
  stamp?: string | undefined;
  /** Of the user's file, when it was copied. */
  original?: string | undefined;
}

/** No program can set a ctime. It is coarse, but a write also replaces the old mtime that our copies have. */
function stampOf(stats: Stats | undefined): string | undefined {
  return stats && `${stats.ino} ${stats.ctimeMs} ${stats.mtimeMs} ${stats.size} ${stats.mode}`;
}

/**
 * What a build or its tests write, add or remove stays with that build. Only untouched files move on, and the
 * others are copied anew for the next.
 */
export class SingleCopy implements MovingFiles {
  private readonly all: Item[] = [];
  /** What is in the tree now, and not in the store. */
  private lent: Item[] = [];
  /** What each parked build gets back. */
  private readonly owed = new Map<string, Item[]>();

  constructor(
    private readonly checkout: string,
    private readonly store: string,
    private readonly tree: string,
    private readonly time: number,
  ) {}

  get isEmpty(): boolean {
    return this.all.length === 0;
  }

  /** Copies from the checkout. Builds that start from now on get these files. */
  async add(entries: Entry[]): Promise<void> {
    const folders = new Map<string, Item[]>();
    const files: Item[] = [];
    const made: Item[] = [];
    const place = (item: Item, top: string): void => {
      if (item.path === top) this.all.push(item);
      else childrenOf(dirname(item.path), top).push(item);
    };
    const childrenOf = (path: string, top: string): Item[] => {
      const known = folders.get(path);
      if (known) return known;
      const folder = { path, children: [] };
      folders.set(path, folder.children);
      made.push(folder);
      place(folder, top);
      return folder.children;
    };
    for (const entry of entries)
      for (const path of entry.files) {
        const file = { path };
        files.push(file);
        place(file, entry.path);
      }

    for (const folder of new Set(files.map(({ path }) => dirname(path))))
      mkdirSync(this.inStore(folder), { recursive: true });
    await this.copyAll(files);
    for (const folder of made) this.settle(folder);
  }

  private async copyAll(files: Item[]): Promise<void> {
    const waiting = files.values();
    const work = async (): Promise<void> => {
      for (const file of waiting) {
        const from = `${this.checkout}/${file.path}`;
        const stats = statsOf(from);
        file.original = stampOf(stats);
        if (stats?.isFile()) await copyFile(onDisk(from), this.inStore(file.path), COPY_MODE);
        else if (!copyEntry(this.checkout, file.path, this.store, this.time)) continue;
        this.settle(file);
      }
    };
    // None may still be writing when a failure makes us clear the workspace.
    for (const result of await Promise.allSettled(Array.from({ length: COPIES_AT_ONCE }, work)))
      if (result.status === 'rejected') throw result.reason;
  }

  private inStore(path: string): string | Buffer {
    return onDisk(`${this.store}/${path}`);
  }

  private settle(item: Item): void {
    lutimesSync(this.inStore(item.path), this.time, this.time);
    item.stamp = stampOf(statsOf(`${this.store}/${item.path}`));
  }

  private copyAgain(item: Item): void {
    if (item.children) {
      mkdirSync(this.inStore(item.path), { recursive: true });
      for (const child of item.children) this.copyAgain(child);
    } else {
      if (item.stamp === undefined) return;
      if (stampOf(statsOf(`${this.checkout}/${item.path}`)) !== item.original)
        throw new GateError(
          `${shownName(item.path)} changed during the check, so both sides cannot have the same file. Run the check again, while nothing writes to it.`,
        );
      copyEntry(this.checkout, item.path, this.store, this.time);
    }
    this.settle(item);
  }

  private isUntouched(item: Item): boolean {
    return (
      stampOf(statsOf(`${this.tree}/${item.path}`)) === item.stamp &&
      (item.children ?? []).every((child) => this.isUntouched(child))
    );
  }

  private moveToStore({ path }: Item): boolean {
    try {
      renameSync(onDisk(`${this.tree}/${path}`), this.inStore(path));
      return true;
    } catch {
      // A test may have made the folder around it read-only.
      return false;
    }
  }

  private takeBack(item: Item, taken: Item[]): void {
    if (item.stamp === undefined) return;
    if (this.isUntouched(item) && this.moveToStore(item)) {
      taken.push(item);
      this.restamp(item, this.store);
    } else if (item.children && statsOf(`${this.tree}/${item.path}`)?.isDirectory()) {
      mkdirSync(this.inStore(item.path), { recursive: true });
      for (const child of item.children) this.takeBack(child, taken);
      this.settle(item);
    } else this.copyAgain(item);
  }

  /** A rename changes the ctime of what is moved. */
  private restamp(item: Item, root: string): void {
    item.stamp = stampOf(statsOf(`${root}/${item.path}`));
  }

  /** A commit or a build may put a file or a link where the checkout has a folder, and a link may lead anywhere. */
  private throughFolders(ifMissing: (folder: string) => boolean): (item: Item) => boolean {
    const known = new Map<string, boolean>();
    const isFolder = (path: string): boolean => statsOf(path)?.isDirectory() ?? ifMissing(path);
    return ({ path }) =>
      foldersAbove(path).every((folder) =>
        getOrCreate(known, folder, () => isFolder(`${this.tree}/${folder}`)),
      );
  }

  private lend(items: Item[]): void {
    const isReachable = this.throughFolders((missing) => {
      mkdirSync(onDisk(missing));
      return true;
    });
    const move = (item: Item): void => {
      if (item.stamp === undefined || !isReachable(item)) return;
      const to = `${this.tree}/${item.path}`;
      if (statsOf(to)) {
        item.children?.forEach(move);
        return;
      }
      renameSync(this.inStore(item.path), onDisk(to));
      this.restamp(item, this.tree);
      this.lent.push(item);
    };
    for (const item of items) this.settleFolders(item);
    items.forEach(move);
  }

  /** Fills a tree that nothing has been built in yet. The commit's own files win. */
  enterFreshTree(): void {
    this.lend(this.all);
  }

  /** Lending a part of a folder changes its times in the store, which must not pass for a build's write. */
  private settleFolders(item: Item): void {
    if (!item.children) return;
    if (stampOf(statsOf(`${this.store}/${item.path}`)) !== item.stamp) this.settle(item);
    for (const child of item.children) this.settleFolders(child);
  }

  enter(name: string): void {
    this.lend(this.owed.get(name) ?? []);
    this.owed.delete(name);
  }

  /** Without a name, the tree is about to be removed. */
  leave(name?: string): void {
    const taken: Item[] = [];
    const isReachable = this.throughFolders(() => false);
    for (const item of this.lent.splice(0))
      if (isReachable(item)) this.takeBack(item, taken);
      else this.copyAgain(item);
    if (name !== undefined) this.owed.set(name, taken);
  }
}
