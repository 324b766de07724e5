import { existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { GateError } from '../model/errors.js';
import { onDisk } from '../system/file-names.js';
import { isForbidden, isInside } from '../system/files.js';
import { copyEntry, filesAt, SOURCE_TIME, STALE_TIME } from './copy.js';
import { largeAmong, type Entry } from './large-entries.js';
import type { OtherUses } from './mentions.js';
import { isMisnamedSource, refuseMisnamedSubmodule, type OddFiles } from './odd-files.js';
import { isCompiled, isFreshSource, isLibrary, type LeftoverFilter } from './outputs.js';
import { Repository } from './repository.js';
import { fields } from './run-git.js';

/** The user's files as they stood when the check began. Paths are relative to its own root. */
export interface WorkingTree {
  repository: Repository;
  commit: string | undefined;
  /** A git tree of the files, uncommitted changes included. */
  tree: string;
  dirty: boolean;
  /** Files outside git that both sides get, such as a generated header. */
  shared: string[];
  /** Files that are not yet in git, and belong to the change. */
  untracked: string[];
  /** Libraries outside git, which a build gets only if it fails without them. */
  prebuilt: string[];
  /** Files outside git that are too many to be in the copy. Those of submodules are included. */
  large: Entry[];
  submodules: Map<string, WorkingTree>;
  emptySubmodules: string[];
  odd: OddFiles;
}

export interface CaptureOptions {
  /** On a laptop a new file is part of the change. On a runner, an earlier step made it for both sides. */
  untrackedIsChange: boolean;
  /** Our own folders, should they be inside the checkout. */
  skipped: string[];
  leftovers: LeftoverFilter;
  uses: OtherUses;
}

function copyTracked(root: string, path: string, copy: string): void {
  const full = join(root, path);
  try {
    copyEntry(root, path, copy, isCompiled(full) ? STALE_TIME : SOURCE_TIME);
  } catch (error) {
    if (!isForbidden(full)) throw error;
    throw new GateError(`${full} is in git, and cannot be read. Give this user the right to read it.`);
  }
}

function seenFromAbove(entries: Entry[], folder: string): Entry[] {
  return entries.map(({ path, files }) => ({
    path: `${folder}/${path}`,
    files: files.map((file) => `${folder}/${file}`),
  }));
}

export async function captureWorkingTree(
  repository: Repository,
  copy: string,
  project: string,
  options: CaptureOptions,
): Promise<WorkingTree> {
  const { root, scratch } = repository;
  const others = ['ls-files', '-z', '--others', '--directory', '--exclude-standard'];
  const [commit, staged, unignored, ignored] = await Promise.all([
    repository.resolve('HEAD'),
    repository.inCheckout(['ls-files', '-z', '--stage']),
    repository.inCheckout(others),
    repository.inCheckout([...others, '--ignored']),
  ]);
  mkdirSync(copy, { recursive: true });

  const submodules = new Map<string, WorkingTree>();
  const emptySubmodules: string[] = [];
  const tracked = new Map(
    fields(staged).map((line) => [line.slice(line.indexOf('\t') + 1), line.slice(0, 6)]),
  );
  for (const [path, mode] of tracked) {
    if (mode !== '160000') copyTracked(root, path, copy);
    else if (existsSync(onDisk(join(root, path, '.git')))) {
      refuseMisnamedSubmodule(path);
      const inner = await Repository.open(
        join(root, path),
        `${scratch}-${submodules.size}`,
        repository.credentials,
      );
      submodules.set(path, await captureWorkingTree(inner, join(copy, path), project, options));
    } else emptySubmodules.push(path);
  }

  const expand = (output: string): Entry[] =>
    fields(output).map((listed) => {
      const path = listed.replace(/\/$/, '');
      const files = filesAt(root, path, options.skipped, options.leftovers);
      return { path, files: files.filter((file) => !tracked.has(file)) };
    });
  const [ignoredEntries, newEntries] = [expand(ignored), expand(unignored)];
  const ignoredFiles = new Set(ignoredEntries.flatMap(({ files }) => files));
  const large = largeAmong(
    [...ignoredEntries, ...(options.untrackedIsChange ? [] : newEntries)].filter(
      ({ path }) => !isInside(project, `${root}/${path}`),
    ),
  );
  const largeFiles = new Set(large.flatMap(({ files }) => files));
  const inSubmodules = (kind: keyof OddFiles): string[] =>
    [...submodules].flatMap(([folder, { odd }]) => odd[kind].map((path) => join(folder, path)));
  const tree: WorkingTree = {
    repository,
    commit,
    tree: '',
    dirty: false,
    shared: [],
    untracked: [],
    prebuilt: [],
    large: [...large, ...[...submodules].flatMap(([folder, inner]) => seenFromAbove(inner.large, folder))],
    submodules,
    emptySubmodules,
    odd: { forbidden: inSubmodules('forbidden'), misnamed: inSubmodules('misnamed') },
  };
  for (const path of new Set([...ignoredFiles, ...newEntries.flatMap(({ files }) => files)])) {
    if (largeFiles.has(path) && ignoredFiles.has(path) && !isLibrary(path)) continue;
    const changed = options.untrackedIsChange && !ignoredFiles.has(path);
    if (isForbidden(join(root, path))) {
      if (!ignoredFiles.has(path)) tree.odd.forbidden.push(path);
    } else if (isLibrary(path)) tree.prebuilt.push(path);
    else if (
      !largeFiles.has(path) &&
      isFreshSource(join(root, path), options.leftovers) &&
      copyEntry(root, path, copy, changed ? SOURCE_TIME : STALE_TIME)
    )
      (changed ? tree.untracked : tree.shared).push(path);
  }
  tree.odd.misnamed.push(...[...tracked.keys(), ...tree.untracked].filter(isMisnamedSource));

  const aside = {
    GIT_INDEX_FILE: join(scratch, 'head-index'),
    GIT_OBJECT_DIRECTORY: join(scratch, 'objects'),
  };
  if (tracked.size > 0) await repository.inCheckout(['add', '--update'], aside);
  if (tree.untracked.length > 0)
    await repository.inCheckout(
      ['update-index', '--add', '--replace', '-z', '--stdin'],
      aside,
      tree.untracked.join('\0'),
    );
  tree.tree = (await repository.inCheckout(['write-tree', '--missing-ok'], aside)).trim();
  tree.dirty =
    !commit ||
    (await repository.git(['rev-parse', `${commit}^{tree}`])).trim() !== tree.tree ||
    [...submodules.values()].some((inner) => inner.dirty);
  return tree;
}
