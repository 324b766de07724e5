// Requests that read the commits' files, and start nothing of the project's.
import { join } from 'node:path';
import { parentOf } from '../../checkout/base.js';
import type { Revision } from '../../checkout/checkout.js';
import { checkOutBase } from '../../checkout/rewind.js';
import type { Changes } from '../../model/changes.js';
import { unique } from '../../model/collections.js';
import type { Progress } from '../../model/progress.js';
import { isSourceFile } from '../../model/roles.js';
import type { Snapshot } from '../../model/snapshot.js';
import { loosenedBy } from '../../project/loosened.js';
import { readIfPresent } from '../../system/files.js';
import type { Machine } from '../machine.js';
import { revisionOf, type Trees } from '../trees.js';

/** The diff, and the text of the changed sources and of `files`. */
export function readSources(
  { files: wanted, hasBase }: { files: string[]; hasBase: boolean },
  { settings }: Machine,
  trees: Trees,
): Changes {
  const { head, directory } = trees.checkout;
  const base = hasBase ? revisionOf(trees, 'base') : undefined;
  const files = base?.files ?? [];
  const changed = files.flatMap((file) => [file.base ?? '', file.head ?? '']).filter(isSourceFile);
  const texts = (revision: Revision): [string, string][] =>
    unique([...wanted, ...changed]).flatMap((path): [string, string][] => {
      const text = readIfPresent(join(revision.sources, path));
      return text === undefined ? [] : [[path, text]];
    });
  return {
    files,
    // Without the base's files, as for a baseline whose commit is gone, the head's are the best guess.
    texts: { base: texts(base ?? head), head: texts(head) },
    loosened: base ? loosenedBy({ base: base.sources, head: head.sources }, directory, settings) : [],
  };
}

/** A commit that serves as the base, with its results if they are stored. */
export interface BaseCommit {
  commit: string;
  snapshot: Snapshot | undefined;
  notices: string[];
}

export async function takeAsBase(commit: string, progress: Progress, trees: Trees): Promise<BaseCommit> {
  trees.revisions.base = await checkOutBase(trees.checkout, commit);
  const { snapshot, notices = [] } = (await trees.cache?.load(trees.revisions.base)) ?? {};
  if (snapshot) progress({ kind: 'cached-base', commit });
  return { commit, snapshot, notices };
}

/** Makes this commit's parent the base, if it has one. */
export async function ancestor(
  { of }: { of: string },
  { progress }: Machine,
  trees: Trees,
): Promise<BaseCommit | undefined> {
  const repository = trees.checkout.working?.repository;
  const parent = repository && (await parentOf(repository, of));
  return parent ? takeAsBase(parent, progress, trees) : undefined;
}
