import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { tidySuppressions } from '../../../src/config/suppression-text.js';
import { parseHunks, parseRawDiff } from '../../../src/checkout/diff.js';
import { parseBacktrace } from '../../../src/run/requests/backtrace.js';
import { Frames } from '../../../src/run/launch/frames.js';
import { readTrace } from '../../../src/run/launch/inputs.js';
import { FRAMEWORKS, tellingLines } from '../../../src/run/frameworks/list.js';
import { parseAsan } from '../../../src/run/tools/asan/parser.js';
import { readCallgrind } from '../../../src/run/tools/callgrind/parser.js';
import { readValgrindXml } from '../../../src/run/tools/common/valgrind-xml.js';
import { parseGprof } from '../../../src/run/tools/gprof/parser.js';
import { parseGungraun } from '../../../src/run/tools/gungraun/parser.js';
import { outline } from '../../../src/source/outline.js';
import { freesBlindly, isWrapper } from '../../../src/source/signatures.js';
import { statementsOf } from '../../../src/source/statements.js';
import { expectToSurviveDamage, SEEDED } from '../../support/damage.js';
import { fixture } from '../../support/fixtures.js';
import { ROOT, temporary } from '../../support/project.js';

const path = join(temporary(), 'output');
const stored = (content: string) => (writeFileSync(path, content), path);
const recorded = (name: string) => readFileSync(fixture(`tool-output/${name}`), 'utf8');
const real = { xml: recorded('memcheck.xml'), callgrind: recorded('callgrind.out') };
const frames = new Frames('/project', '/sources', ['/project']);

describe('memcheck XML', () => {
  it('is never complete when it is cut short, wherever that is', () => {
    expect(readValgrindXml(stored(real.xml))).toMatchObject({
      complete: true,
      errors: [{ kind: 'InvalidWrite' }, { kind: 'Leak_DefinitelyLost', bytes: 4 }],
    });
    fc.assert(
      fc.property(
        fc.nat(real.xml.trimEnd().length - 1),
        (length) => !readValgrindXml(stored(real.xml.slice(0, length))).complete,
      ),
      SEEDED,
    );
  });

  it('gives back any name as it was, numbers and booleans too', () => {
    const names = fc.oneof(
      fc.constantFrom('0x4841', '1e3', 'true', 'Vec<T>::operator&'),
      fc.string({ unit: 'grapheme', minLength: 1 }),
    );
    const escape = (name: string) =>
      name.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
    const firstName = (name: string) =>
      readValgrindXml(stored(real.xml.replace('<fn>fill', () => `<fn>${escape(name)}`))).errors[0].stacks[0]
        .frames[0].function;
    fc.assert(
      fc.property(names, (name) => firstName(name) === name),
      SEEDED,
    );
  });

  it("gives the program's words, its messages and the counts, whatever a thread is called", () => {
    const stack = /<stack>.*?<\/stack>/s.exec(real.xml)[0];
    const message = `<clientmsg><threadname>pool<1></threadname><text>a &lt; b\n</text>${stack}</clientmsg>`;
    const xml = real.xml
      .replace('<exe>./a</exe>', '$&<arg> x &amp; y</arg><arg></arg>')
      .replace('<errorcounts>', `${message}${stack}$&`)
      .replace('<count>1', '<count>7');
    const frames = [{ function: 'fill', path: '/project/a.c', line: 3 }, { function: 'main' }];
    expect(readValgrindXml(stored(xml))).toMatchObject({
      pid: 6910,
      parent: 6893,
      argv: ['./a', ' x & y', ''],
      errors: [{ count: 7 }, { count: 1 }],
      messages: [{ text: 'a < b', frames, after: 2 }],
      bareStacks: [frames],
    });
  });

  it('is read to the end when a second document follows the first', () => {
    expect(readValgrindXml(stored(real.xml.repeat(2)))).toMatchObject({
      complete: true,
      errors: [1, 2, 3, 4].map((ordinal) => ({ ordinal })),
    });
  });

  it('has no entity expanded', () => {
    const declared = real.xml
      .replace('<valgrindoutput>', '<!DOCTYPE x [<!ENTITY e "expanded">]><valgrindoutput>')
      .replace('<what>', '<what>&e;');
    expect(readValgrindXml(stored(declared)).errors[0].text).toMatch(/^&e;Invalid/);
  });

  it.each([
    ['nested too deep', `<error>${'<a>'.repeat(9999)}</error>`, "is not Valgrind's XML"],
    ['with an entry that is too large', `<error>${'x'.repeat(5 << 20)}`, 'limit of 4 MB'],
  ])('is refused when it is %s', (_, xml, reason) => {
    expect(() => readValgrindXml(stored(xml))).toThrow(reason);
  });
});

describe("callgrind's profile", () => {
  const read = (text: string) => readCallgrind(stored(text), () => true);

  it('is never complete when it is cut short, and is refused when a cost is missing', () => {
    expect(read(real.callgrind)).toMatchObject({ complete: true, parts: [{ totals: [12] }] });
    fc.assert(
      fc.property(
        fc.nat(real.callgrind.trimEnd().length),
        (length) => !read(real.callgrind.slice(0, length)).complete,
      ),
      SEEDED,
    );
    expect(() => read(real.callgrind.replace(/^(fn=.*\n)\d+ \d+\n/m, '$1'))).toThrow('do not add up');
  });
});

