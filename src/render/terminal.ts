import { readableName } from '../model/function-names.js';
import { newFindings, otherFindings, type Finding, type Report } from '../model/report.js';
import { clip, plural } from '../model/wording.js';
import {
  HOW_TO_APPLY,
  mendedWith,
  PATCH_IS_CUT,
  proofText,
  sharedFixes,
  shortPatch,
  type SharedFix,
} from './fixes.js';
import { inputText } from './inputs.js';
import {
  headline,
  linesToChange,
  lossSentence,
  oneLine,
  notesShown,
  place,
  placeToChange,
  printable,
  provenance,
  reachedBy,
  regressionText,
  stacksText,
  statusRemark,
  title,
  toneOf,
  UNCHECKED_TITLE,
  uncheckedGroups,
  type Located,
} from './phrases.js';
import { notRunLines, notRunTitle, reachSentence } from './reach.js';
import { suggestionTexts } from './suggestions.js';
import {
  callTables,
  caseTable,
  cellText,
  isEmpty,
  isFigureColumn,
  metricTable,
  moverTable,
  testTable,
  type Table,
} from './tables.js';

const MOST = 25;
const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33 };
type Paint = (style: keyof typeof CODES, text: string) => string;

function indent(text: string): string {
  return printable(text).replace(/^(?=.)/gm, '  ');
}

function rest(all: unknown[], noun: string): string[] {
  return all.length > MOST ? [`  and ${plural(all.length - MOST, `more ${noun}`)}, in report.html`] : [];
}

function table(data: Table, paint: Paint): string {
  const rows = [
    data.columns,
    ...data.rows
      .slice(0, MOST)
      .map((row) => row.map((cell) => (typeof cell === 'string' ? cell : clip(oneLine(cellText(cell)), 70)))),
  ];
  const widths = data.columns.map((_, at) => Math.max(...rows.map((row) => row[at]?.length ?? 0)));
  const lines = rows.map((row) =>
    `  ${row.map((text, at) => (isFigureColumn(data, at) ? text.padStart(widths[at] ?? 0) : text.padEnd(widths[at] ?? 0))).join('  ')}`.trimEnd(),
  );
  return [
    paint('bold', data.title),
    ...(data.rows.length > 0 ? lines : []),
    ...rest(data.rows, 'row'),
    ...data.notes.slice(0, MOST).map(indent),
  ].join('\n');
}

function heading(finding: Finding, located: Located = finding): string {
  const [at, remark] = [place(located), statusRemark(finding)];
  return oneLine(
    [
      title(finding),
      at && `at ${at}`,
      located.function && `in ${readableName(located.function)}`,
      remark && `(${remark})`,
    ]
      .filter(Boolean)
      .join(' '),
  );
}

function fixText(finding: Finding, shared: SharedFix, paint: Paint): string {
  if (shared.mends[0] !== finding) return indent(oneLine(mendedWith(shared.mends[0])));
  const { text, isCut } = shortPatch(shared.fix);
  const lines = indent(indent(text))
    .split('\n')
    .map((line) => {
      const [, sign] = /^ {4}(?!--- |\+\+\+ )([+-])/.exec(line) ?? [];
      return sign ? paint(sign === '+' ? 'green' : 'red', line) : line;
    });
  const after = [...(isCut ? [PATCH_IS_CUT] : []), oneLine(proofText(shared)), HOW_TO_APPLY];
  return [paint('bold', '  Proven fix:'), ...lines, ...after.map(indent)].join('\n');
}

function details(finding: Finding, shared: SharedFix | undefined, paint: Paint): string {
  return [
    paint(finding.blocking ? 'red' : 'yellow', heading(finding, placeToChange(finding))),
    indent(finding.message),
    indent(oneLine(lossSentence(finding) ?? '')),
    indent(inputText(finding)),
    shared ? fixText(finding, shared, paint) : indent(linesToChange(finding)),
    indent(indent(stacksText(finding))),
    ...finding.changedLines.map((changed) => indent(`${changed.message} at ${place(changed) ?? ''}.`)),
    ...finding.notes.map(indent),
    indent(`Reached by ${reachedBy(finding)}`),
    // Indenting the later lines of a command would change it.
    paint('dim', `  Reproduce it: ${printable(finding.reproduce)}`),
    paint('dim', indent(`Or accept it in .grindgate.yml:\n${indent(finding.ignoreEntry)}`)),
  ]
    .filter(Boolean)
    .join('\n');
}

/** The verdict comes last, where the eye is when the command ends. */
export function terminal(report: Report, coloured: boolean): string {
  const paint: Paint = (style, text) => (coloured ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text);
  const section = (name: string, lines: string[], noun: string): string | false =>
    lines.length > 0 &&
    [paint('bold', name), ...lines.slice(0, MOST).map(indent), ...rest(lines, noun)].join('\n');
  const fresh = newFindings(report);
  const fixes = sharedFixes(fresh);
  const others = otherFindings(report);
  const tables = [
    testTable(report, 'moved'),
    caseTable(report, 'moved'),
    moverTable(report, 10),
    metricTable(report),
    ...callTables(report),
  ];
  const colour = ({ pass: 'green', fail: 'red', error: 'yellow' } as const)[toneOf(report)];
  const sections = [
    report.buildLog && `${paint('bold', "The end of the build's output")}\n${indent(report.buildLog)}`,
    ...tables.filter((data) => !isEmpty(data)).map((data) => table(data, paint)),
    section(
      'Existing, fixed and ignored findings',
      others.map((finding) => `${heading(finding)}: ${oneLine(finding.message)}`),
      'finding',
    ),
    section(notRunTitle(report), notRunLines(report).map(oneLine), 'place'),
    section('Notes', notesShown(report), 'note'),
    section('This change loosens the gate', report.loosened, 'change'),
    ...fresh.slice(0, MOST).map((finding) => details(finding, fixes.get(finding), paint)),
    ...rest(fresh, 'new finding'),
    section(
      UNCHECKED_TITLE,
      uncheckedGroups(report).map(({ tests, why }) => oneLine(`${tests}: ${why}`)),
      'reason',
    ),
    section('Over the limit', report.regressions.map(regressionText), 'regression'),
    [
      report.build && paint('dim', oneLine(provenance(report))),
      oneLine(reachSentence(report) ?? ''),
      paint(colour, `grindgate ${oneLine(headline(report))}`),
      ...(report.verdict === 'error' ? report.reasons.map(indent) : []),
    ]
      .filter(Boolean)
      .join('\n'),
    ...suggestionTexts(report.suggestions),
  ];
  return `${sections.filter(Boolean).join('\n\n')}\n`;
}
