// Projects that declare no test, or whose declared tests stop early.
import { describe, expect, it } from 'vitest';
import { project, type Files } from '../../support/project.js';
import { c, FREE, main, TEST_WORK, WORK, WORK_FILES } from '../../support/sources.js';

const CMAKE = 'cmake_minimum_required(VERSION 3.21)\nproject(sample C)\n';
/** Works, and so may leak, for a file that begins with `w`. It fails for one that begins with `!`. */
const INTERPRETER = main(
  "  FILE *script = argc > 1 ? fopen(argv[1], \"r\") : NULL;\n  if (!script) return 2;\n  int first = fgetc(script);\n  fclose(script);\n  if (first == 'w') work(3);\n  if (first == '!') return 1;",
  'int work(int);',
);
const TINY = { 'work.c': WORK, 'tiny.c': INTERPRETER, Makefile: 'tiny: work.c\n' };
const guarded = (macro: string, body: string) => `\n#ifdef ${macro}\nint main(void) { ${body} }\n#endif\n`;

async function expectLeak(files: Files, tests: string[], ...flags: string[]) {
  const repo = project(files).edit('work.c', FREE, '');
  const result = await repo.memcheck(...flags);
  expect(result, result.stdout).toMatchObject({
    code: 1,
    base: { commit: repo.head },
    fresh: [{ kind: 'leak-definite', file: 'work.c' }],
  });
  expect(result.tests.map(({ name }) => name)).toEqual(tests.toSorted());
  return result;
}

describe('the one clear candidate is run', () => {
  it.each<[string, Files, string[]]>([
    [
      'a program that is linked from a test source',
      {
        'tests/work_test.c': TEST_WORK,
        Makefile: 'all:\n\tmkdir -p bin\n\tcc -O2 work.c tests/work_test.c -o bin/work\n',
      },
      ['bin/work'],
    ],
    [
      'such a program of CMake',
      { 'tests/main.c': TEST_WORK, 'CMakeLists.txt': `${CMAKE}add_executable(runner tests/main.c work.c)\n` },
      ['runner'],
    ],
    [
      'a `main` under a macro',
      { 'work.c': WORK + guarded('WORK_TEST', 'return work(1) != 1;') },
      ['work_test'],
    ],
    [
      'two files with a `main` under one macro, of which one needs the other',
      {
        'work.c': WORK + guarded('SELFTEST', 'return 0;'),
        'more.c': `int work(int);${guarded('SELFTEST', 'return work(1) != 1;')}`,
        Makefile: 'all: work.o more.o\n',
      },
      ['more_test', 'work_test'],
    ],
    [
      'a folder of scripts',
      { ...TINY, 'tests/a.tiny': 'w', 'tests/b b.tiny': 'x' },
      ['tiny tests/a.tiny', "tiny 'tests/b b.tiny'"],
    ],
    [
      'a folder of scripts for standard input',
      {
        ...TINY,
        'tiny.c': main('  for (int c; (c = getchar()) != EOF;) work(c);', 'int work(int);'),
        'tests/a.tiny': 'w',
      },
      ['./tiny < tests/a.tiny'],
    ],
  ])('if it is %s', async (_, files, tests) => {
    const { unchecked, notices } = await expectLeak({ 'work.c': WORK, ...files }, tests);
    expect(unchecked).toEqual([]);
    expect(notices).toContainEqual(expect.stringContaining('declares no test'));
  });

  it('and an old leak in it stays old', async () => {
    const repo = project({ 'work.c': WORK.replace(FREE, '') + guarded('TEST', 'return work(1) != 1;') });
    expect(await repo.edit('work.c', 'return size', 'return size + 0').memcheck()).toMatchObject({
      code: 0,
      findings: [{ status: 'existing' }],
    });
  });

  it('and blocks when the change breaks it', async () => {
    const repo = project({ 'work.c': WORK + guarded('TEST', 'return work(1) != 1;') });
    expect(await repo.edit('work.c', 'return size', 'return 0').memcheck()).toMatchObject({
      code: 1,
      fresh: [{ kind: 'test-failure' }],
    });
  });

  it('and a script that may be meant to fail is checked for leaks, and named if it used to pass', async () => {
    const repo = project({ ...TINY, 'tests/a.tiny': 'x' }).edit(
      'tiny.c',
      "'!') return 1",
      "'!') return work(1)",
    );
    expect(await repo.write({ 'tests/error.tiny': '!' }).memcheck()).toMatchObject({
      code: 0,
      unchecked: [],
    });
    expect(await repo.commit().edit('work.c', FREE, '').memcheck()).toMatchObject({
      code: 1,
      fresh: [{ kind: 'leak-definite', tests: ['tiny tests/error.tiny'] }],
    });
    expect(await repo.commit().write({ 'tests/a.tiny': '!', 'tests/b.tiny': 'x' }).memcheck()).toMatchObject({
      code: 0,
      unchecked: [{ test: 'tiny tests/a.tiny' }],
    });
  });
});

