import type { Evidence } from '../compare.js';
import { uncommittedFiles } from '../git/uncommitted.js';
import type { Session } from '../measure/execution/prepared-test.js';
import { unique } from '../model/collections.js';
import { saveBaseline } from '../store/baselines.js';
import { machineDigest, settingsDigest } from '../store/cache-key.js';
import type { SnapshotCache } from '../store/cache.js';
import { saveShard } from '../store/shards.js';
import { digest } from '../system/digest.js';

/** Stores what a later check, or the merge of the shards, will need. */
export async function keepResults(
  session: Session,
  cache: SnapshotCache | undefined,
  evidence: Evidence,
): Promise<void> {
  const { settings, revisions, out } = session;
  const { base, head, changes, policy, notices } = evidence;
  if (base && !base.cached && !settings.baseline) await cache?.save(base, false);
  if (revisions.head.clean) await cache?.save(head, true);

  if (settings['save-baseline'])
    saveBaseline(settings['save-baseline'], settings.project, {
      machine: await machineDigest(session),
      settings: settingsDigest(session),
      uncommitted: await uncommittedFiles(revisions),
      snapshot: head,
    });
  if (settings.shard) {
    const subject = digest([revisions.working?.tree, settingsDigest(session, ['shard', 'valgrind'])]);
    saveShard(out, {
      ...settings.shard,
      subject,
      dealt: unique(head.runs.map(({ test }) => test)),
      base,
      head,
      changes,
      policy,
      notices,
    });
  }
}
