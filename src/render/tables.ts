// The report's tables as data, for Markdown, the terminal and the page to lay out.
import { sum } from '../model/collections.js';
import { readableName } from '../model/function-names.js';
import { METRIC_LABELS, METRICS } from '../model/names.js';
import type { Cost, Pair, ProjectFunction, Report, TestResult } from '../model/report.js';
import { plural } from '../model/wording.js';
import { functionsOf, movers, whyItMoved, worthShowing } from './movers.js';
import { byMovement, costCells, count, delta, movement } from './phrases.js';

/** A name from the project, a figure, or words of ours. */
export type Cell =
  | { name: string; file?: string | null; line?: number | undefined }
  | { figure: string; value: number; isChange?: boolean }
  | string;

export interface Table {
  title: string;
  columns: string[];
  rows: Cell[][];
  /** The first row adds up the others. */
  hasTotal?: boolean;
  notes: string[];
}

function figures(pair: Pair, texts = [count(pair.base), count(pair.head), delta(pair)]): Cell[] {
  return [pair.base ?? -1, pair.head ?? -1, movement(pair)].map((value, at) => ({
    figure: texts[at] ?? '',
    value,
    isChange: at === 2,
  }));
}

const SIDES = ['Base', 'Head', 'Change'];
const ALLOCATIONS = 'Allocations';
/** Up to this many rows, those that did not move are shown too. */
const FEW_ROWS = 6;

/** Which rows a table has: a comment and a terminal show what moved, and the page shows all. */
export type Rows = 'moved' | 'all';

function allocationCell(pair: Pair | undefined): Cell {
  const change = pair ? movement(pair) : 0;
  const figure = change === 0 ? '' : `${count(pair?.base ?? null)} → ${count(pair?.head ?? null)}`;
  return { figure, value: change, isChange: true };
}

/** Leaves out each column that says nothing. */
function tidied(data: Table): Table {
  const kept = data.columns.map((_, at) => data.rows.some((row) => !/^–?$/.test(cellText(row[at] ?? ''))));
  const keep = <T>(cells: T[]): T[] => cells.filter((_, at) => kept[at]);
  return { ...data, columns: keep(data.columns), rows: data.rows.map(keep) };
}

function shown<T extends Cost>(all: T[], which: Rows, noun: string): { some: T[]; notes: string[] } {
  const hasCount = ({ instructions: { base, head } }: T): boolean => (base ?? head) !== null;
  if (!all.some(hasCount)) return { some: [], notes: [] };
  const costs = all.filter((cost) => which === 'all' || hasCount(cost) || cost.outcome !== 'passed');
  if (which === 'all' || costs.length <= FEW_ROWS) return { some: byMovement(costs), notes: [] };
  const isStill = ({ instructions: { base, head }, unstable, outcome }: T): boolean =>
    base === head && !unstable && (outcome === 'passed' || outcome === 'skipped');
  const still = costs.filter((cost) => isStill(cost) && cost.instructions.head !== null).length;
  return {
    some: byMovement(costs.filter((cost) => !isStill(cost))),
    notes: still > 0 ? [`${plural(still, noun)} did not move.`] : [],
  };
}

export function testTable({ tests, total }: Report, which: Rows): Table {
  const { some, notes } = shown(tests, which, 'test');
  const rows = some.map((test) => {
    const remarks = [
      test.edited && 'test changed',
      test.unconfirmed && 'not confirmed',
      test.flaky && 'flaky',
      test.reused.length > 0 && 'reused',
    ];
    const [base, head, change] = costCells(test);
    return [
      { name: test.name },
      ...figures(test.instructions, [base, head, [change, ...remarks].filter(Boolean).join(', ')]),
      allocationCell(test.unstable ? undefined : test.allocationCalls),
    ];
  });
  const counted = tests.flatMap(({ allocationCalls: pair, unstable }) =>
    pair && pair.base !== null && !unstable ? pair : [],
  );
  const allocations = {
    base: sum(counted, ({ base }) => base ?? 0),
    head: sum(counted, ({ head }) => head ?? 0),
  };
  const sums =
    tests.length > 1 && total.base !== null
      ? [['Total', ...figures(total), allocationCell(allocations)]]
      : [];
  return tidied({
    title: 'Instructions',
    columns: ['Test', ...SIDES, ALLOCATIONS],
    rows: [...sums, ...rows],
    hasTotal: sums.length > 0,
    notes,
  });
}

export function caseTable({ tests }: Report, which: Rows): Table {
  const cases = tests.flatMap((test) => test.cases.map((item) => ({ ...item, test: test.name })));
  const { some, notes } = shown(cases, which, 'case');
  const rows = some.map((item) => [
    { name: item.name },
    { name: item.test },
    ...figures(item.instructions, costCells(item)),
  ]);
  return tidied({
    title: 'Instructions by case',
    columns: ['Case', 'Test', ...SIDES],
    rows,
    notes: rows.length > 0 ? notes : [],
  });
}

