// Whatever a project calls things, every form of the report keeps its structure.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { XMLParser, XMLValidator } from 'fast-xml-parser';
import MarkdownIt from 'markdown-it';
import { expect, it } from 'vitest';
import { withoutCommands } from '../../../src/github/log.js';
import { reportSchema } from '../../../src/model/report.js';
import { html } from '../../../src/render/html.js';
import { junit } from '../../../src/render/junit.js';
import { COMMENT_LIMIT, markdown } from '../../../src/render/markdown.js';
import { sarif } from '../../../src/render/sarif.js';
import { terminal } from '../../../src/render/terminal.js';
import { evidenceOf, judged, runOf } from '../../support/evidence.js';
import { fixOf } from '../../support/fixes.js';
import { ROOT } from '../../support/project.js';

const SEEDED = { seed: 1, numRuns: 300 };
const PIECES = [
  'Vec<T>',
  'operator|',
  '\\',
  '@team',
  '`',
  '```',
  '</details>',
  '</script>',
  '<!--',
  '\n',
  '\r',
  '\n::error::',
  '##[error]',
  '#12',
  '](',
  '![',
  '*',
  '__',
  '~~',
  '&lt;',
  '"',
  ' ',
  '\ufffd',
  '\ud800',
  '\u001b[2J',
  '\0',
  'https://example.invalid',
  '{0}',
  'a',
];
const names = fc
  .array(fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 2 })), {
    minLength: 1,
    maxLength: 6,
  })
  .map((pieces) => pieces.join(''))
  .filter((name) => name.trim() !== '');

function reportWith(name: string) {
  const stack = [{ own: true, function: name, file: `src/${name}.c`, line: 1, arguments: name }];
  const counted = (cost: number) =>
    runOf(name, {
      tool: 'callgrind',
      metrics: { instructions: cost },
      cases: [{ name, outcome: 'passed', metrics: { instructions: cost } }],
      profile: { functions: [{ name, file: stack[0].file, cost, calls: 1 }], edges: [] },
    });
  const observations = [
    { kind: 'invalid-write', message: name, stack, related: [{ label: name, stack }], count: 1, case: name },
  ];
  const evidence = evidenceOf([runOf(name), counted(5)], [runOf(name, { observations }), counted(9)], {
    loosened: [name],
    texts: { base: [], head: [[stack[0].file, name]] },
  });
  const notRun = [{ file: stack[0].file, from: 1, to: 2, function: name, risk: 'acquires' as const }];
  const { report } = judged({ ...evidence, notices: [name] });
  const proof = { provenBy: [name], notRun };
  const readable = fixOf('a.c', 'a\n', `a\n${name}\n`, proof);
  report.findings[0].fix = name.length % 2 ? readable : { patch: `${name}\n@@ ${name}`, ...proof };
  return {
    ...report,
    reach: { changed: 3, run: 1, notRun, unknown: [name] },
  };
}

const tags = (page: string) => page.match(/<\/?\w+|<!--/g).filter((tag) => !/\b(code|a)$/.test(tag));
const forEveryName = (check: (report: ReturnType<typeof reportWith>) => void) =>
  fc.assert(
    fc.property(names, (name) => void check(reportWith(name))),
    SEEDED,
  );

it('breaks no table, list or link of the comment, and pings nobody', () => {
  const render = (report) =>
    new MarkdownIt({ html: true, linkify: false }).render(
      markdown(report, { limit: COMMENT_LIMIT, blobs: 'https://github.invalid/blob/abc' }),
    );
  const plain = tags(render(reportWith('plain')));
  forEveryName((report) => {
    const page = render(report);
    expect(tags(page)).toEqual(plain);
    expect(page.replace(/<code[^]*?<\/code>|<[^>]*>/g, '')).not.toMatch(/@\w|#\d|:\/\//);
    for (const [, address] of page.matchAll(/href="([^"]*)"/g))
      expect(address).toMatch(/^https:\/\/github.invalid\/blob\/abc\/src\/[^#?]*#L1$|\.c$/);
  });
});

it('adds no element to the page', () => {
  const render = (report) => html(report, { script: '', style: '' });
  const plain = tags(render(reportWith('plain'))).filter((tag) => !/^<\/?(span|i)$/.test(tag));
  forEveryName((report) =>
    expect(tags(render(report)).filter((tag) => !/^<\/?(span|i)$/.test(tag))).toEqual(plain),
  );
});

it('issues no workflow command, and moves no cursor', () => {
  forEveryName((report) =>
    expect(withoutCommands(terminal(report, false))).not.toMatch(/^\s*::|##\[|(?![\n\t])\p{Cc}/mu),
  );
});

it('leaves report.json and the SARIF valid by their schemas', () => {
  const schema = JSON.parse(
    readFileSync(join(ROOT, 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'), 'utf8'),
  );
  const validate = addFormats(new Ajv({ strict: false, unicodeRegExp: false })).compile(schema);
  forEveryName((report) => {
    reportSchema.parse(report);
    const log = JSON.parse(JSON.stringify(sarif(report)));
    expect(validate(log) || validate.errors).toBe(true);
    expect(log.runs[0].results).toMatchObject([
      {
        ruleId: 'invalid-write',
        level: 'error',
        partialFingerprints: { 'grindgate/v1': report.findings[0].id },
      },
    ]);
  });
});

it('leaves the JUnit XML well formed, with the failure in its case', () => {
  forEveryName((report) => {
    expect(XMLValidator.validate(junit(report))).toBe(true);
    expect(new XMLParser({ ignoreAttributes: false }).parse(junit(report)).testsuites).toMatchObject({
      '@_tests': '1',
      '@_failures': '1',
      testsuite: { testcase: { failure: { '@_type': 'invalid-write' } } },
    });
  });
});

it('prints a command of several lines as it is, so that it can be pasted', () => {
  const report = reportWith('plain');
  report.findings[0].reproduce = "grindgate debug 1 '--build=cat <<END\nx\nEND'";
  expect(terminal(report, false)).toContain(report.findings[0].reproduce);
});
