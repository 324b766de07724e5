import type { Changes } from './changes.js';
import type { FollowUp } from './follow-up.js';
import type { Policy } from './policy.js';
import type { Snapshot } from './snapshot.js';

/** All that a verdict rests on. */
export interface Evidence {
  base: Snapshot | undefined;
  head: Snapshot;
  followUps: FollowUp[];
  changes: Changes;
  policy: Policy;
  /** What there is to say about the choice of the base, and the cache. */
  notices: string[];
  /** The snapshots hold one shard's runs. */
  partial?: boolean;
}
