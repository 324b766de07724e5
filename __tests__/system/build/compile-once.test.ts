import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findProgram } from '../../../src/system/files.js';
import { itKeepsObjectsApart } from '../../support/every-ccache.js';
import { Project, project, temporary } from '../../support/project.js';
import { FREE, main, WORK, WORK_FILES } from '../../support/sources.js';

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
      .filter((line) => line.split(' ').includes(source) && !line.split(' ').includes('-E')).length;
  return { folder, compilations };
}

describe.each(['gcc', 'clang'])("the head's object from %s", (compiler) => itKeepsObjectsApart(compiler));

const TWO_OBJECTS = {
  ...WORK_FILES,
  Makefile: 'test_work: work.o test_work.o\n\tgcc $^ -o $@\n%.o: %.c\n\tgcc $(O) -c $< -o $@\n',
};

it.each([
  ['true', 1],
  ['false', 2],
])('compiles an unchanged source in two checks, with `cache: %s`, %i times', async (cache, times) => {
  const { folder, compilations } = loggingCompiler('gcc');
  const repo = project(TWO_OBJECTS);
  repo.env.PATH = `${folder}:${repo.env.PATH}`;
  expect(await repo.memcheck('--base=none', `--cache=${cache}`)).toMatchObject({ code: 0 });
  repo.edit('work.c', FREE, '').write({ 'new.h': '' });
  expect(await repo.memcheck('--base=none', `--cache=${cache}`)).toMatchObject({ code: 1 });
  expect(compilations('test_work.c')).toBe(times);
});

describe('a configure script', () => {
  const configured = () => {
    const repo = new Project();
    const log = join(repo.home, 'log');
    repo.write({
      ...WORK_FILES,
      'work.c': WORK.replace(FREE, `\n#ifndef LEAKS\n${FREE}#endif\n`),
      flags: '-O2',
      configure: `#!/bin/sh\necho run >> ${log}\nflags="$(cat flags) $(ls -d leaky* 2>/dev/null | sed s/.*/-DLEAKS/)"\nprintf 'CFLAGS = %s\\ntest_work: work.o\\n' "$flags" > Makefile\n`,
    });
    return { repo: repo.commit(), runs: () => readFileSync(log, 'utf8').split('\n').length - 1 };
  };

  it('runs once for the head, the base and their builds without optimisation', async () => {
    const { repo, runs } = configured();
    expect(await repo.edit('work.c', FREE, '').memcheck()).toMatchObject({
      code: 1,
      fresh: [{ lostIn: { function: 'work' } }],
    });
    expect(runs()).toBe(1);
  });

  it.each([
    ['a file that it reads differs', { flags: '-O2 -DLEAKS' }],
    ['a folder that it lists has another file', { 'leaky.txt': '' }],
  ])('runs for the base too when %s', async (_, files) => {
    const { repo, runs } = configured();
    expect(await repo.write(files).memcheck()).toMatchObject({ code: 1, fresh: [{ file: 'work.c' }] });
    expect(runs()).toBe(2);
  });
});

it.each([
  ['all', 1],
  ['none', 2],
])(
  'compiles an unchanged source for both commits, with `shortcuts: %s`, %i times',
  async (shortcuts, times) => {
    const { folder, compilations } = loggingCompiler('gcc');
    const repo = project(TWO_OBJECTS).edit('work.c', '(size)', '(size + 1)');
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

it.each([
  ['stops', 1, 0],
  ['starts', 0, 1],
])('compiles the base again when an edited generator %s writing a header', async (_, before, after) => {
  const generator = (writes: number) =>
    main(writes ? `  fputs("#define FREES ${before}", fopen(argv[1], "w"));` : '');
  const repo = project({
    Makefile:
      'test_a: test_a.o\ntest_a.o: stamp\nCFLAGS = -Ia -Ib\nstamp: gen\n\tmkdir -p a; ./gen a/own.h; touch stamp\n',
    'gen.c': generator(before),
    'b/own.h': `#define FREES ${after}\n`,
    'test_a.c': main(
      '  char *block = malloc(9);\n  keep(block);\n  if (FREES) free(block);',
      '#include "own.h"',
    ),
  });
  expect(await repo.write({ 'gen.c': generator(after) }).memcheck()).toMatchObject({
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
