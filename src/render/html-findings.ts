// Findings on the page.
import type { Finding } from '../model/report.js';
import {
  HOW_TO_APPLY,
  mendedWith,
  PATCH_IS_CUT,
  proofText,
  sharedFixes,
  shortPatch,
  type SharedFix,
} from './fixes.js';
import { inputShown } from './inputs.js';
import { escaped, sentence } from './markup.js';
import {
  lossSentence,
  place,
  placeToChange,
  PLAIN_TEXT,
  reachedBy,
  stacksText,
  statusRemark,
  title,
  type Located,
  type Markup,
} from './phrases.js';

const OPEN_FINDINGS = 10;

const HTML: Markup = {
  place: (file, line, last) => `<code>${escaped(PLAIN_TEXT.place(file, line, last))}</code>`,
  name: (text) => `<code>${escaped(text)}</code>`,
  strong: (text) => `<b>${text}</b>`,
};

function listing({ source, line: marked }: Located): string {
  const lines = source?.lines.map((text, at) => {
    const line = source.firstLine + at;
    return `<span class="line${line === marked ? ' here' : ''}"><i>${line}</i>${escaped(text)}</span>`;
  });
  return lines ? `<pre class="source">${lines.join('')}</pre>` : '';
}

/** The source at the place of loss, then at the finding's own place. */
function listings(finding: Finding): string {
  const { lostIn } = finding;
  if (!lostIn?.source || place(lostIn) === place(finding)) return listing(finding);
  const captioned = (caption: string, located: Located): string =>
    located.source
      ? `<p class="quiet">${caption} ${HTML.name(place(located) ?? '')}</p>${listing(located)}`
      : '';
  return captioned('Lost at', lostIn) + captioned('Acquired at', finding);
}

function fixOf(finding: Finding, shared: SharedFix): string {
  if (shared.mends[0] !== finding) return `<p>${mendedWith(shared.mends[0], HTML)}</p>`;
  const { text, isCut } = shortPatch(shared.fix);
  const lines = text.split('\n').map((line) => {
    const tone = /^(---|\+\+\+|@@) /.test(line)
      ? ' quiet'
      : ({ '+': ' added', '-': ' here' }[line.charAt(0)] ?? '');
    return `<span class="line${tone}">${escaped(line)}</span>`;
  });
  return `<p><b>Proven fix</b></p><pre class="patch">${lines.join('')}</pre>
<p>${isCut ? `${sentence(PATCH_IS_CUT)} ` : ''}${proofText(shared, HTML)} ${sentence(HOW_TO_APPLY)}</p>`;
}

function card(finding: Finding, position: number, shared: SharedFix | undefined): string {
  const [stacks, remark] = [stacksText(finding), statusRemark(finding)];
  const points = [
    ...finding.changedLines.map((changed) => `${changed.message} at ${place(changed) ?? ''}.`),
    ...finding.notes,
  ];
  const [loss, input] = [lossSentence(finding, HTML), inputShown(finding)];
  const tone = finding.blocking
    ? 'fail'
    : finding.status === 'fixed'
      ? 'pass'
      : finding.status === 'new'
        ? 'error'
        : 'old';
  return `<details class="finding ${tone}"${finding.status === 'new' && position < OPEN_FINDINGS ? ' open' : ''}>
<summary><b>${escaped(title(finding))}</b> <code>${escaped(place(placeToChange(finding)) ?? finding.tests[0] ?? '')}</code> ${escaped(finding.message)}${remark ? ` <em>(${escaped(remark)})</em>` : ''}</summary>
${loss ? `<p>${loss}</p>` : ''}${input ? `<p>${sentence(input.lead)}</p><pre>${escaped(input.literal)}</pre>` : ''}${shared ? fixOf(finding, shared) : ''}${listings(finding)}${stacks ? `<pre>${escaped(stacks)}</pre>` : ''}
${points.map((point) => `<p>${sentence(point)}</p>`).join('')}<p>Reached by <code>${escaped(reachedBy(finding))}</code></p>
${finding.status === 'fixed' ? '' : `<details><summary>Reproduce it, or accept it</summary><pre>${escaped(finding.reproduce)}</pre><pre>${escaped(finding.ignoreEntry)}</pre></details>`}</details>`;
}

export function findingCards(findings: Finding[]): string {
  const fixes = sharedFixes(findings);
  return findings.map((finding, position) => card(finding, position, fixes.get(finding))).join('\n');
}
