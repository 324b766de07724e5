import type { Run } from './snapshot.js';

/** Why one run is too little to go on. verdict/repeats.ts says how many attempts settle each. */
export type DoubtReason =
  | 'failure'
  | 'timeout'
  | 'base-failed-alone'
  | 'flaky-on-head'
  | 'flaky-not-seen-on-base'
  | 'needs-detail'
  | 'unexplained-finding'
  | 'new-race'
  | 'grown-finding'
  | 'unexplained-count'
  | 'moved-count'
  | 'over-limit'
  | 'ranges-close';

export interface Doubt {
  reason: DoubtReason;
  test: string;
  tool: string;
}

export function doubt(reason: DoubtReason, { test, tool }: Pick<Run, 'test' | 'tool'>): Doubt {
  return { reason, test, tool };
}
