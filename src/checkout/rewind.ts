// Makes the base's files from the head's.
import { lutimesSync, mkdirSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { linkTree } from '../system/copy-tree.js';
import { removeTree } from '../system/workspace.js';
import type { Checkout, Revision } from './checkout.js';
import { SOURCE_TIME, STALE_TIME, statsOf, targetInCopy } from './copy.js';
import { changedFiles } from './diff.js';
import { fillInPointers } from './lfs.js';
import { isCompiled } from './outputs.js';
import { changedAcross, differenceOf, type Difference } from './part-diff.js';
import { partsOf } from './submodules.js';

/** Only the files that differ come from git, so the rest keep the bytes that the user's filters and Git LFS gave them. */
async function rewind(
  { part, trees, base }: Difference,
  { root, head }: Checkout,
  copy: string,
): Promise<void> {
  if (trees.base === trees.head) return;
  const { repository } = part;
  const folder = join(copy, part.folder);
  const paths = base.map(({ path }) => path);
  const env = {
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: join(repository.scratch, 'base-index'),
    GIT_LFS_SKIP_SMUDGE: '1',
  };
  mkdirSync(folder, { recursive: true });
  await repository.git(['read-tree', trees.head], env);
  await repository.git(
    ['read-tree', '--reset', '-u', '--no-recurse-submodules', trees.head, trees.base],
    env,
  );
  await fillInPointers({ repository, env, paths, headFolder: join(head.sources, part.folder) });
  for (const path of paths) {
    const file = join(folder, path);
    const stats = statsOf(file);
    if (stats?.isSymbolicLink()) {
      const target = targetInCopy(readlinkSync(file, 'buffer'), root, join(part.folder, path));
      rmSync(file);
      symlinkSync(target, file);
    }
    const time = isCompiled(file) ? STALE_TIME : SOURCE_TIME;
    if (stats) lutimesSync(file, time, time);
  }
}

/** Writes the commit's files beside the head's, in place of any base that was there before. */
export async function checkOutBase(checkout: Checkout, commit: string): Promise<Revision> {
  const { head, working } = checkout;
  const sources = join(dirname(head.sources), 'base');
  const revision: Revision = { side: 'base', commit, clean: true, sources, files: [] };
  removeTree(sources);
  await linkTree(head.sources, sources);
  if (!working) return revision;

  // In a partial clone, this also fetches the base's files all at once.
  const own = await changedFiles(working.repository, commit, working.tree);
  const differences: Difference[] = [];
  for (const part of await partsOf(working, commit)) differences.push(await differenceOf(part));
  // What only the head has goes first, since its folder may pass to another repository.
  const [gone, kept] = [
    differences.filter(({ part }) => !part.base),
    differences.filter(({ part }) => part.base),
  ];
  for (const difference of [...gone.reverse(), ...kept]) await rewind(difference, checkout, sources);
  return {
    ...revision,
    files: differences.length === 1 ? own : await changedAcross(working.repository, differences),
  };
}
