import { existsSync, mkdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { digestFile } from '../system/file-digest.js';
import { isFile } from '../system/files.js';
import { copyFiles, type Copying } from './copy-files.js';
import { fields } from './git-output.js';
import { Repository } from './repository.js';

/** The user's files as they stood when the check began. Paths are relative to its own root. */
export interface WorkingTree {
  repository: Repository;
  commit: string | undefined;
  /** A git tree of the files, uncommitted changes included. */
  tree: string;
  dirty: boolean;
  /** Files outside git that both sides get, such as a generated header. */
  shared: Buffer[];
  /** Files that are not yet in git, and belong to the change. */
  untracked: string[];
  /** Libraries outside git, which a build gets only if it fails without them. */
  prebuilt: string[];
  submodules: Map<string, WorkingTree>;
  emptySubmodules: string[];
}

/** For a name that git printed. Node can start git only in a folder whose name is UTF-8. */
export function isMisnamed(path: string): boolean {
  return path.includes('\uFFFD');
}

/** The state of the files outside git that both sides are built with. */
export function filesOutsideGit({ repository, shared, prebuilt, ...tree }: WorkingTree): unknown {
  const stateOf = (path: string | Buffer): unknown => {
    const full = Buffer.concat([Buffer.from(`${repository.root}/`), Buffer.from(path)]);
    return [path.toString(), isFile(full) && digestFile(full)];
  };
  return [
    [...shared, ...prebuilt].map(stateOf),
    tree.emptySubmodules,
    [...tree.submodules.values()].map(filesOutsideGit),
  ];
}

/** Whether the builds get a file that is not in git, here or in a submodule. */
export function hasSharedFiles({ shared, submodules }: WorkingTree): boolean {
  return shared.length > 0 || [...submodules.values()].some(hasSharedFiles);
}

/** Writes the files as a git tree, to the scratch repository. */
async function writeTree(repository: Repository, hasTracked: boolean, untracked: Buffer[]): Promise<string> {
  const aside = {
    GIT_INDEX_FILE: join(repository.scratch, 'head-index'),
    GIT_OBJECT_DIRECTORY: join(repository.scratch, 'objects'),
  };
  if (hasTracked) await repository.inCheckout(['add', '--update'], aside);
  if (untracked.length > 0)
    await repository.inCheckout(
      ['update-index', '--add', '--replace', '-z', '--stdin'],
      aside,
      Buffer.concat(untracked.flatMap((path) => [path, Buffer.of(0)])),
    );
  return (await repository.inCheckout(['write-tree', '--missing-ok'], aside)).trim();
}

/** Copies a repository's files, and those of its submodules. */
export async function captureWorkingTree(repository: Repository, copying: Copying): Promise<WorkingTree> {
  const { root, scratch, credentials } = repository;
  const folder = relative(copying.top, root);
  const [commit, staged, ignored] = await Promise.all([
    repository.resolve('HEAD'),
    repository.inCheckout(['ls-files', '-z', '--stage']).then(fields),
    repository
      .inCheckout(['ls-files', '-z', '--others', '--directory', '--exclude-standard', '--ignored'])
      .then(fields),
  ]);
  const pathOf = (line: string): string => line.slice(line.indexOf('\t') + 1);
  const links = new Set(staged.filter((line) => line.startsWith('160000')).map(pathOf));
  const misnamed = [...links].filter(isMisnamed);
  for (const path of misnamed) {
    links.delete(path);
    copying.notes.misnamedSubmodules.push(join(folder, path));
  }

  const { shared, untracked, prebuilt } = copyFiles(
    root,
    {
      tracked: new Set(staged.map(pathOf)),
      ignored: new Set([...ignored.map((path) => path.replace(/\/$/, '')), ...misnamed]),
      submodules: links,
    },
    copying,
  );
  const submodules = new Map<string, WorkingTree>();
  const emptySubmodules: string[] = [];
  for (const path of links) {
    // Git makes this folder for the base, even where the submodule is not checked out.
    if (existsSync(join(root, path))) mkdirSync(join(copying.sources, folder, path), { recursive: true });
    if (existsSync(join(root, path, '.git'))) {
      const inner = await Repository.open(join(root, path), `${scratch}-${submodules.size}`, credentials);
      submodules.set(path, await captureWorkingTree(inner, copying));
    } else emptySubmodules.push(path);
  }

  const tree = await writeTree(repository, staged.length > 0, untracked);
  const dirty =
    !commit ||
    (await repository.git(['rev-parse', `${commit}^{tree}`])).trim() !== tree ||
    [...submodules.values()].some((inner) => inner.dirty);
  return {
    repository,
    commit,
    tree,
    dirty,
    shared,
    untracked: untracked.map(String),
    prebuilt,
    submodules,
    emptySubmodules,
  };
}
