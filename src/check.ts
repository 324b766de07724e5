import { compare, type Comparison, type Evidence } from './compare.js';
import { policyOf, type Settings } from './config/settings.js';
import type { Origin } from './git/checkout.js';
import type { Session } from './measure/execution/prepared-test.js';
import { Measurer, type Progress } from './measure/measurer.js';
import { planShards } from './measure/scheduling/shards.js';
import { errorReport, newFindings, type Report } from './model/report.js';
import { BaseSide } from './steps/base.js';
import { keepResults } from './steps/keep.js';
import { withSession } from './steps/session.js';
import { refuseOverwriting } from './store/baselines.js';
import { cacheScope } from './store/cache-key.js';
import { SnapshotCache, type RemoteCache } from './store/cache.js';

export interface CheckOptions extends Origin {
  out: string;
  progress: Progress;
  remoteCache?: RemoteCache | undefined;
  /** The commit on whose lines GitHub shows annotations, when it is not the one checked out. */
  shownCommit?: string | undefined;
}

/** Each round may raise a new doubt, as when a test that failed starts to pass. */
const MAX_ROUNDS = 4;

async function run(session: Session, { progress, remoteCache, shownCommit }: CheckOptions): Promise<Report> {
  const { settings, revisions } = session;
  const notices: string[] = [];
  const cache = settings.cache
    ? new SnapshotCache(await cacheScope(session), notices, remoteCache)
    : undefined;
  const base = new BaseSide(session, cache, progress, notices);
  await base.find();

  const measurer = new Measurer(session, revisions.head, progress);
  const isSelected = settings.shard ? planShards((await measurer.build()).tests, settings.shard) : () => true;
  let head = await measurer.snapshot(isSelected, settings.baseline ? undefined : base.snapshot);
  await base.measure(head, isSelected);

  const judge = (): Evidence & Comparison => {
    const changes = revisions.changesBetween(base.revision, [base.snapshot, head]);
    const policy = policyOf(settings, revisions.directory);
    const evidence = {
      base: base.snapshot,
      head,
      changes,
      policy,
      notices,
      partial: settings.shard !== undefined,
    };
    return { ...evidence, ...compare(evidence) };
  };
  let judged = judge();
  if (settings.shard && newFindings(judged.report).length > 0) {
    // The base may show the same defect in a test of another shard.
    await base.complete();
    judged = judge();
  }
  for (let round = 0; round < MAX_ROUNDS && judged.repeats.length > 0; round++) {
    head = await measurer.repeat(head, judged.repeats);
    await base.repeat(judged.repeats);
    judged = judge();
  }

  const { report } = judged;
  await keepResults(session, cache, judged);
  const shown =
    shownCommit && newFindings(report).length > 0
      ? await revisions.changesTowards(shownCommit, report)
      : undefined;
  return { ...report, notices: [...new Set([...report.notices, ...notices])], shown };
}

/** Measures base and head and compares them. What goes wrong on the way becomes a report too. */
export async function check(settings: Settings, surroundings: CheckOptions): Promise<Report> {
  try {
    if (settings['save-baseline']) refuseOverwriting(settings['save-baseline'], settings.project);
    return await withSession(settings, surroundings, surroundings.out, (session) =>
      run(session, surroundings),
    );
  } catch (error) {
    return errorReport(error);
  }
}
