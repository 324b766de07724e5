import { describe, expect, it } from 'vitest';
import { splitWords } from '../../../src/system/words.js';
import { project } from '../../support/project.js';
import { c, crate, main } from '../../support/sources.js';

const PAIR = c(`char *word(const char *text) { return strdup(text); }
char **pair_new(const char *left, const char *right) {
  char **pair = malloc(2 * sizeof *pair);
  if (!pair) return NULL;
  pair[0] = strdup(left);
  if (!pair[0]) { free(pair); return NULL; }
  pair[1] = strdup(right);
  if (!pair[1]) {
    free(pair[0]);
    free(pair);
    return NULL;
  }
  return pair;
}`);
const DECLARED = 'char *word(const char *), **pair_new(const char *, const char *);';
/** It gives up when the call fails, and abandons what it holds. */
const USES_PAIR =
  '  for (int n = 0; n < 300; n++) free(word("a"));\n  char *held = word("b"), **pair = pair_new("c", "d");\n  if (!pair) return 1;\n  free(pair[0]), free(pair[1]), free(pair), free(held);';
const pairs = (level = '-O0') =>
  project({
    Makefile: `CFLAGS = ${level}\ntest_pair: test_pair.c pair.c\n`,
    'pair.c': PAIR,
    'test_pair.c': main(USES_PAIR, DECLARED),
  });
const FREE_LEFT = '    free(pair[0]);\n';

