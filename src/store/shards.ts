// A shard stores its evidence, not its verdict. Merging joins the runs and compares them as one check would.
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { changesSchema } from '../model/changes.js';
import { byText, groupBy, unique } from '../model/collections.js';
import { digest } from '../model/digest.js';
import { GateError } from '../model/errors.js';
import type { Evidence } from '../model/evidence.js';
import { followUpSchema } from '../model/follow-up.js';
import { policySchema } from '../model/policy.js';
import type { Snapshot } from '../model/snapshot.js';
import { firstFew } from '../model/wording.js';
import { masked } from '../system/output.js';
import { readStored, writeStored } from '../system/stored.js';
import { MAX_SNAPSHOT_MEGABYTES, storedSnapshotSchema } from './snapshot-versions.js';

export const SHARD_FILE = 'shard.json';

/** Releases without the ledger asked only which blocks were freed. That is a ledger with nothing else in it. */
const storedFollowUpSchema = followUpSchema.or(
  followUpSchema.extend({ ask: z.literal('releases').transform(() => 'fates' as const) }),
);

const shardSchema = z.object({
  formatVersion: z.literal(1),
  index: z.number(),
  count: z.number().max(1000),
  /** A digest of the head's files and of the settings. */
  subject: z.string(),
  /** The head's tests that were dealt to this shard. */
  dealt: z.array(z.string()),
  base: storedSnapshotSchema.optional(),
  head: storedSnapshotSchema,
  followUps: z.array(storedFollowUpSchema).default([]),
  changes: changesSchema,
  policy: policySchema,
  notices: z.array(z.string()),
});
type StoredShard = z.infer<typeof shardSchema>;

export function saveShard(out: string, shard: Omit<StoredShard, 'formatVersion'>): void {
  writeStored(join(out, SHARD_FILE), masked({ formatVersion: 1, ...shard }));
}

function refuseMismatch(shards: [StoredShard, ...StoredShard[]]): void {
  const [first] = shards;
  const aspects: Record<string, (shard: StoredShard) => unknown> = {
    'the number of shards': ({ count }) => count,
    'the head commit': ({ head }) => head.commit,
    'the base commit': ({ base }) => base?.commit,
    // `subject` covers what the flags stand for, and releases differ in how they write them.
    'the files or the settings': ({ subject, policy }) => [subject, { ...policy, flags: [] }],
    'the list of tests': ({ head }) => head.tests,
    "Valgrind's version": ({ head }) => head.valgrind,
  };
  for (const [aspect, read] of Object.entries(aspects)) {
    const odd = shards.find((shard) => digest([read(shard)]) !== digest([read(first)]));
    if (odd)
      throw new GateError(
        `Shards ${first.index} and ${odd.index} differ in ${aspect}. Run every shard on the same commit, with the same settings.`,
      );
  }
  const byIndex = groupBy(shards, ({ index }) => index);
  const missing = Array.from({ length: first.count }, (_, at) => at + 1).filter(
    (index) => !byIndex.has(index),
  );
  if (missing.length > 0)
    throw new GateError(
      `Shard ${firstFew(missing.map((index) => `${index}/${first.count}`))} is missing. Check that its job could measure, and uploaded its \`out\` folder.`,
    );
  const twice = [...byIndex.values()].find((same) => same.length > 1);
  if (twice)
    throw new GateError(
      `Shard ${twice[0].index}/${first.count} is there twice. Give each shard's folder once.`,
    );
  const dealt = new Set(shards.flatMap((shard) => shard.dealt));
  const skipped = first.head.tests.filter((test) => !dealt.has(test));
  if (skipped.length > 0)
    throw new GateError(`No shard ran ${firstFew(skipped)}. Run every shard on the same kind of runner.`);
}

/** A test's runs come from one shard: the one that it was dealt to, where there is one. */
function joined(shards: StoredShard[], side: 'base' | 'head'): Snapshot | undefined {
  // A base that a shard had no time to build has only a guess at its tests.
  const first = (shards.find((shard) => shard[side]?.runs.length) ?? shards[0])?.[side];
  const indexed = shards.map((shard) => ({
    dealt: new Set(shard.dealt),
    runs: groupBy(shard[side]?.runs ?? [], (run) => run.test),
  }));
  const runs = first?.tests.flatMap(
    (test) =>
      (
        indexed.find((shard) => shard.dealt.has(test)) ?? indexed.find((shard) => shard.runs.has(test))
      )?.runs.get(test) ?? [],
  );
  const omitted = shards.flatMap((shard) => shard[side]?.omitted ?? []);
  const reasons = shards.flatMap((shard) => shard[side]?.stopped ?? []);
  const stopped = reasons.find((reason) => reason === 'cancelled') ?? reasons[0];
  return first && { ...first, runs: runs ?? [], omitted: omitted.length > 0 ? omitted : undefined, stopped };
}

export function mergeShards(folders: string[]): Evidence {
  const paths = unique(
    folders.flatMap((folder) =>
      globSync(`**/${SHARD_FILE}`, { cwd: folder, absolute: true, deep: 3, followSymbolicLinks: false }),
    ),
  );
  const [first, ...rest] = paths
    .sort(byText)
    .map((path) => readStored(path, shardSchema, 'a shard', MAX_SNAPSHOT_MEGABYTES))
    .sort((a, b) => a.index - b.index);
  if (!first)
    throw new GateError(
      `There is no ${SHARD_FILE} in ${firstFew(folders)}. Give the \`out\` folders of checks that ran with \`shard\`.`,
    );
  refuseMismatch([first, ...rest]);
  const shards = [first, ...rest];
  const texts = (side: 'base' | 'head'): [string, string][] => [
    ...new Map(shards.flatMap(({ changes }) => changes.texts[side])),
  ];
  return {
    base: joined(shards, 'base'),
    head: joined(shards, 'head') ?? first.head,
    followUps: shards.flatMap(({ followUps }) => followUps),
    changes: { ...first.changes, texts: { base: texts('base'), head: texts('head') } },
    policy: first.policy,
    notices: unique(shards.flatMap(({ notices }) => notices)),
  };
}
