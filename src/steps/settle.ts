// Compares the two commits, makes the runs that the comparison asks for, and compares again.
import { CAPABILITIES } from '../capabilities.js';
import { compare, type Comparison } from '../compare.js';
import { policyOf } from '../config/policy.js';
import { Commits, parseChanges, type ParsedChanges } from '../evidence/commits.js';
import type { Session } from '../measure/session.js';
import type { Evidence } from '../model/evidence.js';
import type { FollowUp } from '../model/follow-up.js';
import { newFindings, type Report } from '../model/report.js';
import { MAX_ROUNDS } from '../verdict/repeats.js';
import { completeBase, repeatOnBase, type Base } from './base.js';
import { filesInStacks, readChanges } from './changes.js';
import { FollowUps } from './follow-ups.js';
import { repeatOnHead, type Head } from './head.js';

export interface Settled {
  evidence: Evidence;
  report: Report;
}

interface Round extends Settled, Comparison {
  /** The files in stacks whose text has been read. */
  files: Set<string>;
  parsed: ParsedChanges;
}

function compareOnce(
  session: Session,
  base: Base,
  head: Head,
  followUps: FollowUp[],
  earlier?: Round,
): Round {
  const { settings, checkout } = session;
  const files = filesInStacks([base.snapshot, head.snapshot], followUps);
  // A repeat seldom brings another file into a stack, so the sources are seldom read and parsed twice.
  const reusable = earlier && files.every((file) => earlier.files.has(file)) ? earlier : undefined;
  const changes = reusable?.evidence.changes ?? readChanges(session, base.revision, files);
  const evidence: Evidence = {
    base: base.snapshot,
    head: head.snapshot,
    followUps,
    changes,
    policy: policyOf(settings, checkout.directory),
    notices: [...settings.notices, ...base.notices],
    partial: settings.shard !== undefined,
  };
  const parsed = reusable?.parsed ?? parseChanges(evidence, CAPABILITIES);
  return { ...compare(evidence, parsed), evidence, parsed, files: new Set(files) };
}

export async function compareUntilSettled(
  session: Session,
  firstBase: Base,
  firstHead: Head,
): Promise<Settled> {
  let [base, head] = [firstBase, firstHead];
  const followUps = new FollowUps(session, head);
  let round = compareOnce(session, base, head, followUps.all);
  if (session.settings.shard && (newFindings(round.report).length > 0 || round.questions.length > 0)) {
    // The base may show the same defect in a test of another shard.
    base = await completeBase(base);
    round = compareOnce(session, base, head, followUps.all, round);
  }
  for (let count = 0; count < MAX_ROUNDS && round.repeats.length + round.questions.length > 0; count++) {
    // An answer often makes a repeat needless, so questions go first.
    if (round.questions.length > 0)
      await followUps.ask(
        round.questions,
        base,
        new Commits(base.snapshot, head.snapshot, round.parsed, CAPABILITIES),
      );
    else {
      head = await repeatOnHead(head, round.repeats);
      base = await repeatOnBase(base, round.repeats);
    }
    round = compareOnce(session, base, head, followUps.all, round);
  }
  return { evidence: round.evidence, report: round.report };
}
