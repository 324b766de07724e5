import { expect, it } from 'vitest';
import { project } from '../../support/project.js';

it('keeps a function in its own file when the one before it in the program ends on the same line', async () => {
  const repo = project({
    Makefile: 'CFLAGS = -O0\ntest_a: test_a.o make.o\n',
    'test_a.c': 'int make(void);\nint main(void) { return make(); }\n',
    'make.c': '#include <stdlib.h>\nint make(void) { char *p = malloc(9); return !p; }\n',
  });
  expect((await repo.memcheck('--base=none')).findings).toMatchObject([{ file: 'make.c', line: 2 }]);
  expect(await repo.edit('make.c', /^/, '/* Makes a block. */\n').memcheck()).toMatchObject({
    code: 0,
    findings: [{ status: 'existing', file: 'make.c', line: 3 }],
  });
});

it('keeps it there in the table of costs too', async () => {
  const repo = project({
    Makefile: 'CFLAGS = -O0\ntest_a: test_a.o sum.o\n',
    'test_a.c': 'int sum(void);\nint main(void) { return !sum(); }\n',
    'sum.c':
      '\n\nint sum(void) {\n  int all = 0;\n  for (int n = 0; n < 9; n++) all += n;\n  return all;\n}\n',
  });
  const { tests } = await repo.edit('sum.c', '< 9', '< 99').check('--tools=callgrind');
  expect(tests[0].projectFunctions[0]).toMatchObject({
    name: 'sum',
    file: 'sum.c',
    line: 2,
    changed: true,
    lines: [{ line: 4 }],
  });
});

it('keeps it there when it starts with code from a header', async () => {
  const repo = project({
    Makefile: 'CFLAGS = -O2\ntest_a: test_a.o step.o\n',
    'test_a.c': 'int step(int);\nint main(int argc, char **argv) {\n  return !step(argc);\n}\n',
    'bits.h':
      'static inline int bits(unsigned x) {\n  int n = 0;\n  for (; x; x &= x - 1) n++;\n  return n;\n}\n',
    'step.c': '#include "bits.h"\nint step(int x) {\n  return bits(x);\n}\n',
  });
  const { tests } = await repo.edit('step.c', 'bits(x)', 'bits(x * 77777)').check('--tools=callgrind');
  expect(tests[0].projectFunctions.filter(({ name }) => name === 'step')).toMatchObject([{ file: 'step.c' }]);
});

it('keeps inlined code in its own file when the code before it has the same line number', async () => {
  const repo = project({
    Makefile: 'CFLAGS = -O2\ntest_a: test_a.o\n',
    'show.h':
      '#include <stdio.h>\n#include <string.h>\nstatic inline void show(const char *s) {\n  char *copy = strdup(s);\n  puts(copy);\n}\n',
    'test_a.c': '#include "show.h"\n\n\nint main(void) {\n  show("a");\n  return 0;\n}\n',
  });
  expect((await repo.memcheck('--base=none')).findings).toMatchObject([{ file: 'show.h', line: 4 }]);
});
