// The words that every form of the report shares, as plain text.
import { groupBy } from '../model/collections.js';
import { readableName } from '../model/function-names.js';
import { kindFacts, METRIC_LABELS } from '../model/names.js';
import {
  LEAST_STATED_SHARE,
  newFindings,
  notesOf,
  uncheckedTests,
  type Cost,
  type Finding,
  type Pair,
  type Regression,
  type Report,
  type Slowest,
} from '../model/report.js';
import type { Frame, Unchecked } from '../model/snapshot.js';
import { clip, duration, firstFew, number, percentChange, plural, signed } from '../model/wording.js';

const MOST_FRAMES = 12;

/** Control characters could move a terminal's cursor, or turn the text around. */
export function printable(text: string): string {
  return text.replace(
    /(?![\n\t])[\p{Cc}\p{Cs}\u202a-\u202e\u2066-\u2069\u2028\u2029\ufffe\uffff]/gu,
    '\ufffd',
  );
}

export function oneLine(text: string): string {
  return printable(text.replace(/\s*[\r\n]\s*/g, ' '));
}

/** A pass is green only if everything was checked. */
export function toneOf(report: Report): Report['verdict'] {
  return report.verdict === 'pass' && report.unchecked.length + (report.unjudged?.length ?? 0) > 0
    ? 'error'
    : report.verdict;
}

/** One entry for all the tests that have the same reason. */
export function uncheckedGroups({ unchecked, unjudged = [] }: Report): { tests: string; why: string }[] {
  return [...groupBy([...unchecked, ...unjudged], ({ why }) => why)].map(([why, same]) => ({
    tests: firstFew(same.map(({ test }) => test)),
    why,
  }));
}

const TIME_SAVERS: Record<Slowest['setting'], string> = {
  exclude: '`exclude` can leave out a test or some of its cases',
  tools: '`tools: memcheck` would save the time that counting takes',
  shard: '`shard` would spread the tests over several jobs',
  'time-budget': 'To fit, shorten a test with `args` in `per-test`, `exclude` it, or raise `time-budget`',
  'build-args':
    '`build-args` can build less. With ccache installed, and a run on each push to the default branch, less is compiled again',
};

/** The notices, and which tests took long. */
export function notesShown(report: Report): string[] {
  if (!report.slowest) return notesOf(report);
  const { tests, setting, building } = report.slowest;
  if (building !== undefined)
    return [
      `The builds took longer than the tests: ${duration(building)}. ${TIME_SAVERS[setting]}.`,
      ...notesOf(report),
    ];
  const named = tests.map(({ test, seconds }) => `${clip(test, 60)} (${duration(seconds)})`).join(', ');
  const which = tests.length === 1 ? 'test was' : 'tests were';
  return [`The slowest ${which} ${named}. ${TIME_SAVERS[setting]}.`, ...notesOf(report)];
}

export const UNCHECKED_TITLE = 'Not checked to the end';

function countChange({ total: { base, head }, tests }: Report): string | false {
  if (base === null || head === null || tests.some(({ unconfirmed }) => unconfirmed)) return false;
  if (base === head) return 'instructions unchanged';
  if (Math.abs(head - base) < base * LEAST_STATED_SHARE)
    return `instructions within ${LEAST_STATED_SHARE * 100}%`;
  const hasOtherWork = tests.some(({ edited, instructions }) => edited && movement(instructions) !== 0);
  return `instructions ${percentChange(base, head)}${hasOtherWork ? ' with changed tests' : ''}`;
}

