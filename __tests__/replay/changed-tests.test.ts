// Which findings are new when a change edits the tests of a project that already leaks.
import { describe, expect, it } from 'vitest';
import { scenario } from '../support/scenario.js';
import { c, crate, FREE, main, WORK, WORK_FILES } from '../support/sources.js';
import { FRESH, LIBRARY, suite } from '../support/leaking-library.js';

const start = () => scenario({ 'lib.c': LIBRARY, 'test_a.c': suite('known()'), 'test_b.c': suite('tidy()') });

describe('a change that adds an early return, and a case for it and for an old one', () => {
  const parser = (more: string) =>
    c(
      `int parse(const char *text) {\n  char *copy = strdup(text);\n  if (copy[0] == '!') return -1;\n${more}  free(copy);\n  return 0;\n}`,
    );
  const cases = (texts: Record<string, string>) =>
    main(
      Object.keys(texts)
        .map((name) => `  test_${name}();`)
        .join('\n'),
      [
        'int parse(const char *);',
        ...Object.entries(texts).map(([name, text]) => `void test_${name}(void) {\n  parse("${text}");\n}`),
      ].join('\n'),
    );
  const adding = (old: Record<string, string>) =>
    scenario({ 'parse.c': parser(''), 'test_a.c': cases(old) }).write({
      'parse.c': parser("  if (copy[0] == '#') return 1;\n"),
      'test_a.c': cases({ ...old, bang_twice: '!!', comment: '#' }),
    });

  it('blocks the new place of loss alone, though all its blocks come from one line', async () => {
    const repo = adding({ bang: '!' });
    expect((await repo.memcheck()).findings).toMatchObject([
      { blocking: true, blocks: 1, ...repo.at('parse.c', 'strdup'), lostIn: repo.at('parse.c', 'return 1') },
      { status: 'existing', blocks: 2 },
    ]);
  });

  it('reveals the old place of loss if no old case reaches it', async () => {
    const repo = adding({ plain: 'a' }).edit('test_a.c', '"#"', '"b"');
    expect((await repo.memcheck()).findings).toMatchObject([
      { blocking: false, revealed: true, lostIn: repo.at('parse.c', 'return -1') },
    ]);
  });

  it('shows only what blocks when a new and a revealed leak come from one line', async () => {
    const repo = adding({ plain: 'a' });
    expect((await repo.memcheck()).findings).toMatchObject([
      { blocking: true, blocks: 1, lostIn: repo.at('parse.c', 'return 1') },
    ]);
  });
});

it("warns of an old leak that a new case reaches, on the base's product, beside a case that needs a new function", async () => {
  const repo = start().write({
    'lib.c': LIBRARY + FRESH,
    'test_a.c': suite('known()', 'int fresh(void);\n  fresh()', 'rare()'),
  });
  const result = await repo.memcheck();
  expect(result).toMatchObject({
    code: 0,
    fresh: [
      {
        revealed: true,
        lostIn: { function: 'rare' },
        notes: [expect.stringContaining("the base's product shows it")],
      },
    ],
  });
  expect(result.under({ failOn: ['revealed'] })).toMatchObject({ code: 1 });
});

it('blames a new case that forgets to free at its own line, also when it lends the block to the product', async () => {
  const repo = start().write({ 'test_a.c': suite('known()', 'length(name_new())') });
  expect(await repo.memcheck()).toMatchObject({
    code: 1,
    fresh: [
      { ...repo.at('test_a.c', 'length(name_new'), ignoreEntry: expect.stringContaining('function: test_1') },
    ],
  });
});

it('blames a new case that lends a reader an object whose parts point back to it', async () => {
  const types = 'struct part { struct whole *whole; };\nstruct whole { struct part *part; };';
  const repo = scenario({
    'lib.c': c(`${types}
struct whole *make(void) {
  struct whole *whole = malloc(sizeof *whole);
  whole->part = malloc(sizeof *whole->part);
  whole->part->whole = whole;
  return whole;
}
int has_part(const struct whole *whole) {
  const struct part *part = whole->part;
  return part != NULL;
}`),
    'test_a.c': main('', 'struct whole *make(void);\nint has_part(const struct whole *);'),
  }).edit('test_a.c', '  return 0', '  has_part(make());\n$&');
  expect((await repo.memcheck()).fresh).toMatchObject([
    { blocking: true, ...repo.at('test_a.c', 'has_part(make') },
  ]);
});

