// The verdict on blocks, mappings and threads, by their fates.
import { describe, expect, it } from 'vitest';
import { scenario } from '../support/scenario.js';
import { c, main } from '../support/sources.js';

const withLibrary = (library: string, calls: string, declared = '') =>
  scenario({ 'lib.c': c(library), 'test_lib.c': main(calls, declared) });

describe('a mended leak does not pay for another', () => {
  it('with the same stack', async () => {
    const repo = withLibrary(
      `int grade(int score) {
  char *label = malloc(8);
  keep(label);
  if (score == 1)
    return -1;
  if (score == 2)
    return free(label), -1;
  free(label);
  return 0;
}`,
      '  for (int score = 0; score < 4; score++) grade(score);',
      'int grade(int);',
    )
      .edit('lib.c', '1)\n    return -1', '1)\n    return free(label), -1')
      .edit('lib.c', '2)\n    return free(label), -1;', '2)\n    return -1; /* new */');
    expect((await repo.memcheck()).fresh).toMatchObject([
      { blocking: true, lostIn: repo.at('lib.c', '/* new */') },
    ]);
  });

  it('from the same helper of the tests, in another case', async () => {
    const repo = withLibrary(
      `struct box { char *data; };
struct box box_new(void) {
  return (struct box){malloc(8)};
}
void box_reset(struct box *box) {
  box->data = NULL;
}`,
      '  resets();',
      `struct box { char *data; } box_new(void);
void box_reset(struct box *), box_shrink(struct box *);
static struct box filled(void) {
  return box_new();
}
static void resets(void) {
  struct box box = filled();
  box_reset(&box);
}`,
    )
      .edit('lib.c', '  box->data = NULL', '  free(box->data);\n$&')
      .edit('lib.c', /$/, 'void box_shrink(struct box *box) {\n  box->data = realloc(NULL, 1);\n}\n')
      .edit(
        'test_lib.c',
        'int main',
        'static void shrinks(void) {\n  struct box small = filled();\n  box_shrink(&small);\n  free(small.data);\n}\n$&',
      )
      .edit('test_lib.c', '  resets();', '$&\n  shrinks();');
    expect((await repo.memcheck()).fresh).toMatchObject([
      { blocking: true, lostIn: { function: 'box_shrink' } },
    ]);
  });

  it('of another size, in another function', async () => {
    const repo = withLibrary(
      'void first(void) {\n  keep(malloc(4));\n}\nvoid second(int rounds) {\n  printf("%d", rounds);\n}',
      '  first();\n  second(2);',
      'void first(void), second(int);',
    )
      .edit('lib.c', 'keep(malloc(4));', 'puts("none");')
      .edit('lib.c', '  printf', '  long *sums = calloc(rounds, 4096);\n  keep(sums);\n  printf');
    expect((await repo.memcheck()).findings).toMatchObject([
      { status: 'new', blocking: true, bytes: 8192 },
      { status: 'fixed', bytes: 4 },
    ]);
  });
});

describe('where no crossing builds', () => {
  const repo = () =>
    withLibrary(
      'static int pad(void) {\n  keep(malloc(8));\n  return 1;\n}\nint row(int cells) {\n  return cells * pad();\n}',
      '  for (int n = 0; n < 2; n++)\n    row(9);',
      'int row(int cells);',
    )
      .edit('lib.c', 'row(int cells)', 'row(int cells, int gap)')
      .edit('test_lib.c', 'row(int cells);', 'row(int cells, int gap);\n#ifndef GAP\n#error\n#endif')
      .edit('test_lib.c', '#include <stdio.h>', '#include "gap.h"\n#include <stdio.h>')
      .write({ 'gap.h': '#define GAP 1\n' })
      .edit('test_lib.c', 'row(9)', 'row(9, GAP)');

  it('blocks when each call loses more', async () => {
    const looped = '  int width = 0;\n  while (cells--) width += pad() + gap;\n  return width;';
    const { fresh } = await repo().edit('lib.c', '  return cells * pad();', looped).memcheck();
    expect(fresh).toMatchObject([{ blocking: true, blocks: 16 }]);
  });

  it('passes when the test only makes more calls', async () => {
    const edited = repo()
      .edit('lib.c', 'cells * pad()', 'cells * pad() + gap')
      .edit('test_lib.c', 'n < 2', 'n < 5');
    expect((await edited.memcheck()).fresh).toEqual([]);
  });
});