describe('a failed allocation in changed code', () => {
  it('warns of the block that it loses, however late, and `debug` stops at that call', async () => {
    const repo = pairs('-O2').edit('pair.c', FREE_LEFT, '');
    const [call, block] = ['strdup(right)', 'strdup(left)'].map((text) => repo.at('pair.c', text).line);
    const result = await repo.check();
    expect(result).toMatchObject({
      code: 0,
      findings: [{ status: 'new', blocking: false, line: block, bytes: 2 }],
    });
    expect(result.fresh[0].message).toContain(
      `If this \`strdup\` at \`pair.c:${call}\` fails, the block from line ${block} is lost`,
    );
    const { stdout } = await repo.grindgate(splitWords(result.fresh[0].reproduce).slice(1));
    expect(stdout).toMatch(new RegExp(`#0 .*grindgate_fault[^]* pair_new [^#]*pair.c:${call}\\n`));
  });

  it('keeps what it has found when its time runs out', async () => {
    const result = await pairs()
      .edit('test_pair.c', 'free(held);', '$&\n  word(NULL);')
      .edit('pair.c', 'return strdup(text);', 'return text ? strdup(text) : NULL;')
      .commit()
      .edit('pair.c', 'return text ?', 'if (!text && getenv("GRINDGATE_PLAN")) pause(); $&')
      .edit('pair.c', FREE_LEFT, '')
      .withFaults();
    expect(result.findings).toMatchObject([{ status: 'new', bytes: 2 }]);
    expect(result.stdout).toContain('There was no time to make all of its calls fail');
  });

  it('says nothing of what the test abandons, or of what the base loses too', async () => {
    const repo = pairs().edit('pair.c', FREE_LEFT, '').commit().edit('pair.c', '2 * sizeof', '3 * sizeof');
    const result = await repo.withFaults();
    expect(result.stderr).toContain('Making calls fail in test_pair, with the base');
    expect(result).toMatchObject({ code: 0, findings: [] });
  });

  it('is found where the product is inlined into the test', async () => {
    const repo = project({
      Makefile: 'CFLAGS = -O2\ntest_pair: test_pair.c\n',
      'pair.h': PAIR.replace(/^char \*/gm, 'static inline char *'),
      'test_pair.c': main(
        USES_PAIR.replace('  if (!pair)', '  keep(pair);\n  keep(held);\n  if (!pair)'),
        '#include "pair.h"',
      ),
    });
    expect((await repo.edit('pair.h', FREE_LEFT, '').withFaults()).findings).toMatchObject([
      repo.at('pair.h', 'strdup(left)'),
    ]);
  });

  it('is tried again in the second round of a loop, behind a hook of the test', async () => {
    const repo = project({
      Makefile: 'test_rows: test_rows.c rows.c\n',
      'rows.c': c(`void *(*allocate)(size_t);
int rows(void) {
  void *all[3];
  int made = 0;
  for (; made < 3; made++) {
    all[made] = allocate(8);
    if (!all[made]) break;
  }
  while (made > 0) free(all[--made]);
  return 0;
}`),
      'test_rows.c': main(
        '  allocate = counted;\n  rows();',
        'extern void *(*allocate)(size_t);\nint rows(void);\nstatic void *counted(size_t size) { return malloc(size); }',
      ),
    });
    expect((await repo.edit('rows.c', 'break', 'return -1').withFaults()).findings).toMatchObject([
      { ...repo.at('rows.c', 'allocate(8)'), bytes: 8 },
    ]);
  });

  it('blames a new loop that loses what an old function made in an earlier round', async () => {
    const list = (more: string) =>
      c(`void **push(void **rest) {
  void **node = malloc(sizeof *node);
  if (node) *node = rest;
  return node;
}
void drop(void **list) { if (list) drop(*list), free(list); }
${more}`);
    const declared = 'void **push(void **), **fill(void), drop(void **);';
    const repo = project({
      Makefile: 'test_list: test_list.c list.c\n',
      'list.c': list(''),
      'test_list.c': main('  drop(push(NULL));', declared),
    }).write({
      'list.c': list(`void **fill(void) {
  void **all = NULL;
  for (int n = 0; n < 3; n++) {
    all = push(all);
    if (!all) return NULL;
  }
  return all;
}`),
      'test_list.c': main('  drop(push(NULL));\n  drop(fill());', declared),
    });
    const result = await repo.check('--error-paths=allocations');
    expect(result).toMatchObject({ code: 1, findings: [repo.at('list.c', 'all = push')] });
  });

  it('is tried again deeper in a recursion', async () => {
    const wrapped = [1, 2, 3, 4].map(
      (n) => `static void *get${n}(void) { return ${n > 1 ? `get${n - 1}()` : 'malloc(1)'}; }`,
    );
    const repo = project({
      Makefile: 'test_walk: test_walk.c walk.c\n',
      'walk.c': c(`${wrapped.join('\n')}
int walk(int depth) {
  char *held = depth == 2 ? strdup("deep") : NULL;
  void *scratch = get4();
  if (!scratch) { free(held); return -1; }
  free(scratch), free(held);
  return depth < 2 ? walk(depth + 1) : 0;
}`),
      'test_walk.c': main('  walk(0);', 'int walk(int);'),
    });
    expect((await repo.edit('walk.c', 'free(held); return', 'return').withFaults()).findings).toMatchObject([
      { bytes: 5 },
    ]);
  });

  it('warns of a new crash only in a project that checks its allocations', async () => {
    const unchecked = (repo) =>
      repo
        .edit(
          'pair.c',
          '  return pair;',
          '  char *more = malloc(1);\n  *more = 0;\n  free(more);\n  return pair;',
        )
        .withFaults();
    expect((await unchecked(pairs())).findings).toMatchObject([{ kind: 'crash', blocking: false }]);
    const careless = pairs()
      .edit('pair.c', /^ {2}if \(!pair[^]*?NULL;\s*\}?\n/gm, '')
      .commit();
    expect(await unchecked(careless)).toMatchObject({ code: 0, findings: [] });
  });

  it('takes a crash for old if the same fault crashes the base, wherever it does', async () => {
    const result = await pairs()
      .edit('pair.c', 'char **pair_new', 'int is_set(char *text) { return *text; }\n$&')
      .edit(
        'pair.c',
        '  return pair;',
        '  char *more = strdup("");\n  is_set(more);\n  *more = 0;\n  free(more);\n$&',
      )
      .commit()
      .edit('pair.c', '  is_set(more);\n', '')
      .withFaults();
    expect(result.stderr).toContain('Making calls fail in test_pair, with the base');
    expect(result).toMatchObject({ code: 0, findings: [] });
  });

  it('throws from `new`, and runs the destructors before it looks', async () => {
    const repo = project({
      Makefile: 'test_sum: test_sum.cpp sum.cpp\n',
      'sum.cpp':
        '#include <memory>\n#include <vector>\nint sum() {\n  std::unique_ptr<int> one(new int(1));\n  std::unique_ptr<int> two(new int(2));\n  std::vector<int> more(3);\n  return *one + *two + more[0];\n}\n',
      'test_sum.cpp': 'int sum();\nint main() { return sum() != 3; }\n',
    });
    repo
      .edit('sum.cpp', 'std::unique_ptr<int> two(', 'int *two(')
      .edit('sum.cpp', /return (.*);/, 'int all = $1;\n  delete two;\n  return all;');
    expect((await repo.withFaults()).findings).toMatchObject([
      { line: 5, bytes: 4, message: expect.stringContaining('at `sum.cpp:6` throws `std::bad_alloc`') },
    ]);
  });

  it.each(['Two two;', 'auto two = std::make_unique<Two>();'])(
    'finds what a constructor leaves in its object: %s',
    async (making) => {
      const repo = project({
        Makefile: 'test_two: test_two.cpp two.cpp\n',
        'two.h':
          '#include <memory>\nstruct Two {\n  int *first;\n  std::unique_ptr<int> second;\n  Two();\n  ~Two();\n};\n',
        'two.cpp':
          '#include "two.h"\nTwo::Two() {\n  second.reset(new int(2));\n  first = new int(1);\n}\nTwo::~Two() { delete first; }\n',
        'test_two.cpp': `#include "two.h"\nint main() {\n  int *held = new int;\n  { ${making} }\n  delete held;\n}\n`,
      });
      expect(
        (await repo.edit('two.cpp', /( {2}second.*\n)(.*\n)/, '$2$1').withFaults()).findings,
      ).toMatchObject([{ file: 'two.cpp', line: 3, bytes: 4 }]);
    },
  );

  it('tries a `realloc` that has a block, however often the same call had none, in a program that a command starts', async () => {
    const repo = project({
      'grow.c': c(`int grow(int rounds) {
  char *text = NULL;
  for (int n = 1; n <= rounds; n++) {
    text = realloc(text, n);
    if (!text) return -1;
  }
  free(text);
  return 0;
}`),
      'examples/test_grow.c': main('  for (int n = 0; n < 6; n++) grow(n < 5 ? 1 : 2);', 'int grow(int);'),
    });
    const { findings } = await repo.withFaults(
      '--base=none',
      '--build=cc -g grow.c examples/test_grow.c -o examples/test_grow',
      '--tests=cd examples && ./test_grow',
      '--error-paths=allocations',
    );
    expect(findings).toMatchObject([{ kind: 'leak-definite', ...repo.at('grow.c', 'realloc') }]);
  });

  it('knows an old leak whose call is moved into a helper', async () => {
    const GROW = 'list->items = realloc(list->items, ++list->count * sizeof(int));';
    const repo = project({
      Makefile: 'test_list: test_list.c list.c\n',
      'list.c': c(`struct list { int *items, count; };
static int add(struct list *list, int item) {
  ${GROW}
  if (!list->items) return -1;
  list->items[list->count - 1] = item;
  return 0;
}
void fill(void) {
  struct list list = {0};
  for (int n = 0; n < 3 && add(&list, n) == 0; n++) keep(n);
  free(list.items);
}`),
      'test_list.c': main('  fill();', 'void fill(void);'),
    });
    repo
      .edit('list.c', `  ${GROW}\n  if (!list->items)`, '  if (!grow(list, list->count + 1))')
      .edit(
        'list.c',
        'static int add',
        'static int grow(struct list *to, int wanted) {\n  to->count = wanted;\n  to->items = realloc(to->items, sizeof *to->items * wanted);\n  return to->items != NULL;\n}\n$&',
      );
    expect(await repo.withFaults('--error-paths=allocations')).toMatchObject({
      code: 0,
      findings: [{ status: 'existing' }],
    });
  });
});

