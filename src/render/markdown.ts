import { newFindings, otherFindings, type Finding, type Report } from '../model/report.js';
import { number, plural } from '../model/wording.js';
import { code, collapsed, fenced, link, prose } from './markdown-text.js';
import {
  headline,
  lossSentence,
  movement,
  notesShown,
  place,
  provenance,
  reachedBy,
  regressionText,
  stacksText,
  statusRemark,
  title,
  toneOf,
  UNCHECKED_TITLE,
  uncheckedGroups,
} from './phrases.js';
import { NOT_RUN_TITLE, placesNotRun, reachSentence, type PlaceNotRun } from './reach.js';
import {
  callTables,
  caseTable,
  isEmpty,
  isFigureColumn,
  metricTable,
  moverTable,
  testTable,
  type Cell,
  type Table,
} from './tables.js';

/** In bytes, with room left for the comment's marker. */
export const COMMENT_LIMIT = 65_000;
export const SUMMARY_LIMIT = 1_000_000;

export interface MarkdownOptions {
  limit: number;
  /** The address under which the head's files are. */
  blobs?: string | undefined;
  runUrl?: string | undefined;
}

const OPEN_RANGES = 3;
const ICONS: Record<Report['verdict'], string> = { pass: '✅', fail: '❌', error: '⚠️' };

function some<T>(
  items: T[],
  most: number,
  render: (item: T) => string,
  noun: string,
  separator = '\n',
): string {
  const rest =
    items.length > most ? `\n\n…and ${plural(items.length - most, `more ${noun}`)}, in \`report.json\`.` : '';
  return items.slice(0, most).map(render).join(separator) + rest;
}

function table(data: Table, most: number, blobs: string | undefined): string {
  const cell = (item: Cell): string =>
    typeof item === 'string'
      ? item
      : 'name' in item
        ? link(item.name, blobs, item.file, item.line)
        : item.figure;
  const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
  const header = [
    row(data.columns),
    row(data.columns.map((_, at) => (isFigureColumn(data, at) ? '--:' : '---'))),
  ];
  const body =
    data.rows.length > 0
      ? [...header, some(data.rows, most, (cells) => row(cells.map(cell)), 'row')].join('\n')
      : '';
  return [some(data.notes, Math.min(most, 10), (note) => `- ${prose(note)}`, 'note'), body]
    .filter(Boolean)
    .join('\n\n');
}

function where(finding: Finding, blobs: string | undefined): string {
  const at = place(finding);
  const parts = [
    at && `at ${link(at, finding.status === 'fixed' ? undefined : blobs, finding.file, finding.line)}`,
    finding.function && `in ${code(finding.function)}`,
  ];
  return parts.filter(Boolean).join(' ') || `in ${code(finding.tests[0] ?? '')}`;
}

