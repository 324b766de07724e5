import { relative } from 'node:path';
import type { FileChange } from '../model/changes.js';
import type { CrossedTree } from '../model/follow-up.js';
import type { Side } from '../model/names.js';
import type { Workspace } from '../system/workspace.js';
import { copyFiles, type CopyOptions } from './copy-files.js';
import { CopyNotes } from './copy-notes.js';
import { findRoot, Repository } from './repository.js';
import type { Credentials } from './transport.js';
import { captureWorkingTree, type WorkingTree } from './working-tree.js';

/** One commit's files, untouched by any build. */
export interface Revision {
  side: Side;
  /** Names a mix of one commit's tests with the other's product. */
  crossing?: CrossedTree;
  /** It is the head with a fix. */
  isPatched?: boolean;
  commit: string | undefined;
  /** The commit alone describes these files. */
  clean: boolean;
  /** Revisions share the files that they have alike, so none is ever written to. A build gets a copy. */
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
  notices: string[];
}

export async function openCheckout(
  project: string,
  workspace: Workspace,
  options: CopyOptions,
  credentials: Credentials | undefined,
): Promise<Checkout> {
  const sources = workspace.folder('sources/head');
  const gitRoot = findRoot(project);
  const root = gitRoot ?? project;
  const repository = gitRoot
    ? await Repository.open(gitRoot, workspace.folder('git'), credentials)
    : undefined;
  const copying = { ...options, top: root, sources, notes: new CopyNotes() };
  const working = repository && (await captureWorkingTree(repository, copying));
  if (!working) copyFiles(root, undefined, copying);
  const head: Revision = {
    side: 'head',
    commit: working?.commit,
    clean: working?.dirty === false,
    sources,
    files: [],
  };
  return {
    root,
    directory: relative(root, project),
    head,
    working,
    notices: copying.notes.notices(options.doNotCopy),
  };
}