it.each<[string, Files]>([
  ['a folder of examples', { ...TINY, 'examples/a: b.tiny': 'w', 'examples/bad.tiny': '!' }],
  ['an interpreter that nothing builds', { ...TINY, Makefile: null, 'scripts/a.tiny': 'w' }],
  [
    'a demo',
    { 'work.c': WORK, 'demo.c': TEST_WORK, 'CMakeLists.txt': `${CMAKE}add_executable(demo demo.c work.c)\n` },
  ],
])('prints settings that work when pasted, for %s', async (_, files) => {
  const repo = project(Object.fromEntries(Object.entries(files).filter(([, text]) => text !== null)));
  const { code, suggestions, stdout } = await repo.edit('work.c', FREE, '').memcheck();
  expect([code, suggestions.length]).toEqual([2, 1]);
  const printed = suggestions[0].settings.replace(/^/gm, '  ');
  expect(stdout).toContain(printed);
  expect(await repo.grindgate(['init'])).toMatchObject({ code: 2, stderr: expect.stringContaining(printed) });
  expect(await repo.write({ '.grindgate.yml': printed }).memcheck()).toMatchObject({
    code: 1,
    unchecked: [],
    fresh: [{ file: 'work.c' }],
  });
});

describe('a target that stops early', () => {
  const PROGRAMS = { 'work.c': WORK, 'tests/first.c': main('  return 1;'), 'tests/second.c': TEST_WORK };
  const TARGETS = `${CMAKE}add_executable(first tests/first.c)\nadd_executable(second tests/second.c work.c)\nadd_custom_target(check COMMAND first COMMAND second)\n`;

  it.each([[[]], [['--build-args=-GNinja']]])('has its later programs checked (%j)', async (flags) => {
    await expectLeak(
      { ...PROGRAMS, 'CMakeLists.txt': TARGETS },
      ['second', 'cmake --target check'],
      ...flags,
    );
  });

  it('has them checked after a comparison that fails, but for a command that is meant to fail', async () => {
    const recipe = '\t./tiny a | cmp - a\n\t! ./tiny bad\n\t./tiny w\n';
    await expectLeak(
      { ...TINY, a: 'a', bad: '!', w: 'w', Makefile: `tiny: work.c\ncheck: tiny\n${recipe}` },
      ['tiny w', 'make check'],
    );
  });
});

describe('a folder with no build files', () => {
  it('gets the macro under which the library has what its test calls', async () => {
    await expectLeak({ ...WORK_FILES, 'work.c': `#ifdef TEST_PRIVATE\n${WORK}#endif\n` }, ['test_work']);
  });

  it('has its other tests checked when one does not compile', async () => {
    const { unchecked } = await expectLeak({ ...WORK_FILES, 'test_old.c': main('  missing++;') }, [
      'test_work',
    ]);
    expect(unchecked).toMatchObject([{ test: 'test_old', cause: 'failed-build' }]);
  });

  it('is built by its own script where our guess fails', async () => {
    const files = {
      ...WORK_FILES,
      'work.c': `#ifndef SIZE\n#error set SIZE\n#endif\n${WORK}`,
      'run_tests.sh': '#!/bin/sh\ncc -DSIZE=1 test_work.c work.c -o unit && ./unit\n',
    };
    expect((await expectLeak(files, ['run_tests.sh'])).unchecked).toEqual([]);
  });
});

