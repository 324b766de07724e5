// Findings in Markdown.
import { groupBy, unique } from '../model/collections.js';
import { readableName } from '../model/function-names.js';
import type { Finding } from '../model/report.js';
import { firstFew, number } from '../model/wording.js';
import { mendedWith, sharedFixes, type SharedFix } from './fixes.js';
import { inputShown } from './inputs.js';
import { fixAsDiff } from './markdown-fixes.js';
import { some } from './markdown-lists.js';
import { code, collapsed, fenced, link, markupFor, prose } from './markdown-text.js';
import {
  linesToChange,
  lossSentence,
  place,
  placeAcquired,
  placeToChange,
  reachedBy,
  stacksText,
  statusRemark,
  title,
  type Located,
} from './phrases.js';

/** More findings of one kind than this become a table. */
const MOST_IN_FULL = 2;

interface Layout {
  blobs: string | undefined;
  /** How many items a list may have. */
  most: number;
  fixes: Map<Finding, SharedFix>;
  /** The one fix with which the comment says how to apply them. */
  firstFix: SharedFix | undefined;
}

function where(finding: Finding, blobs: string | undefined, located: Located = finding): string {
  const at = place(located);
  const parts = [
    at && `at ${link(at, finding.status === 'fixed' ? undefined : blobs, located.file, located.line)}`,
    located.function && `in ${code(readableName(located.function))}`,
  ];
  return parts.filter(Boolean).join(' ') || `in ${code(finding.tests[0] ?? '')}`;
}

/** What happened, where, and what to do next. A review comment says the same. `lead` is the fix, or the lines to change. */
export function findingBody(finding: Finding, blobs: string | undefined, lead = ''): string {
  const [stacks, input] = [stacksText(finding), inputShown(finding)];
  const points = [
    ...finding.changedLines
      .slice(0, 3)
      .map((line) => `${prose(line.message)} at ${link(place(line) ?? '', blobs, line.file, line.line)}.`),
    ...finding.notes.slice(0, 3).map(prose),
  ];
  return [
    [
      `${prose(finding.message.replace(/\.$/, ''))}.`,
      lossSentence(finding, markupFor(blobs)),
      `Reached by ${code(reachedBy(finding))}.`,
    ]
      .filter(Boolean)
      .join(' '),
    input && `${prose(input.lead)}\n\n${fenced(input.literal)}`,
    lead,
    points.map((point) => `- ${point}`).join('\n'),
    collapsed(
      stacks ? 'The stack, and how to reproduce or accept it' : 'Reproduce it, or accept it',
      [
        stacks && fenced(stacks),
        fenced(finding.reproduce, 'sh'),
        'To accept it, add this to `.grindgate.yml`:',
        fenced(finding.ignoreEntry, 'yaml'),
      ]
        .filter(Boolean)
        .join('\n\n'),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function labelled(finding: Finding, blobs: string | undefined, located: Located = finding): string {
  const remark = statusRemark(finding);
  return `${prose(title(finding))} ${where(finding, blobs, located)}${remark ? ` (${prose(remark)})` : ''}`;
}

export function findingLine(finding: Finding, blobs: string | undefined): string {
  return `${labelled(finding, blobs)}: ${prose(finding.message)}`;
}

function leadOf(finding: Finding, { blobs, fixes, firstFix }: Layout): string {
  const shared = fixes.get(finding);
  if (!shared) {
    const lines = linesToChange(finding);
    return lines && fenced(lines);
  }
  return shared.mends[0] === finding
    ? `**Proven fix**\n\n${fixAsDiff(shared, blobs, shared === firstFix)}`
    : mendedWith(shared.mends[0], markupFor(blobs));
}

/** The fixes that are first needed in a table stand in the open below it. */
function fixesBelow(same: Finding[], { blobs, most, fixes, firstFix }: Layout): string {
  const own = same.flatMap((finding) => {
    const shared = fixes.get(finding);
    return shared?.mends[0] === finding ? shared : [];
  });
  const titled = (shared: SharedFix): string => {
    const places = unique(shared.mends.map((finding) => place(placeToChange(finding)) ?? finding.id));
    return `**Proven fix for ${firstFew(places.map(code))}**\n\n${fixAsDiff(shared, blobs, shared === firstFix)}`;
  };
  return some(own, Math.ceil(most / 4), titled, 'fix', '\n\n');
}

function findingTable(same: [Finding, ...Finding[]], layout: Layout): string {
  const { blobs, most } = layout;
  const remark = statusRemark(same[0]);
  const [hasLosses, hasFixes] = [same.some(({ lostIn }) => lostIn), same.some(({ fix }) => fix)];
  const row = (cells: (string | false)[]): string =>
    `| ${cells.filter((cell) => cell !== false).join(' | ')} |`;
  const rowOf = (finding: Finding): string =>
    row([
      where(finding, blobs, placeToChange(finding)).replace(/^at /, ''),
      hasLosses && acquiredCell(finding, blobs),
      prose(finding.message),
      code(reachedBy(finding)),
      hasFixes && (finding.fix ? 'proven' : 'none'),
    ]);
  const columns = ['Where', hasLosses && 'Acquired at', 'What', 'Reached by', hasFixes && 'Fix'];
  const inFull = (finding: Finding): string =>
    `**${labelled(finding, blobs, placeToChange(finding))}**\n\n${findingBody(finding, blobs)}`;
  return [
    `### ${prose(title(same[0]))} in ${number(same.length)} places${remark ? ` (${prose(remark)})` : ''}`,
    [row(columns), row(columns.map((name) => name && '---')), some(same, most, rowOf, 'new finding')].join(
      '\n',
    ),
    fixesBelow(same, layout),
    collapsed(
      'Stacks, and how to reproduce or accept each',
      some(same, Math.ceil(most / 4), inFull, 'new finding', '\n\n'),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function acquiredCell(finding: Finding, blobs: string | undefined): string {
  const acquired = placeAcquired(finding);
  return link(place(acquired) ?? '', blobs, acquired.file, acquired.line);
}

export function newFindingSections(fresh: Finding[], blobs: string | undefined, most: number): string[] {
  const kinds = [...groupBy(fresh, (finding) => `${title(finding)} ${statusRemark(finding) ?? ''}`).values()];
  const fixes = sharedFixes(kinds.flat());
  const [firstFix] = fixes.values();
  const layout = { blobs, most, fixes, firstFix };
  return kinds.flatMap((same) =>
    same.length > MOST_IN_FULL
      ? findingTable(same, layout)
      : same.map((finding) => {
          const label = labelled(finding, blobs, placeToChange(finding));
          return most > 1
            ? `### ${label}\n\n${findingBody(finding, blobs, leadOf(finding, layout))}`
            : `- ${label}`;
        }),
  );
}