describe.each([
  ['memcheck.xml', (text) => readValgrindXml(stored(text)).errors, [{ kind: 'InvalidWrite' }, { bytes: 4 }]],
  ['callgrind.out', (text) => readCallgrind(stored(text), () => true).parts, [{ totals: [12] }]],
  [
    'syscalls.txt',
    (text) => readTrace(text, '/project', '/io', false).paths,
    expect.arrayContaining(['/etc/ld.so.cache']),
  ],
  ['gprof.txt', (text) => parseGprof(text).functions, [{ name: 'fill', calls: 1 }]],
  [
    'asan.txt',
    (text) =>
      parseAsan(text, frames, String).flatMap(({ kind, stack, related }) =>
        stack.slice(0, 1).map((at) => ({ kind, at, related })),
      ),
    [{ kind: 'invalid-write', at: { function: 'fill', line: 3 }, related: [{ label: 'allocated here' }] }],
  ],
  [
    'gdb.txt',
    (text) => parseBacktrace(text, frames, {}),
    [
      { function: 'fill', line: 3 },
      { function: 'main', line: 7 },
    ],
  ],
  [
    'gungraun.txt',
    parseGungraun,
    ['short', 'long'].map((name) => ({
      name: `sums::arithmetic::summing ${name}`,
      metrics: { cycles: expect.any(Number) },
    })),
  ],
  [
    'diff.raw',
    parseRawDiff,
    [
      { base: 'a.c', head: 'a.c' },
      { base: null, head: 'added file.c' },
      { base: 'gone.c', head: null },
      { base: 'old.c', head: 'new.c' },
    ],
  ],
  [
    'diff.patch',
    (text) => [...parseHunks(text).values()].flat(),
    [{ headStart: 8, headCount: 1, baseCount: 0 }, { headStart: 21 }],
  ],
])('the parser of %s', (name, parse: (text: string) => unknown[], expected) => {
  it('reads what the real tool wrote', () => {
    expect(parse(recorded(name))).toMatchObject(expected);
  });

  it('reads it damaged, or refuses it in words', () => {
    expectToSurviveDamage(recorded(name), (text) => parse(text).length);
  });
});

/** The least that each framework prints for one failing case. */
const TRANSCRIPTS = {
  libtest:
    "running 1 test\ntest a ... FAILED\n---- a stdout ----\nthread 'a' panicked at src/lib.rs:3:5:\nno\nfailures:\n    a\n\ntest result: FAILED.\n",
  GoogleTest:
    '[==========] Running 1 test from 1 suite.\n[ RUN      ] A.b\na.cpp:3: Failure\nno\n[  FAILED  ] A.b (0 ms)\n',
  Catch2:
    '<Catch2TestRun name="a">\n<TestCase name="a" filename="a.cpp" line="2">\n<Expression success="false" filename="a.cpp" line="3">\n<Original>no</Original>\n<OverallResult success="false"/>\n',
  cmocka:
    '[==========] Running 1 test(s).\n[ RUN      ] a\n[  ERROR   ] --- no\n[   LINE   ] --- a.c:3: error\n[  FAILED  ] a\n',
  Check: '0%: Checks: 1, Failures: 1, Errors: 0\na.c:3:F:group:a:0: no\n',
  Unity: 'a.c:3:a:FAIL: no\n1 Tests 1 Failures 0 Ignored\n',
  minunit: 'a failed:\n\ta.c:3: no\n1 tests, 1 assertions, 1 failures\n',
  TAP: '1..2\nok 1 - opens\nnot ok 2 - closes\n',
};

it.each(FRAMEWORKS.map((framework) => [framework.name, framework]))(
  'reads damaged output of %s',
  (name, framework) => {
    expectToSurviveDamage(
      TRANSCRIPTS[name].repeat(3),
      (text) => framework.read({ stdout: text, stderr: text, programHas: () => false })?.failures.length ?? 0,
    );
  },
);

it.each(FRAMEWORKS.map((framework) => [framework.name, framework]))(
  'reads the same cases and failures of %s from the lines that are kept of a long output',
  (name, framework) => {
    const read = (text: string) => {
      const { cases, failures } = framework.read({ stdout: text, stderr: '', programHas: () => false });
      return [cases, failures.map((failure) => [failure.case, failure.file, failure.line])];
    };
    const kept = TRANSCRIPTS[name].split(/(?<=\n)/).filter((line) => tellingLines({}).test(line));
    expect(read(kept.join(''))).toEqual(read(TRANSCRIPTS[name]));
  },
);

it.each([
  ['assertion `left == right` failed', ''],
  ['assertion `left != right` failed: two', '\nlines'],
])('keeps the values of a failed Rust assertion: %s', (message, rest) => {
  const output = TRANSCRIPTS.libtest.replace('\nno\n', `\n${message}${rest}\n  left: [1, 2]\n right: "a"\n`);
  const stdout = output
    .split(/(?<=\n)/)
    .filter((line) => tellingLines({}).test(line))
    .join('');
  const libtest = FRAMEWORKS.find(({ name }) => name === 'libtest');
  expect(libtest.read({ stdout, stderr: '', programHas: () => false }).failures).toMatchObject([
    { message: `${message} (left: [1, 2], right: "a")`, printed: message },
  ]);
});

it('reads damaged suppressions, or refuses them in words', () => {
  expectToSurviveDamage(
    '{\n a\n Memcheck:Leak\n fun:malloc\n fun:parse_the_header\n}\n'.repeat(4),
    (text) => tidySuppressions(text, 'a file').length,
  );
});

it.each(['list/src/list.c', 'rust-tree/src/lib.rs'])('reads the statements of a damaged %s', (name) => {
  expectToSurviveDamage(readFileSync(join(ROOT, 'examples', name), 'utf8'), (text) => {
    const source = outline(name, text);
    return source.functions.flatMap((span) =>
      statementsOf(source, span).map((statement) => [
        freesBlindly(source, span),
        isWrapper(source, span, statement),
      ]),
    ).length;
  });
});
