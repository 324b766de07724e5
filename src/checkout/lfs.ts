// Gives the base's files their content from Git LFS, where git itself has only a pointer.
import { lstatSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { GateError } from '../model/errors.js';
import { firstFew } from '../model/wording.js';
import { findProgram, isFile, readStart } from '../system/files.js';
import type { Environment } from '../system/process.js';
import type { Repository } from './repository.js';
import { fields } from './git-output.js';

const POINTER = 'version https://git-lfs.github.com/spec/v1\n';
const MAX_POINTER_BYTES = 1024;
/** The filter is named here, since `git lfs install --local` leaves it out of the scratch repository. */
const SMUDGE = [
  'filter.lfs.process=git-lfs filter-process',
  'filter.lfs.required=true',
  'lfs.fetchinclude=',
  'lfs.fetchexclude=',
].flatMap((setting) => ['-c', setting]);

function isPointer(path: string): boolean {
  const stats = isFile(path) ? lstatSync(path) : undefined;
  return (
    stats?.isFile() === true &&
    stats.size < MAX_POINTER_BYTES &&
    readStart(path, POINTER.length).toString() === POINTER
  );
}

/** A checkout without `lfs: true` has only pointers. The base must then have the same, and nothing is downloaded. */
async function hasOnlyPointers(head: Repository): Promise<boolean> {
  const files = fields(await head.inCheckout(['ls-files', '-z', '--', ':(attr:filter=lfs)']))
    .map((path) => join(head.root, path))
    .filter((path) => isFile(path) && lstatSync(path).size > 0);
  return files.length > 0 && files.every(isPointer);
}

export interface Restored {
  repository: Repository;
  /** Names the folder to which the files were written, and the index that they came from. */
  env: Environment & { GIT_WORK_TREE: string };
  paths: string[];
  /** The same folder among the head's files. */
  headFolder: string;
}

export async function fillInPointers({ repository, env, paths, headFolder }: Restored): Promise<void> {
  const isUnfilled = (path: string): boolean => isPointer(join(env.GIT_WORK_TREE, path));
  const pointers = paths.filter((path) => isUnfilled(path) && !isPointer(join(headFolder, path)));
  if (pointers.length === 0) return;
  const attributes = (
    await repository.git(['check-attr', '--cached', '-z', '--stdin', 'filter'], env, pointers.join('\0'))
  ).split('\0');
  const isWithoutLfs = await hasOnlyPointers(repository);
  const wanted = pointers.filter(
    (path, index) => attributes[index * 3 + 2] === 'lfs' && (!isWithoutLfs || isFile(join(headFolder, path))),
  );
  if (wanted.length === 0) return;

  const refuse = (missing: string[], cause: string, advice: string): GateError =>
    new GateError(`The base's ${firstFew(missing)} could not be had from Git LFS: ${cause}\n${advice}`);
  if (!findProgram('git-lfs'))
    throw refuse(wanted, 'git-lfs is not installed.', 'Install it: `sudo apt-get install git-lfs`.');
  // Git would not write a file again that is as its index has it.
  for (const path of wanted) rmSync(join(env.GIT_WORK_TREE, path));
  // git-lfs looks in the checkout's store first, which it finds through the objects that we borrow. It also installs
  // hooks, which must not land in a folder of the user's.
  const { stderr } = await repository.tryRemote(
    [
      ...SMUDGE,
      '-c',
      `core.hooksPath=${join(repository.scratch, 'hooks')}`,
      'checkout-index',
      '--force',
      '-z',
      '--stdin',
    ],
    { ...env, GIT_LFS_SKIP_SMUDGE: '0' },
    wanted.join('\0'),
  );
  const missing = wanted.filter((path) => !isFile(join(env.GIT_WORK_TREE, path)) || isUnfilled(path));
  if (missing.length > 0)
    throw refuse(
      missing,
      /Smudge error: (.*)/.exec(stderr)?.[1] ?? stderr.trim().split('\n')[0] ?? '',
      "Run `git lfs fetch origin` with the base's commit in an earlier step, or give `github-token` a token that can read the files.",
    );
}
