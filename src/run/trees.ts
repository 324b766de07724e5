// The copies of the project: each tree's files, and its builds.
import type { Checkout, Revision } from '../checkout/checkout.js';
import type { Tree } from '../model/follow-up.js';
import { keyOfBuild, type BuildId } from '../model/request.js';
import type { Snapshot } from '../model/snapshot.js';
import type { Build } from '../project/build.js';
import type { BuildSession } from '../project/context.js';
import type { TestCommand } from '../project/test-command.js';
import type { Workspace } from '../system/workspace.js';
import type { Frames } from './launch/frames.js';

/** What a request may ask of the cache. */
export interface StoredBases extends NonNullable<BuildSession['cache']> {
  load(base: Revision): Promise<{ snapshot?: Snapshot; notices: string[] }>;
}

export interface BuiltTree {
  build: Build;
  frames: Frames;
  /** The tests that were made after the build, by their names. */
  added: Map<string, TestCommand>;
}

export interface Trees {
  checkout: Checkout;
  cache: StoredBases | undefined;
  revisions: Partial<Record<Tree, Revision>>;
  /** By `keyOfBuild`. */
  builds: Map<string, BuiltTree>;
}

export function revisionOf({ revisions }: Trees, tree: Tree): Revision {
  const revision = revisions[tree];
  if (!revision) throw new Error(`The files of ${tree} were asked for before they were copied.`);
  return revision;
}

/** Moves a finished build to the path at which it was made. */
export function putInPlace({ builds }: Trees, workspace: Workspace, place: BuildId): BuiltTree {
  const built = builds.get(keyOfBuild(place));
  if (!built) throw new Error(`${keyOfBuild(place)} was asked for before it was built.`);
  workspace.activate(built.build.copy);
  return built;
}
