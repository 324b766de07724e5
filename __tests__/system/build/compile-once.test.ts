import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import type { ObjectMode } from '../../../src/project/compiler/compile-once.js';
import { Shims } from '../../../src/project/compiler/shims.js';
import { PLAIN } from '../../../src/project/variant.js';
import { findProgram } from '../../../src/system/files.js';
import { project, temporary } from '../../support/project.js';
import { main, WORK_FILES } from '../../support/sources.js';

type Tree = Record<string, string>;

/** A compiler that lists the arguments of its calls in a file. */
function loggingCompiler(name: string) {
  const folder = temporary();
  const log = join(folder, 'log');
  writeFileSync(join(folder, name), `#!/bin/sh\necho "$*" >> ${log}\nexec ${findProgram(name)} "$@"\n`, {
    mode: 0o755,
  });
  const compilations = (source: string) =>
    readFileSync(log, 'utf8')
      .split('\n')
      .filter((line) => line.includes(`-c ${source}`) && !line.includes(' -E')).length;
  return { folder, compilations };
}

/** Builds trees one after another at one path. Each program returns its `VALUE`. */
function builder(compiler: string, flags = '') {
  const { folder, compilations } = loggingCompiler(compiler);
  const [tree, shims, objects] = [temporary(), temporary(), temporary()];
  const build = (mode: ObjectMode, files: Tree) => {
    rmSync(tree, { recursive: true });
    const all = { 'a.c': '#include "value.h"\nint main(void) { return VALUE; }\n', ...files };
    for (const [path, text] of Object.entries(all)) {
      mkdirSync(dirname(join(tree, path)), { recursive: true });
      writeFileSync(join(tree, path), text);
    }
    new Shims(shims, PLAIN, folder, { objects, mode });
    const { status, stderr } = spawnSync('sh', ['-c', `${shims}/${compiler} ${flags} -c a.c -o a.o`], {
      cwd: tree,
      encoding: 'utf8',
    });
    if (status === 0) execFileSync(compiler, ['-no-pie', 'a.o'], { cwd: tree });
    const value = spawnSync('./a.out', { cwd: tree }).status;
    return { status, stderr, value, compilations: compilations('a.c') };
  };
  return { build, read: (path: string) => readFileSync(join(tree, path), 'utf8') };
}

const value = (number: number | string) => `#define VALUE ${number}\n`;

describe.each(['gcc', 'clang'])("the head's object from %s", (compiler) => {
  it.each(['reuse', 'confirm'] as const)('stands in with its warnings and its make rule (%s)', (mode) => {
    const { build, read } = builder(compiler, '-MMD -MP');
    const files = { 'value.h': `#warning mind\n${value(3)}` };
    const head = build('keep', files);
    const rule = read('a.d');
    expect(head).toMatchObject({ value: 3, stderr: expect.stringContaining('mind'), compilations: 1 });
    expect(build(mode, files)).toEqual(head);
    expect(read('a.d')).toBe(rule);
    expect(rule).toMatch(/^a\.o: a\.c .*^value\.h:$/ms);
  });

  const incbin = `__asm__(".data\\ndata: .incbin \\"data\\"\\n.text");\nextern char data[];\n${value('data[0]')}`;
  const probe = `#if __has_include("flag.h")\n${value(4)}#else\n${value(3)}#endif\n`;

  it.each<[string, ObjectMode, string, Tree, Tree]>([
    ['a header differs', 'reuse', '', { 'value.h': value(3) }, { 'value.h': value(4) }],
    [
      'a header behind -isystem differs',
      'reuse',
      '-MMD -isystem s',
      { 's/value.h': value(3) },
      { 's/value.h': value(4) },
    ],
    [
      'a header with a space in its path differs',
      'reuse',
      '-I"a b"',
      { 'a b/value.h': value(3) },
      { 'a b/value.h': value(4) },
    ],
    [
      'another header is found first',
      'confirm',
      '-Iinc',
      { 'inc/value.h': value(3) },
      { 'value.h': value(4) },
    ],
    ['a header that is only looked for appears', 'confirm', '', { 'value.h': probe }, { 'flag.h': '' }],
    [
      'a file that the assembler reads differs',
      'reuse',
      '',
      { 'value.h': incbin, data: '\x03' },
      { data: '\x04' },
    ],
    [
      'a file of arguments differs',
      'reuse',
      '@flags',
      { 'value.h': '', flags: '-DVALUE=3' },
      { flags: '-DVALUE=4' },
    ],
    ['an argument differs', 'reuse', '-DVALUE=$(cat n)', { 'value.h': '', n: '3' }, { n: '4' }],
  ])('is not used when %s', (_, mode, flags, head, changed) => {
    const { build } = builder(compiler, flags);
    expect([build('keep', head).value, build(mode, { ...head, ...changed }).value]).toEqual([3, 4]);
  });

  it('is not kept when the compilation fails', () => {
    const { build } = builder(compiler);
    for (const mode of ['keep', 'reuse'] as const)
      expect(build(mode, { 'value.h': '#error broken\n' })).toMatchObject({
        status: 1,
        stderr: expect.stringContaining('broken'),
      });
  });
});

it('compiles again what also writes a coverage file', () => {
  const { build } = builder('gcc', '-ftest-coverage');
  build('keep', { 'value.h': value(3) });
  expect(build('reuse', { 'value.h': value(3) }).compilations).toBe(2);
});

