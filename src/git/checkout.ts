import { join, relative } from 'node:path';
import type { FileChange } from '../model/changes.js';
import type { CrossedTree } from '../model/follow-up.js';
import type { Side } from '../model/names.js';
import { Workspace } from '../system/workspace.js';
import { copyEntry, filesAt, SOURCE_TIME } from './copy.js';
import { isFreshSource } from './outputs.js';
import { findRoot, Repository, type Credentials } from './repository.js';
import { captureWorkingTree, type CaptureOptions, type WorkingTree } from './working-tree.js';

/** One commit's files, untouched by any build. */
export interface Revision {
  side: Side;
  /** Names a mix of one commit's tests with the other's product. */
  crossing?: CrossedTree;
  commit: string | undefined;
  /** The commit alone describes these files. */
  clean: boolean;
  sources: string;
  /** What differs from the head. */
  files: FileChange[];
}

/** The user's project, copied as it stood when the check began. */
export interface Checkout {
  /** The repository's root, or the project's folder when it is in no repository. */
  root: string;
  /** The project's folder in the repository, or '' at its root. */
  directory: string;
  head: Revision;
  /** Absent outside a git repository. */
  working: WorkingTree | undefined;
}

export async function openCheckout(
  project: string,
  workspace: Workspace,
  options: CaptureOptions,
  credentials: Credentials | undefined,
): Promise<Checkout> {
  const sources = workspace.folder('sources/head');
  const gitRoot = findRoot(project);
  const root = gitRoot ?? project;
  let working: WorkingTree | undefined;
  if (gitRoot) {
    const repository = await Repository.open(gitRoot, workspace.folder('git'), credentials);
    working = await captureWorkingTree(repository, sources, options);
  } else {
    for (const path of filesAt(root, '', options.skipped, options.leftovers))
      if (isFreshSource(join(root, path), options.leftovers)) copyEntry(root, path, sources, SOURCE_TIME);
  }
  const head: Revision = {
    side: 'head',
    commit: working?.commit,
    clean: working?.dirty === false,
    sources,
    files: [],
  };
  return { root, directory: relative(root, project), head, working };
}
