import { join, relative } from 'node:path';
import type { FileChange } from '../model/changes.js';
import type { CrossedTree } from '../model/follow-up.js';
import type { Side } from '../model/names.js';
import { isForbidden } from '../system/files.js';
import type { Workspace } from '../system/workspace.js';
import { copyEntry, filesAt, SOURCE_TIME, STALE_TIME } from './copy.js';
import { foldersWithoutSource, largeAmong, type Entry } from './large-entries.js';
import { LargeFiles } from './large-files.js';
import { isMisnamedSource, noticesOf, type OddFiles } from './odd-files.js';
import { isFreshSource } from './outputs.js';
import { findRoot, Repository } from './repository.js';
import type { Credentials } from './transport.js';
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
  /** Its build was found to write files that the head's does not, or the other way round. */
  writesOtherFiles?: boolean;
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
  large: LargeFiles;
  readonly notices: string[];
}

function copyFolder(
  root: string,
  sources: string,
  { skipped, leftovers }: CaptureOptions,
): { odd: OddFiles; large: Entry[] } {
  const files = filesAt(root, '', skipped, leftovers);
  const forbidden = files.filter((path) => isForbidden(join(root, path)));
  const large = largeAmong(foldersWithoutSource(files));
  const apart = new Set([...forbidden, ...large.flatMap((entry) => entry.files)]);
  for (const path of files)
    if (!apart.has(path) && isFreshSource(join(root, path), leftovers))
      copyEntry(root, path, sources, SOURCE_TIME);
  return { odd: { forbidden, misnamed: files.filter(isMisnamedSource) }, large };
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
  const repository = gitRoot
    ? await Repository.open(gitRoot, workspace.folder('git'), credentials)
    : undefined;
  const working = repository && (await captureWorkingTree(repository, sources, project, options));
  const { odd, large: entries } = working ?? copyFolder(root, sources, options);
  const large = new LargeFiles(root, workspace, options, working ? STALE_TIME : SOURCE_TIME);
  const used = await large.open(entries, sources);
  if (working) working.shared = working.shared.concat(used);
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
    large,
    get notices() {
      return [...noticesOf(odd), ...large.notices];
    },
  };
}