function functionCells({ name, file, line, lines, changed }: ProjectFunction): Cell[] {
  const at = lines[0]?.line ?? line;
  // A function that no longer runs may be gone from the head.
  const link = at === undefined ? {} : { file, line: at };
  return [
    { name: readableName(name), ...link },
    changed ? 'changed' : '',
    { name: `${file ?? ''}${at === undefined ? '' : `:${at}`}` },
  ];
}

/** If tests are over their limit, it explains those. */
export function moverTable(report: Report, most: number): Table {
  const { tests, regressions } = report;
  const over = tests.filter(({ name }) => regressions.some(({ test }) => test === name));
  const isNarrowed = over.length > 0 && over.length < tests.length;
  return tidied({
    title: `Functions whose cost changed most${isNarrowed ? ', in the tests over the limit' : ''}`,
    columns: ['Function', 'Code', 'Where', 'Change', ALLOCATIONS, 'Why'],
    rows: worthShowing(movers(isNarrowed ? over : tests), report)
      .slice(0, most)
      .map((item) => [
        ...functionCells(item),
        ...figures(item.instructions).slice(2),
        allocationCell(item.allocationCalls),
        whyItMoved(item),
      ]),
    notes: [],
  });
}

export function functionTable(test: TestResult): Table {
  return tidied({
    title: 'Functions, with their library calls',
    columns: ['Function', 'Code', 'Where', ...SIDES, 'Base calls', 'Head calls', ALLOCATIONS],
    rows: functionsOf(test).map((item) => [
      ...functionCells(item),
      ...figures(item.instructions),
      ...figures(item.calls).slice(0, 2),
      allocationCell(item.allocationCalls),
    ]),
    notes: [],
  });
}

/** The largest rises come first. */
export function regressionTable({ regressions }: Report): Table {
  const hasOtherMetrics = regressions.some(({ metric }) => metric !== 'instructions');
  return tidied({
    title: 'Over the limit',
    columns: ['Test', 'Case', 'Metric', ...SIDES, 'Limit'],
    rows: regressions
      .toSorted((a, b) => movement(b) - movement(a))
      .map((item) => [
        { name: item.test },
        item.case ? { name: item.case } : '',
        hasOtherMetrics ? METRIC_LABELS[item.metric] : '',
        ...figures(item),
        item.limit,
      ]),
    notes: regressions.some(({ crossed }) => crossed)
      ? ["Where a test changed, these are the figures of the base's version of it."]
      : [],
  });
}

export function metricTable({ tests }: Report): Table {
  const costs = tests.flatMap((test) => [
    test,
    ...test.cases.map((item) => ({ ...item, name: `${test.name} ${item.name}` })),
  ]);
  const rows = costs.flatMap(({ name, metrics }) =>
    METRICS.flatMap((metric) =>
      metrics?.[metric] ? [[{ name }, METRIC_LABELS[metric], ...figures(metrics[metric])]] : [],
    ),
  );
  return tidied({ title: 'Other metrics', columns: ['Test', 'Metric', ...SIDES], rows, notes: [] });
}

export function callTables({ tests }: Report): Table[] {
  const profiled = tests.flatMap(({ name, gprof }) => (gprof ? { name, ...gprof } : []));
  const seconds = (value: number | null): Cell => ({
    figure: value === null ? '–' : `~${value.toFixed(2)}`,
    value: value ?? -1,
  });
  return [
    {
      title: 'Flat profile: calls',
      columns: ['Function', 'Test', ...SIDES, 'Base seconds (noisy)', 'Head seconds (noisy)'],
      rows: profiled.flatMap((test) =>
        test.functions.map((item) => [
          { name: readableName(item.name) },
          { name: test.name },
          ...figures(item.calls),
          seconds(item.seconds.base),
          seconds(item.seconds.head),
        ]),
      ),
      notes: profiled.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`)),
    },
    {
      title: 'Call graph: calls',
      columns: ['Caller', 'Callee', 'Test', ...SIDES],
      rows: profiled.flatMap((test) =>
        test.arcs.map((arc) => [
          { name: readableName(arc.caller) },
          { name: readableName(arc.callee) },
          { name: test.name },
          ...figures(arc.calls),
        ]),
      ),
      notes: [],
    },
  ];
}

export function isEmpty({ rows, notes }: Table): boolean {
  return rows.length + notes.length === 0;
}

export function isFigureColumn({ rows }: Table, column: number): boolean {
  const cell = rows[0]?.[column];
  return typeof cell === 'object' && 'figure' in cell;
}

export function cellText(cell: Cell): string {
  return typeof cell === 'string' ? cell : 'name' in cell ? cell.name : cell.figure;
}
