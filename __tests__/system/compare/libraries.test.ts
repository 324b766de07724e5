// What happens inside the machine's libraries, or shows only there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { main } from '../../support/sources.js';

const linking = (library: string, test: string, file = 'test_a.c') =>
  project({ Makefile: `LDLIBS = -Wl,--no-as-needed ${library}\ntest_a:\n`, [file]: test });

const COLLECTS = main(
  '  GC_INIT();\n  for (int round = 0; round < 20; round++) { keep(length(build(500))); GC_gcollect(); }',
  `#include <gc.h>
struct node { struct node *next; char name[20]; };
struct node *build(int count) {
  char name[64];
  struct node *node = GC_MALLOC(sizeof *node);
  sprintf(name, "%d", count);
  strcpy(node->name, name);
  node->next = count ? build(count - 1) : NULL;
  return node;
}
int length(struct node *node) { return node ? 1 + length(node->next) : 0; }`,
);

it("only warns of a collector's scan of the stack, and still blocks the project's own unset value", async () => {
  const repo = linking('-lgc', COLLECTS);
  const { code, fresh } = await repo.memcheck('--base=none');
  expect([code, fresh[0].notes]).toEqual([
    0,
    [expect.stringContaining("wholly inside one of the machine's libraries")],
  ]);
  repo.edit('test_a.c', 'GC_INIT();', '$&\n  int unset;\n  if (unset) puts("set");');
  expect((await repo.memcheck()).fresh.filter(({ blocking }) => blocking)).toMatchObject([
    repo.at('test_a.c', 'if (unset)'),
  ]);
});

it("does not block on tcmalloc's start-up, or on `new` and `delete` under it, and still finds a leak", async () => {
  const body =
    '  int *one = new int, *many = new int[3];\n  keep(one);\n  keep(many);\n  delete one;\n  delete[] many;\n  free(strdup(argv[0]));';
  const repo = linking('-ltcmalloc', main(body), 'test_a.cpp');
  expect(await repo.memcheck('--base=none')).toMatchObject({ code: 0 });
  expect((await repo.edit('test_a.cpp', 'delete one;', '').memcheck()).fresh).toMatchObject([
    { kind: 'leak-definite', blocking: true },
  ]);
});

it.each([
  ['an unset array', 'char text[9];'],
  ['an unset block of its own allocator', 'char *text = g_malloc(9);'],
  ['a block that it has freed', 'char *text = g_strdup("word");\n  g_free(text);'],
])('blocks when the project hands a library %s', async (_, made) => {
  const declared =
    'void *g_malloc(size_t), g_free(void *);\nchar *g_strdup(const char *);\nunsigned g_str_hash(const void *);';
  const repo = linking('-lglib-2.0', main(`  ${made}\n  keep(g_str_hash(text));`, declared));
  expect((await repo.memcheck('--base=none')).findings[0]).toMatchObject({
    blocking: true,
    ...repo.at('test_a.c', 'g_str_hash(text)'),
  });
});

it('places unset bytes that are flushed at exit at their origin, and its `ignore` entry accepts no other finding', async () => {
  const repo = linking('', main('  char *row = malloc(32);\n  fwrite(row, 32, 1, stdout);\n  free(row);'));
  const [finding] = (await repo.memcheck('--base=none')).findings;
  expect(finding).toMatchObject({ kind: 'uninitialised', ...repo.at('test_a.c', 'malloc') });
  repo
    .write({ '.grindgate.yml': finding.ignoreEntry })
    .edit('test_a.c', 'free(row);', 'if (*row) keep(row);\n  $&');
  const result = await repo.memcheck('--base=none');
  expect(result.findings).toMatchObject([
    { blocking: true, ...repo.at('test_a.c', 'if (*row)') },
    { id: finding.id, ignored: expect.any(String) },
  ]);
  // Code scanning would keep an alert open for an accepted finding.
  const { runs } = JSON.parse(readFileSync(join(result.out, 'report.sarif'), 'utf8'));
  expect(runs[0].results).toMatchObject([{ level: 'error' }]);
});

it('tells unset bytes that are flushed at exit apart by their origins', async () => {
  const body =
    '  char *head = calloc(1, 8);\n  char *row = malloc(32);\n  fwrite(head, 8, 1, stdout), fwrite(row, 32, 1, stdout);\n  free(head), free(row);';
  const repo = linking('', main(body));
  const [old] = (await repo.edit('test_a.c', 'char *head', 'keep(1);\n  $&').memcheck()).findings;
  expect(old).toMatchObject({ status: 'existing', ...repo.at('test_a.c', 'malloc') });
  repo.write({ '.grindgate.yml': old.ignoreEntry }).edit('test_a.c', 'calloc(1, 8)', 'malloc(8)');
  expect((await repo.memcheck()).fresh).toMatchObject([{ blocking: true, ...repo.at('test_a.c', '*head') }]);
});
