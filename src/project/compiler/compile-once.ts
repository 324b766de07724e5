// Chooses what runtime/compile.sh does with the objects of one build.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Revision } from '../../checkout/checkout.js';
import type { Settings } from '../../config/read.js';
import { pathOfChange, type FileChange } from '../../model/changes.js';
import { digest } from '../../model/digest.js';
import { isSourceFile } from '../../model/roles.js';
import { filesUnder, readIfPresent } from '../../system/files.js';
import type { Workspace } from '../../system/workspace.js';
import type { Variant } from '../variant.js';

/** `confirm` reuses an object only after the preprocessor has found the same files again. */
export type ObjectMode = 'keep' | 'reuse' | 'confirm' | '';

/** A file that is added, removed or written by another rule may be found in place of one that the head included. */
function leavesIncludesAlone(change: FileChange): boolean {
  const path = pathOfChange(change);
  return path.endsWith('.md') || (change.base === change.head && isSourceFile(path));
}

/** An edited generator may write other files, too. That shows only once the tree is built. */
function builtNames(tree: string): string {
  const isIncludable = (path: string): boolean => !/\.(o|lo|d|a|so|log|tmp)$|\/CMakeFiles\//.test(path);
  return digest(filesUnder(tree).filter(isIncludable));
}

function namesFile(workspace: Workspace, variant: Variant): string {
  return join(workspace.folder('objects'), `names-${variant.name}`);
}

/** After a build that kept its objects. */
export function noteKeptObjects(workspace: Workspace, variant: Variant): void {
  writeFileSync(namesFile(workspace, variant), builtNames(workspace.tree));
  // gcc reads `a.h.gch` in place of `a.h` unasked, and then names neither among an object's headers.
  if (filesUnder(workspace.tree).some((path) => /\.gch(\/|$)/.test(path)))
    for (const path of filesUnder(workspace.folder('objects'))) if (path.endsWith('.done')) rmSync(path);
}

/** After a build that reused objects. If it wrote other files than the head's did, it must be made again. */
export function wroteOtherFiles(workspace: Workspace, variant: Variant): boolean {
  const kept = readIfPresent(namesFile(workspace, variant));
  return kept !== undefined && kept !== builtNames(workspace.tree);
}

export function objectMode(
  { settings, cache }: { settings: Settings; cache?: { hasWholeBase: boolean } | undefined },
  revision: Revision,
): ObjectMode {
  if (!settings.shortcuts.includes('compile-once')) return '';
  if (revision.crossing ?? revision.writesOtherFiles) return 'confirm';
  if (revision.side === 'base') return revision.files.every(leavesIncludesAlone) ? 'reuse' : 'confirm';
  // A base whose results are stored is seldom built.
  return cache?.hasWholeBase || settings.baseline ? '' : 'keep';
}
