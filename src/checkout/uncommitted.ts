// A baseline may be of work that was never committed. Its findings can only be followed if its files are kept.
import { join } from 'node:path';
import { unique } from '../model/collections.js';
import { isExecutable, readIfPresent } from '../system/files.js';
import type { Checkout, Revision } from './checkout.js';
import { changedFiles } from './diff.js';
import { checkOutBase } from './rewind.js';

const MAX_SAVED_TEXT = 1 << 20;

/** [path, text] of each text file that is not as the commit has it. Null marks one that was deleted. */
export type Uncommitted = [string, string | null][];

export async function uncommittedFiles({ working, head }: Checkout): Promise<Uncommitted> {
  if (!working?.commit || !working.dirty) return [];
  const changes = await changedFiles(working.repository, working.commit, working.tree);
  return unique(changes.flatMap((change) => [change.base ?? [], change.head ?? []].flat())).flatMap(
    (path): Uncommitted => {
      const text = readIfPresent(join(head.sources, path)) ?? null;
      return text?.includes('\0') || (text?.length ?? 0) > MAX_SAVED_TEXT ? [] : [[path, text]];
    },
  );
}

/** Checks out the files as they were, or nothing if the commit cannot be had. */
export async function restoreBaseline(
  checkout: Checkout,
  commit: string | null,
  uncommitted: Uncommitted,
): Promise<Revision | undefined> {
  const repository = checkout.working?.repository;
  if (!repository || !commit || !/^[0-9a-f]+$/.test(commit) || !(await repository.obtain(commit)))
    return undefined;
  const env = {
    GIT_INDEX_FILE: join(repository.scratch, 'baseline-index'),
    GIT_WORK_TREE: checkout.head.sources,
  };
  await repository.git(['read-tree', commit], env);
  for (const [path, text] of uncommitted) {
    const blob = text !== null && (await repository.git(['hash-object', '-w', '--stdin'], {}, text)).trim();
    const mode = isExecutable(join(checkout.root, path)) ? '100755' : '100644';
    // Mode 0 removes the file, whatever id it is given.
    const entry = blob ? `${mode} ${blob}` : `0 ${'0'.repeat(commit.length)}`;
    await repository.git(['update-index', '-z', '--index-info'], env, `${entry}\t${path}\0`);
  }
  const tree = (await repository.git(['write-tree', '--missing-ok'], env)).trim();
  return { ...(await checkOutBase(checkout, tree)), commit };
}
