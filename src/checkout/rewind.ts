import { lutimesSync, mkdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FileChange } from '../model/changes.js';
import { copyTree } from '../system/copy-tree.js';
import { onDisk } from '../system/file-names.js';
import { removeTree } from '../system/workspace.js';
import type { Checkout, Revision } from './checkout.js';
import { SOURCE_TIME, STALE_TIME } from './copy.js';
import { changedFiles } from './diff.js';
import { fillInPointers } from './lfs.js';
import { isCompiled } from './outputs.js';
import { changedAcross, differenceOf, type Difference } from './part-diff.js';
import { partsOf } from './submodules.js';
import type { WorkingTree } from './working-tree.js';

function remove(root: string, path: string): void {
  try {
    rmSync(onDisk(join(root, path)), { recursive: true, force: true });
    for (let folder = dirname(path); folder !== '.'; folder = dirname(folder))
      rmdirSync(onDisk(join(root, folder)));
  } catch (error) {
    // It stops at the first folder that still holds something.
    if ((error as NodeJS.ErrnoException).syscall !== 'rmdir') throw error;
  }
}

async function restore({ part, base }: Difference, head: string, copy: string): Promise<void> {
  if (!part.base || base.length === 0) return;
  const { repository } = part;
  const folder = join(copy, part.folder);
  const paths = base.map(({ path }) => path);
  const env = {
    GIT_WORK_TREE: folder,
    GIT_INDEX_FILE: join(repository.scratch, 'base-index'),
    GIT_LFS_SKIP_SMUDGE: '1',
  };
  mkdirSync(folder, { recursive: true });
  await repository.git(['read-tree', part.base], env);
  await repository.git(['checkout-index', '--force', '-z', '--stdin'], env, paths.join('\0'));
  await fillInPointers({ repository, env, paths, headFolder: join(head, part.folder) });
  for (const path of paths) {
    const time = isCompiled(join(folder, path)) ? STALE_TIME : SOURCE_TIME;
    lutimesSync(onDisk(join(folder, path)), time, time);
  }
}

/**
 * Turns a copy of the working tree into `commit`, and returns what differs. Only those files come from git, so
 * the rest keep the bytes that the user's filters and Git LFS gave them.
 */
async function rewind(
  working: WorkingTree,
  commit: string,
  head: string,
  copy: string,
): Promise<FileChange[]> {
  // In a partial clone, this also fetches the base's files all at once.
  const own = await changedFiles(working.repository, commit, working.tree);
  const differences: Difference[] = [];
  for (const part of await partsOf(working, commit)) differences.push(await differenceOf(part));

  // All removals come first, since a folder may pass from one repository to another.
  for (const { part, head: files } of differences)
    for (const { path } of files) remove(copy, join(part.folder, path));
  for (const difference of differences) await restore(difference, head, copy);

  return differences.length === 1 ? own : changedAcross(working.repository, differences);
}

/** Writes the commit's files beside the head's, in place of any base that was there before. */
export async function checkOutBase({ head, working, large }: Checkout, commit: string): Promise<Revision> {
  const sources = join(dirname(head.sources), 'base');
  removeTree(sources);
  await copyTree(head.sources, sources);
  const files = working ? await rewind(working, commit, head.sources, sources) : [];
  await large.addUsedBy(
    sources,
    files.flatMap(({ base }) => base ?? []),
  );
  return { side: 'base', commit, clean: true, sources, files };
}
