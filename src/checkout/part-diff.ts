// The diff of a project as its build sees it: one folder of files, whichever repository holds each.
import { rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import type { FileChange } from '../model/changes.js';
import type { Side } from '../model/names.js';
import { changedFiles } from './diff.js';
import type { Repository } from './repository.js';
import type { Part } from './submodules.js';

interface Entry {
  /** From the part's folder. */
  path: string;
  mode: string;
  blob: string;
}

/** The files of each side that the other lacks, or has otherwise. */
export interface Difference extends Record<Side, Entry[]> {
  part: Part;
  /** A side that lacks the repository has the empty tree. */
  trees: Record<Side, string>;
}

const RAW_ENTRY = /:(\d+) (\d+) (\w+) (\w+) \w+\0([^\0]*)\0/g;
const NOT_A_FILE = ['000000', '160000'];

export async function differenceOf(part: Part): Promise<Difference> {
  const { repository, base, head } = part;
  const orEmpty = async (tree: string | undefined): Promise<string> =>
    tree ?? (await repository.git(['mktree'], {}, '')).trim();
  const trees = { base: await orEmpty(base), head: await orEmpty(head) };
  const raw = await repository.git(['diff-tree', '-r', '-z', '--no-renames', trees.base, trees.head]);
  const difference: Difference = { part, trees, base: [], head: [] };
  for (const [, baseMode = '', headMode = '', baseBlob = '', headBlob = '', path = ''] of raw.matchAll(
    RAW_ENTRY,
  )) {
    if (!NOT_A_FILE.includes(baseMode)) difference.base.push({ path, mode: baseMode, blob: baseBlob });
    if (!NOT_A_FILE.includes(headMode)) difference.head.push({ path, mode: headMode, blob: headBlob });
  }
  return difference;
}

/** Puts each side's changed files in one tree, so that git follows a file into, out of and between submodules. */
export async function changedAcross(
  repository: Repository,
  differences: Difference[],
): Promise<FileChange[]> {
  const env = {
    GIT_INDEX_FILE: join(repository.scratch, 'joined-index'),
    GIT_ALTERNATE_OBJECT_DIRECTORIES: differences
      .map(({ part }) => join(part.repository.scratch, 'objects'))
      .join(delimiter),
  };
  const treeOf = async (side: Side): Promise<string> => {
    const entries = differences.flatMap(({ part, [side]: files }) =>
      files.map(({ path, mode, blob }) => `${mode} ${blob}\t${join(part.folder, path)}\0`),
    );
    rmSync(env.GIT_INDEX_FILE, { force: true });
    await repository.git(['update-index', '-z', '--index-info'], env, entries.join(''));
    return (await repository.git(['write-tree', '--missing-ok'], env)).trim();
  };
  return changedFiles(repository, await treeOf('base'), await treeOf('head'), env);
}
