// Builds that show the compiler all of a project at once.
import { expect, it } from 'vitest';
import { project } from '../../support/project.js';

it('places a leak of an amalgamation in its source, and knows it again when another test reaches it', async () => {
  const repo = project({
    Makefile: 'CFLAGS = -O0\ntest_a: test_a.o all.o\nall.c: count.c make.c\n\tcat $^ > $@\n',
    'count.c': 'int count;\n',
    'make.c': '#include <stdlib.h>\nint make(void) {\n  char *p = malloc(9);\n  return !p;\n}\n',
    'test_a.c': 'int make(void);\nint main(void) {\n  return make();\n}\n',
  });
  expect(await repo.edit('test_a.c', '  return', '  make();\n  return').memcheck()).toMatchObject({
    code: 0,
    findings: [{ status: 'existing', file: 'make.c', line: 3 }],
  });
});

it('neither loses a leak to link-time optimisation nor gains one from it', async () => {
  const repo = project({
    Makefile: 'CFLAGS = -O2 -flto\nLDFLAGS = -flto\ntest_a: test_a.o make.o\n',
    'make.c': `#include <stdio.h>
#include <string.h>
char *kept;
void keep(const char *s) { puts(kept = strdup(s)); }
char *make(const char *s) { return strdup(s); }
`,
    'test_a.c': 'void keep(const char *);\nchar *make(const char *);\nint main(void) {\n  return 0;\n}\n',
  });
  const changed = repo.edit('test_a.c', '  return', '  keep("a");\n  make("b");\n  return');
  expect((await changed.memcheck()).findings).toMatchObject([{ status: 'new', file: 'test_a.c', line: 5 }]);
});
