// What a check stores when its runs have ended.
import type { Checkout } from '../checkout/checkout.js';
import { changedFiles } from '../checkout/diff.js';
import { uncommittedFiles } from '../checkout/uncommitted.js';
import { measurementDigest } from '../config/measurement-digest.js';
import type { FileChange } from '../model/changes.js';
import { unique } from '../model/collections.js';
import { digest } from '../model/digest.js';
import type { Evidence } from '../model/evidence.js';
import { editsOf } from '../model/patch-edits.js';
import { newFindings, type Report } from '../model/report.js';
import { isCutShort } from '../model/snapshot.js';
import { saveBaseline } from '../store/baselines.js';
import { saveEvidence } from '../store/evidence.js';
import { machineDigest } from '../store/machine.js';
import { saveObjects } from '../store/objects.js';
import { saveShard } from '../store/shards.js';
import type { Deadline } from '../system/deadline.js';
import type { OpenProject, Options } from './open.js';
import { ifInTime } from './overdue.js';

async function cacheResults(
  { machine: { settings }, trees: { checkout }, cache }: OpenProject,
  { base, head }: Evidence,
): Promise<string[]> {
  if (!cache || head.stopped === 'cancelled') return [];
  const notices = [
    ...(base && !settings.baseline ? await cache.saveBase(base) : []),
    ...(checkout.head.clean ? await cache.saveHead(head) : []),
  ];
  if (cache.remote) await saveObjects(cache.remote, settings, checkout);
  return notices;
}

/** Stores what a later check, or the merge of the shards, will need. Returns notices about the cache. */
async function storeResults(project: OpenProject, evidence: Evidence, deadline: Deadline): Promise<string[]> {
  const [{ settings, out }, { checkout }] = [project.machine, project.trees];
  const { base, head, followUps, changes, policy } = evidence;
  const notices = await ifInTime(deadline, cacheResults(project, evidence), []);

  if (settings['save-baseline'] && isCutShort(head))
    notices.push('The baseline was not saved, since some runs were left out. Raise `time-budget`.');
  else if (settings['save-baseline'])
    saveBaseline(settings['save-baseline'], settings.project, {
      machine: await machineDigest(project.machine),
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

/** How the files of the report's new findings, their fixes and the lines not run differ in the commit whose lines GitHub shows. */
async function changesTo(
  shownCommit: string | undefined,
  { working }: Checkout,
  report: Report,
): Promise<FileChange[] | undefined> {
  const places = newFindings(report).flatMap((finding) =>
    [finding, finding.lostIn ?? [], finding.changedLines, editsOf(finding.fix?.patch ?? '')].flat(),
  );
  const files = new Set(
    [...places, ...(report.reach?.notRun ?? []), ...(report.reach?.untestedRemovals ?? [])].map(
      ({ file }) => file,
    ),
  );
  if (!shownCommit || !working || files.size === 0 || shownCommit === working.commit) return undefined;
  if (!(await working.repository.obtain(shownCommit))) return undefined;
  return (await changedFiles(working.repository, working.tree, shownCommit)).filter(
    ({ base }) => base && files.has(base),
  );
}

export interface CheckOptions extends Options {
  out: string;
  deadline: Deadline;
  /** The commit on whose lines GitHub shows annotations, when it is not the one checked out. */
  shownCommit?: string | undefined;
}

/** Stores the results, and returns the evidence with what there is still to say. */
export async function keep(
  project: OpenProject,
  measured: Evidence,
  report: Report,
  { deadline, shownCommit, out }: CheckOptions,
): Promise<Evidence> {
  const { checkout } = project.trees;
  const lateNotices = [...checkout.notices, ...(await storeResults(project, measured, deadline))];
  const shown = await ifInTime(deadline, changesTo(shownCommit, checkout, report), undefined);
  const evidence = shown || lateNotices.length > 0 ? { ...measured, lateNotices, shown } : measured;
  if (project.machine.settings['save-evidence']) saveEvidence(out, evidence);
  return evidence;
}
