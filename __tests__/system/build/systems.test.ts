import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findProgram } from '../../../src/system/files.js';
import { project, run, type Project } from '../../support/project.js';
import { c, FREE, main, TEST_WORK, WORK, WORK_FILES } from '../../support/sources.js';

/** Removes the free, and expects exactly that leak, from these tests. */
async function expectLeak(repo: Project, tests: string[], ...flags: string[]) {
  const result = await repo.edit('work.c', FREE, '').memcheck(...flags);
  expect(result, result.stdout).toMatchObject({
    code: 1,
    base: { commit: repo.head },
    findings: [{ status: 'new', ...repo.at('work.c', 'malloc') }],
  });
  expect(result.tests.map(({ name }) => name)).toEqual(tests);
  return result;
}

const TOOL = main('  getchar();\n  abort();');
const RULE = 'test_work: test_work.c work.c\n\t$(CC) $(CFLAGS) $^ -o $@\n';

describe('Make', () => {
  it('gets -g past assigned CFLAGS, -s and a compiler named by its path, and keeps the -I flags', async () => {
    const repo = project({
      ...WORK_FILES,
      'work.c': `#include "own.h"\n${WORK}`,
      'inc/own.h': '',
      Makefile: `CC = /usr/bin/gcc\nCFLAGS = -O2 -g0 -s -Iinc\n${RULE}`,
    });
    expect(await expectLeak(repo, ['test_work'])).toMatchObject({
      build: { system: 'Make', profile: '-O2' },
    });
  });

  it.each(['check', 'test', 'tests'])(
    'finds tests behind `%s`, with their arguments, and runs no other program',
    async (target) => {
      const Makefile = `all: examples/demo tool\n.PHONY: ${target}\n${target}: test_work\n\t./test_work one 'two words'\n${RULE}`;
      await expectLeak(project({ ...WORK_FILES, Makefile, 'tool.c': TOOL, 'examples/demo.c': TOOL }), [
        "test_work one 'two words'",
      ]);
    },
  );

  it('takes a failing test that the default target runs for a failing test, not a failing build', async () => {
    const repo = project({ ...WORK_FILES, Makefile: `all: test_work\n\t./test_work now\n${RULE}` }).edit(
      'work.c',
      'return size',
      'return 0',
    );
    const result = await repo.memcheck();
    expect(result.code).toBe(1);
    expect(result.fresh).toContainEqual(
      expect.objectContaining({ kind: 'test-failure', tests: ['test_work now'] }),
    );
  });

  it.each([
    ['shared', 'mkdir -p lib && cc -shared -fPIC work.c -o lib/libwork.so'],
    ['static', 'mkdir -p lib && cc -c work.c && ar rc lib/libwork.a work.o'],
  ])('finds a leak in a %s library', async (_, recipe) => {
    await expectLeak(
      project({ ...WORK_FILES, Makefile: `test_work:\n\t${recipe}\n\tcc test_work.c -Llib -lwork -o $@\n` }),
      ['test_work'],
    );
  });

  it.each([{ CC: 'clang' }, { CC: 'ccache gcc' }, { PATH: `/usr/lib/ccache:${process.env.PATH}` }])(
    'builds with another compiler or a launcher (%#)',
    async (env) => {
      expect(findProgram('ccache')).toBeDefined();
      const repo = project({ ...WORK_FILES, Makefile: `CFLAGS = -O2\n${RULE}` });
      Object.assign(repo.env, env);
      await expectLeak(repo, ['test_work']);
    },
  );

  it("builds afresh beside the user's stale outputs, with their ignored files, and leaves the checkout as it was", async () => {
    const repo = project(
      {
        ...WORK_FILES,
        'work.c': `#include "config.h"\n${WORK}`,
        Makefile: 'test_work: work.o\n',
        '.gitignore': '*.o\ntest_work\nconfig.h\n',
      },
      'a folder with spaces',
    );
    await run(['make'], repo.write({ 'config.h': '', 'notes.txt': 'Untracked.' }).dir);
    repo.edit('work.c', FREE, '');
    await run(['touch', 'work.o', 'test_work'], repo.dir);
    // git touches an object that it finds it already has.
    const state = async () =>
      (
        await run(
          ['find', '.', '-printf', '%p %s\n', '!', '-path', './.git/objects/*', '-printf', '%T@\n'],
          repo.dir,
        )
      ).stdout;
    const before = await state();
    expect(await repo.memcheck()).toMatchObject({ code: 1, findings: [{ status: 'new', file: 'work.c' }] });
    expect(await state()).toBe(before);
  });
});

