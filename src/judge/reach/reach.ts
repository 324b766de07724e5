// How many of the changed lines the tests ran, and which they did not. Pure, and never part of the verdict.
import { byText, groupBy, unique } from '../../model/collections.js';
import type { FollowUp } from '../../model/follow-up.js';
import type { LinesNotRun, Reach } from '../../model/report.js';
import type { Point } from '../../model/request.js';
import { hasGaps, type Run, type Snapshot } from '../../model/snapshot.js';
import { functionAt, type Outline } from '../../source/outline.js';
import { changedLines } from '../commits/changed-code.js';
import type { Commits } from '../commits/commits.js';
import { isCodeLine, unwatchedFunctions } from './code-lines.js';
import { exitsNotTaken, oldExits } from './exits.js';
import { LineStates } from './line-states.js';
import { removedReleases, type Removal } from './removals.js';
import { riskOf, type Detoured } from './risk.js';

const RISKS: LinesNotRun['risk'][] = ['release-removed', 'leaves-holding', 'acquires', undefined];

function riskiestFirst(a: LinesNotRun, b: LinesNotRun): number {
  return RISKS.indexOf(a.risk) - RISKS.indexOf(b.risk) || byText(a.file, b.file) || a.from - b.from;
}

const covers = ({ file, from, to }: LinesNotRun, removal: Removal): boolean =>
  file === removal.file && from <= removal.line && removal.line <= to;

/** Joins lines of one function that have no other code between them. */
function rangesOf(
  file: string,
  source: Outline,
  lines: number[],
  hasCode: (line: number) => boolean,
): LinesNotRun[] {
  const ranges: LinesNotRun[] = [];
  for (const line of lines) {
    const last = ranges.at(-1);
    let next = (last?.to ?? line) + 1;
    while (next < line && !hasCode(next)) next++;
    if (last && next === line && functionAt(source, last.to) === functionAt(source, line)) last.to = line;
    else ranges.push({ file, from: line, to: line });
  }
  return ranges;
}

/** The tests that have code for the changed functions. If all of it was folded away, any test may. */
export function testsWithChangedCode({ runs }: Snapshot): string[] {
  const watched = runs.filter(({ lines }) => lines);
  const holding = watched.filter(({ lines }) => lines?.length);
  return unique((holding.length > 0 ? holding : watched).map(({ test }) => test));
}

function detouredIn(file: string, followUps: FollowUp[]): Detoured {
  return {
    forced: followUps.flatMap(({ forced = [] }) => forced).filter((one) => one.file === file),
    clean: new Set(
      followUps.flatMap(({ clean = [] }) => clean).flatMap(([name, line]) => (name === file ? line : [])),
    ),
  };
}

