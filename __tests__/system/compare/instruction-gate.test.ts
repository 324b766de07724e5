import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { project, type Project } from '../../support/project.js';
import { c, main, minunit, MINUNIT_H } from '../../support/sources.js';

const gate = (repo: Project, ...flags: string[]) =>
  repo.check('--tools=callgrind', '--cache=false', '--max-regression=1', ...flags);
const SPIN = c('void spin(int turns) {\n  for (int n = 0; n < turns; n++)\n    keep(n);\n}');
const slower = (repo: Project) => repo.edit('spin.c', 'n < turns', 'n < turns * 2');

describe('where things lie in memory', () => {
  const files = {
    'minunit.h': MINUNIT_H,
    'text.c': c(`static char page[8192] __attribute__((aligned(4096))), copy[90000], text[90000];
void compare(void) {
  char *word = strcpy(page + 64, "a word or two");
  for (int n = 0; n < 500; n++) keep(strcmp(word, word + n % 2));
}
void duplicate(void) {
  for (volatile size_t n = 0, size = 1000; n < 100; n++) keep(memcpy(copy, text, size));
}
void allocate(void) {
  for (int n = 0; n < 100; n++) { void *block = malloc(24); keep(block); free(block); }
}`),
    'test_a.c': minunit(
      { test_compare: 'compare();', test_duplicate: 'duplicate();', test_allocate: 'allocate();' },
      'void compare(void), duplicate(void), allocate(void);',
    ),
  };

  it('does not block when a string moves to the end of its page, and still gives the true count', async () => {
    const result = await gate(project(files).edit('text.c', 'page + 64', 'page + 4090'));
    const { base, head } = result.tests[0].cases[0].instructions;
    expect(head - base).toBeGreaterThan(base / 20);
    expect(result).toMatchObject({ code: 0, notices: [expect.stringContaining('alignment of strings')] });
  });

  it('blocks on more bytes and on larger blocks, in those cases alone', async () => {
    const repo = project(files)
      .edit('text.c', 'page + 64', 'page + 4090')
      .edit('text.c', 'size = 1000', 'size = 1500')
      .edit('text.c', 'malloc(24)', 'malloc(9000)');
    expect((await gate(repo)).regressions).toMatchObject([
      { case: 'test_duplicate' },
      { case: 'test_allocate' },
    ]);
  });

  it("does not block a block that grows by a field, past one of the allocator's thresholds", async () => {
    const repo = project({
      'heap.c': c(
        'void churn(void) {\n  void *all[500];\n  for (int n = 0; n < 500; n++) keep(all[n] = malloc(120));\n  for (int n = 0; n < 500; n++) free(all[n]);\n}',
      ),
      'test_a.c': main('  churn();', 'void churn(void);'),
    });
    const { code, total } = await gate(repo.edit('heap.c', '120', '128'));
    expect(total.head).toBeGreaterThan(total.base * 1.05);
    expect(code).toBe(0);
  });

  it('does not block a case that finds the heap in another state', async () => {
    const blocks = (size: number) =>
      `void *all[7];\n  for (int n = 0; n < 7; n++) keep(all[n] = malloc(${size}));\n  for (int n = 0; n < 7; n++) free(all[n]);`;
    const repo = project({
      'minunit.h': MINUNIT_H,
      'heap.c': c(`void first(void) {\n  ${blocks(0xc8)}\n}\nvoid second(void) {\n  ${blocks(199)}\n}`),
      'test_a.c': minunit(
        { test_first: 'first();', test_second: 'second();' },
        'void first(void), second(void);',
      ),
    });
    const result = await gate(repo.edit('heap.c', '200', '184'), '--min-regression=0');
    const { base, head } = result.tests[0].cases[1].instructions;
    expect(head).toBeGreaterThan(base * 1.5);
    expect(result.code).toBe(0);
  });
});

describe('a changed test', () => {
  const test = (rows: string) =>
    main(
      '  for (int n = 0; n < sizeof ROWS / sizeof *ROWS; n++) spin(ROWS[n]);',
      `void spin();\nstatic int ROWS[] = {${rows}};`,
    );
  const edited = (rows: string) =>
    project({ 'spin.c': SPIN, 'test_a.c': test('500, 500, 500') }).write({ 'test_a.c': test(rows) });

  it('cannot hide a slower product by doing less', async () => {
    const { regressions, total, stdout } = await gate(slower(edited('500')));
    expect(total.head).toBeLessThan(total.base);
    expect(regressions).toMatchObject([{ test: 'test_a', crossed: true }]);
    expect(stdout).toMatch(/spin +changed .* each call costs more/);
    expect(stdout).not.toContain('fewer calls');
  });
});

