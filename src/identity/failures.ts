// Tests that fail, crash or time out.
import type { Commits } from '../evidence/commits.js';
import { groupBy, unique } from '../model/collections.js';
import type { Finding } from '../model/report.js';
import { wentWrong, type Failure, type Run } from '../model/snapshot.js';
import { finish, type Draft } from '../verdict/findings.js';

const ATTEMPTS = { timeout: 2, collision: 2, usual: 3, wavering: 5, waveringBase: 8 };

export function failureKind({ outcome }: Run): string {
  return outcome === 'crashed' ? 'crash' : outcome === 'timed-out' ? 'timeout' : 'test-failure';
}

export function failureIdentity(run: Run, failure: Failure): string {
  return `${run.test} ${failure.case ?? ''}`;
}

function gist({ message }: Failure): string {
  return message.replace(/^(it exited with status|it was killed by \w+).*/s, '$1').replace(/0x\w+|\d+/g, '');
}

/** Whether a run shows this failure of another run, or a worse end at the same point. */
function shows(run: Run, failed: Run, failure: Failure): boolean {
  if (run.outcome !== failed.outcome && failed.outcome !== 'failed') return false;
  const known = new Set(run.cases.map(({ name }) => name));
  return run.failures.some((other) => {
    if (other.case && other.case === failure.case) return true;
    const isOtherCase = other.case && failure.case && known.has(failure.case);
    return (
      !isOtherCase && (gist(other) === gist(failure) || (run.outcome !== failed.outcome && !failure.case))
    );
  });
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
    identity: failureIdentity(run, failure),
    details: {},
  };
}

function ofTest(commits: Commits, test: string, removed: string[]): Draft[] {
  const head = commits.decidingRuns('head', test).filter((run) => !run.unchecked);
  const own = commits.decidingRuns('base', test);
  // A test that is new under this name may be an old one renamed.
  const base = own.length > 0 ? own : removed.flatMap((name) => commits.decidingRuns('base', name));
  const failed = head.findLast(wentWrong);
  if (!failed) {
    const [old] = own;
    // A base that only collided with another test never reached its old leaks.
    if (old && wentWrong(old) && old.outcome !== 'timed-out')
      commits.doubt(test, old.tool, ATTEMPTS.collision, ['base']);
    return old && own.every(wentWrong) && head.some((run) => run.outcome === 'passed')
      ? old.failures.map((failure) => draftOf('fixed', old, failure))
      : [];
  }
  if (failed.outcome !== 'timed-out') commits.doubt(test, failed.tool, ATTEMPTS.usual);
  else if (!own.some((run) => run.outcome === 'timed-out'))
    commits.doubt(test, failed.tool, ATTEMPTS.timeout);

  const failures = head.toReversed().flatMap((run) => run.failures.map((failure) => ({ run, failure })));
  const distinct = groupBy(failures, ({ run, failure }) => `${run.outcome} ${failure.case ?? gist(failure)}`);
  return [...distinct.values()].map(([{ run, failure }]) => {
    const [onHead = 0, onBase = 0] = [head, base].map(
      (runs) => runs.filter((other) => shows(other, run, failure)).length,
    );
    const draft = draftOf(onBase > 0 ? 'existing' : 'new', run, failure);
    const wavers = onHead < head.length;
    if (wavers && onBase === 0 && run.outcome !== 'timed-out') {
      commits.doubt(test, run.tool, ATTEMPTS.wavering, ['head']);
      if (onHead > 1) commits.doubt(test, run.tool, ATTEMPTS.waveringBase, ['base']);
    }
    if (!wavers && (onBase === 0 || onBase >= own.length)) return draft;
    const warns = head.filter(wentWrong).length * 2 <= head.length;
    const tally = `It happened in ${onHead} of ${head.length} runs on the head, and ${onBase} of ${own.length} on the base.`;
    return { ...draft, warns, details: { flaky: warns || onBase > 0, notes: [tally] } };
  });
}

export function failures(commits: Commits): Finding[] {
  const present = new Set(commits.head.tests);
  const removed = commits.tests('base').filter((test) => !present.has(test));
  const drafts = commits.tests('head').flatMap((test) => ofTest(commits, test, removed));
  // Ten tests that crash on one line have one cause.
  const causeOf = (draft: Draft): unknown =>
    draft.kind === 'crash' && draft.frame
      ? [draft.status, draft.warns, draft.frame.file, draft.frame.line].join()
      : draft;
  return [...groupBy(drafts, causeOf).values()].map((same) =>
    finish(commits, {
      ...same[0],
      tests: unique(same.flatMap(({ tests }) => tests)),
      cases: unique(same.flatMap(({ cases }) => cases)),
    }),
  );
}