it("blocks a new function that has a file's own helper overwrite what it had set up", async () => {
  const repo = withLibrary(
    `static void load(char **view) {
  *view = malloc(8);
}
void view_open(char **view) {
  load(view);
}`,
    '  char *view;\n  view_open(&view);\n  free(view);',
    'void view_open(char **), view_refresh(char **);',
  )
    .edit('lib.c', /$/, 'void view_refresh(char **view) {\n  load(view);\n}\n')
    .edit('test_lib.c', '  free(view)', '  view_refresh(&view);\n$&');
  expect((await repo.memcheck()).fresh).toMatchObject([{ blocking: true, lostIn: { function: 'load' } }]);
});

describe('a stale pointer', () => {
  const FIRST_WORD = `int first_word(const char *text) {
  char *copy = strdup(text);
  int size = strlen(strtok(copy, " "));
  free(copy);
  return size;
}`;
  const calling = (library: string) =>
    withLibrary(library, '  first_word("one two");', 'int first_word(const char *);');

  it('hides no deleted `free`', async () => {
    const repo = calling(FIRST_WORD).edit('lib.c', '  free(copy);\n', '');
    expect((await repo.memcheck()).fresh).toMatchObject([
      {
        kind: 'leak-definite',
        blocking: true,
        changedLines: [{ message: 'This change removes `free(copy);`' }],
      },
    ]);
  });

  it('makes no old leak new when it goes', async () => {
    const repo = calling(FIRST_WORD.replace('  free(copy);\n', '')).edit(
      'lib.c',
      'strtok(copy, " ")',
      'strtok_r(copy, " ", &(char *){0})',
    );
    expect((await repo.memcheck()).findings).toMatchObject([{ status: 'existing' }]);
  });
});

describe('what the base released and the head holds', () => {
  const repo = () =>
    withLibrary(
      `struct job { struct job *next; char data[100]; };
static struct job *jobs;
void job_add(void) {
  struct job *job = malloc(sizeof *job);
  job->next = jobs;
  jobs = job;
}
void job_end(void) {
  struct job *ended = jobs;
  jobs = ended->next;
  free(ended);
}`,
      '  for (int n = 0; n < 10; n++) job_add(), job_end();',
      'void job_add(void), job_end(void);',
    );

  it('warns with its size and the line, and blocks under `reachable`', async () => {
    const result = await repo()
      .edit('lib.c', '  jobs = ended->next;\n  free(ended);', '  ended->data[0] = 0;')
      .memcheck();
    expect(result.fresh).toMatchObject([
      {
        kind: 'leak-reachable',
        blocking: false,
        bytes: 1120,
        changedLines: [{ message: 'This change removes `free(ended);`' }],
      },
    ]);
    expect(result.under({ failOn: ['reachable'] }).code).toBe(1);
  });

  it('does not include a new cache, which costs no run under the ledger', async () => {
    const cached =
      'void job_add(void) {\n  static char *table;\n  if (!table) table = malloc(64);\n  keep(&table);';
    const { findings, evidence } = await repo().edit('lib.c', 'void job_add(void) {', cached).memcheck();
    expect([findings, evidence.followUps]).toEqual([[], []]);
  });
});

it('runs no ledger for an old leak that the change leaves alone', async () => {
  const repo = withLibrary(
    'void old(void) {\n  keep(malloc(4));\n}\nint other(void) {\n  return 1;\n}',
    '  old();\n  other();',
    'void old(void); int other(void);',
  ).edit('lib.c', 'return 1', 'return 2');
  const { findings, evidence } = await repo.memcheck();
  expect([findings.map(({ status }) => status), evidence.followUps]).toEqual([['existing'], []]);
});