export function headline(report: Report): string {
  if (report.verdict === 'error')
    return `could not measure${report.buildLog !== undefined || report.buildErrors.length > 0 || report.unchecked.some(({ cause }) => cause === 'failed-build') ? ': the build failed' : ''}`;
  const named = (tests: string[]): string => firstFew(tests.map((test) => clip(test, 60)));
  const withCause = (cause?: Unchecked['cause']): string[] =>
    uncheckedTests({ unchecked: report.unchecked.filter((entry) => entry.cause === cause) });
  const [failed, uncompiled, names] = [withCause('failed-build'), withCause('not-compiled'), withCause()];
  const unjudged = uncheckedTests({ unchecked: report.unjudged ?? [] });
  const unchecked = [
    failed.length > 0 && `the build of ${named(failed)} failed`,
    uncompiled.length > 0 && `the changed code at ${named(uncompiled)} was not compiled`,
    names.length > 0 && `${named(names)} ${names.length === 1 ? 'was' : 'were'} not checked to the end`,
    unjudged.length > 0 && `${named(unjudged)} could not be judged against the limit`,
  ]
    .filter(Boolean)
    .join(', and ');
  if (report.verdict === 'fail')
    return `blocked: ${report.reasons.join(', ')}${unchecked ? `; ${unchecked}` : ''}`;
  const existing = report.findings.filter(({ status }) => status === 'existing').length;
  const fixed = report.findings.filter(({ status }) => status === 'fixed').length;
  const ran = report.tests.filter(({ change }) => change !== 'removed').length;
  const warnings = newFindings(report).length;
  return `passed${unchecked ? `, but ${unchecked}` : ''}: ${[
    `${warnings > 0 ? plural(warnings, 'warning') : 'no new findings'}${ran > 0 ? ` in ${plural(ran, 'test')}` : ''}`,
    fixed > 0 && `${number(fixed)} fixed`,
    existing > 0 && `${number(existing)} existing`,
    countChange(report),
  ]
    .filter(Boolean)
    .join(', ')}`;
}

export function title({ kind, status, revealed }: Finding): string {
  if (revealed) return `Revealed ${kindFacts(kind).noun}`;
  return `${status.charAt(0).toUpperCase()}${status.slice(1)} ${kindFacts(kind).noun}`;
}

export function place({ file, line }: Pick<Finding, 'file' | 'line'>): string | undefined {
  return file === null ? undefined : `${file}:${line ?? 1}`;
}

export type Located = Pick<Finding, 'file' | 'line' | 'function' | 'source'>;

/** Where a leak was lost, if that is known. Otherwise the finding's own place. */
export function placeToChange(finding: Finding): Located {
  return finding.lostIn ?? finding;
}

/** A finding stands at its place of loss if only test code is in its stack. */
export function placeAcquired(finding: Finding): Pick<Finding, 'file' | 'line'> {
  const { lostIn, stack } = finding;
  const isAtLoss =
    finding.file === lostIn?.file && !stack.some((frame) => frame.own && frame.file === lostIn.file);
  const { file = null, line = null } = (isAtLoss && stack.find(({ own }) => own)) || finding;
  return { file, line };
}

/** The line to change, marked, below the two that lead to it. A line of loss is often only `}`. */
export function linesToChange(finding: Finding): string {
  const { line, source } = placeToChange(finding);
  const at = (line ?? 0) - (source?.firstLine ?? 0);
  if (line === null || source?.lines[at] === undefined) return '';
  return source.lines
    .slice(Math.max(0, at - 2), at + 1)
    .map((text, index, { length }) => {
      const label = String(line - length + 1 + index).padStart(String(line).length);
      return `${index === length - 1 ? '>' : ' '} ${label} | ${oneLine(text.trimEnd())}`.trimEnd();
    })
    .join('\n');
}

/** How one form of the report writes a place, a name and what matters most. */
export interface Markup {
  place(file: string, line: number, last?: number): string;
  name(text: string): string;
  strong(text: string): string;
}

export const PLAIN_TEXT: Markup = {
  place: (file, line, last = line) => `${file}:${line}${last > line ? `-${last}` : ''}`,
  name: (text) => text,
  strong: (text) => text,
};

/** "Allocated at list.c:8, lost when list_clear returned at list.c:21." */
export function lossSentence(finding: Finding, markup = PLAIN_TEXT): string | undefined {
  const { kind, lostIn } = finding;
  if (!lostIn) return undefined;
  const { file, line } = placeAcquired(finding);
  const name = markup.name(clip(readableName(lostIn.function), 160));
  const at = markup.place(lostIn.file, lostIn.line);
  const lost = {
    return: `lost when ${name} returned at ${at}`,
    exception: `lost when ${lostIn.file.endsWith('.c') ? 'a jump' : 'an exception'} left ${name} at ${at}`,
    call: `lost in ${name} by the time of the call at ${at}`,
    overwrite: `lost when ${name} overwrote it at ${at}`,
    free: `lost when ${name} freed what held it at ${at}`,
    continue: `lost when ${name} went on to its loop's next round at ${at}`,
    forget: `lost when ${name} gave it up at ${at}`,
    cycle: `lost when ${name} closed a cycle of references at ${at}`,
  }[lostIn.moment];
  const acquired = { 'fd-leak': 'Opened', 'leak-mapping': 'Mapped' }[kind] ?? 'Allocated';
  return `${acquired}${file === null ? '' : ` at ${markup.place(file, line ?? 1)}`}, ${markup.strong(lost)}.`;
}

