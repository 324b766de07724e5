import type { Settings } from './config/read.js';
import { unique } from './model/collections.js';
import { errorReport, type Report } from './model/report.js';
import { findBase, measureBase } from './steps/base.js';
import { changesToShownCommit } from './steps/changes.js';
import { measureHead } from './steps/head.js';
import { keepResults } from './steps/keep.js';
import { withCheckSession, type CheckOptions, type CheckSession } from './steps/session.js';
import { compareUntilSettled } from './steps/settle.js';

async function pipeline(session: CheckSession): Promise<Report> {
  const found = await findBase(session);
  const head = await measureHead(session, found);
  const base = await measureBase(session, found, head);
  const { evidence, report } = await compareUntilSettled(session, base, head);
  const notices = await keepResults(session, evidence);
  return {
    ...report,
    notices: unique([...report.notices, ...session.checkout.notices, ...notices]),
    shown: await changesToShownCommit(session, report),
  };
}

/** Measures base and head and compares them. What goes wrong on the way becomes a report too. */
export function check(settings: Settings, options: CheckOptions): Promise<Report> {
  return withCheckSession(settings, options, pipeline).catch(errorReport);
}
