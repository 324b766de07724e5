// The rules about what was not measured. Nothing here may pass in silence: it is an error, or it is named.
import { pathOfChange } from '../../model/changes.js';
import { groupBy, unique } from '../../model/collections.js';
import { kindFacts } from '../../model/names.js';
import { isSourceFile } from '../../model/roles.js';
import {
  hasGaps,
  placeOfUncompiled,
  ranToEnd,
  wentWrong,
  whyOnlyUnderValgrind,
  type Run,
} from '../../model/snapshot.js';
import { clip, firstFew } from '../../model/wording.js';
import { gather } from './notes.js';
import { stillBlocking, type Rule } from './rule.js';

/** The runs of one of the head's tests. */
interface TestRuns {
  /** The head's attempts under each tool. */
  byTool: [Run, ...Run[]][];
  /** Those under the first tool, which decide whether it passes. */
  deciding: Run[];
  base: { all: Run[]; deciding: Run[] };
  failureBlocks: boolean;
}

/** Says why a test was not checked to its end, or nothing. */
type Reason = (test: TestRuns) => string[];

/** One rule of several reasons, so that a test's own stand together in the report. */
export function eachTest(...reasons: Reason[]): Rule {
  return (facts, earlier) => {
    const { commits } = facts;
    const failures = stillBlocking(facts, earlier).filter(({ kind }) => kindFacts(kind).gate === 'tests');
    const blocked = new Set(failures.flatMap(({ tests }) => tests));
    return {
      unchecked: commits.tests('head').flatMap((test) => {
        const runs = {
          byTool: [...groupBy(commits.runs('head', test), ({ tool }) => tool).values()],
          deciding: commits.decidingRuns('head', test),
          base: { all: commits.runs('base', test), deciding: commits.decidingRuns('base', test) },
          failureBlocks: blocked.has(test),
        };
        return unique(reasons.flatMap((reason) => reason(runs))).map((why) => ({ test, why }));
      }),
    };
  };
}

export const couldNotBeMeasured: Reason = ({ byTool }) =>
  byTool.flatMap((attempts) => (attempts.every((run) => run.unchecked) ? (attempts[0].unchecked ?? []) : []));

export const failsPartWay: Reason = ({ deciding, base, failureBlocks }) => {
  const attempts = deciding.filter((run) => !run.unchecked);
  const last = attempts.at(-1);
  if (!last || !attempts.every(wentWrong)) return [];
  const real = last.failures.filter(({ onlyUnderValgrind }) => onlyUnderValgrind === undefined);
  const where = base.deciding.length > 0 && base.deciding.every(wentWrong) ? ' on both commits' : '';
  const which = real.flatMap((failure) => failure.case ?? []);
  const what =
    which.length > 0 ? `in \`${firstFew(unique(which))}\`` : `(${clip(real[0]?.message ?? '', 200)})`;
  const advice = last.outcome === 'timed-out' ? ' Raise `timeout`, or `exclude` it.' : '';
  return [
    ...last.failures.flatMap(whyOnlyUnderValgrind),
    // A failure that blocks is plain to see as it is.
    ...(real.length > 0 && !failureBlocks
      ? [`It fails${where} ${what}, so what comes after that was not checked.${advice}`]
      : []),
  ];
};

/** A gap in one attempt is closed by another attempt that has none. */
export const hasGapsEveryTime: Reason = ({ byTool }) =>
  byTool.flatMap((attempts) => (attempts.every(hasGaps) ? (attempts.at(-1)?.gaps ?? []) : []));

export const failsUnderOneTool: Reason = ({ byTool, deciding }) =>
  (deciding.some(wentWrong) ? [] : byTool)
    .filter((attempts) =>
      attempts.every((run) => wentWrong(run) && !run.unchecked && run.observations.length === 0),
    )
    .map(
      ([{ outcome, tool }]) =>
        `It ${outcome.replace('-', ' ')} only under ${tool}, so that tool's results are incomplete.`,
    );

export const wentIdle: Reason = ({ deciding, base }) =>
  deciding
    .filter((run) => run.idle && !run.program && run.outcome === 'passed' && !hasGaps(run))
    .some(({ tool }) => base.all.some((old) => old.tool === tool && !old.idle && !old.unchecked))
    ? [
        "On the base it starts the project's programs, and on the head it starts none. Mend it, or `exclude` it.",
      ]
    : [];

