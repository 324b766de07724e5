// What was not measured. Nothing here may pass in silence: it is an error, or it is named.
import { pathOfChange, type FileChange } from '../../model/changes.js';
import { groupBy, unique } from '../../model/collections.js';
import { kindFacts } from '../../model/names.js';
import { DOES_NOT_PASS, type Finding } from '../../model/report.js';
import { isSourceFile } from '../../model/roles.js';
import {
  hasGaps,
  isClean,
  ranToEnd,
  wentWrong,
  whyOnlyUnderValgrind,
  type Run,
  type Snapshot,
  type Unchecked,
} from '../../model/snapshot.js';
import { clip, firstFew } from '../../model/wording.js';
import type { Commits } from '../commits/commits.js';

/** One sentence for all the tests that have the same thing said of them. */
function gather(runs: Run[], say: (run: Run) => string | undefined): string[] {
  return [...groupBy(runs, say)].flatMap(([text, same]) =>
    text ? `${firstFew(unique(same.map(({ test }) => test)))}: ${text}` : [],
  );
}

/** Why the test's own failures keep it from being checked to its end. */
function whyFailing(commits: Commits, test: string, blocks: boolean): string[] {
  const attempts = commits.decidingRuns('head', test).filter((run) => !run.unchecked);
  const last = attempts.at(-1);
  if (!last || !attempts.every(wentWrong)) return [];
  const real = last.failures.filter(({ onlyUnderValgrind }) => onlyUnderValgrind === undefined);
  const old = commits.decidingRuns('base', test);
  const where = old.length > 0 && old.every(wentWrong) ? ' on both commits' : '';
  const which = real.flatMap((failure) => failure.case ?? []);
  const what =
    which.length > 0 ? `in \`${firstFew(unique(which))}\`` : `(${clip(real[0]?.message ?? '', 200)})`;
  const advice = last.outcome === 'timed-out' ? ' Raise `timeout`, or `exclude` it.' : '';
  return [
    ...last.failures.flatMap(whyOnlyUnderValgrind),
    // A failure that blocks is plain to see as it is.
    ...(real.length > 0 && !blocks
      ? [`It fails${where} ${what}, so what comes after that was not checked.${advice}`]
      : []),
  ];
}

function wentIdle(commits: Commits, run: Run): boolean {
  const isIdle = run.idle === true && !run.program && run.outcome === 'passed' && !hasGaps(run);
  return isIdle && commits.runs('base', run.test, run.tool).some((old) => !old.idle && !old.unchecked);
}

function whyNotChecked(commits: Commits, test: string, blocks: boolean): string[] {
  const runs = commits.runs('head', test);
  const deciding = commits.decidingRuns('head', test);
  const byTool = [...groupBy(runs, ({ tool }) => tool).values()];
  const startsSkipping =
    deciding.every(({ outcome }) => outcome === 'skipped') &&
    !deciding.some((run) => run.unchecked) &&
    commits.decidingRuns('base', test).some(({ outcome }) => outcome === 'passed');
  const failsUnder = (attempts: Run[]): boolean =>
    !deciding.some(wentWrong) &&
    attempts.every((run) => wentWrong(run) && !run.unchecked && run.observations.length === 0);
  return unique([
    ...byTool.flatMap((attempts) =>
      attempts.every((run) => run.unchecked) ? (attempts[0].unchecked ?? []) : [],
    ),
    ...whyFailing(commits, test, blocks),
    // A gap in one attempt is closed by another attempt that has none.
    ...byTool.flatMap((attempts) => (attempts.every(hasGaps) ? (attempts.at(-1)?.gaps ?? []) : [])),
    ...byTool
      .filter(failsUnder)
      .map(
        ([{ outcome, tool }]) =>
          `It ${outcome.replace('-', ' ')} only under ${tool}, so that tool's results are incomplete.`,
      ),
    ...(deciding.some((run) => wentIdle(commits, run))
      ? [
          "On the base it starts the project's programs, and on the head it starts none. Mend it, or `exclude` it.",
        ]
      : []),
    ...(startsSkipping ? ['It runs on the base, and skips itself on the head.'] : []),
  ]);
}

/** Some case of it, at least, ran to its end with its heap in sight. */
function provesSomething(run: Run): boolean {
  if (run.idle || run.blind || run.unchecked || !ranToEnd(run)) return false;
  return (
    run.outcome === 'passed' ||
    (run.casesPassed ?? 0) > 0 ||
    run.cases.some(({ outcome }) => outcome === 'passed') ||
    // It got as far as counting its failures. A case's tally is our own count of its rows.
    run.failures.some((failure) => failure.tally !== undefined && !failure.case)
  );
}