describe('CMake', () => {
  it("runs a test between its fixture's set-up and clean-up, whatever order they are declared in", async () => {
    const repo = project({
      'work.c': WORK,
      'test_work.c': main('  if (access("data", R_OK)) return 1;\n  work(8);', 'int work(int);'),
      'CMakeLists.txt': `cmake_minimum_required(VERSION 3.14)
project(p C)
enable_testing()
add_executable(test_work test_work.c work.c)
add_test(NAME clean COMMAND rm data)
add_test(NAME use COMMAND test_work)
add_test(NAME prepare COMMAND touch data)
set_tests_properties(clean PROPERTIES FIXTURES_CLEANUP data)
set_tests_properties(use PROPERTIES FIXTURES_REQUIRED data)
set_tests_properties(prepare PROPERTIES FIXTURES_SETUP data)
`,
    });
    expect((await expectLeak(repo, ['clean', 'prepare', 'use'])).unchecked).toEqual([]);
  });

  const START = 'cmake_minimum_required(VERSION 3.21)\nproject(sample C)\n';

  it("follows CTest's arguments, folder, variables, WILL_FAIL, skips and disabled tests", async () => {
    const repo = project({
      'work.c': WORK,
      'data/input': '',
      'suite.c': main(
        '  if (argc == 2) return atoi(argv[1]);\n  work(8);\n  return access("input", R_OK) || !getenv("MODE") || strcmp(argv[2], "b c");',
        'int work(int);',
      ),
      'tool.c': TOOL,
      Makefile: 'all:\n',
      'CMakeLists.txt': `${START}add_library(work SHARED work.c)
add_executable(tool tool.c)
option(SAMPLE_BUILD_TESTS "" OFF)
if(SAMPLE_BUILD_TESTS)
  enable_testing()
  add_executable(suite suite.c)
  target_link_libraries(suite work)
  add_test(NAME works COMMAND suite a "b c" WORKING_DIRECTORY \${CMAKE_SOURCE_DIR}/data)
  set_tests_properties(works PROPERTIES ENVIRONMENT MODE=1)
  add_test(NAME fails COMMAND suite 1)
  set_tests_properties(fails PROPERTIES WILL_FAIL ON)
  add_test(NAME skips COMMAND suite 9)
  set_tests_properties(skips PROPERTIES SKIP_RETURN_CODE 9)
  add_test(NAME disabled COMMAND tool)
  set_tests_properties(disabled PROPERTIES DISABLED ON)
endif()\n`,
    });
    const { tests, notices } = await expectLeak(repo, ['fails', 'skips', 'works']);
    expect(tests.map(({ outcome }) => outcome)).toEqual(['passed', 'skipped', 'passed']);
    expect(notices).toEqual([
      'Disabled in CTest, so not checked: disabled.',
      'skips: it skipped itself, so it was not checked.',
    ]);
  });

  it('uses a preset, and build-args', async () => {
    const repo = project({
      ...WORK_FILES,
      'CMakePresets.json': JSON.stringify({
        version: 3,
        configurePresets: [
          {
            name: 'default',
            generator: 'Ninja',
            cacheVariables: { CMAKE_BUILD_TYPE: 'Release', FIRST: 'a' },
          },
        ],
      }),
      'CMakeLists.txt': `${START}enable_testing()\nadd_executable(test_work test_work.c work.c)\nadd_test(\${FIRST}-\${SECOND} test_work)\n`,
    });
    expect(await expectLeak(repo, ['a-b'], '--build-args=-DSECOND=b')).toMatchObject({
      build: { profile: 'preset default, Release, -O3' },
    });
  });
});

it('builds with Meson', async () => {
  const repo = project({
    ...WORK_FILES,
    'meson.build':
      "project('sample', 'c')\ntest('works', executable('suite', 'test_work.c', link_with: shared_library('work', 'work.c')))\n",
  });
  await expectLeak(repo, ['works']);
});

it("builds with Autotools, and looks through libtool's wrapper script", async () => {
  const repo = project({
    ...WORK_FILES,
    'configure.ac':
      'AC_INIT([sample], [1])\nAM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nLT_INIT([disable-static])\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n',
    'Makefile.am':
      'lib_LTLIBRARIES = libwork.la\nlibwork_la_SOURCES = work.c\ncheck_PROGRAMS = test_work\ntest_work_LDADD = libwork.la\nTESTS = test_work\n',
  });
  await expectLeak(repo, ['test_work']);
});

it('gives C++ names demangled', async () => {
  const repo = project({
    'test_a.cpp':
      'namespace shop {\nstruct Cart {\n  int total(int items) {\n    int *prices = new int[items]();\n    return prices[0];\n  }\n};\n}\nint main() { return shop::Cart().total(3); }\n',
  });
  expect((await repo.check('--base=none')).findings).toMatchObject([
    { function: 'shop::Cart::total(int)', line: 4 },
  ]);
});

describe('a script as a test', () => {
  it.each([
    ['starts a program', '"$(dirname "$0")/tool" | sed s/a/b/'],
    ['starts Valgrind itself', 'valgrind --leak-check=full --error-exitcode=9 ./tool'],
  ])("measures the project's program when it %s", async (_, line) => {
    const repo = project({
      'work.c': WORK,
      'tool.c': TEST_WORK,
      Makefile: 'tool: tool.c work.c\n',
      'run.sh': `#!/bin/sh\n${line}\n`,
    });
    const { tests } = await expectLeak(repo, ['run.sh'], '--tests=./run.sh', '--tools=callgrind');
    expect(tests[0].instructions.head).toBeLessThan(5000);
  });
});

