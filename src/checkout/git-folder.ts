import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Checkout, Revision } from './checkout.js';

/** Gives a copy a git folder of its own, with no credentials, for builds that run `git describe`. */
export async function addGitFolder({ working }: Checkout, { commit }: Revision, copy: string): Promise<void> {
  if (!working || !commit) return;
  const { repository } = working;
  const folder = join(copy, '.git');
  for (const inner of ['objects/info', 'refs', 'hooks']) mkdirSync(join(folder, inner), { recursive: true });
  for (const name of ['config', 'shallow'])
    if (existsSync(join(repository.scratch, name)))
      cpSync(join(repository.scratch, name), join(folder, name));
  writeFileSync(join(folder, 'HEAD'), `${commit}\n`);
  writeFileSync(join(folder, 'objects/info/alternates'), `${join(repository.scratch, 'objects')}\n`);
  const [tags] = await Promise.all([
    repository.inCheckout(['for-each-ref', '--format=%(objectname) %(refname)', 'refs/tags']),
    repository.tryGit(['read-tree', commit], { GIT_INDEX_FILE: join(folder, 'index') }),
  ]);
  writeFileSync(join(folder, 'packed-refs'), tags);
}