it.each([
  ['all', 1],
  ['none', 2],
])(
  'compiles an unchanged source for both commits, with `shortcuts: %s`, %i times',
  async (shortcuts, times) => {
    const { folder, compilations } = loggingCompiler('gcc');
    const repo = project({
      ...WORK_FILES,
      Makefile: 'test_work: work.o test_work.o\n\tgcc $^ -o $@\n%.o: %.c\n\tgcc -c $< -o $@\n',
    }).edit('work.c', '(size)', '(size + 1)');
    repo.env.PATH = `${folder}:${repo.env.PATH}`;
    expect(await repo.memcheck(`--shortcuts=${shortcuts}`)).toMatchObject({ code: 0 });
    expect([compilations('test_work.c'), compilations('work.c')]).toEqual([times, 2]);
  },
);

it.each([
  [
    'is tried again with a definition',
    'check_symbol_exists(memrchr string.h FOUND)\nif(NOT FOUND)\n  unset(FOUND CACHE)\n  set(CMAKE_REQUIRED_DEFINITIONS -D_GNU_SOURCE)\n  check_symbol_exists(memrchr string.h FOUND)\n  add_definitions(-DWIDE)\nendif()',
  ],
  [
    'is made only while it has no answer',
    'if(NOT DEFINED FOUND)\n  check_symbol_exists(puts stdio.h FOUND)\n  add_definitions(-DWIDE)\nendif()',
  ],
])('configures the base like the head when a probe %s', async (_, probe) => {
  const repo = project({
    'test_a.c': main('#ifndef WIDE\n  keep(malloc(9));\n#endif'),
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)\nproject(a C)\ninclude(CheckSymbolExists)\n${probe}\nenable_testing()\nadd_executable(test_a test_a.c)\nadd_test(a test_a)\n`,
  });
  expect(await repo.edit('test_a.c', '#ifndef', '#ifdef').memcheck()).toMatchObject({
    code: 1,
    fresh: [{ bytes: 9 }],
  });
});

it("probes again for the base when a probe includes one of the project's headers by its path", async () => {
  const repo = project({
    'record.h': 'struct record { char name[4]; };\n',
    'test_a.c': main('  if (SIZE > 4) keep(malloc(SIZE));'),
    'CMakeLists.txt':
      'cmake_minimum_required(VERSION 3.16)\nproject(a C)\ninclude(CheckTypeSize)\nset(CMAKE_EXTRA_INCLUDE_FILES ${CMAKE_SOURCE_DIR}/record.h)\ncheck_type_size("struct record" SIZE)\nadd_definitions(-DSIZE=${SIZE})\nenable_testing()\nadd_executable(test_a test_a.c)\nadd_test(a test_a)\n',
  });
  expect(await repo.edit('record.h', '4', '32').memcheck()).toMatchObject({
    code: 1,
    fresh: [{ bytes: 32 }],
  });
});

it('compiles the base again when an edited generator stops writing a header', async () => {
  const repo = project({
    Makefile:
      'test_a: test_a.o\ntest_a.o: stamp\nCFLAGS = -Ia -Ib\nstamp: gen\n\tmkdir -p a; ./gen a/own.h; touch stamp\n',
    'gen.c': main('  fputs("#define FREES 1", fopen(argv[1], "w"));'),
    'b/own.h': '#define FREES 0\n',
    'test_a.c': main(
      '  char *block = malloc(9);\n  keep(block);\n  if (FREES) free(block);',
      '#include "own.h"',
    ),
  });
  expect(await repo.write({ 'gen.c': main('') }).memcheck()).toMatchObject({
    code: 1,
    fresh: [{ bytes: 9 }],
  });
});

it('compiles the base again when gcc found a precompiled header by itself', async () => {
  const repo = project({
    Makefile: 'test_a: test_a.o\ntest_a.o: own.h.gch\nown.h.gch: own.h\n\t$(CC) $< -o $@\n',
    'own.h': '#define FREES 1\n',
    'test_a.c': `#include "own.h"\n${main('  char *block = malloc(9);\n  keep(block);\n  if (FREES) free(block);')}`,
  });
  expect(await repo.edit('own.h', '1', '0').memcheck()).toMatchObject({ code: 1, fresh: [{ bytes: 9 }] });
});

it.each([
  ['reads', 'file(STRINGS ${CMAKE_SOURCE_DIR}/include/${NAME}.h text)'],
  [
    'compiles',
    'try_compile(is_new ${CMAKE_BINARY_DIR}/try ${CMAKE_SOURCE_DIR}/try.c)\nset(text 200112)\nif(is_new)\n  set(text 200809)\nendif()',
  ],
])('probes again for the base when a script %s an edited header for a definition', async (_, reads) => {
  const repo = project({
    'include/level.h': '#define LEVEL 200112\n',
    'try.c': '#include "include/level.h"\nint main(void) { return sizeof(char[LEVEL - 200800]); }\n',
    'test_a.c': main('#ifdef HAS_COPY\n  keep(malloc(9));\n#endif'),
    'CMakeLists.txt': `cmake_minimum_required(VERSION 3.16)\nproject(a C)\ninclude(CheckSymbolExists)\nset(NAME level)\n${reads}\nstring(REGEX MATCH "[0-9]+" level "\${text}")\nset(CMAKE_REQUIRED_DEFINITIONS -D_POSIX_C_SOURCE=\${level}L)\ncheck_symbol_exists(strndup string.h HAS_COPY)\nif(HAS_COPY)\n  add_definitions(-DHAS_COPY)\nendif()\nenable_testing()\nadd_executable(test_a test_a.c)\nadd_test(a test_a)\n`,
  });
  expect(await repo.edit('include/level.h', '200112', '200809').memcheck()).toMatchObject({
    code: 1,
    fresh: [{ bytes: 9 }],
  });
});
