import { CAPABILITIES } from './capabilities.js';
import type { Settings } from './config/read.js';
import { judge } from './judge/judge.js';
import { errorReport, type Report } from './model/report.js';
import { isClean } from './model/snapshot.js';
import { measureBase } from './steps/base-runs.js';
import { findBase } from './steps/base.js';
import { changesToShownCommit } from './steps/changes.js';
import { FollowUps } from './steps/follow-ups.js';
import { buildHead, measureHead } from './steps/head.js';
import { keepResults } from './steps/keep.js';
import { ifInTime } from './steps/overdue.js';
import { withCheckSession, type CheckOptions, type CheckSession } from './steps/session.js';
import { compareUntilSettled } from './steps/settle.js';
import { EVERY_TOOL, firstStage } from './steps/stages.js';
import { searchUnreached } from './steps/unreached.js';
import { saveEvidence } from './store/evidence.js';

async function pipeline(session: CheckSession): Promise<Report> {
  let base = await findBase(session);
  let head = await buildHead(session, base);
  const followUps = new FollowUps(session, head);

  const first = firstStage(session.settings);
  if (first) head = await measureHead(session, head, base, first);
  if (first && !head.snapshot.runs.every(isClean)) {
    base = await measureBase(session, base, head, first);
    ({ base, head } = await compareUntilSettled(session, base, head, followUps));
  }

  head = await measureHead(session, head, base, EVERY_TOOL);
  base = await measureBase(session, base, head, EVERY_TOOL);
  const settled = await compareUntilSettled(session, base, head, followUps);
  const { evidence: measured, report, parsed } = await searchUnreached(session, settled, followUps);
  const notices = await keepResults(session, measured);
  const evidence = {
    ...measured,
    lateNotices: [...session.checkout.notices, ...notices],
    shown: await ifInTime(session.deadline, changesToShownCommit(session, report), undefined),
  };
  if (session.settings['save-evidence']) saveEvidence(session.out, evidence);
  return judge(evidence, CAPABILITIES, parsed).report;
}

/** Measures base and head and compares them. What goes wrong on the way becomes a report too. */
export function check(settings: Settings, options: CheckOptions): Promise<Report> {
  return withCheckSession(settings, options, pipeline).catch(errorReport);
}