it('blames a new case for its own block, though the container that it lent it to was destroyed', async () => {
  const repo = scenario({
    'bag.c': c(
      'void **bag_new(void) {\n  return calloc(1, 8);\n}\nvoid bag_put(void **bag, void *item) {\n  *bag = item;\n}\nvoid bag_free(void **bag) {\n  free(bag);\n}',
    ),
    'test_a.c': main('', 'void **bag_new(void), bag_put(void **, void *), bag_free(void **);'),
  }).edit(
    'test_a.c',
    '  return 0',
    '  int *item = malloc(4);\n  void **bag = bag_new();\n  bag_put(bag, item);\n  bag_free(bag);\n$&',
  );
  expect((await repo.memcheck()).fresh).toMatchObject([
    { blocking: true, ...repo.at('test_a.c', 'malloc(4)') },
  ]);
});

it('blames the destructor, and not the new case that called it', async () => {
  const repo = scenario({
    'box.c': c('char *box_new(void) {\n  return malloc(8);\n}\nvoid box_free(char *box) {\n  keep(box);\n}'),
    'test_a.c': main('', 'char *box_new(void);\nvoid box_free(char *);'),
  }).edit('test_a.c', '  return 0', '  char *box = box_new();\n  box_free(box);\n$&');
  expect(await repo.memcheck()).toMatchObject({ code: 0, fresh: [{ file: 'box.c', revealed: true }] });
});

it('finds nothing new when a changed test reaches an old leak more often', async () => {
  const repo = scenario({ ...WORK_FILES, 'work.c': WORK.replace(FREE, '') }).edit(
    'test_work.c',
    '  if',
    '  work(8);\n  if',
  );
  expect(await repo.memcheck()).toMatchObject({ code: 0, findings: [{ status: 'existing', blocks: 2 }] });
});

it('blocks new product code that drops an object which also leaks on the base, at the new caller', async () => {
  const old =
    'struct point { int x; };\nstruct point *point_new(int x) {\n  struct point *made = malloc(sizeof *made);\n  made->x = x;\n  return made;\n}\nvoid old(void) {\n  keep(point_new(1));\n}';
  const repo = scenario({ 'point.c': c(old), 'test_a.c': main('  old();', 'void old(void);') });
  repo.write({
    'point.c': c(`${old}\nint fresh(void) {\n  struct point *origin = point_new(0);\n  return origin->x;\n}`),
    'test_a.c': main('  old();\n  fresh();', 'void old(void);\nint fresh(void);'),
  });
  expect(await repo.memcheck()).toMatchObject({
    code: 1,
    findings: [{ status: 'new', ...repo.at('point.c', 'origin') }, { status: 'existing' }],
  });
});

it('blocks an old call that starts to reach an old place of loss, though the same case gains a line', async () => {
  const library = (table: string) =>
    c(
      `static void skip(void *p) {}\nstatic void (*ends[])(void *) = { ${table} };\nvoid use(int n) {\n  char *p = malloc(8);\n  ends[n](p);\n}`,
    );
  const test = (more: string) => main(`  use(0);\n  use(2);${more}`, 'void use(int);');
  const repo = scenario({ 'lib.c': library('skip, free, free'), 'test_a.c': test('') });
  repo.write({ 'lib.c': library('skip, free, skip'), 'test_a.c': test('\n  use(1);') });
  expect(await repo.memcheck()).toMatchObject({ code: 1, fresh: [{ bytes: 8 }] });
});

it('blocks a leak that grows while its function is renamed, in the test too', async () => {
  const repo = start().write({
    'lib.c': LIBRARY.replace('known(void) {', 'famous(void) {\n  for (int n = 0; n < 2; n++) {').replace(
      'return length(old);',
      'length(old);\n  }\n  return 1;',
    ),
    'test_a.c': suite('known()').replaceAll('known', 'famous'),
  });
  expect(await repo.memcheck()).toMatchObject({ code: 1, fresh: [{ bytes: 5 }] });
});

it.each([
  ['warns when a new case only clears a stale pointer to an old leak', '', 'stale = NULL', 0],
  ['blocks when a changed helper stops freeing for an unchanged case', 'free(stale)', 'stale = NULL', 1],
])('%s', async (_, before, after, code) => {
  const test = (ending: string) =>
    main(
      '  test_old();\n  finish();',
      `void *stale;\nvoid test_old(void) {\n  char *block = malloc(8);\n  stale = block;\n}\nvoid finish(void) {\n  ${ending};\n}`,
    );
  const repo = scenario({ 'test_a.c': test(before) }).write({ 'test_a.c': test(after) });
  expect(await repo.memcheck()).toMatchObject({ code, fresh: [{ kind: 'leak-definite' }] });
});

