// The functions whose cost moved, over all tests, and why each did.
import { groupBy, sum } from '../model/collections.js';
import { readableName } from '../model/function-names.js';
import { isResource } from '../model/names.js';
import {
  newFindings,
  type Pair,
  type ProjectFunction,
  type Report,
  type TestResult,
} from '../model/report.js';
import { number } from '../model/wording.js';
import { movement, placeToChange } from './phrases.js';

const UNKNOWN: Pair = { base: null, head: null };

/** A report from an earlier release has only each function's own cost. */
export function functionsOf({ projectFunctions, functions }: TestResult): ProjectFunction[] {
  return (
    projectFunctions ??
    functions.map((item) => ({ ...item, changed: false, library: UNKNOWN, allocationCalls: UNKNOWN }))
  );
}

function isExplainable({ unstable, unconfirmed, instructions }: TestResult): boolean {
  return !unstable && !unconfirmed && instructions.base !== null && instructions.head !== null;
}

const largest = (a: ProjectFunction, b: ProjectFunction): number =>
  Math.abs(movement(b.instructions)) - Math.abs(movement(a.instructions));

const rank = ({ changed, instructions }: ProjectFunction): number =>
  changed ? (movement(instructions) > 0 ? 2 : 1) : 0;

/** The changed functions come first, and of those the ones that rose. A template's instances are one row. */
export function movers(tests: TestResult[]): ProjectFunction[] {
  const moved = tests
    .filter(isExplainable)
    .flatMap(functionsOf)
    .filter(({ instructions }) => movement(instructions) !== 0);
  const rows = groupBy(
    moved.sort(largest),
    ({ file, line, name }) => `${file ?? ''}:${line ?? ''} ${readableName(name)}`,
  );
  return [...rows.values()]
    .map((same) => {
      const total = (field: 'instructions' | 'calls' | 'library' | 'allocationCalls'): Pair => ({
        base: sum(same, (item) => item[field].base ?? 0),
        head: sum(same, (item) => item[field].head ?? 0),
      });
      return {
        ...same[0],
        instructions: total('instructions'),
        calls: total('calls'),
        library: total('library'),
        allocationCalls: total('allocationCalls'),
      };
    })
    .filter(({ instructions }) => movement(instructions) !== 0)
    .sort((a, b) => rank(b) - rank(a) || largest(a, b));
}

/** It is called as often as before, and its own code costs the same. */
function isOnlyLibrary({ instructions, calls, library }: ProjectFunction): boolean {
  return (calls.base ?? 0) === (calls.head ?? 0) && movement(library) === movement(instructions);
}

/**
 * Leaves out the rows that only repeat a leak, or the allocator. One block more or less changes what every later
 * `malloc` costs, so library calls alone earn a row only if they explain much, and never beside a leak under the limit.
 */
export function worthShowing(rows: ProjectFunction[], report: Report): ProjectFunction[] {
  const isOverLimit = report.regressions.length > 0;
  const leaks = isOverLimit ? [] : newFindings(report).filter(({ kind }) => isResource(kind));
  const least = isOverLimit
    ? Math.max(0, ...rows.map(({ instructions }) => movement(instructions))) / 10
    : (report.total.base ?? 0) / 100;
  const losers = new Set(
    leaks.map(placeToChange).map((at) => `${at.file ?? ''} ${readableName(at.function ?? '')}`),
  );
  return rows.filter((row) => {
    const moved = movement(row.instructions);
    if (isOnlyLibrary(row)) return leaks.length === 0 && (row.changed || Math.abs(moved) >= least);
    return moved > 0 || !losers.has(`${row.file ?? ''} ${readableName(row.name)}`);
  });
}

/** Whether a function is called more often, costs more for each call, or both. */
export function whyItMoved(item: ProjectFunction): string {
  const { instructions, calls } = item;
  const [was, is, before, after] = [
    instructions.base ?? 0,
    instructions.head ?? 0,
    calls.base ?? 0,
    calls.head ?? 0,
  ];
  if (was === 0) return 'newly called';
  if (is === 0) return 'no longer called';
  if (isOnlyLibrary(item)) return `only its library calls cost ${is > was ? 'more' : 'less'}`;
  const [old, now] = [Math.round(was / (before || 1)), Math.round(is / (after || 1))];
  return [
    before !== after && `${after > before ? 'more' : 'fewer'} calls: ${number(before)} → ${number(after)}`,
    (before === after ? now !== old : Math.abs(now - old) > old / 50) &&
      `each call costs ${is / (after || 1) > was / (before || 1) ? 'more' : 'less'}: ${number(old)} → ${number(now)} instructions`,
  ]
    .filter(Boolean)
    .join('; ');
}