function remarkOn(commits: Commits, run: Run): string | undefined {
  const deciding = commits.decidingRuns('head', run.test);
  if (run.unchecked || !deciding.includes(run)) return undefined;
  if (run.outcome === 'skipped') return 'it skipped itself, so it was not checked.';
  return deciding.every(wentWrong) ? DOES_NOT_PASS : undefined;
}

function changedButUnbuilt({ unbuilt = [] }: Snapshot, changed: FileChange[]): Unchecked[] {
  const sources = changed.map(pathOfChange).filter(isSourceFile);
  return unbuilt
    .filter((folder) => sources.some((path) => path.startsWith(`${folder}/`)))
    .map((test) => ({
      test,
      why: 'Its code changed, but it has a build of its own, which was not run. Give it a step with `working-directory`, and `exclude` the folder here.',
    }));
}

/** One test that cannot be checked is only named. A tool that could check none has failed. */
function whyNothingWasChecked(commits: Commits, [first]: Unchecked[]): string[] {
  const failedTools = [...groupBy(commits.head.runs, ({ tool }) => tool).values()].filter(
    (runs) => runs.some(({ unchecked }) => unchecked) && runs.every((run) => run.unchecked ?? run.idle),
  );
  if (failedTools.length > 0)
    return gather(failedTools.flat(), ({ unchecked }) => unchecked && `not checked. ${unchecked}`);
  if (commits.tests('head').some((test) => commits.decidingRuns('head', test).some(provesSomething)))
    return [];
  const why = first
    ? `${first.test}: ${first.why}`
    : 'Fix or add a test, or name the test programs with `tests`.';
  return [`No test ran to its end, so nothing was checked. ${why}`];
}

export interface WhatWentUnchecked {
  /** The reasons why the verdict must be `error`. */
  errors: string[];
  tests: Unchecked[];
  notices: string[];
}

export function whatWentUnchecked(
  commits: Commits,
  findings: Finding[],
  partial: boolean,
  changed: FileChange[],
  late: { unchecked: Unchecked[]; errors: string[] },
): WhatWentUnchecked {
  const { head, base } = commits;
  const blocked = new Set(
    findings
      .filter(({ blocking, kind }) => blocking && kindFacts(kind).gate === 'tests')
      .flatMap(({ tests }) => tests),
  );
  const isUnchecked = (run: Run): boolean =>
    commits.runs('head', run.test, run.tool).every((other) => other.unchecked);
  const errors = [...late.errors];

  const patterns = groupBy(
    head.runs.flatMap((run) => run.functions ?? []),
    ([pattern]) => pattern,
  );
  for (const [pattern, results] of partial || head.omitted ? [] : patterns)
    if (!results.some(([, matched]) => matched))
      errors.push(
        `\`functions\` names ${pattern}, which no test ran. Check the spelling; if the compiler inlines it, mark it noinline.`,
      );
  const tests = [
    ...late.unchecked,
    ...(head.unchecked ?? []),
    ...changedButUnbuilt(head, changed),
    ...commits
      .tests('head')
      .flatMap((test) => whyNotChecked(commits, test, blocked.has(test)).map((why) => ({ test, why }))),
  ];
  if (!partial && errors.length === 0 && !findings.some(({ blocking }) => blocking))
    errors.push(...whyNothingWasChecked(commits, tests));

  const lost = (base?.tests ?? []).filter((test) => !head.tests.includes(test));
  const spared = unique(
    head.runs.flatMap((run) =>
      commits.traits(run).exactCounts && isClean(run) && !run.idle && commits.lacksCounterpart(run)
        ? run.test
        : [],
    ),
  );
  const notices = [
    ...(spared.length > 0
      ? [
          `Fixed findings were not looked for in ${firstFew(spared)}: what is clean on the head is not checked on the base. \`shortcuts: none\` checks it.`,
        ]
      : []),
    ...gather(head.runs, (run) => remarkOn(commits, run)),
    // An interpreter is idle under callgrind, and checked by memcheck all the same.
    ...gather(
      head.runs.filter((run) => !run.idle || commits.runs('head', run.test).every(({ idle }) => idle)),
      (run) => run.notes.join(' '),
    ),
    ...gather(
      base?.runs.filter((run) => !isUnchecked(run)) ?? [],
      (run) => run.unchecked && `not checked on the base, so its findings count as new. ${run.unchecked}`,
    ),
    ...(lost.length > 0 ? [`The base has tests that the head does not: ${firstFew(lost, 10)}.`] : []),
  ];
  return { errors, tests, notices };
}