export function statusRemark({ blocking, flaky, ignored, status }: Finding): string | undefined {
  if (ignored !== undefined) return `ignored: ${ignored}`;
  if (flaky) return 'flaky';
  return status === 'new' && !blocking ? 'warning' : undefined;
}

export function reachedBy({ tests, cases, commands }: Finding): string {
  const test = firstFew(tests) + (cases.length > 0 ? ` (${firstFew(cases)})` : '');
  return commands ? `${firstFew(commands)} in ${test}` : test;
}

function frameLine({ function: name = '???', arguments: values, file, line, object, own }: Frame): string {
  const where = own ? `${file ?? ''}:${line ?? 0}` : (object ?? file)?.replace(/^vgpreload.*/, 'valgrind');
  return oneLine(
    `${clip(readableName(name), 160)}${values === undefined ? '' : `(${values})`}${where && where !== 'valgrind' ? `  ${where}` : ''}`,
  );
}

/** Of a run of frames outside the project, only the two ends say anything. */
function stackLines(stack: Frame[]): string[] {
  const kept = stack.filter((frame, at) => frame.own || at === 0 || stack[at + 1]?.own !== false);
  const lines = kept
    .slice(0, MOST_FRAMES)
    .map((frame, at) => `${at === 0 ? 'at' : 'by'} ${frameLine(frame)}`);
  return kept.length > MOST_FRAMES
    ? [...lines, `and ${plural(kept.length - MOST_FRAMES, 'more frame')}`]
    : lines;
}

export function stacksText({ stack, related }: Finding): string {
  const others = related
    .slice(0, 4)
    .flatMap((other) => [`${oneLine(other.label)}:`, ...stackLines(other.stack).map((line) => `  ${line}`)]);
  return [...stackLines(stack), ...others].join('\n');
}

export function count(value: number | null): string {
  return value === null ? '–' : number(value);
}

export function delta({ base, head }: Pair): string {
  if (base === null || head === null) return '–';
  return base === head ? '0' : `${signed(head - base)} (${percentChange(base, head)})`;
}

export function movement({ base, head }: Pair): number {
  return base === null || head === null ? 0 : head - base;
}

/** Base, head and change, as the cells of a row. */
export function costCells(cost: Cost): [string, string, string] {
  const { instructions, unstable, change, outcome } = cost;
  const cell = (side: 'base' | 'head'): string => {
    const range = unstable?.[side];
    return range && range.min !== range.max
      ? `${number(range.min)}–${number(range.max)}`
      : count(instructions[side]);
  };
  const remark = change ?? (outcome === 'passed' ? unstable && 'unstable' : outcome);
  return [cell('base'), cell('head'), remark ?? delta(instructions)];
}

export function byMovement<T extends Cost>(costs: T[]): T[] {
  const weight = (cost: T): number =>
    cost.outcome !== 'passed' ? 2 ** 60 : Math.abs(movement(cost.instructions)) + (cost.change ? 0.5 : 0);
  return costs.toSorted((a, b) => weight(b) - weight(a));
}

export function regressionText({ test, case: name, metric, base, head, limit, crossed }: Regression): string {
  const change =
    base === null ? number(head) : `${number(base)} → ${number(head)} (${percentChange(base, head)})`;
  return `${test}${name ? ` ${name}` : ''}: ${METRIC_LABELS[metric]} ${change}${crossed ? " with the base's tests" : ''}; the limit is ${limit}`;
}

export function provenance({ base, head, build, tests }: Report): string {
  const reused = tests.filter((test) => test.reused.length > 0).length;
  return [
    base?.commit && `base ${base.commit.slice(0, 7)}${base.cached ? ' (cached)' : ''}`,
    head?.commit && `head ${head.commit.slice(0, 7)}`,
    build && `built by ${build.system.replaceAll('`', '')} (${build.profile})`,
    build && `Valgrind ${build.valgrind}`,
    reused > 0 && `results reused for ${plural(reused, 'unchanged test')}`,
  ]
    .filter(Boolean)
    .join(' · ');
}
