import { describe, expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { FREE, main, WORK, WORK_FILES } from '../../support/sources.js';

/** Works, and so may leak, only for the argument `deep`. */
const TOOL = main(
  '  if (argc < 2 || strcmp(argv[1], "bad") == 0) return 1;\n  if (strcmp(argv[1], "deep") == 0) work(3);\n  puts(argv[1]);',
  'int work(int);',
);
const DRIVER = main("  if (getchar() == 'd') work(3);", 'int work(int);');
const TOOL_FILES = { 'work.c': WORK, 'tool.c': TOOL };
const TOOL_RULE = 'tool: tool.c work.c\n';
const CMAKE = 'cmake_minimum_required(VERSION 3.21)\nproject(sample C)\n';
const CTEST = 'enable_testing()\nadd_executable(unit test_work.c work.c)\nadd_test(NAME unit COMMAND unit)\n';

async function expectLeak(files, tests: string[], { file = 'work.c', flags = [] } = {}) {
  const repo = project(files).edit(file, FREE, '');
  const result = await repo.memcheck('--base=none', ...flags);
  expect(result, result.stdout).toMatchObject({
    code: 1,
    findings: [repo.at(file, 'malloc')],
    unchecked: [],
    tests: tests.map((name) => ({ name, outcome: 'passed' })),
  });
  return result;
}

describe('a Make recipe', () => {
  it('keeps its redirections, its `!` and its files, and the finding names the command', async () => {
    const recipe = '\t! ./tool bad\n\t./tool deep > out\n\tgrep -q deep out\n\t./tool plain < out\n';
    const { findings } = await expectLeak({ ...TOOL_FILES, Makefile: `${TOOL_RULE}test: tool\n${recipe}` }, [
      'make test',
    ]);
    expect(findings[0].commands).toEqual(['./tool deep']);
  });

  it('is run again although a stamp says that it passed', async () => {
    const Makefile = `${TOOL_RULE}test: deep.ok\n%.ok: tool\n\t./tool $* | grep -q $*\n\ttouch $@\n`;
    await expectLeak({ ...TOOL_FILES, Makefile }, ['make test']);
  });

  describe('that runs a test in the rule that links it', () => {
    const READER = main(
      '  FILE *input = fopen("input", "r");\n  if (!input) return 1;\n  if (fgetc(input) == \'d\') work(3);\n  fclose(input);',
      'int work(int);',
    );
    const FILES = { ...WORK_FILES, 'test_read.c': READER, 'test_other.c': main('') };
    const link = 'test_read: test_read.c work.c\n\t$(CC) -o $@ $^\n';
    const rule = `${link}\techo deep > input\n\t./test_read\n\trm input\n`;

    it.each([
      ['the default target', rule, ['make']],
      ['a test target', `all:\ntest: test_read\n${rule}`, ['make test']],
      ['a target that runs more', `all:\ntest: test_read test_other\n\t./test_other\n${rule}`, ['make test']],
      [
        'the default target, beside another',
        `${rule}test: test_other\n\t./test_other\n`,
        ['make', 'test_other'],
      ],
    ])('is linked again under %s', async (_, Makefile, tests) => {
      await expectLeak({ ...FILES, Makefile }, tests);
    });

    it('does not block the change that adds the file, and counts its lines as run', async () => {
      const repo = project({
        ...FILES,
        'test_read.c': main('  work(3);', 'int work(int);'),
        Makefile: `CC += -O2\n${link}\t./test_read\n`,
      });
      repo
        .write({ 'test_read.c': READER, Makefile: `CC += -O2\n${rule}` })
        .edit('work.c', 'return size', 'return size + 0');
      const result = await repo.check();
      expect(result, result.stdout).toMatchObject({
        code: 0,
        findings: [],
        unchecked: [],
        reach: { changed: 1, run: 1 },
      });
    });
  });

  it('keeps a file without which its test would skip its work', async () => {
    const skipping = main('  if (access("input", R_OK) == 0) work(3);', 'int work(int);');
    const Makefile = 'test: test_skip\n\ttouch input\n\t./test_skip\n\trm input\ntest_skip: work.c\n';
    await expectLeak({ 'work.c': WORK, 'test_skip.c': skipping, Makefile }, ['make test']);
  });

  it('keeps two tests apart that write one file, though different targets start them', async () => {
    const exclusive = main(`  int fd = open("log", O_WRONLY | O_CREAT | O_APPEND, 0600);
  if (lockf(fd, F_TLOCK, 0) != 0) keep(malloc(1));
  write(fd, "x", 1);
  sleep(1);
  close(fd);`);
    const repo = project({
      'test_a.c': exclusive,
      'test_b.c': exclusive,
      Makefile: 'all: test other\ntest: test_a\n\t./test_a\nother: test_b\n\t./test_b\n',
    });
    expect(await repo.memcheck('--base=none', '--jobs=2')).toMatchObject({
      code: 0,
      findings: [],
      tests: [{ name: 'test_a' }, { name: 'test_b' }],
    });
  });

  it('is one test when it names its files at random', async () => {
    const recipe = '\tfile=$$(mktemp) && ./test_work $$file && ./test_work < $$file && rm $$file\n';
    const Makefile = `test: test_work\n${recipe}test_work: work.c\n`;
    await expectLeak({ ...WORK_FILES, Makefile }, ['make test']);
  });

  describe('that a change edits', () => {
    const files = (work: string) => ({
      'work.c': work,
      'driver.c': DRIVER,
      Makefile: 'CFLAGS = -O0\ndriver: work.c\ntest: driver\n\techo plain | ./driver\n',
    });

    it('counts as a changed test while the programs stay the same', async () => {
      const repo = project(files(WORK.replace(FREE, '')));
      repo.edit('Makefile', /$/, '\techo deep | ./driver\n');
      expect(await repo.check('--max-regression=1', '--min-regression=0')).toMatchObject({
        code: 0,
        findings: [{ file: 'work.c', revealed: true, blocking: false }],
        tests: [{ name: 'make test', edited: true }],
      });
    });

    it('still blocks for a flag that makes the product leak', async () => {
      const repo = project(files(WORK.replace(FREE, `\n#ifndef FAST\n${FREE}\n#endif\n`)));
      repo.edit('Makefile', 'plain', 'deep').commit().edit('Makefile', '-O0', '-O0 -DFAST');
      expect(await repo.memcheck()).toMatchObject({
        code: 1,
        findings: [{ file: 'work.c', blocking: true }],
      });
    });
  });

  it('has a copy of its program checked, and an old leak there stays old', async () => {
    const recipe = '\tcopy=$$(mktemp -p /tmp) && install tool $$copy && $$copy deep && rm $$copy\n';
    const repo = project({
      ...TOOL_FILES,
      'work.c': WORK.replace(FREE, ''),
      Makefile: `${TOOL_RULE}test: tool\n${recipe}`,
    });
    expect(await repo.edit('work.c', 'return size', 'return size + 0').memcheck()).toMatchObject({
      code: 0,
      findings: [{ status: 'existing', file: 'work.c' }],
    });
  });

  it('does not hide a new failure that it ignores, and may still expect one', async () => {
    const files = (recipe: string) => ({
      'test_a.c': main('  return 1;'),
      'test_b.c': main(''),
      Makefile: `check: test_a test_b\n\t${recipe}\n`,
    });
    expect(await project(files('for t in $^; do ./$$t; done')).memcheck('--base=none')).toMatchObject({
      code: 1,
      fresh: [{ kind: 'test-failure', tests: ['test_a'] }],
    });
    expect(await project(files('! ./test_a && ./test_b')).memcheck('--base=none')).toMatchObject({
      code: 0,
      unchecked: [],
    });
  });

  it("is not green if an interpreter that runs the project's library fails under memcheck", async () => {
    const recipe = `\t./test_work\n\tcc -shared -fPIC work.c -o libwork.so\n\tpython3 -c 'import ctypes, os; ctypes.CDLL("./libwork.so").work(1); assert "vgpreload" not in os.getenv("LD_PRELOAD", "")'\n`;
    const repo = project({ ...WORK_FILES, Makefile: `test_work: work.c\ntest: test_work\n${recipe}` });
    expect(await repo.memcheck('--base=none')).toMatchObject({
      code: 0,
      unchecked: [{ test: 'make test', why: expect.stringContaining('libwork.so') }],
    });
  });

  it('shows its error when it fails before any test', async () => {
    const Makefile = `${TOOL_RULE}test: tool\n\tno-such-harness ./tool\n`;
    expect(await project({ ...TOOL_FILES, Makefile }).memcheck('--base=none')).toMatchObject({
      code: 2,
      reasons: [expect.stringMatching(/`make test` failed[^]*no-such-harness/)],
    });
  });
});

it('finds a project in a subfolder, and passes over an example', async () => {
  const files = {
    'README.md': 'Words.\n',
    'lib/core/work.c': WORK,
    'lib/core/test_work.c': WORK_FILES['test_work.c'],
    'lib/core/CMakeLists.txt': CMAKE + CTEST,
    'examples/Makefile': 'all:\n\tfalse\n',
    'examples/test_it.c': main(''),
  };
  await expectLeak(files, ['lib/core/unit'], { file: 'lib/core/work.c' });
});

it("takes the programs that a test folder's own Makefile builds", async () => {
  const files = {
    ...TOOL_FILES,
    Makefile: TOOL_RULE,
    'unittest/Makefile': 't1: t1.c ../work.c\n',
    'unittest/t1.c': WORK_FILES['test_work.c'],
  };
  await expectLeak(files, ['unittest/t1']);
});

it('is not green for a change to a second project that the build does not know', async () => {
  const repo = project({
    ...WORK_FILES,
    Makefile: 'test_work: work.c\n',
    'convert/CMakeLists.txt': CMAKE + CTEST,
    'convert/work.c': WORK,
    'idle/CMakeLists.txt': CMAKE + CTEST,
  }).edit('convert/work.c', FREE, '');
  expect(await repo.memcheck()).toMatchObject({ code: 0, unchecked: [{ test: 'convert' }] });
  expect(await repo.memcheck('--exclude=convert')).toMatchObject({ code: 0, unchecked: [] });
});

it('takes -march=native for a processor that Valgrind can run', async () => {
  const files = {
    ...WORK_FILES,
    'work.c': `#ifdef __ADX__\n#error too new\n#endif\n${WORK}`,
    Makefile: 'CFLAGS = -march=native\ntest_work: work.c\n',
  };
  await expectLeak(files, ['test_work']);
});

describe('a suite of scripts', () => {
  it.each([
    ['tests/run.sh', '#!/bin/sh\nset -e\nenv -i ./tool deep\n'],
    ['tests/cli.bats', '@test "deep" {\n  "$BATS_TEST_DIRNAME/../tool" deep\n}\n'],
    [
      'tests/test_cli.py',
      'import subprocess, unittest\nclass Cli(unittest.TestCase):\n    def test_deep(self):\n        subprocess.run(["./tool", "deep"], check=True)\n',
    ],
  ])('is found in %s', async (name, text) => {
    await expectLeak({ ...TOOL_FILES, Makefile: TOOL_RULE, [name]: text }, [name]);
  });

  it('takes the place of a driver that is only named like a test, and not of a real one', async () => {
    const files = {
      'work.c': WORK,
      'test_driver.c': DRIVER,
      'test_plain.c': main(''),
      Makefile: 'all: test_driver test_plain\ntest_driver: work.c\n',
      'run_tests.sh': '#!/bin/sh\n./test_plain\necho deep | ./test_driver\n',
    };
    await expectLeak(files, ['run_tests.sh', 'test_plain']);
  });

  it('is not tried if it may change the machine', async () => {
    const files = { ...TOOL_FILES, Makefile: TOOL_RULE, 'tests/run.sh': 'sudo true\n./tool deep\n' };
    expect(await project(files).memcheck('--base=none')).toMatchObject({
      code: 2,
      reasons: [expect.stringMatching(/Not run.*tests\/run\.sh/)],
    });
  });

  it('can name the build folder', async () => {
    const files = {
      ...TOOL_FILES,
      'CMakeLists.txt': `${CMAKE}add_executable(tool tool.c work.c)\n`,
      'drive.sh': '#!/bin/sh\n"$1" deep\n',
    };
    const line = './drive.sh $GRINDGATE_BUILD_DIR/tool';
    await expectLeak(files, [line], { flags: ['--tests', line] });
  });
});

describe('CMake', () => {
  it('turns on the option for tests, and leaves off what needs a missing package', async () => {
    const options =
      'option(SAMPLE_BUILD_DOCS "" ON)\nif(SAMPLE_BUILD_DOCS)\nfind_package(NoSuchTool REQUIRED)\nendif()\n' +
      'option(SAMPLE_NET_TESTS "" OFF)\nif(SAMPLE_NET_TESTS)\nfind_package(NoSuchPackage REQUIRED)\nendif()\noption(SAMPLE_UNIT_TESTS "" OFF)\n';
    await expectLeak(
      { ...WORK_FILES, 'CMakeLists.txt': `${CMAKE}${options}if(SAMPLE_UNIT_TESTS)\n${CTEST}endif()\n` },
      ['unit'],
    );
  });

  it('runs a target of its own when there is no CTest', async () => {
    const targets =
      'add_executable(test_driver test_driver.c work.c)\nadd_custom_target(test sh ../feed $<TARGET_FILE:test_driver>)\n';
    await expectLeak(
      {
        'work.c': WORK,
        'test_driver.c': DRIVER,
        feed: 'echo deep | "$1"\n',
        'CMakeLists.txt': CMAKE + targets,
      },
      ['cmake --target test'],
    );
  });

  it('lists the tests of a multi-config preset', async () => {
    const presets = { version: 3, configurePresets: [{ name: 'default', generator: 'Ninja Multi-Config' }] };
    await expectLeak(
      { ...WORK_FILES, 'CMakeLists.txt': CMAKE + CTEST, 'CMakePresets.json': JSON.stringify(presets) },
      ['unit'],
    );
  });
});
