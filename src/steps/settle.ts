// Compares the two commits, makes the runs that the comparison asks for, and compares again.
import { CAPABILITIES } from '../capabilities.js';
import { compare, type Comparison } from '../compare.js';
import { policyOf } from '../config/policy.js';
import { parseChanges, type ParsedChanges } from '../evidence/commits.js';
import type { Session } from '../measure/session.js';
import type { Evidence } from '../model/evidence.js';
import { newFindings, type Report } from '../model/report.js';
import { MAX_ROUNDS } from '../verdict/repeats.js';
import { completeBase, repeatOnBase, type Base } from './base.js';
import { filesInStacks, readChanges } from './changes.js';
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

function compareOnce(session: Session, base: Base, head: Head, earlier?: Round): Round {
  const { settings, checkout } = session;
  const files = filesInStacks([base.snapshot, head.snapshot]);
  // A repeat seldom brings another file into a stack, so the sources are seldom read and parsed twice.
  const reusable = earlier && files.every((file) => earlier.files.has(file)) ? earlier : undefined;
  const changes = reusable?.evidence.changes ?? readChanges(session, base.revision, files);
  const parsed = reusable?.parsed ?? parseChanges(changes, checkout.directory, CAPABILITIES);
  const evidence: Evidence = {
    base: base.snapshot,
    head: head.snapshot,
    changes,
    policy: policyOf(settings, checkout.directory),
    notices: base.notices,
    partial: settings.shard !== undefined,
  };
  return { ...compare(evidence, parsed), evidence, parsed, files: new Set(files) };
}

export async function compareUntilSettled(
  session: Session,
  firstBase: Base,
  firstHead: Head,
): Promise<Settled> {
  let [base, head] = [firstBase, firstHead];
  let round = compareOnce(session, base, head);
  if (session.settings.shard && newFindings(round.report).length > 0) {
    // The base may show the same defect in a test of another shard.
    base = await completeBase(session, base);
    round = compareOnce(session, base, head, round);
  }
  for (let count = 0; count < MAX_ROUNDS && round.repeats.length > 0; count++) {
    head = await repeatOnHead(head, round.repeats);
    base = await repeatOnBase(session, base, round.repeats);
    round = compareOnce(session, base, head, round);
  }
  return { evidence: round.evidence, report: round.report };
}
