import { applyPatch } from 'diff';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { shownHunks, suggestionOf } from '../../../src/github/suggestion.js';
import { fixOf, withSuggestion } from '../../support/fixes.js';

const HEAD = Array.from({ length: 20 }, (_, at) => `line ${at + 1};\n`).join('');
const inserting = (text: string, below = 10, head = HEAD) =>
  fixOf(
    'a.c',
    head,
    head
      .split(/(?<=\n)/)
      .toSpliced(below, 0, text)
      .join(''),
  );

/** A pull request's diff whose hunks show these ranges of a.c. */
function showing(text: string, ...ranges: [number, number][]) {
  const hunks = ranges.map(([first, last]) => {
    const lines = text.split(/(?<=\n)/).slice(first - 1, last);
    const body = lines.map(
      (line) => `+${line}${line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n'}`,
    );
    return `@@ -${first},0 +${first},${lines.length} @@\n${body.join('')}`;
  });
  return new Map([['a.c', shownHunks(hunks.join('').slice(0, -1))]]);
}
const WHOLE = showing(HEAD, [1, 20]);

it('gives the same file as the patch, whenever it is made', () => {
  const plain = fc.constantFrom('a;', 'b;', '\tfree(p);', '}', '', '  ', '```', '// ````é', '-- x', '\\ y');
  const line = fc.oneof(
    { arbitrary: plain, weight: 25 },
    fc.constantFrom('c;\r', '\f', '\u202e', 'x'.repeat(7000)),
  );
  const edit = fc.tuple(fc.nat(14), fc.nat(2), fc.array(line, { maxLength: 2 }));
  const cases = fc.tuple(
    fc.array(line, { minLength: 4, maxLength: 14 }),
    fc.array(edit, { minLength: 1, maxLength: 2 }),
    fc.constantFrom('\n', '\n', ''),
    fc.integer({ min: 1, max: 3 }),
  );
  let made = 0;
  fc.assert(
    fc.property(cases, ([lines, edits, end, firstShown]) => {
      const edited = edits.reduce((rest, [at, count, added]) => rest.toSpliced(at, count, ...added), lines);
      const head = lines.join('\n') + end;
      const fix = fixOf('a.c', head, edited.join('\n') + end);
      const suggestion = suggestionOf(fix, {}, showing(head, [firstShown, 14]));
      if (!suggestion) return;
      made++;
      expect(suggestion.first).toBeGreaterThanOrEqual(firstShown);
      expect(withSuggestion(head, suggestion.first, suggestion.last, suggestion.block)).toBe(
        applyPatch(head, fix.patch, { autoConvertLineEndings: false }),
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
  expect(made).toBeGreaterThan(200);
});

it.each([
  ['above', [5, 10], 10, 'line 10;\nfree(p);'],
  ['below', [11, 15], 11, 'free(p);\nline 11;'],
])(
  'anchors an insertion on the line %s, if the diff shows that',
  (_, range: [number, number], line, text) => {
    expect(suggestionOf(inserting('free(p);\n'), {}, showing(HEAD, range))).toEqual({
      file: 'a.c',
      first: line,
      last: line,
      block: `\`\`\`suggestion\n${text}\n\`\`\``,
    });
  },
);

it('joins nearby edits with the lines between, but not across two hunks', () => {
  const fix = fixOf('a.c', HEAD, HEAD.replace('line 3;', 'x;').replace('line 13;', 'y;'));
  expect(suggestionOf(fix, {}, WHOLE)).toMatchObject({ first: 3, last: 13 });
  expect(suggestionOf(fix, {}, showing(HEAD, [1, 7], [9, 20]))).toBeUndefined();
});

it('keeps clear of the lines of another suggestion', () => {
  const taken = (first: number, last: number) => [{ file: 'a.c', first, last }];
  expect(suggestionOf(inserting('x;\n'), {}, WHOLE, taken(9, 10))).toMatchObject({ first: 11, last: 11 });
  expect(suggestionOf(inserting('x;\n'), {}, WHOLE, taken(10, 11))).toBeUndefined();
});

it("follows the lines from the tested merge to the pull request's commit, unless they differ there", () => {
  const fix = inserting('x;\n', 12, `new 1;\nnew 2;\n${HEAD}`);
  const shown = (...more) => ({
    shown: [
      {
        base: 'a.c',
        head: 'a.c',
        hunks: [{ baseStart: 1, baseCount: 2, headStart: 1, headCount: 0 }, ...more],
      },
    ],
  });
  expect(suggestionOf(fix, shown(), WHOLE)).toMatchObject({ first: 10, last: 10 });
  const edited = { baseStart: 13, baseCount: 1, headStart: 11, headCount: 1 };
  expect(suggestionOf(fix, shown(edited), WHOLE)).toBeUndefined();
  expect(suggestionOf(fix, {}, WHOLE)).toBeUndefined();
});

it('lengthens the fence around backticks', () => {
  expect(suggestionOf(inserting('```\n'), {}, WHOLE).block).toBe('````suggestion\nline 10;\n```\n````');
});

it.each([
  ['a masked secret', inserting('login("***");\n').patch],
  ['a line too long to show', inserting(`${'x'.repeat(7000)}\n`).patch],
  ['a control character', inserting('\f;\n').patch],
  ['a second file', inserting('x;\n').patch + fixOf('b.c', 'a\n', 'b\n').patch],
  ['a hunk that is cut short', inserting('x;\n').patch.slice(0, -10)],
  ['no hunk', 'free it'],
])('makes none of a patch with %s', (_, patch) => {
  expect(suggestionOf({ patch, provenBy: [] }, {}, WHOLE)).toBeUndefined();
});

it('makes none in a file with CRLF line ends', () => {
  const head = HEAD.replaceAll('\n', '\r\n');
  expect(suggestionOf(inserting('x;\r\n', 10, head), {}, showing(head, [1, 20]))).toBeUndefined();
});
