import { expect, it } from 'vitest';
import type { Fix, Report } from '../../../src/model/report.js';
import { html } from '../../../src/render/html.js';
import { COMMENT_LIMIT, markdown } from '../../../src/render/markdown.js';
import { sarif } from '../../../src/render/sarif.js';
import { terminal } from '../../../src/render/terminal.js';
import { fixOf, reportOfLeaks } from '../../support/fixes.js';

const comment = (report: Report) => markdown(report, { limit: COMMENT_LIMIT });
const page = (report: Report) => html(report, { script: '', style: '' });
const FORMS = Object.entries({ comment, page, terminal: (report: Report) => terminal(report, false) });
const freeing = (name: string, rest: Partial<Fix> = {}) =>
  fixOf('a.c', 'a;\nb;\n', `a;\nfree(${name});\nb;\n`, rest);
const fixesIn = (report: Report) =>
  JSON.parse(JSON.stringify(sarif(report))).runs[0].results.map(({ fixes }) => fixes);

it.each(FORMS)('shows a fix that mends two leaks once in the %s', (_, render) => {
  const text = render(reportOfLeaks({ fix: freeing('p') }, { line: 2, fix: freeing('p') }));
  expect(text.match(/\+free\(p\);|2 leaks are gone|grindgate fix|mends this too/g)).toEqual([
    '+free(p);',
    '2 leaks are gone',
    'grindgate fix',
    'mends this too',
  ]);
});

it.each(FORMS)('shows only the start of a huge patch in the %s', (_, render) => {
  const text = render(reportOfLeaks({ fix: { patch: '+`\n'.repeat(1e6), provenBy: ['t'] } }));
  expect(text).toContain('only the start of the patch');
  expect(text.length).toBeLessThan(10_000);
});

it.each([
  [{ failedCalls: 12 }, 'under memcheck; 12 failed calls were tried too. To apply'],
  [{ failedCalls: 0 }, 'under memcheck; there was no call to make fail.'],
  [{ failedCalls: undefined }, 'under memcheck; no calls were made to fail.'],
  [{ provenBy: ['t', 'u'] }, 'the leak is gone, and `t`, `u` pass with'],
  [{ notRun: [{ file: 'a.c', from: 4, to: 6 }] }, 'has paths that no test ran: `a.c:4-6`.'],
  [{ notRun: undefined }, 'It is not known whether the tests ran every path'],
])('says what the proof covered, with %o', (rest, words) => {
  expect(comment(reportOfLeaks({ fix: freeing('p', rest) }))).toContain(words);
});

it('keeps the fixes of a table of findings in the open', () => {
  const leaks = [freeing('p'), freeing('q'), freeing('p'), undefined].map((fix, at) => ({
    line: at + 1,
    fix,
  }));
  const [open, ...folded] = comment(reportOfLeaks(...leaks)).split('<details>');
  expect(open.match(/\*\*Proven.*|\+free.*|(proven|none) \|/g)).toEqual([
    ...['proven |', 'proven |', 'proven |', 'none |'],
    ...['**Proven fix for `a.c:1`, `a.c:3`**', '+free(p);', '**Proven fix for `a.c:2`**', '+free(q);'],
  ]);
  expect(folded.join()).not.toContain('free');
});

it('gives SARIF a shared fix once, and none that it cannot read', () => {
  const unreadable = { patch: '@@ -1 +1 @@\n?', provenBy: [] };
  expect(
    fixesIn(reportOfLeaks({ fix: freeing('p') }, { fix: freeing('p') }, { fix: unreadable })),
  ).toMatchObject([[{ artifactChanges: [{ artifactLocation: { uri: 'a.c' } }] }], undefined, undefined]);
});

it.each([
  ['an insertion', 'a\r\nb\r\n', 'a\r\nx\r\nb\r\n', { endLine: 2, endColumn: 1 }, 'x\r\n'],
  ['a replacement', 'a\nb\nc\n', 'a\nx\nc\n', { endLine: 3, endColumn: 1 }, 'x\n'],
  ['a last line without an end', 'a\nb', 'a\nx', { endLine: 2 }, 'x'],
])('gives SARIF the exact text of %s', (_, before, after, end, text) => {
  const [[{ artifactChanges }]] = fixesIn(reportOfLeaks({ fix: fixOf('a.c', before, after) }));
  expect(artifactChanges[0].replacements).toEqual([
    { deletedRegion: { startLine: 2, startColumn: 1, ...end }, insertedContent: { text } },
  ]);
});

const LOST = {
  source: { firstLine: 1, lines: ['p = malloc(1);'] },
  stack: [{ own: true, file: 'a.c', line: 1, function: 'f' }],
  lostIn: {
    ...{ file: 'b.c', line: 9, function: 'drop', moment: 'return' as const, changed: true },
    source: { firstLine: 9, lines: ['return -1;'] },
  },
};

it('leads the comment with the place of loss, and folds the stack', () => {
  const [open, folded] = comment(reportOfLeaks(LOST)).split('<details>');
  expect(open).toMatch(/### New leak at `b.c:9` in `drop`\n[^]*> 9 \| return -1;/);
  expect([open, folded].map((text) => text.includes('at f  a.c:1'))).toEqual([false, true]);
});

it('shows the source at the place of loss and at the allocation on the page', () => {
  expect(page(reportOfLeaks(LOST)).match(/(?<=class="line here">).*?(?=<\/span>)/g)).toEqual([
    '<i>9</i>return -1;',
    '<i>1</i>p = malloc(1);',
  ]);
});
