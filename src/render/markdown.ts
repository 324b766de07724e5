import { newFindings, otherFindings, type Report } from '../model/report.js';
import { number, plural } from '../model/wording.js';
import { findingLine, newFindingSections } from './markdown-findings.js';
import { FORK_CAUTION } from './markdown-fixes.js';
import { some, table } from './markdown-lists.js';
import { code, collapsed, fenced, link, prose } from './markdown-text.js';
import {
  headline,
  movement,
  notesShown,
  place,
  provenance,
  toneOf,
  UNCHECKED_TITLE,
  uncheckedGroups,
} from './phrases.js';
import { notRunTitle, placesNotRun, reachSentence, type PlaceNotRun } from './reach.js';
import { suggestionTitle } from './suggestions.js';
import {
  callTables,
  caseTable,
  isEmpty,
  metricTable,
  moverTable,
  regressionTable,
  testTable,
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
  isFromFork?: boolean;
}

const OPEN_RANGES = 3;
const [OPEN_ROWS, MOST_FUNCTIONS] = [5, 25];
const ICONS: Record<Report['verdict'], string> = { pass: '✅', fail: '❌', error: '⚠️' };

/** The riskiest few stand in the open, and the rest are folded. */
function notRunSections(report: Report, blobs: string | undefined, most: number): string[] {
  const all = placesNotRun(report);
  const open = all.slice(0, OPEN_RANGES).filter(({ isRisky }) => isRisky);
  const item = ({ place: at, file, line, text }: PlaceNotRun): string =>
    `- ${link(at, blobs, file, line)} ${prose(text)}`.trimEnd();
  const rest = some(all.slice(open.length), most, item, 'place');
  return [
    open.length > 0 ? `**${notRunTitle(report)}**\n\n${open.map(item).join('\n')}` : '',
    rest &&
      collapsed(open.length > 0 ? `${number(all.length - open.length)} more` : notRunTitle(report), rest),
  ];
}

function shortTable(
  data: Table,
  blobs: string | undefined,
  most: number,
  heading = `**${data.title}**`,
): string {
  const open = OPEN_ROWS + (data.hasTotal ? 1 : 0);
  // Folding one row away would save nothing.
  const cut = data.rows.length > open + 1 ? open : data.rows.length;
  const rest = { ...data, rows: data.rows.slice(cut), notes: [] };
  return [
    heading,
    table({ ...data, rows: data.rows.slice(0, cut) }, most, blobs),
    rest.rows.length > 0 && collapsed(`${number(rest.rows.length)} more`, table(rest, most, blobs)),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function document(report: Report, { blobs, runUrl, isFromFork }: MarkdownOptions, most: number): string {
  const list = <T>(items: T[], render: (item: T) => string, noun: string): string =>
    some(items, most, (item) => `- ${render(item)}`, noun);
  const fresh = newFindings(report);
  const others = otherFindings(report);
  const sections = [
    `${ICONS[toneOf(report)]} **grindgate ${prose(headline(report))}**`,
    prose(reachSentence(report) ?? ''),
    report.verdict === 'error' && list(report.reasons, prose, 'reason'),
    ...(report.suggestions ?? [])
      .slice(0, most)
      .map((one) => `${prose(suggestionTitle(one))}\n\n${fenced(one.settings, 'yaml')}`),
    list(
      report.buildErrors,
      (error) => `${link(place(error) ?? '', blobs, error.file, error.line)}: ${code(error.message)}`,
      'error',
    ),
    report.buildLog && collapsed("The end of the build's output", fenced(report.buildLog.slice(-5000))),
    report.loosened.length > 0 &&
      `**⚠️ This change loosens the gate that judges it:**\n\n${list(report.loosened, prose, 'change')}`,
    uncheckedGroups(report).length > 0 &&
      `**${UNCHECKED_TITLE}**\n\n${list(uncheckedGroups(report), ({ tests, why }) => `${code(tests)}: ${prose(why)}`, 'reason')}`,
    isFromFork && fresh.some(({ fix }) => fix) && `⚠️ ${FORK_CAUTION}`,
    ...newFindingSections(fresh, blobs, most),
    report.regressions.length > 0 && shortTable(regressionTable(report), blobs, most, '### Over the limit'),
    ...notRunSections(report, blobs, most),
  ];

  const titled = (data: Table): string => `**${data.title}**\n\n${table(data, most, blobs)}`;
  // Beside a finding that blocks, the counts are a side issue. The page has all the functions.
  const functions = report.verdict === 'fail' && report.regressions.length === 0 ? OPEN_ROWS : MOST_FUNCTIONS;
  const [movers = '', tests = ''] = [moverTable(report, functions), testTable(report, 'moved')].map((data) =>
    isEmpty(data) ? '' : shortTable(data, blobs, most),
  );
  const main = [movers, tests].filter(Boolean);
  const extra = [caseTable(report, 'moved'), metricTable(report), ...callTables(report)].filter(
    (data) => !isEmpty(data),
  );
  const old = others.length > 0 && list(others, (finding) => findingLine(finding, blobs), 'finding');
  const notes = notesShown(report);
  const notices = list(notes, prose, 'note');
  const footer = [prose(provenance(report)), runUrl && `[run](${runUrl})`].filter(Boolean).join(' · ');
  const isQuiet = report.verdict === 'pass' && fresh.length === 0;
  if (isQuiet) {
    const summary = [
      main.length > 0 && 'Instruction counts',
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
    sections.push(
      collapsed(summary.filter(Boolean).join(', ') || 'Details', body.filter(Boolean).join('\n\n')),
    );
  } else {
    const hasMoved = report.tests.some((test) => movement(test.instructions) !== 0);
    // What is over the limit stands above, and the functions say which lines to look at.
    const open = report.regressions.length > 0 ? [movers] : report.verdict === 'pass' && hasMoved ? main : [];
    const folded = [...main.filter((text) => !open.includes(text)), ...extra.map(titled)];
    sections.push(
      ...open,
      folded.length > 0 &&
        collapsed(open.length > 0 ? 'More counts' : 'Instruction counts', folded.join('\n\n')),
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
