// What `grindgate list` prints for small trees. After a change of wording, run this with -u and read the diff.
import { expect, it } from 'vitest';
import { project, type Files } from '../../support/project.js';
import { c, crate, main, TEST_WORK, WORK, WORK_FILES } from '../../support/sources.js';

const CMAKE = 'cmake_minimum_required(VERSION 3.21)\nproject(sample C)\n';
const READER = main('  if (argc < 2) return 1;\n  fclose(fopen(argv[1], "r"));');

const TREES: Record<string, Files> = {
  make: {
    ...WORK_FILES,
    'test_idle.c': main(''),
    'tool.c': main(''),
    'gen_test_cases.c': main('  fputs("", fopen("cases.h", "w"));'),
    'test_work.c': `#include "cases.h"\n${TEST_WORK}`,
    'tests/nightly.sh': '#!/bin/sh\n./tool\n',
    Makefile:
      'all: test_work test_idle tool\ntest_work: test_work.c work.c | cases.h\ncases.h: gen_test_cases\n\t./$<\ncheck: all\n\t./test_work quick\n',
  },
  'make-without-target': {
    ...WORK_FILES,
    'tests/score_test.c': main(''),
    'demo.c': main(''),
    Makefile: 'all: test_work demo score\ntest_work: work.c\nscore: tests/score_test.c\n\tcc $< -o $@\n',
  },
  cmake: {
    ...WORK_FILES,
    'tool.c': main(''),
    '.grindgate.yml': 'exclude: slow\n',
    'CMakeLists.txt': `${CMAKE}enable_testing()\nadd_executable(unit test_work.c work.c)\nadd_executable(tool tool.c)\nadd_test(quick unit)\nadd_test(slow unit 9)\n`,
  },
  meson: {
    ...WORK_FILES,
    'meson.build': `project('sample', 'c')
unit = executable('unit', 'test_work.c', 'work.c')
test('quick', unit)
test('soak', unit, suite: 'long')
add_test_setup('usual', exclude_suites: 'long', is_default: true)\n`,
  },
  autotools: {
    ...WORK_FILES,
    'tool.c': main(''),
    'configure.ac':
      'AC_INIT([sample], [1])\nAM_INIT_AUTOMAKE([foreign])\nAC_PROG_CC\nAC_CONFIG_FILES([Makefile])\nAC_OUTPUT\n',
    'Makefile.am':
      'bin_PROGRAMS = tool\ncheck_PROGRAMS = test_work\ntest_work_SOURCES = test_work.c work.c\nTESTS = test_work\n',
  },
  cargo: {
    ...crate('/// ```\n/// sample::step();\n/// ```\npub fn step() {}\n'),
    'tests/whole.rs': '#[test]\nfn runs() {}\n',
  },
  'plain-sources': {
    ...WORK_FILES,
    'work.c': `${WORK}#ifdef WORK_MAIN\nint main(void) { return 0; }\n#endif\n`,
  },
  'self-test': { 'work.c': `${WORK}#ifdef WORK_TEST\nint main(void) { return work(1) != 1; }\n#endif\n` },
  interpreter: {
    'tiny.c': READER,
    Makefile: 'tiny:\n',
    'tests/a.tiny': '',
    'tests/b.tiny': '',
    'tests/a.out': '',
  },
  'broken-part': {
    'good/test_a.c': main(''),
    'good/Makefile': 'test_a:\n',
    'bad/test_b.c': c('#error no such thing'),
    'bad/Makefile': 'test_b:\n',
  },
  'only-examples': { 'tiny.c': READER, Makefile: 'tiny:\n', 'examples/a.tiny': '', 'examples/b.tiny': '' },
  nothing: { 'work.c': WORK },
};

it.each(Object.keys(TREES))('lists the tests of %s', async (name) => {
  const { code, stdout, stderr } = await project(TREES[name]).grindgate(['list']);
  const error = stderr.slice(stderr.search(/^grindgate: |$(?![^])/m));
  await expect(`${stdout}${error}exit ${code}\n`).toMatchFileSnapshot(`listings/${name}.txt`);
});