export const startsSkipping: Reason = ({ deciding, base }) =>
  deciding.every((run) => run.outcome === 'skipped' && !run.unchecked) &&
  base.deciding.some(({ outcome }) => outcome === 'passed')
    ? ['It runs on the base, and skips itself on the head.']
    : [];

export const startsFailing: Rule = ({ commits: { base, head } }) => ({
  unchecked: (head.mayFail ?? [])
    .filter((test) => base?.tests.includes(test) && !base.mayFail?.includes(test))
    .map((test) => ({
      test,
      why: 'It passes on the base, and fails on the head. Name the tests in `tests` to have such a failure block.',
    })),
});

export const changedButUnbuilt: Rule = ({ commits, changes }) => {
  const sources = changes.files.map(pathOfChange).filter(isSourceFile);
  return {
    unchecked: (commits.head.unbuilt ?? [])
      .filter((folder) => sources.some((path) => path.startsWith(`${folder}/`)))
      .map((test) => ({
        test,
        why: 'Its code changed, but it has a build of its own, which was not run. Give it a step with `working-directory`, and `exclude` the folder here.',
      })),
  };
};

export const changedButUncompiled: Rule = ({ commits }) => ({
  unchecked: (commits.head.uncompiled ?? []).flatMap((part) =>
    part.remedy ? { test: placeOfUncompiled(part), why: part.remedy, cause: 'not-compiled' as const } : [],
  ),
});

/** A project that the change adds or moves, in a folder of its own, may need what this job lacks, and is only named. */
export const newlyFailedBuild: Rule = ({ commits: { base, head, capabilities }, changes, policy }) => {
  const addedBuilds = changes.files.flatMap(
    (file) => (file.base !== file.head && capabilities.isBuildFile(file.head ?? '') && file.head) || [],
  );
  const isAdded = (folder: string): boolean =>
    addedBuilds.some((path) => path.startsWith(`${[policy.directory, folder].filter(Boolean).join('/')}/`));
  return {
    errors: (base ? (head.unchecked ?? []) : [])
      .filter(({ test, cause }) => cause === 'failed-build' && !isAdded(test))
      .filter(({ test }) => !base?.unchecked?.some((old) => old.test === test))
      .map(({ test, why }) => `The build of ${test} fails with this change. ${why}`),
  };
};

export const unmatchedFunctions: Rule = ({ commits: { head }, partial }) => {
  if (partial || head.omitted) return {};
  const results = head.runs.flatMap((run) => run.functions ?? []);
  return {
    errors: [...groupBy(results, ([pattern]) => pattern)]
      .filter(([, same]) => !same.some(([, matched]) => matched))
      .map(
        ([pattern]) =>
          `\`functions\` names ${pattern}, which no test ran. Check the spelling; if the compiler inlines it, mark it noinline.`,
      ),
  };
};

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

/** One test that cannot be checked is only named. A tool that could check none has failed. */
export const nothingChecked: Rule = (facts, earlier) => {
  const { commits, partial } = facts;
  if (partial || earlier.errors.length > 0 || stillBlocking(facts, earlier).length > 0) return {};
  const failedTools = [...groupBy(commits.head.runs, ({ tool }) => tool).values()].filter(
    (runs) => runs.some(({ unchecked }) => unchecked) && runs.every((run) => run.unchecked ?? run.idle),
  );
  if (failedTools.length > 0)
    return {
      errors: gather(failedTools.flat(), ({ unchecked }) => unchecked && `not checked. ${unchecked}`),
    };
  if (commits.tests('head').some((test) => commits.decidingRuns('head', test).some(provesSomething)))
    return {};
  if (commits.head.stopped === 'time-budget' && commits.head.omitted?.some(({ shown }) => shown)) return {};
  const [first] = earlier.unchecked;
  const why = first
    ? `${first.test}: ${first.why}`
    : 'Fix or add a test, or name the test programs with `tests`.';
  return { errors: [`No test ran to its end, so nothing was checked. ${why}`] };
};
