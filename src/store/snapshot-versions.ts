// Opens a snapshot that any release stored.
import * as z from 'zod';
import { SNAPSHOT_VERSION, snapshotSchema, type Run, type Snapshot } from '../model/snapshot.js';
import { tallyIn } from '../run/frameworks/unknown.js';

/** Version 1 held these facts only in the words of its messages. The words are that release's, and never change. */
const VERSION_1 = {
  hasIndirect: ' indirect)',
  conflicting: 'This conflicts',
  signal: /^it was killed by (\w+)/,
  exitStatus: /^it exited with status (\d+)(?:: (.*))?/,
  baseNotice: /^The base was built with|^The `build` command fails on the base/,
  optimised: /-O[1-3sz]|-Ofast|release/,
};

const version1Schema = snapshotSchema.omit({ baseNotices: true }).extend({
  formatVersion: z.literal(1),
  build: snapshotSchema.shape.build.omit({ optimised: true }),
});

function runFromVersion1(run: Run): Run {
  return {
    ...run,
    observations: run.observations.map((seen) => ({
      ...seen,
      hasIndirect: seen.message.includes(VERSION_1.hasIndirect) || undefined,
      related: seen.related.map((other) => ({
        ...other,
        conflicting: other.label.startsWith(VERSION_1.conflicting) || undefined,
      })),
    })),
    failures: run.failures.map((failure) => {
      const [, status, printed] = VERSION_1.exitStatus.exec(failure.message) ?? [];
      return {
        ...failure,
        signal: VERSION_1.signal.exec(failure.message)?.[1],
        exitStatus: status === undefined ? undefined : Number(status),
        printed,
        tally: tallyIn(printed ?? ''),
      };
    }),
  };
}

function fromVersion1(old: z.infer<typeof version1Schema>): Snapshot {
  const isForBase = (notice: string): boolean => VERSION_1.baseNotice.test(notice);
  return {
    ...old,
    formatVersion: SNAPSHOT_VERSION,
    build: { ...old.build, optimised: VERSION_1.optimised.test(old.build.profile) },
    runs: old.runs.map(runFromVersion1),
    notices: old.notices.filter((notice) => !isForBase(notice)),
    baseNotices: old.notices.filter(isForBase),
  };
}

/** A test that was restarted for each failed allocation has that call's number, and its stack as the last related one. */
function withTrials(run: Run): Run {
  const observations = run.observations.map((seen) =>
    seen.fault && seen.fault !== 'disk-full' && !seen.trial
      ? { ...seen, trial: { call: '', kind: 'allocation' as const, stack: seen.related.at(-1)?.stack ?? [] } }
      : seen,
  );
  return { ...run, observations };
}

export const storedSnapshotSchema = z
  .discriminatedUnion('formatVersion', [snapshotSchema, version1Schema])
  .transform((stored): Snapshot => {
    const snapshot = stored.formatVersion === 1 ? fromVersion1(stored) : stored;
    return { ...snapshot, runs: snapshot.runs.map(withTrials) };
  });

export const MAX_SNAPSHOT_MEGABYTES = 128;