describe('settings for the rest', () => {
  it('takes `build`, a glob in `tests`, and `exclude`', async () => {
    const repo = project({ 'work.c': WORK, 'a.c': TEST_WORK, 'b.c': TOOL });
    const result = await expectLeak(
      repo,
      ['out/a_run'],
      '--build=mkdir out && cc a.c work.c -o out/a_run && cc b.c -o out/b_run',
      '--tests=out/*_run',
      '--exclude=b_run',
    );
    expect(result.notices).toEqual(['Excluded, so not checked: out/b_run.']);
  });

  it('keeps an old leak old when `build` and `tests` name what the base does not have yet', async () => {
    const repo = project({ ...WORK_FILES, 'work.c': WORK.replace(FREE, ''), Makefile: RULE }).branch(
      'change',
    );
    repo.write({ 'build.sh': '#!/bin/sh\nmake && cc more.c work.c -o more\n', 'more.c': TEST_WORK }).commit();
    expect(await repo.memcheck('--build=./build.sh', '--tests=test_work', '--tests=more')).toMatchObject({
      code: 0,
      findings: [{ status: 'existing' }],
    });
  });

  it('gives one test its arguments, variables and input, and leaves another out', async () => {
    const repo = project({
      'work.c': WORK,
      'test_fed.c': main(
        '  if (argc == 3 && getenv("MODE") && getchar() == \'x\') work(8);',
        'int work(int);',
      ),
      'test_slow.c': TOOL,
      input: 'x',
      '.grindgate.yml':
        'per-test:\n  - { test: test_fed, args: a b, env: { MODE: 1 }, stdin: input }\n  - { test: test_slow, exclude: true }\n',
    });
    await expectLeak(repo, ['test_fed']);
  });
});

describe('the repository', () => {
  it('may hold the project in a folder, and paths are from its root', async () => {
    const repo = project({ 'lib a/work.c': WORK, 'lib a/test_work.c': TEST_WORK }).edit(
      'lib a/work.c',
      FREE,
      '',
    );
    expect(await repo.memcheck('lib a')).toMatchObject({
      fresh: [{ file: 'lib a/work.c', reproduce: expect.stringContaining("'lib a'") }],
    });
  });

  it('may have a submodule, which each side gets at its own commit', async () => {
    const inner = project({ 'work.c': WORK });
    const repo = project({ 'test_work.c': TEST_WORK });
    repo.git('submodule', 'add', inner.dir, 'vendor');
    repo.commit().branch('change');
    inner.edit('work.c', FREE, '').commit();
    repo.git('submodule', 'update', '--remote');
    expect(await repo.commit().memcheck()).toMatchObject({
      code: 1,
      findings: [{ status: 'new', file: 'vendor/work.c' }],
    });
  });

  it('may have a base that does not build, whose parent then serves', async () => {
    const repo = project(WORK_FILES);
    const good = repo.head;
    const result = await repo.write({ 'work.c': 'broken' }).commit().write(WORK_FILES).memcheck();
    expect(result).toMatchObject({
      code: 0,
      base: { commit: good },
      notices: [expect.stringMatching(/does not build.*ancestor/)],
    });
  });

  it('may have no usable base, and the report says why every finding is new', async () => {
    const result = await project({ 'README.md': 'Soon.' })
      .write({ ...WORK_FILES, 'work.c': WORK.replace(FREE, '') })
      .memcheck();
    expect(result).toMatchObject({
      code: 1,
      base: null,
      notices: [expect.stringContaining('every finding is new')],
    });
  });
});

it.each([
  [
    'a missing -l',
    'test_a.c',
    c('double sqrt(double);\nint main(int argc, char **argv) {\n  return sqrt(argc);\n}'),
    '',
    /undefined reference to .sqrt[^]*Add `-lm`/,
  ],
  [
    'C++ linked by gcc',
    'test_a.cpp',
    'int main() {\n  return *new int(0);\n}\n',
    '',
    /undefined reference[^]*Link with `g\+\+`/,
  ],
  ['a library that is not installed', 'test_a.c', main(''), '-lnowhere', /library nowhere was not found/],
  [
    'a shared library that is gone',
    'test_a.c',
    main(''),
    '-shared -o libgone.so && gcc $< -Wl,--no-as-needed -L. -lgone -o $@ && rm libgone.so',
    /libgone.so was not found/,
  ],
])('explains %s', async (_, file, text, rest, hint) => {
  const repo = project({ [file]: text, Makefile: `test_a: ${file}\n\tgcc $< -o $@ ${rest}\n` });
  const result = await repo.memcheck('--base=none');
  expect(result).toMatchObject({ code: 2, reasons: [expect.stringMatching(hint)] });
  if (!rest) {
    // Newer compilers leave more than one undefined reference for the same line.
    expect(result.buildErrors).toContainEqual(expect.objectContaining(repo.at(file, 'return')));
  }
  expect(existsSync(join(repo.dir, 'test_a'))).toBe(false);
});
