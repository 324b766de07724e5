import { describe, expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { c, main } from '../../support/sources.js';

it('takes what OpenMP and GLib keep for no finding, and still finds what the project loses through them', async () => {
  const repo = project({
    Makefile:
      'all: test_pool test_loop\nCFLAGS = -fopenmp $(shell pkg-config --cflags glib-2.0)\nLDLIBS = -lglib-2.0\n',
    'test_pool.c': main('  #pragma omp parallel num_threads(3)\n  puts("here");'),
    'test_loop.c': main(
      '  g_main_context_iteration(NULL, FALSE);\n  keep(g_strnfill(9, 120));',
      '#include <glib.h>',
    ),
  });
  expect((await repo.memcheck('--base=none')).findings).toMatchObject([
    { kind: 'leak-definite', bytes: 10, ...repo.at('test_loop.c', 'g_strnfill') },
  ]);
});

describe('what a static variable holds', () => {
  const files = {
    'test_a.c': main(
      '  journal = fopen("/dev/null", "w");\n  table = malloc(12);\n  for (int n = 0; n < 2; n++) last = open("/dev/zero", O_RDONLY);',
      'FILE *journal;\nchar *table;\nvolatile int last;',
    ),
  };
  const blocking = (findings) =>
    findings.map(({ kind, line, blocking }) => `${kind} ${line} ${blocking}`).sort();

  it('warns if it is a descriptor, while the one that it overwrote blocks', async () => {
    const repo = project(files);
    const [opened, lost] = ['fopen', '/dev/zero'].map((text) => repo.at('test_a.c', text).line);
    const found = blocking((await repo.memcheck('--base=none')).findings);
    expect(found).toEqual(expect.arrayContaining([`fd-leak ${opened} false`, `fd-leak ${lost} true`]));
    expect(found.join()).not.toContain('reachable');
  });

  it.each(['--fail-on=leaks,fds,reachable', '--valgrind-args=--errors-for-leak-kinds=all'])(
    'blocks under %s',
    async (flag) => {
      const repo = project(files);
      expect((await repo.memcheck('--base=none', flag)).findings).toContainEqual(
        expect.objectContaining({ kind: 'leak-reachable', bytes: 12, blocking: true }),
      );
    },
  );
});

it('uses the suppressions that the build names, for descriptors too, and no others', async () => {
  const rule = (kind: string, name: string) => `{\n  known\n  ${kind}\n  ...\n  fun:${name}\n}\n`;
  const repo = project({
    Makefile:
      'test_a: test_a.c known.c\nmemcheck: test_a\n\tvalgrind --suppressions=etc/known.supp ./test_a\n',
    'etc/known.supp': rule('Memcheck:Leak', 'known') + rule('CoreError:FdNotClosed', 'known'),
    'etc/unused.supp': rule('Memcheck:Leak', 'main'),
    'known.c': c('void known(void) {\n  keep(malloc(3));\n  open("/dev/null", O_RDONLY);\n}'),
    'test_a.c': main('  known();\n  keep(malloc(5));', 'void known(void);'),
  });
  expect(await repo.memcheck('--base=none')).toMatchObject({
    findings: [{ bytes: 5 }],
    notices: expect.arrayContaining([expect.stringContaining('etc/known.supp')]),
  });
});

it("tracks the blocks from a shared allocator's own functions", async () => {
  const repo = project({
    Makefile: 'test_a: LDLIBS = -ljemalloc\ntest_a:\n',
    'test_a.c': main(
      '  dallocx(rallocx(mallocx(8, MALLOCX_ZERO), 99, 0), 0);\n  free(mallocx(8, 0));\n  keep(mallocx(21, 0));',
      '#include <jemalloc/jemalloc.h>',
    ),
  });
  expect(await repo.memcheck('--base=none')).toMatchObject({
    findings: [{ bytes: 21, ...repo.at('test_a.c', 'mallocx(21') }],
    unchecked: [],
  });
});