it('gives a Make recipe the variables of `env`', async () => {
  const files = {
    'work.c': WORK,
    'test_work.c': main('  if (argc > 1) work(3);', 'int work(int);'),
    Makefile: 'test_work: work.c\ntest: test_work\n\t./test_work $(MODE)\n',
  };
  await expectLeak(files, ['test_work full'], '--env=MODE=full');
});

it('gives them to CMake, which may put them into a target', async () => {
  const targets = 'add_executable(suite suite.c work.c)\nadd_custom_target(check COMMAND suite $ENV{MODE})\n';
  const files = {
    'work.c': WORK,
    'suite.c': main('  if (argc > 1) work(3);', 'int work(int);'),
    'CMakeLists.txt': CMAKE + targets,
  };
  await expectLeak(files, ['cmake --target check'], '--env=MODE=full');
});

it.each<[string, Files]>([
  ['is not there yet', {}],
  ['is committed, and out of date', { 'cases.h': '#define CASES 0\n' }],
])('runs a generator that is named like a test, when its output %s', async (_, files) => {
  await expectLeak(
    {
      'work.c': WORK,
      'gen_test_cases.c': main('  fputs("#define CASES 1", fopen("cases.h", "w"));\n  keep(malloc(1));'),
      'test_work.c': main('  if (CASES) work(3);', '#include "cases.h"\nint work(int);'),
      Makefile: 'test_work: test_work.c work.c | cases.h\ncases.h: gen_test_cases\n\t./$<\n',
      ...files,
    },
    ['test_work'],
  );
});

describe('a build that fails', () => {
  const BROKEN = c('#error no such thing');

  it('is the headline, and no helper is run in its place', async () => {
    const files = {
      'test/Makefile': 'suite:\n',
      'test/suite.c': `#ifndef __linux__\n#else\n${BROKEN}#endif\n`,
      'test/helper.c': main(''),
    };
    expect(await project(files).memcheck()).toMatchObject({
      code: 2,
      tests: [],
      buildErrors: [{ file: 'test/suite.c' }],
      stdout: expect.stringContaining('grindgate could not measure: the build failed'),
    });
  });

  it('does not keep a test target from running, if that does not need it', async () => {
    const Makefile = 'all: demo\ntest_work: work.o\ncheck: test_work\n\t./test_work\n';
    const { stdout } = await expectLeak({ ...WORK_FILES, Makefile, 'demo.c': BROKEN }, ['test_work']);
    expect(stdout).toContain('blocked: 1 new leak; the build of make failed');
    const repo = project({ ...WORK_FILES, Makefile, 'demo.c': main('') }).write({ 'demo.c': BROKEN });
    expect(await repo.memcheck()).toMatchObject({ code: 2, reasons: [expect.stringContaining('demo.c')] });
  });

  it('is in the first line when other parts build, and an error if the change broke it', async () => {
    const repo = project({
      'a/test_a.c': main(''),
      'a/Makefile': 'test_a:\n',
      'b/test_b.c': main(''),
      'b/Makefile': 'test_b:\n',
    });
    expect(await repo.write({ 'b/test_b.c': BROKEN }).memcheck()).toMatchObject({
      code: 2,
      reasons: [expect.stringContaining('The build of b fails with this change')],
    });
    expect(await repo.commit().write({ NOTES: '' }).memcheck()).toMatchObject({
      code: 0,
      stdout: expect.stringContaining('grindgate passed, but the build of b failed'),
    });
  });
});

it('notes a changed file that is not built on this platform', async () => {
  const repo = project({ ...WORK_FILES, 'win32.c': WORK, Makefile: 'test_work: work.o\n' });
  const result = await repo.edit('win32.c', FREE, '').edit('work.c', '(size)', '(size + 1)').memcheck();
  expect(result).toMatchObject({ code: 0, unchecked: [] });
  expect(result.notices).toContainEqual(expect.stringMatching(/not built on this platform.*: win32\.c\.$/));
});
