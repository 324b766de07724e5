// Which findings of two commits are the same. Nothing outside this folder imports any other file of it.
import { Commits } from '../evidence/commits.js';
import type { Doubt } from '../model/doubt.js';
import { defects } from './defects.js';
import type { Draft } from './draft.js';
import { failures } from './failures.js';

export { idOf, type Draft } from './draft.js';
export { failureIdentity, failureKind } from './failures.js';

export interface Identified {
  /** Tests that fail, crash or time out. */
  failures: Draft[];
  /** What the tools observed. */
  defects: Draft[];
  doubts: Doubt[];
}

/** Sorts everything that went wrong on either commit into new, existing and fixed. */
export function identify(commits: Commits): Identified {
  const [failed, observed] = [failures(commits), defects(commits)];
  return {
    failures: failed.drafts,
    defects: observed.drafts,
    doubts: [...failed.doubts, ...observed.doubts],
  };
}
