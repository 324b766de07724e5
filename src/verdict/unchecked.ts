// What was not measured. Nothing here may pass in silence: it is an error, or it is named.
import type { Commits } from '../evidence/commits.js';
import { groupBy, unique } from '../model/collections.js';
import type { Finding } from '../model/report.js';
import { ranToEnd, wentWrong, type Run } from '../model/snapshot.js';
import { firstFew } from '../model/wording.js';

/** One sentence for all the tests that have the same thing said of them. */
function gather(runs: Run[], say: (run: Run) => string | undefined): string[] {
  return [...groupBy(runs, say)].flatMap(([text, same]) =>
    text ? `${firstFew(unique(same.map(({ test }) => test)))}: ${text}` : [],
  );
}

function remarkOn(commits: Commits, run: Run): string | undefined {
  if (run.unchecked) return undefined;
  const primary = commits.decidingRuns('head', run.test);
  if (!primary.includes(run))
    return wentWrong(run) && run.observations.length === 0 && !primary.some(wentWrong)
      ? `it ${run.outcome.replace('-', ' ')} only under ${run.tool}, so that tool's results are incomplete.`
      : undefined;
  if (run.outcome === 'skipped') return 'it skipped itself, so it was not checked.';
  if (!primary.every(wentWrong)) return undefined;
  return 'it does not pass, so its instructions are not compared, and any cases after the failure were not checked.';
}

export interface Unchecked {
  /** The reasons why the verdict must be `error`. */
  errors: string[];
  notices: string[];
}

export function whatWentUnchecked(commits: Commits, findings: Finding[], partial: boolean): Unchecked {
  const { head, base } = commits;
  const blocked = new Set(
    findings.filter(({ blocking, kind }) => blocking && kind === 'timeout').flatMap(({ tests }) => tests),
  );
  const isUnchecked = (run: Run): boolean =>
    commits.runs('head', run.test, run.tool).every((other) => other.unchecked);
  const hangs = (run: Run): boolean =>
    !blocked.has(run.test) &&
    commits.decidingRuns('head', run.test).every((other) => other.outcome === 'timed-out');
  const wentIdle = (run: Run): boolean =>
    run.idle === true &&
    !run.program &&
    !wentWrong(run) &&
    run.outcome !== 'skipped' &&
    commits.runs('base', run.test, run.tool).some((old) => !old.idle && !old.unchecked);
  const errors = [
    ...gather(head.runs.filter(isUnchecked), (run) => `not checked. ${run.unchecked ?? ''}`),
    ...gather(
      head.runs.filter(wentIdle),
      () =>
        "not checked. On the base it starts the project's programs, and on the head Valgrind sees it start none. Link them without -static, or `exclude` it.",
    ),
    ...gather(
      head.runs.filter(hangs),
      () => 'not checked, since it timed out. Raise `timeout`, or `exclude` it.',
    ),
  ];

  const patterns = groupBy(
    head.runs.flatMap((run) => run.functions ?? []),
    ([pattern]) => pattern,
  );
  for (const [pattern, results] of partial ? [] : patterns)
    if (!results.some(([, matched]) => matched))
      errors.push(
        `\`functions\` names ${pattern}, which no test ran. Check the spelling; if the compiler inlines it, mark it noinline.`,
      );
  if (
    !partial &&
    errors.length === 0 &&
    !findings.some(({ blocking }) => blocking) &&
    !head.runs.some((run) => ranToEnd(run) && !run.idle)
  )
    errors.push(
      'No test ran to its end, so nothing was checked. Fix or add a test, or name the test programs with `tests`.',
    );

  const lost = (base?.tests ?? []).filter((test) => !head.tests.includes(test));
  const notices = [
    ...gather(head.runs, (run) => remarkOn(commits, run)),
    ...gather(head.runs, (run) => run.notes.join(' ')),
    ...gather(
      base?.runs.filter((run) => !isUnchecked(run)) ?? [],
      (run) => run.unchecked && `not checked on the base, so its findings count as new. ${run.unchecked}`,
    ),
    ...(lost.length > 0 ? [`The base has tests that the head does not: ${firstFew(lost, 10)}.`] : []),
  ];
  return { errors, notices };
}
