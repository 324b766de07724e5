// Tests that fail, crash or time out.
import { groupBy, unique } from '../../../model/collections.js';
import { doubt, type Doubt } from '../../../model/doubt.js';
import type { Finding } from '../../../model/report.js';
import { hasOutcome, wentWrong, type Failure, type Run } from '../../../model/snapshot.js';
import type { Commits } from '../../commits/commits.js';
import type { Draft, Drafts } from '../draft.js';
import { isLaterAssertion, sameFailure } from './assertions.js';

export function failureKind({ outcome }: Run): string {
  return outcome === 'crashed' ? 'crash' : outcome === 'timed-out' ? 'timeout' : 'test-failure';
}

export function failureIdentity(run: Run, failure: Failure): string {
  return `${run.test} ${failure.case ?? ''}`;
}

function draftOf(status: Finding['status'], run: Run, failure: Failure): Draft {
  const frame = failure.stack.find(({ own }) => own);
  return {
    status,
    kind: failureKind(run),
    frame,
    message: failure.message,
    tests: [run.test],
    cases: failure.case ? [failure.case] : [],
    stack: failure.stack,
    warns: false,
    onlyUnderValgrind: failure.onlyUnderValgrind !== undefined,
    isUnexplained: run.unchecked !== undefined,
    identity: failureIdentity(run, failure),
    details: {},
  };
}

/** A failure of the base that is Valgrind's doing must not excuse a real one of the head. */
function asNatively(run: Run): Run {
  const failures = run.failures.filter(({ onlyUnderValgrind }) => onlyUnderValgrind === undefined);
  if (failures.length === run.failures.length) return run;
  return { ...run, failures, outcome: failures.length > 0 ? run.outcome : 'passed' };
}

function ofTest(commits: Commits, test: string, removed: string[]): Drafts {
  const head = commits.decidingRuns('head', test).filter(hasOutcome);
  const own = commits.decidingRuns('base', test);
  // A test that is new under this name may be an old one renamed.
  const base = (own.length > 0 ? own : removed.flatMap((name) => commits.decidingRuns('base', name))).map(
    asNatively,
  );
  const failed = head.findLast(wentWrong);
  if (!failed) {
    const [old] = own;
    if (!old) return { drafts: [], doubts: [] };
    const isFixed = own.every(wentWrong) && head.some((run) => run.outcome === 'passed' && !run.leftOut);
    return {
      drafts: isFixed ? asNatively(old).failures.map((failure) => draftOf('fixed', old, failure)) : [],
      doubts: wentWrong(old) && old.outcome !== 'timed-out' ? [doubt('base-failed-alone', old)] : [],
    };
  }
  const doubts: Doubt[] = [];
  if (failed.outcome !== 'timed-out') doubts.push(doubt('failure', failed));
  else if (!failed.triedNatively && !own.some((run) => run.outcome === 'timed-out'))
    doubts.push(doubt('timeout', failed));

  const failures = head.toReversed().flatMap((run) => run.failures.map((failure) => ({ run, failure })));
  const shows = sameFailure(commits, { base, head });
  const distinct = failures.filter(
    ({ run, failure }, at) =>
      !failures
        .slice(0, at)
        .some((earlier) => earlier.run !== run && shows('head', earlier.run, run, failure)),
  );
  const drafts = distinct.map(({ run, failure }): Draft => {
    const onHead = head.filter((other) => shows('head', other, run, failure)).length;
    const onBase = base.filter((other) => shows('base', other, run, failure)).length;
    const draft = draftOf(onBase > 0 ? 'existing' : 'new', run, failure);
    const isFlaky = onHead < head.length;
    if (isFlaky && onBase === 0 && run.outcome !== 'timed-out') {
      doubts.push(doubt('flaky-on-head', run));
      if (onHead > 1) doubts.push(doubt('flaky-not-seen-on-base', run));
    }
    if (onBase === 0 && own.length > 0 && base.every((old) => isLaterAssertion(commits, old, run, failure)))
      return {
        ...draft,
        warns: true,
        details: { notes: ['The base fails at an earlier assertion, and never reached this one.'] },
      };
    if (!isFlaky && (onBase === 0 || onBase >= own.length)) return draft;
    const warns = head.filter(wentWrong).length * 2 <= head.length;
    const tally = `It happened in ${onHead} of ${head.length} runs on the head, and ${onBase} of ${own.length} on the base.`;
    return { ...draft, warns, details: { flaky: warns || onBase > 0, notes: [tally] } };
  });
  return { drafts, doubts };
}

export function failures(commits: Commits): Drafts {
  const removed = commits.removedTestsWithRuns();
  const byTest = commits.tests('head').map((test) => ofTest(commits, test, removed));
  // Ten tests that crash on one line have one cause.
  const causeOf = (draft: Draft): unknown =>
    draft.kind === 'crash' && draft.frame
      ? [draft.status, draft.warns, draft.onlyUnderValgrind, draft.frame.file, draft.frame.line].join()
      : [
          draft.status,
          draft.kind,
          draft.identity,
          draft.frame?.line ?? (draft.cases.length > 0 || draft.message),
        ].join();
  const byCause = groupBy(
    byTest.flatMap(({ drafts }) => drafts),
    causeOf,
  );
  return {
    drafts: [...byCause.values()].map((same) => ({
      ...same[0],
      tests: unique(same.flatMap(({ tests }) => tests)),
      cases: unique(same.flatMap(({ cases }) => cases)),
    })),
    doubts: byTest.flatMap(({ doubts }) => doubts),
  };
}
