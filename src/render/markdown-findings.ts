// Findings in Markdown.
import { groupBy } from '../model/collections.js';
import { readableName } from '../model/function-names.js';
import type { Finding } from '../model/report.js';
import { number } from '../model/wording.js';
import { some } from './markdown-lists.js';
import { code, collapsed, fenced, link, prose } from './markdown-text.js';
import { lossSentence, place, reachedBy, stacksText, statusRemark, title } from './phrases.js';

/** More findings of one kind than this become a table. */
const MOST_IN_FULL = 2;

function where(finding: Finding, blobs: string | undefined): string {
  const at = place(finding);
  const parts = [
    at && `at ${link(at, finding.status === 'fixed' ? undefined : blobs, finding.file, finding.line)}`,
    finding.function && `in ${code(readableName(finding.function))}`,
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

export function findingLine(finding: Finding, blobs: string | undefined): string {
  return `${labelled(finding, blobs)}: ${prose(finding.message)}`;
}

function findingTable(same: [Finding, ...Finding[]], blobs: string | undefined, most: number): string {
  const remark = statusRemark(same[0]);
  const hasLosses = same.some(({ lostIn }) => lostIn);
  const row = (cells: (string | false)[]): string =>
    `| ${cells.filter((cell) => cell !== false).join(' | ')} |`;
  const rowOf = (finding: Finding): string => {
    const { lostIn, message } = finding;
    return row([
      where(finding, blobs).replace(/^at /, ''),
      hasLosses && (lostIn ? link(place(lostIn) ?? '', blobs, lostIn.file, lostIn.line) : ''),
      prose(message),
      code(reachedBy(finding)),
    ]);
  };
  const columns = ['Where', hasLosses && 'Lost at', 'What', 'Reached by'];
  const inFull = (finding: Finding): string =>
    `**${labelled(finding, blobs)}**\n\n${findingBody(finding, blobs)}`;
  return [
    `### ${prose(title(same[0]))} in ${number(same.length)} places${remark ? ` (${prose(remark)})` : ''}`,
    [row(columns), row(columns.map((name) => name && '---')), some(same, most, rowOf, 'new finding')].join(
      '\n',
    ),
    collapsed(
      'Stacks, and how to reproduce or accept each',
      some(same, Math.ceil(most / 4), inFull, 'new finding', '\n\n'),
    ),
  ].join('\n\n');
}

export function newFindingSections(fresh: Finding[], blobs: string | undefined, most: number): string[] {
  const kinds = groupBy(fresh, (finding) => `${title(finding)} ${statusRemark(finding) ?? ''}`);
  return [...kinds.values()].flatMap((same) =>
    same.length > MOST_IN_FULL
      ? findingTable(same, blobs, most)
      : same.map((finding) =>
          most > 1
            ? `### ${labelled(finding, blobs)}\n\n${findingBody(finding, blobs)}`
            : `- ${labelled(finding, blobs)}`,
        ),
  );
}
