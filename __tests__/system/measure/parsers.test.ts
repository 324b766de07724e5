import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { tidySuppressions } from '../../../src/config/suppression-text.js';
import { parseHunks, parseRawDiff } from '../../../src/git/diff.js';
import { parseBacktrace } from '../../../src/measure/debugging/backtrace.js';
import { Frames } from '../../../src/measure/execution/frames.js';
import { readTrace } from '../../../src/measure/execution/inputs.js';
import { readTranscript } from '../../../src/measure/frameworks/list.js';
import { parseAsan } from '../../../src/measure/tools/asan/parser.js';
import { readCallgrind } from '../../../src/measure/tools/callgrind/parser.js';
import { readValgrindXml } from '../../../src/measure/tools/common/valgrind-xml.js';
import { parseGprof } from '../../../src/measure/tools/gprof/parser.js';
import { parseGungraun } from '../../../src/measure/tools/gungraun/parser.js';
import { GateError } from '../../../src/model/errors.js';
import { outline } from '../../../src/source/outline.js';
import { handsOver, isWrapper } from '../../../src/source/ownership.js';
import { statementsOf } from '../../../src/source/statements.js';
import { readElf } from '../../../src/system/elf.js';
import { project, ROOT, run, temporary } from '../../support/project.js';
import { main } from '../../support/sources.js';

const SEEDED = { seed: 1, numRuns: 200 };
const path = join(temporary(), 'output');
const stored = (content: string | Buffer) => (writeFileSync(path, content), path);
const real: Record<string, string> = {};

beforeAll(async () => {
  const repo = project({ 'a.c': main('  char *block = malloc(4);\n  block[4] = 1;') });
  const script = `cc -g a.c -o elf && valgrind --leak-check=full --xml=yes --xml-file=xml ./elf
valgrind --tool=callgrind --toggle-collect=main --callgrind-out-file=callgrind --trace-syscalls=yes --log-file=trace ./elf
callgrind_annotate callgrind > annotated; cc -pg a.c && ./a.out && gprof -b > gprof
cc -g -fsanitize=address a.c && ./a.out 2> asan; gdb -batch -ex 'break malloc' -ex run -ex bt ./elf > gdb
git diff-tree -p -U0 --root --full-index HEAD > diff`;
  await run(['sh', '-c', script], repo.dir);
  for (const name of ['elf', 'xml', 'callgrind', 'trace', 'annotated', 'gprof', 'asan', 'gdb', 'diff'])
    real[name] = readFileSync(join(repo.dir, name), 'latin1');
  real.source = ['list/src/list.c', 'rust-tree/src/lib.rs']
    .map((name) => readFileSync(join(ROOT, 'examples', name), 'latin1'))
    .join('');
  real.suppressions = '{\n a\n Memcheck:Leak\n fun:malloc\n}\n';
  real.transcript =
    'running 1 test\ntest a ... FAILED\n[==========] Running 1 test from\n[ RUN      ] A.b\n1..2\nnot ok 1\na.c:1:t:FAIL\nTests run: 1\n<Catch >\n<TestCase name="a">\n';
});

/** A real output with pieces cut out, repeated or overwritten. */
function mutations(text: string) {
  const edit = fc.tuple(
    fc.nat(text.length),
    fc.nat(60),
    fc.oneof(
      fc.string({ unit: 'binary-ascii' }),
      fc.nat(text.length).map((at) => text.slice(at, at + 80)),
    ),
  );
  return fc
    .array(edit, { minLength: 1, maxLength: 6 })
    .map((edits) =>
      edits.reduce(
        (result, [at, length, put]) => result.slice(0, at) + put + result.slice(at + length),
        text,
      ),
    );
}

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
      readValgrindXml(stored(real.xml.replace('<fn>main', () => `<fn>${escape(name)}`))).errors[0].stacks[0]
        .frames[0].function;
    fc.assert(
      fc.property(names, (name) => firstName(name) === name),
      SEEDED,
    );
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

  it("has callgrind_annotate's total", () => {
    expect(read(real.callgrind).parts[0].totals[0]).toBe(
      Number(/([\d,]+).*PROGRAM TOTALS/.exec(real.annotated)[1].replaceAll(',', '')),
    );
  });

  it('is never complete when it is cut short, and is refused when a cost is missing', () => {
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

const frames = new Frames('/tree', '/sources', []);

it.each([
  ['xml', (text: string) => readValgrindXml(stored(text))],
  ['callgrind', (text: string) => readCallgrind(stored(text), () => true)],
  ['elf', (text: string) => [readElf(stored(Buffer.from(text, 'latin1')))?.defines('main')]],
  ['trace', (text: string) => readTrace(text, '/tree', '/io', false)],
  ['gprof', parseGprof],
  ['asan', (text: string) => parseAsan(text, frames, String)],
  ['gdb', (text: string) => parseBacktrace(text, frames, {})],
  ['diff', (text: string) => [parseHunks(text), parseRawDiff(text)]],
  ['suppressions', (text: string) => tidySuppressions(text, 'a file')],
  [
    'transcript',
    (text: string) => [
      parseGungraun(text),
      readTranscript({ stdout: text, stderr: text, programHas: () => true }, undefined),
    ],
  ],
  [
    'source',
    (text: string) =>
      ['a.c', 'a.rs']
        .map((name) => outline(name, text))
        .flatMap((source) =>
          source.functions.flatMap((span) =>
            statementsOf(source, span).map((statement) => [
              handsOver(source, span, statement),
              isWrapper(source, span, statement),
            ]),
          ),
        ),
  ],
])('reads damaged %s output, or refuses it in words', (name, parse) => {
  expect(real[name]).not.toBe('');
  const survives = (text: string) => {
    try {
      return parse(text) !== undefined;
    } catch (error) {
      if (error instanceof GateError) return true;
      throw error;
    }
  };
  fc.assert(fc.property(mutations(real[name]), survives), SEEDED);
});
