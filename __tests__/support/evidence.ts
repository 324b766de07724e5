// Snapshots made by hand, for what is too large or too many to measure.
import type { Evidence } from '../../src/model/evidence.js';
import { SNAPSHOT_VERSION, type Observation, type Run, type Snapshot } from '../../src/model/snapshot.js';

export const runOf = (test: string, rest: Partial<Run> = {}): Run => ({
  test,
  tool: 'memcheck',
  command: '',
  outcome: 'passed',
  failures: [],
  cases: [],
  observations: [],
  notes: [],
  seconds: 1,
  ...rest,
});

export const leakAt = (file: string, line: number, count = 1): Observation => ({
  kind: 'leak-definite',
  message: '',
  stack: [{ own: true, file, line, function: 'f' }],
  related: [],
  count,
  bytes: 8 * count,
});

const snapshotOf = (runs: Run[]): Snapshot => ({
  formatVersion: SNAPSHOT_VERSION,
  commit: 'abc',
  build: { system: 'Make', profile: '-O2', optimised: true },
  valgrind: '3.19.0',
  tests: [...new Set(runs.map(({ test }) => test))],
  runs,
  notices: [],
  baseNotices: [],
});

export function evidenceOf(base: Run[], head: Run[], changes: Partial<Evidence['changes']> = {}): Evidence {
  return {
    base: snapshotOf(base),
    head: snapshotOf(head),
    followUps: [],
    changes: { files: [], texts: { base: [], head: [] }, loosened: [], ...changes },
    policy: {
      failOn: ['leaks', 'fds', 'errors', 'tests'],
      ignore: [],
      limits: [],
      callCounts: false,
      testCode: [],
      directory: '',
      flags: [],
    },
    notices: [],
  };
}
