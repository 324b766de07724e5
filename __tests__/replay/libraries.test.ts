// What happens inside the machine's libraries, or shows only there.
import { expect, it } from 'vitest';
import { parse } from 'yaml';
import { scenario } from '../support/scenario.js';
import { main } from '../support/sources.js';

const linking = (library: string, test: string) =>
  scenario({ Makefile: `LDLIBS = -Wl,--no-as-needed ${library}\ntest_a:\n`, 'test_a.c': test });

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

it('tells unset bytes that are flushed at exit apart by their origins', async () => {
  const body =
    '  char *head = calloc(1, 8);\n  char *row = malloc(32);\n  fwrite(head, 8, 1, stdout), fwrite(row, 32, 1, stdout);\n  free(head), free(row);';
  const repo = linking('', main(body));
  const [old] = (await repo.edit('test_a.c', 'char *head', 'keep(1);\n  $&').memcheck()).findings;
  expect(old).toMatchObject({ status: 'existing', ...repo.at('test_a.c', 'malloc') });
  repo.edit('test_a.c', 'calloc(1, 8)', 'malloc(8)');
  expect((await repo.memcheck()).under(parse(old.ignoreEntry)).fresh).toMatchObject([
    { blocking: true, ...repo.at('test_a.c', '*head') },
  ]);
});

it('cannot see new unset bytes behind old ones in the same write', async () => {
  const repo = linking(
    '',
    main(
      '  char *head = malloc(8);\n  char *row = calloc(1, 32);\n  fwrite(head, 8, 1, stdout), fwrite(row, 32, 1, stdout);\n  free(head), free(row);',
    ),
  );
  expect(await repo.edit('test_a.c', 'calloc(1, 32)', 'malloc(32)').memcheck()).toMatchObject({
    code: 0,
    findings: [{ status: 'existing' }],
  });
});
