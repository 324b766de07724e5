import { lutimesSync, mkdirSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { FileChange } from '../model/changes.js';
import { BuildError } from '../model/errors.js';
import { copyTree } from '../system/copy-tree.js';
import { removeTree } from '../system/workspace.js';
import type { Checkout, Revision } from './checkout.js';
import { SOURCE_TIME, STALE_TIME } from './copy.js';
import { changedFiles } from './diff.js';
import { isCompiled } from './outputs.js';
import type { WorkingTree } from './working-tree.js';

function remove(root: string, path: string): void {
  rmSync(join(root, path), { recursive: true, force: true });
  try {
    for (let folder = dirname(path); folder !== '.'; folder = dirname(folder)) rmdirSync(join(root, folder));
  } catch {
    // The first folder that still holds something.
  }
}

/**
 * Turns a copy of the working tree into `commit`, and returns what differs. Only those files come from git, so
 * the rest keep the bytes that the user's filters and Git LFS gave them.
 */
async function rewind(working: WorkingTree, commit: string, copy: string): Promise<FileChange[]> {
  const { repository } = working;
  const changes = await changedFiles(repository, commit, working.tree);
  for (const { head } of changes) if (head) remove(copy, head);

  const restored = changes.flatMap(({ base }) => base ?? []);
  if (restored.length > 0) {
    const env = {
      GIT_WORK_TREE: copy,
      GIT_INDEX_FILE: join(repository.scratch, 'base-index'),
      GIT_LFS_SKIP_SMUDGE: '1',
    };
    await repository.git(['read-tree', commit], env);
    await repository.git(['checkout-index', '--force', '-z', '--stdin'], env, restored.join('\0'));
    for (const path of restored) {
      const time = isCompiled(join(copy, path)) ? STALE_TIME : SOURCE_TIME;
      lutimesSync(join(copy, path), time, time);
    }
  }

  for (const [path, inner] of working.submodules) {
    const pinned = /^160000 commit (\w+)/.exec(await repository.git(['ls-tree', commit, '--', path]))?.[1];
    if (!pinned) continue;
    if (!(await inner.repository.obtain(pinned)))
      throw new BuildError(
        `the submodule ${path} could not be fetched at ${pinned}: ${inner.repository.fetchError}`,
      );
    mkdirSync(join(copy, path), { recursive: true });
    for (const change of await rewind(inner, pinned, join(copy, path)))
      changes.push({
        ...change,
        base: change.base && join(path, change.base),
        head: change.head && join(path, change.head),
      });
  }
  return changes;
}

/** Writes the commit's files beside the head's, in place of any base that was there before. */
export async function checkOutBase({ head, working }: Checkout, commit: string): Promise<Revision> {
  const sources = join(dirname(head.sources), 'base');
  removeTree(sources);
  await copyTree(head.sources, sources);
  const files = working ? await rewind(working, commit, sources) : [];
  return { side: 'base', commit, clean: true, sources, files };
}