it('blocks a mapping that is no longer unmapped, and takes a trimmed one for released', async () => {
  const repo = withLibrary(
    `#include <sys/mman.h>
static char *pages(int count) {
  return mmap(NULL, count * 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}
void scratch(void) {
  char *whole = pages(2), *trimmed = pages(3);
  munmap(trimmed, 4096);
  munmap(trimmed + 4096, 8192);
  munmap(whole, 8192);
}`,
    '  scratch();',
    'void scratch(void);',
  ).edit('lib.c', '  munmap(whole, 8192);\n', '');
  expect((await repo.memcheck()).fresh).toMatchObject([
    { kind: 'leak-mapping', blocking: true, bytes: 8192, notes: ['The mapping is no longer unmapped.'] },
  ]);
});

it('leaves to the exit a mapping that `main` holds until it returns', async () => {
  const repo = scenario({ 'test_a.c': main('  puts("start");', '#include <sys/mman.h>') }).edit(
    'test_a.c',
    '  puts',
    '  char *page = mmap(NULL, 4096, PROT_READ, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);\n  keep(page);\n  puts',
  );
  expect(await repo.memcheck()).toMatchObject({ code: 0, findings: [] });
});

it('warns of a thread that is no longer joined, and not of one that is detached', async () => {
  const library = `#include <pthread.h>
static void *idle(void *unused) { return unused; }
void spawn(void) {
  pthread_t thread;
  pthread_create(&thread, NULL, idle, NULL);
  usleep(20000);
  pthread_join(thread, NULL);
}`;
  const repo = () => withLibrary(library, '  for (int n = 0; n < 3; n++) spawn();', 'void spawn(void);');
  const result = await repo().edit('lib.c', '  pthread_join(thread, NULL);\n', '').memcheck();
  expect(result.fresh).toMatchObject([
    { blocking: false, message: '3 threads never joined', notes: ['The thread is no longer joined.'] },
  ]);
  expect(result.under({ failOn: ['reachable'] }).code).toBe(1);
  const detached = repo().edit('lib.c', 'pthread_join(thread, NULL)', 'pthread_detach(thread)');
  expect((await detached.memcheck()).findings).toEqual([]);
});

describe('bad accesses that memcheck merges', () => {
  const repo = () =>
    withLibrary(
      `static int d(const char *bytes, int at) { return ((volatile char *)bytes)[at]; }
static int e(const char *bytes, int at) { return d(bytes, at) + 1; }
static int f(const char *bytes, int at) { return e(bytes, at) + 1; }
static int g(const char *bytes, int at) { return f(bytes, at) + 1; }
int old(void) {
  char *bytes = calloc(1, 4);
  int sum = g(bytes, 4);
  free(bytes);
  return sum;
}`,
      '  old();',
      'int old(void), added(void);',
    )
      .write({ Makefile: 'CFLAGS = -O0\ntest_lib: lib.c\n' })
      .commit()
      .edit('test_lib.c', '  old();', '  old();\n  added();');

  it('are old for a new caller of the old defect', async () => {
    const result = await repo()
      .edit('lib.c', /$/, 'int added(void) {\n  return old() + old();\n}\n')
      .memcheck();
    expect(result.findings).toMatchObject([{ status: 'existing' }]);
  });

  it('are new for another block, and have their own stack', async () => {
    const added = 'int added(void) {\n  char *gone = calloc(1, 8);\n  free(gone);\n  return g(gone, 0);\n}\n';
    const { fresh } = await repo().edit('lib.c', /$/, added).memcheck();
    expect(fresh).toMatchObject([{ kind: 'invalid-read', blocking: true }]);
    expect(fresh[0].stack.map((frame) => frame.function)).toEqual(['d', 'e', 'f', 'g', 'added', 'main']);
  });
});

