// The report's tables as data, for Markdown, the terminal and the page to lay out.
import { METRIC_LABELS, METRICS } from '../model/names.js';
import type { Cost, Pair, Report, TestResult } from '../model/report.js';
import { byMovement, whyItMoved, costCells, count, delta, movement, movers } from './phrases.js';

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

const costFigures = (cost: Cost): Cell[] => figures(cost.instructions, costCells(cost));
const SIDES = ['Base', 'Head', 'Change'];

export function testTable({ tests, total }: Report): Table {
  const rows = byMovement(tests).map((test) => {
    const remarks = [test.flaky && 'flaky', test.reused.length > 0 && 'reused'].filter(Boolean).join(', ');
    const [base, head, change] = costCells(test);
    return [
      { name: test.name },
      ...figures(test.instructions, [base, head, remarks ? `${change}, ${remarks}` : change]),
    ];
  });
  const sums = tests.length > 1 && total.base !== null ? [['Total', ...figures(total)]] : [];
  return {
    title: 'Instructions',
    columns: ['Test', ...SIDES],
    rows: [...sums, ...rows],
    hasTotal: sums.length > 0,
    notes: [],
  };
}

export function caseTable({ tests }: Report): Table {
  const cases = tests.flatMap((test) => test.cases.map((item) => ({ ...item, test: test.name })));
  const rows = byMovement(cases).map((item) => [
    { name: item.name },
    { name: item.test },
    ...costFigures(item),
  ]);
  return { title: 'Instructions by case', columns: ['Case', 'Test', ...SIDES], rows, notes: [] };
}

export function moverTable({ tests }: Report, most = 10): Table {
  const rows = movers(tests, most).map((item): Cell[] => {
    const [hottest] = item.lines;
    const where = item.file
      ? {
          name: hottest ? `${item.file}:${item.lines.map(({ line }) => line).join(', ')}` : item.file,
          file: item.file,
          line: hottest?.line,
        }
      : '';
    return [{ name: item.name }, where, ...figures(item.instructions), whyItMoved(item)];
  });
  return {
    title: 'Functions whose cost changed most',
    columns: ['Function', 'Where', ...SIDES, 'Why'],
    rows,
    notes: [],
  };
}

export function functionTable({ functions }: TestResult): Table {
  const rows = functions.map((item) => [
    { name: item.name },
    { name: item.file ?? '' },
    ...figures(item.instructions),
    ...figures(item.calls).slice(0, 2),
  ]);
  return {
    title: 'Functions, by own instructions',
    columns: ['Function', 'File', ...SIDES, 'Base calls', 'Head calls'],
    rows,
    notes: [],
  };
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
  return { title: 'Other metrics', columns: ['Test', 'Metric', ...SIDES], rows, notes: [] };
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
          { name: item.name },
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
          { name: arc.caller },
          { name: arc.callee },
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