/** `exact` are runs of a build without the optimiser. */
function reachWith(commits: Commits, exact: Run[] | undefined, followUps: FollowUp[]): Reach | undefined {
  const { base, head, sources } = commits;
  const changed = changedLines(sources);
  const removals = removedReleases(commits);
  for (const { file, line } of removals)
    changed.set(
      file,
      unique([...(changed.get(file) ?? []), line]).sort((a, b) => a - b),
    );
  const showsLines = ({ lines, reused, profile }: Run): boolean => (reused ? profile : lines) !== undefined;
  if (!base || !head.runs.some(changed.size > 0 ? showsLines : ({ profile }) => profile)) return undefined;

  const unwatched = unwatchedFunctions(
    [...changed.keys()].flatMap((file) => sources.functions('head', file)),
  );
  const reach: Reach = { changed: 0, run: 0, notRun: [] };
  const exits: LinesNotRun[] = [];
  for (const [file, lines] of changed) {
    const source = sources.outline('head', file);
    const states = new LineStates(exact ?? head.runs, file, source, head.build.optimised && !exact);
    const hasCode = (line: number): boolean => isCodeLine(source, line) && states.didRun(line) !== undefined;
    const isWatched = (line: number): boolean => {
      const span = functionAt(source, line);
      return span !== undefined && !unwatched.has(span);
    };
    const ran = lines.filter((line) => hasCode(line) && states.didRun(line));
    const notRun = lines.filter((line) => hasCode(line) && !states.didRun(line) && isWatched(line));
    if (lines.some((line) => isCodeLine(source, line) && isWatched(line) && !states.isSure(line)))
      reach.approximate = true;
    const removesRelease = (line: number): boolean =>
      removals.some((item) => item.file === file && item.line === line);
    const detoured = detouredIn(file, followUps);
    if (exact ?? !head.build.optimised)
      exits.push(
        ...exitsNotTaken(exact ?? head.runs, { file, source, detoured }, ran, removesRelease),
        ...oldExits(file, source, detoured, lines),
      );
    reach.run += ran.length;
    reach.changed += ran.length + notRun.length;
    for (const range of rangesOf(file, source, notRun, hasCode)) {
      const span = functionAt(source, range.from);
      const risk = span && riskOf(range, source, span, detoured);
      const isRemoved = risk && removals.some((removal) => covers(range, removal));
      reach.notRun.push({
        ...range,
        function: span?.name,
        ...(isRemoved ? { risk: 'release-removed' } : risk),
      });
    }
  }
  const untested = removals.filter(
    (removal) => removal.neverRan && ![...reach.notRun, ...exits].some((range) => covers(range, removal)),
  );
  if (untested.length > 0) reach.untestedRemovals = untested.map(({ file, line }) => ({ file, line }));
  const isKnown = (test: string): boolean =>
    commits
      .runs('head', test)
      .some(
        (run, at) => (at === 0 && run.idle && !hasGaps(run)) === true || (showsLines(run) && !run.sample),
      );
  const unknown = reach.notRun.length + exits.length > 0 ? head.tests.filter((test) => !isKnown(test)) : [];
  return {
    ...reach,
    notRun: reach.notRun.sort(riskiestFirst),
    exitsNotTaken: exits.length > 0 ? exits.sort(riskiestFirst) : undefined,
    unknown: unknown.length > 0 ? unknown : undefined,
  };
}

/** The runs of a build without the optimiser that tell their lines. */
export function exactRuns(followUps: FollowUp[]): Run[] {
  return followUps.flatMap(({ ask, run }) =>
    (ask === 'lines' || ask === 'sanitized') && run?.lines ? run : [],
  );
}

/** A native run does not see into a library that the test opens later. */
function seesAll({ head }: Commits, { test, lines = [] }: Run): boolean {
  const plain = head.runs.flatMap((run) => (run.test === test && run.lines) || []);
  return plain.every(
    ([file, ran]) => ran.length === 0 || lines.some(([name, some]) => name === file && some.length > 0),
  );
}

export function reachOf(commits: Commits, followUps: FollowUp[]): Reach | undefined {
  const exact = exactRuns(followUps).filter((run) => seesAll(commits, run));
  if (exact.length === 0) return reachWith(commits, undefined, followUps);
  const whole = new Set(
    followUps.flatMap(({ test, starts, run }) => (run && exact.includes(run) && !starts ? test : [])),
  );
  const reach = reachWith(commits, exact, followUps);
  // No further test can take anything from a change that has run in full.
  const ranInFull = reach && reach.run > 0 && reach.run === reach.changed && !reach.exitsNotTaken;
  return ranInFull || testsWithChangedCode(commits.head).every((test) => whole.has(test))
    ? reach
    : reachWith(commits, undefined, followUps);
}

/** For each line at or after a change in its function that no test runs to its end: the last column that one does run. */
export function untakenIn({ head, sources }: Commits, followUps: FollowUp[]): Point[] {
  const exact = exactRuns(followUps);
  const points = (exact.length > 0 ? exact : head.runs).flatMap(({ lines = [], partLines = [] }) => {
    const parts = new Map(partLines.map(([file, line, column]) => [`${line} ${file}`, column]));
    return lines.flatMap(([file, ran, notRun]): Point[] => [
      ...ran.map((line): Point => [file, line, parts.get(`${line} ${file}`) ?? Infinity]),
      ...notRun.map((line): Point => [file, line, -1]),
    ]);
  });
  return [...groupBy(points, ([file, line]) => `${line} ${file}`).values()]
    .map((same) => same.reduce((most, point) => (point[2] > most[2] ? point : most)))
    .filter(([file, line, column]) => {
      const span = column < Infinity && functionAt(sources.outline('head', file), line);
      return span && sources.touches(file, span.first, line + 1);
    });
}