describe('noise', () => {
  const HEADERS =
    '#include <pthread.h>\n#include <signal.h>\n#include <sys/stat.h>\n#include <sys/time.h>\n#include <time.h>\nvoid spin(int);';
  const withBody = (body: string) => project({ 'spin.c': SPIN, 'test_a.c': main(body, HEADERS) });
  it('is taken out of clocks and process ids, while waits still take their time', async () => {
    const repo = withBody(`  struct timespec start, end;
  struct timeval now;
  pthread_cond_t never = PTHREAD_COND_INITIALIZER;
  pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
  clock_gettime(CLOCK_REALTIME, &start);
  end = (struct timespec){start.tv_sec + 1, start.tv_nsec};
  pthread_mutex_lock(&lock);
  pthread_cond_timedwait(&never, &lock, &end);
  usleep(30000);
  gettimeofday(&now, NULL);
  if ((now.tv_sec - start.tv_sec) * 1000 + now.tv_usec / 1000 - start.tv_nsec / 1000000 < 1030 || kill(getpid(), 0)) return 1;
  spin((time(NULL) + now.tv_usec + clock() + getpid()) % 9973);`);
    const { tests, notices } = await gate(repo.edit('spin.c', /$/, 'int unused;\n'));
    expect(tests[0].instructions.head).toBe(tests[0].instructions.base);
    expect([tests[0].outcome, tests[0].unstable, notices]).toEqual(['passed', undefined, []]);
  });

  it('stays in for a test that needs the real time', async () => {
    const repo = withBody(
      '  struct stat file;\n  stat(argv[0], &file);\n  return file.st_mtime > time(NULL);',
    );
    const result = await gate(repo, '--base=none');
    expect(result).toMatchObject({
      code: 0,
      notices: expect.arrayContaining([expect.stringContaining('pinned clocks')]),
    });
    expect(result.tests[0].instructions.head).toBeGreaterThan(0);
  });
});

it("charges libraries to the project's functions, also around a callback, and puts the changed one first", async () => {
  const repo = project({
    'work.c': c(`static int order(const void *a, const void *b) {
  return *(int *)a - *(int *)b;
}
void sort(int count) {
  int all[999];
  for (int n = 0; n < count; n++) all[n] = n * 7 % 31;
  qsort(all, count, sizeof *all, order);
}
void copy(void) {
  char *text = strdup("some text");
  keep(text);
  free(text);
}
void run(void) {
  for (int n = 0; n < 100; n++) copy();
  sort(50);
}`),
    'test_a.c': main('  run();', 'void run(void);'),
  });
  const result = await gate(repo.edit('work.c', 'n < 100', 'n < 300').edit('work.c', 'sort(50)', 'sort(90)'));
  const [{ projectFunctions, flame, instructions, allocationCalls }] = result.tests;
  expect(projectFunctions.map(({ name }) => name)).toEqual(['run', 'copy', 'sort', 'order', 'main']);
  expect(projectFunctions[1]).toMatchObject({
    line: repo.at('work.c', 'void copy').line,
    changed: false,
    allocationCalls: { base: 100, head: 300 },
  });
  expect(allocationCalls).toEqual({ base: 100, head: 300 });
  const charged = projectFunctions.reduce((total, item) => total + item.instructions.head, 0);
  expect(Math.abs(charged - instructions.head)).toBeLessThan(5);
  expect(flame.map(({ depth, name }) => `${depth} ${name}`).sort()).toEqual([
    '0 all',
    '1 main',
    '2 run',
    '3 copy',
    '3 sort',
    '4 order',
  ]);
  expect(readFileSync(join(result.out, 'report.md'), 'utf8')).not.toMatch(/_int_|malloc|qsort/);
});

it("does not let a framework's start-up hide a slowdown, or its noise block", async () => {
  const repo = project({
    Makefile: 'LDLIBS = -lcriterion\ntest_a: test_a.c spin.c\n',
    'spin.c': SPIN,
    'test_a.c': '#include <criterion/criterion.h>\nvoid spin(int);\nTest(spin, often) { spin(20000); }\n',
  });
  const harmless = await gate(repo.edit('spin.c', 'n++', '++n'));
  expect([harmless.code, harmless.unjudged]).toEqual([0, undefined]);
  expect(await gate(slower(repo))).toMatchObject({
    code: 1,
    regressions: [{ test: 'test_a', limit: expect.stringContaining('without the test framework') }],
  });
});
