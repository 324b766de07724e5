// Compares the two commits, makes the runs that the comparison asks for, and compares again.
import { CAPABILITIES } from '../capabilities.js';
import { policyOf } from '../config/policy.js';
import { Commits, parseChanges, type ParsedChanges } from '../judge/commits/commits.js';
import { Edits } from '../judge/commits/edits.js';
import { judge, type Comparison } from '../judge/judge.js';
import { MAX_ROUNDS } from '../judge/verdict/repeats.js';
import { unlessStopped } from '../model/errors.js';
import type { Evidence } from '../model/evidence.js';
import { isAboutCounts, type FollowUp } from '../model/follow-up.js';
import { newFindings, type Report } from '../model/report.js';
import type { Run } from '../model/snapshot.js';
import type { Session } from '../run/session.js';
import { completeBase, repeatOnBase, withMeasurer } from './base-runs.js';
import type { Base } from './base.js';
import { filesInStacks, readChanges } from './changes.js';
import type { FollowUps } from './follow-ups.js';
import { repeatOnHead, type Head } from './head.js';
import type { CheckSession } from './session.js';

export interface Settled {
  base: Base;
  head: Head;
  evidence: Evidence;
  report: Report;
  parsed: ParsedChanges;
}

export interface Round extends Settled, Comparison {
  /** The files in stacks whose text has been read. */
  files: Set<string>;
}

export function compareOnce(
  session: Session,
  base: Base,
  head: Head,
  followUps: FollowUp[],
  earlier?: Round,
): Round {
  const { settings, checkout, deadline } = session;
  const isStopped = deadline.isOver() || head.snapshot.omitted !== undefined;
  const files = filesInStacks([base.snapshot, head.snapshot], followUps);
  // A repeat seldom brings another file into a stack, so the sources are seldom read and parsed twice.
  const reusable = earlier && files.every((file) => earlier.files.has(file)) ? earlier : undefined;
  const changes = reusable?.evidence.changes ?? readChanges(session, base.revision, files);
  const evidence: Evidence = {
    base: base.snapshot,
    head: { ...head.snapshot, stopped: isStopped ? deadline.reason : undefined },
    followUps,
    changes,
    policy: policyOf(settings, checkout.directory),
    notices: [...settings.notices, ...base.notices, ...session.proofs.notices()],
    partial: settings.shard !== undefined,
  };
  const parsed = reusable?.parsed ?? parseChanges(evidence, CAPABILITIES);
  return { ...judge(evidence, CAPABILITIES, parsed), base, head, evidence, parsed, files: new Set(files) };
}

/** With the text of the files that these follow-ups bring into a stack. */
export function commitsOf(session: Session, { base, evidence }: Settled, followUps: FollowUp[]): Commits {
  const changes = readChanges(
    session,
    base.revision,
    filesInStacks([evidence.base, evidence.head], followUps),
  );
  return new Commits(
    evidence.base,
    evidence.head,
    parseChanges({ ...evidence, changes }, CAPABILITIES),
    CAPABILITIES,
  );
}

/** Where the tests are unchanged, each is its own control. Otherwise a finding may be an old one from another test. */
function needsWholeBase({ report, questions, evidence, parsed }: Round): boolean {
  const { base, head, partial } = evidence;
  if (newFindings(report).length === 0 && questions.every(isAboutCounts)) return false;
  if (partial) return true;
  const commits = new Commits(base, head, parsed, CAPABILITIES);
  const isOwnControl = (run: Run): boolean =>
    run.observations.length === 0 ||
    (commits.traits(run).exactCounts === true &&
      commits.runs('base', run.test, run.tool)[0]?.command === run.command);
  return new Edits(commits).touchTests || !head.runs.every(isOwnControl);
}

/** An answer often makes a repeat needless. Where time may run out, though, a place of loss matters least. */
function asksFirst({ settings }: Session, { questions, repeats }: Round): boolean {
  const canWait =
    settings['time-budget'] && repeats.length > 0 && questions.every(({ ask }) => ask === 'losses');
  return questions.length > 0 && !canWait;
}

export async function compareUntilSettled(
  session: CheckSession,
  firstBase: Base,
  firstHead: Head,
  followUps: FollowUps,
): Promise<Settled> {
  let [base, head] = [firstBase, firstHead];
  let round = compareOnce(session, base, head, followUps.all);
  if (needsWholeBase(round)) {
    base = await completeBase(session, base, head);
    round = compareOnce(session, base, head, followUps.all, round);
  }
  for (let count = 0; count < MAX_ROUNDS && round.repeats.length + round.questions.length > 0; count++) {
    if (round.evidence.head.stopped && session.deadline.isOver()) break;
    if (asksFirst(session, round)) {
      base = withMeasurer(session, base);
      const commits = new Commits(base.snapshot, head.snapshot, round.parsed, CAPABILITIES);
      await unlessStopped(followUps.ask(round.questions, base, commits), undefined);
    } else {
      head = await repeatOnHead(head, round.repeats);
      base = await repeatOnBase(session, base, round.repeats);
    }
    round = compareOnce(session, base, head, followUps.all, round);
  }
  return round;
}