describe('`error-paths`', () => {
  it('blocks on a fault that it names, outside the change too, and is not masked by an old leak', async () => {
    const repo = pairs()
      .edit('pair.c', 'free(pair[0]);', 'release(pair[0]);')
      .edit('pair.c', 'char *word', 'static void release(char *text) { free(text); }\nchar *word');
    repo
      .edit('test_pair.c', '  char *held', '  free(pair_new("old", "leak"));\n  char *held')
      .commit()
      .edit('pair.c', 'free(text);', '');
    expect(await repo.withFaults('--error-paths=allocations')).toMatchObject({
      code: 1,
      fresh: [{ blocking: true, blocks: 1, ...repo.at('pair.c', 'strdup(left)') }],
    });
  });

  it('makes no call fail with `none`', async () => {
    const result = await pairs().edit('pair.c', FREE_LEFT, '').withFaults('--error-paths=none');
    expect(result).toMatchObject({
      code: 0,
      findings: [],
      stderr: expect.not.stringContaining('Making calls fail'),
    });
  });
});

describe('failed input and output', () => {
  const STORE = c(`#include <sys/mman.h>
int store(int log, int *shared) {
  char text[8];
  int input = open("input.txt", O_RDONLY);
  if (input < 0) goto failed;
  int got = read(input, text, 8);
  if (got < 8) {
    close(input);
    goto failed;
  }
  close(input);
  return write(log, text, 8) != 8;
failed:
  *shared = 1;
  lseek(log, 0, SEEK_SET);
  write(log, "damage", 6);
  unlink("input.txt");
  fclose(fopen("other.txt", "w"));
  return -1;
}`);
  const TEST = main(
    `  int log = open("log.txt", O_RDWR | O_CREAT | O_TRUNC, 0600);
  int *shared = mmap(NULL, 4, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  char all[16] = "";
  write(log, "1", 1);
  if (store(log, shared) != 0 || pread(log, all, 15, 0) != 9) return 1;
  close(log);
  if (strcmp(all, "1abcdefgh") || *shared || access("input.txt", F_OK) || !access("other.txt", F_OK)) return 2;`,
    '#include <sys/mman.h>\nint store(int, int *);',
  );

  it("finds a descriptor that is left open, and leaves the test's files and memory as they were", async () => {
    const repo = project({
      Makefile: 'test_store: test_store.c store.c\n',
      'store.c': STORE,
      'test_store.c': TEST,
      'input.txt': 'abcdefgh',
    });
    expect(
      await repo.edit('store.c', '    close(input);\n', '').withFaults('--error-paths=io'),
    ).toMatchObject({
      code: 1,
      unchecked: [],
      findings: [
        {
          kind: 'fd-leak',
          ...repo.at('store.c', 'open("input'),
          message: expect.stringContaining('If this `read`'),
        },
      ],
    });
  });

  it('finds a leak that shows only when the input ends early', async () => {
    const repo = project({
      Makefile: 'test_load: test_load.c load.c\n',
      'load.c': c(
        'int load(FILE *file) {\n  char *text = malloc(8);\n  if (!text) return -1;\n  size_t got = fread(text, 1, 8, file);\n  if (ferror(file)) { free(text); return -1; }\n  free(text);\n  return got;\n}',
      ),
      'test_load.c': main(
        '  FILE *file = fopen("Makefile", "r");\n  load(file);\n  fclose(file);',
        'int load(FILE *);',
      ),
    });
    const { findings } = await repo
      .edit('load.c', '  free(text);\n  return got', '  if (got < 8) return -2;\n$&')
      .withFaults('--error-paths=io');
    expect(findings).toMatchObject([
      { bytes: 8, blocking: true, message: expect.stringContaining('input ends early') },
    ]);
  });

  it('makes `fscanf` fail', async () => {
    const repo = project({
      Makefile: 'test_load: test_load.c load.c\n',
      'load.c': c(
        'int load(FILE *file) {\n  char *word = malloc(8);\n  if (!word) return -1;\n  if (fscanf(file, "%4s", word) != 1) { free(word); return -1; }\n  int first = *word;\n  free(word);\n  return first;\n}',
      ),
      'test_load.c': main(
        '  FILE *file = fopen("Makefile", "r");\n  if (load(file) != 116) return 1;\n  fclose(file);',
        'int load(FILE *);',
      ),
    });
    repo.edit('load.c', '{ free(word);', '{');
    expect((await repo.withFaults('--error-paths=io')).findings).toMatchObject([
      { bytes: 8, blocking: true, message: expect.stringContaining('If this `fscanf`') },
    ]);
    // A shorter file shows the same leak. Where both only warn, the one that a test can repeat is reported.
    expect((await repo.withFaults()).findings).toMatchObject([
      { bytes: 8, blocking: false, message: expect.stringContaining('With a changed input') },
    ]);
  });

  it('finds what Rust code loses when `?` returns', async () => {
    const repo = project(
      crate(`pub fn size() -> std::io::Result<usize> {
    let total = Box::into_raw(Box::new(0usize));
    let text = std::fs::read_to_string("Cargo.toml");
    let total = unsafe { Box::from_raw(total) };
    Ok(*total + text?.len())
}
#[test]
fn reads() { assert!(size().unwrap() > 0); }
`),
    );
    const { findings } = await repo
      .edit('src/lib.rs', 'toml");', 'toml")?;')
      .edit('src/lib.rs', 'text?', 'text')
      .check();
    expect(findings).toMatchObject([{ line: 2, bytes: 8, blocking: false }]);
  });
});