/** What happened, where, and what to do next. A review comment says the same. */
export function findingBody(finding: Finding, blobs: string | undefined): string {
  const stacks = stacksText(finding);
  const points = [
    ...finding.changedLines
      .slice(0, 3)
      .map((line) => `${prose(line.message)} at ${link(place(line) ?? '', blobs, line.file, line.line)}.`),
    ...finding.notes.slice(0, 3).map(prose),
  ];
  return [
    `${prose(finding.message.replace(/\.$/, ''))}. Reached by ${code(reachedBy(finding))}.`,
    lossSentence(finding, {
      place: (file, line) => link(`${file}:${line}`, blobs, file, line),
      name: code,
      strong: (text) => `**${text}**`,
    }),
    stacks && fenced(stacks),
    points.map((point) => `- ${point}`).join('\n'),
    collapsed(
      'Reproduce it, or accept it',
      [
        fenced(finding.reproduce, 'sh'),
        'To accept it, add this to `.grindgate.yml`:',
        fenced(finding.ignoreEntry, 'yaml'),
      ].join('\n\n'),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function labelled(finding: Finding, blobs: string | undefined): string {
  const remark = statusRemark(finding);
  return `${prose(title(finding))} ${where(finding, blobs)}${remark ? ` (${prose(remark)})` : ''}`;
}

/** The riskiest few stand in the open, and the rest are folded. */
function notRunSections(report: Report, blobs: string | undefined, most: number): string[] {
  const all = placesNotRun(report);
  const open = all.slice(0, OPEN_RANGES).filter(({ isRisky }) => isRisky);
  const item = ({ place: at, file, line, text }: PlaceNotRun): string =>
    `- ${link(at, blobs, file, line)} ${prose(text)}`.trimEnd();
  const rest = some(all.slice(open.length), most, item, 'place');
  return [
    open.length > 0 ? `**${NOT_RUN_TITLE}**\n\n${open.map(item).join('\n')}` : '',
    rest && collapsed(open.length > 0 ? 'More changes that no test ran' : NOT_RUN_TITLE, rest),
  ];
}

function document(report: Report, { blobs, runUrl }: MarkdownOptions, most: number): string {
  const list = <T>(items: T[], render: (item: T) => string, noun: string): string =>
    some(items, most, (item) => `- ${render(item)}`, noun);
  const brief = (finding: Finding): string => `${labelled(finding, blobs)}: ${prose(finding.message)}`;
  const fresh = newFindings(report);
  const detailed = Math.ceil(most / 4);
  const others = otherFindings(report);
  const sections = [
    `${ICONS[toneOf(report)]} **grindgate ${prose(headline(report))}**`,
    prose(reachSentence(report) ?? ''),
    report.verdict === 'error' && list(report.reasons, prose, 'reason'),
    list(
      report.buildErrors,
      (error) => `${link(place(error) ?? '', blobs, error.file, error.line)}: ${code(error.message)}`,
      'error',
    ),
    report.buildLog && collapsed("The end of the build's output", fenced(report.buildLog.slice(-5000))),
    report.loosened.length > 0 &&
      `**⚠️ This change loosens the gate that judges it:**\n\n${list(report.loosened, prose, 'change')}`,
    report.unchecked.length > 0 &&
      `**${UNCHECKED_TITLE}**\n\n${list(uncheckedGroups(report), ({ tests, why }) => `${code(tests)}: ${prose(why)}`, 'reason')}`,
    ...fresh
      .slice(0, detailed)
      .map((finding) => `### ${labelled(finding, blobs)}\n\n${findingBody(finding, blobs)}`),
    fresh.length > detailed &&
      `### More new findings (${number(fresh.length)} in all)\n\n${list(fresh.slice(detailed), brief, 'new finding')}`,
    report.regressions.length > 0 &&
      `### Over the limit\n\n${list(report.regressions, (item) => code(regressionText(item)), 'regression')}`,
    ...notRunSections(report, blobs, most),
  ];

  const titled = (data: Table): string => `**${data.title}**\n\n${table(data, most, blobs)}`;
  const main = [testTable(report), moverTable(report)].filter((data) => !isEmpty(data)).map(titled);
  const extra = [caseTable(report), metricTable(report), ...callTables(report)].filter(
    (data) => !isEmpty(data),
  );
  const old = others.length > 0 && list(others, brief, 'finding');
  const notes = notesShown(report);
  const notices = list(notes, prose, 'note');
  const footer = [prose(provenance(report)), runUrl && `[run](${runUrl})`].filter(Boolean).join(' · ');
  const isQuiet = report.verdict === 'pass' && fresh.length === 0;
  if (isQuiet) {
    const summary = [
      'Instruction counts',
      others.length > 0 && plural(others.length, 'other finding'),
      notes.length > 0 && plural(notes.length, 'note'),
    ];
    const body = [
      ...main,
      ...extra.map(titled),
      old && `**Existing, fixed and ignored findings**\n\n${old}`,
      notices && `**Notes**\n\n${notices}`,
      `<sub>${footer}</sub>`,
    ];
    sections.push(collapsed(summary.filter(Boolean).join(', '), body.filter(Boolean).join('\n\n')));
  } else {
    const hasMoved = report.tests.some((test) => movement(test.instructions) !== 0);
    sections.push(
      hasMoved || main.length === 0 ? main.join('\n\n') : collapsed('Instruction counts', main.join('\n\n')),
      ...extra.map((data) => collapsed(data.title, table(data, most, blobs))),
      old && collapsed(`Existing, fixed and ignored findings (${number(others.length)})`, old),
      notices && `**Notes**\n\n${notices}`,
      footer && `<sub>${footer}</sub>`,
    );
  }
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}

/** Shortens every list alike until the whole fits. The worst come first, and the totals stay true. */
export function markdown(report: Report, options: MarkdownOptions): string {
  for (let most = options.limit > COMMENT_LIMIT ? 640 : 40; ; most >>= 1) {
    const text = document(report, options, most);
    if (Buffer.byteLength(text) <= options.limit || most === 0) return text;
  }
}