it('passes a new program that is built from old test code', async () => {
  const makefile = (programs: string) => `all: ${programs}\ntest_%: tests/t.c\n\t$(CC) -w $< lib.c -o $@\n`;
  const repo = scenario({ Makefile: makefile('test_a'), 'lib.c': LIBRARY, 'tests/t.c': suite('name_new()') });
  expect(await repo.write({ Makefile: makefile('test_a test_b') }).memcheck()).toMatchObject({
    code: 0,
    fresh: [],
  });
});

it('takes a file for test data when `test-code` says so', async () => {
  const repo = scenario({
    'lib.c': LIBRARY,
    'rows.h': '#define ROWS 1\n',
    'test_a.c': main('  for (int n = 0; n < ROWS; n++) known();', '#include "rows.h"\nint known(void);'),
  }).edit('rows.h', '1', '2');
  expect([(await repo.memcheck()).code, (await repo.memcheck('--test-code=rows.h')).code]).toEqual([1, 0]);
});

it('blocks a new failing Rust test beside an old one with the same words', async () => {
  const failing = (name: string) => `#[test]\nfn ${name}() {\n    assert_eq!(1, 2);\n}\n`;
  const repo = scenario(crate(failing('old'))).write(crate(failing('old') + failing('new')));
  expect(await repo.memcheck()).toMatchObject({ code: 1, fresh: [{ cases: ['new'] }] });
});

describe("when the head's tests do not build on the base's product", () => {
  const library = (parameters: string, turns: number) =>
    c(`void drop(${parameters}) {\n  for (volatile int n = 0; n < ${turns}; n++)\n    keep(malloc(8));\n}`);
  const test = (call: string) => main(`  ${call};`, '#include "lib.h"');
  const old = () =>
    scenario({ 'lib.h': 'void drop(void);\n', 'lib.c': library('void', 1), 'test_a.c': test('drop()') });
  const crossings = ({ evidence }) =>
    evidence.followUps.filter(({ ask }) => ask === 'run').map(({ tree, run }) => [tree, run !== undefined]);

  it("runs the base's tests on the head's product, and blocks what grows under them", async () => {
    const result = await old()
      .write({
        'lib.h': 'void drop(void);\ntypedef int Size;\n',
        'lib.c': library('void', 3),
        'test_a.c': test('drop();\n  keep(sizeof size)')
          .replace('int main', 'Size size;\n$&')
          .replace('drop();', 'if (argc) drop();'),
      })
      .memcheck();
    expect(crossings(result)).toEqual([
      ['head-tests', false],
      ['base-tests', true],
    ]);
    expect(result).toMatchObject({ code: 1, fresh: [{ file: 'lib.c' }] });
  });

  it("blocks more losses through changed code at an old place of loss, if the base's tests do not build either", async () => {
    const result = await old()
      .write({ 'lib.h': 'void drop(int);\n', 'lib.c': library('int turns', 3), 'test_a.c': test('drop(3)') })
      .memcheck();
    expect(crossings(result)).toEqual([
      ['head-tests', false],
      ['base-tests', false],
    ]);
    expect(result).toMatchObject({ code: 1, fresh: [{ file: 'lib.c', blocks: 2 }] });
  });
});

it("blocks a new assignment operator that loses the old block, though the compiler's own lost it too", async () => {
  const blob = (assigning: string) =>
    `struct Blob {\n  char *data;\n  Blob() : data(new char[4]) {}\n  ~Blob() { delete[] data; }\n${assigning}};\n`;
  const test = (more: string) => `#include "blob.h"\nint main() {\n  Blob one, other;\n${more}}\n`;
  const repo = scenario({ 'blob.h': blob(''), 'test_blob.cpp': test('') }).write({
    'blob.h': blob('  void operator=(const Blob &) {\n    data = new char[4];\n  }\n'),
    'test_blob.cpp': test('  one = other;\n'),
  });
  expect(await repo.memcheck()).toMatchObject({
    code: 1,
    fresh: [{ blocking: true, lostIn: repo.at('blob.h', 'data = new') }],
  });
});
