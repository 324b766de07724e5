import { uncommittedFiles } from '../checkout/uncommitted.js';
import { measurementDigest } from '../config/measurement-digest.js';
import { unique } from '../model/collections.js';
import type { Evidence } from '../model/evidence.js';
import { isCutShort } from '../model/snapshot.js';
import { saveBaseline } from '../store/baselines.js';
import { machineDigest } from '../store/machine.js';
import { saveShard } from '../store/shards.js';
import { digest } from '../system/digest.js';
import { ifInTime } from './overdue.js';
import type { CheckSession } from './session.js';

async function cacheResults(
  { settings, checkout, cache }: CheckSession,
  { base, head }: Evidence,
): Promise<string[]> {
  if (!cache || head.stopped === 'cancelled') return [];
  return [
    ...(base && !settings.baseline ? await cache.saveBase(base) : []),
    ...(checkout.head.clean ? await cache.saveHead(head) : []),
  ];
}

/** Stores what a later check, or the merge of the shards, will need. Returns notices about the cache. */
export async function keepResults(session: CheckSession, evidence: Evidence): Promise<string[]> {
  const { settings, checkout, out } = session;
  const { base, head, followUps, changes, policy } = evidence;
  const notices = await ifInTime(session.deadline, cacheResults(session, evidence), []);

  if (settings['save-baseline'] && isCutShort(head))
    notices.push('The baseline was not saved, since some runs were left out. Raise `time-budget`.');
  else if (settings['save-baseline'])
    saveBaseline(settings['save-baseline'], settings.project, {
      machine: await machineDigest(session),
      settings: measurementDigest(settings),
      uncommitted: await uncommittedFiles(checkout),
      snapshot: head,
    });
  if (settings.shard)
    saveShard(out, {
      ...settings.shard,
      subject: digest([checkout.working?.tree, measurementDigest(settings, ['shard', 'valgrind'])]),
      dealt: unique([...head.runs, ...(head.omitted ?? [])].map(({ test }) => test)),
      base,
      head,
      followUps,
      changes,
      policy,
      notices: [...evidence.notices, ...notices],
    });
  return notices;
}