describe('invalid frees that memcheck merges', () => {
  const withAdded = (body: string) =>
    withLibrary(
      `static void d(void *bytes) { free(bytes); }
static void e(void *bytes) { d(bytes); }
static void f(void *bytes) { e(bytes); }
void old(void) {
  char *bytes = malloc(4);
  f(bytes);
  f(bytes);
}`,
      '  old();',
      'void old(void), added(void);',
    )
      .write({ Makefile: 'CFLAGS = -O0\ntest_lib: lib.c\n' })
      .commit()
      .edit('test_lib.c', '  old();', '  old();\n  added();')
      .edit('lib.c', /$/, `void added(void) {\n  ${body}\n}\n`);

  it('are old for a new caller of the old double free', async () => {
    const result = await withAdded('old();\n  old();').memcheck();
    expect(result.findings).toMatchObject([{ status: 'existing' }]);
  });

  it('are new for what is not on the heap', async () => {
    const { fresh } = await withAdded('static char name[8];\n  f(name);').memcheck();
    expect(fresh).toMatchObject([{ kind: 'invalid-free', blocking: true }]);
    expect(fresh[0].stack.map((frame) => frame.function)).toEqual(['free', 'd', 'e', 'f', 'added', 'main']);
  });
});

describe('the comment', () => {
  it.each([
    ['keeps', 'int *kept = item.get();\n    return name && kept;'],
    ['tests', 'return name && item.get();'],
  ])('names the method that empties an owner which it was given, and %s the pointer', async (_, body) => {
    const repo = scenario({
      'shelf.hpp': `#include <memory>
struct Shelf {
  bool add(const char *name, std::unique_ptr<int> item) {
    ${body}
  }
};
`,
      'test_a.cpp': main('  Shelf().add("jar", std::make_unique<int>(1));', '#include "shelf.hpp"'),
    }).edit('shelf.hpp', 'item.get()', 'item.release()');
    expect((await repo.memcheck()).fresh).toMatchObject([
      { file: 'shelf.hpp', lostIn: { function: 'Shelf::add' } },
    ]);
  });

  it('names the line that overwrote the owner, and not the caller that had borrowed it', async () => {
    const repo = withLibrary(
      `struct user { char *name; };
struct user *user_new(void) { return calloc(1, sizeof(struct user)); }
void user_rename(struct user *user, const char *name) {
  char *copy = strdup(name);
  free(user->name);
  user->name = copy;
}
void user_shorten(struct user *user) {
  const char *before = user->name;
  user_rename(user, before + 1);
  keep(before);
}
void user_free(struct user *user) {
  free(user->name);
  free(user);
}`,
      '  struct user *user = user_new();\n  user_rename(user, "ab");\n  user_shorten(user);\n  user_free(user);',
      'struct user *user_new(void);\nvoid user_rename(struct user *, const char *), user_shorten(struct user *), user_free(struct user *);',
    ).edit('lib.c', '  free(user->name);\n  user->name', '  user->name');
    expect((await repo.memcheck()).fresh).toMatchObject([
      { lostIn: { ...repo.at('lib.c', 'user->name = copy'), moment: 'overwrite' } },
    ]);
  });

  it('names the release that freed this block on the base, whatever the names, and none that was not compiled', async () => {
    const repo = withLibrary(
      `void cycle(void) {
  char *item = malloc(8), *other = malloc(16), *alias = item;
  keep(item);
  keep(other);
#ifdef NEVER
  free(item);
#endif
  free(alias);
  free(other); /* kept */
}`,
      '  cycle();',
      'void cycle(void);',
    )
      .edit('lib.c', '  free(item);\n', '')
      .edit('lib.c', '  free(alias);\n', '');
    expect((await repo.memcheck()).fresh).toMatchObject([
      { bytes: 8, changedLines: [{ message: 'This change removes `free(alias);`' }] },
    ]);
  });
});
