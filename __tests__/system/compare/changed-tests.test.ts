// Pull requests that change the tests of a project that already leaks.
import { expect, it } from 'vitest';
import { project, temporary, withReport } from '../../support/project.js';
import { c, crate, main } from '../../support/sources.js';

const LIBRARY = c(`char *name_new(void) {
  return strdup("name");
}
int length(const char *text) {
  return strlen(text);
}
int known(void) {
  char *old = name_new();
  return length(old);
}
int rare(void) {
  char *hidden = name_new();
  return length(hidden);
}
int tidy(void) {
  char *kept = name_new();
  int size = length(kept);
  free(kept);
  return size;
}`);

function suite(...bodies: string[]) {
  const cases = bodies.map((body, n) => `static void test_${n}(void) {\n  ${body};\n}`);
  const calls = bodies.map((_, n) => `  test_${n}();`);
  return main(
    calls.join('\n'),
    `char *name_new(void);\nint length(const char *), known(void), rare(void), tidy(void);\n${cases.join('\n')}`,
  );
}

const start = () =>
  project({ 'lib.c': LIBRARY, 'test_a.c': suite('known()'), 'test_b.c': suite('tidy()') }).branch('change');
const FRESH = 'int fresh(void) {\n  return 1;\n}\n';

it("warns of an old leak that a new case reaches, on the base's product, beside a case that needs a new function", async () => {
  const repo = start().write({
    'lib.c': LIBRARY + FRESH,
    'test_a.c': suite('known()', 'int fresh(void);\n  fresh()', 'rare()'),
  });
  expect(await repo.memcheck()).toMatchObject({
    code: 0,
    fresh: [
      {
        revealed: true,
        lostIn: { function: 'rare' },
        notes: [expect.stringContaining("the base's product shows it")],
      },
    ],
  });
  expect(await repo.memcheck('--fail-on=revealed')).toMatchObject({ code: 1 });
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

it('blocks an old call that starts to reach an old place of loss, though the same case gains a line', async () => {
  const library = (table: string) =>
    c(
      `static void skip(void *p) {}\nstatic void (*ends[])(void *) = { ${table} };\nvoid use(int n) {\n  char *p = malloc(8);\n  ends[n](p);\n}`,
    );
  const test = (more: string) => main(`  use(0);\n  use(2);${more}`, 'void use(int);');
  const repo = project({ 'lib.c': library('skip, free, free'), 'test_a.c': test('') });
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
  const repo = project({ 'test_a.c': test(before) }).write({ 'test_a.c': test(after) });
  expect(await repo.memcheck()).toMatchObject({ code, fresh: [{ kind: 'leak-definite' }] });
});

it('passes a new program that is built from old test code', async () => {
  const makefile = (programs: string) => `all: ${programs}\ntest_%: tests/t.c\n\t$(CC) -w $< lib.c -o $@\n`;
  const repo = project({ Makefile: makefile('test_a'), 'lib.c': LIBRARY, 'tests/t.c': suite('name_new()') });
  expect(await repo.write({ Makefile: makefile('test_a test_b') }).memcheck()).toMatchObject({
    code: 0,
    fresh: [],
  });
});

it('takes a file for test data when `test-code` says so', async () => {
  const repo = project({
    'lib.c': LIBRARY,
    'rows.h': '#define ROWS 1\n',
    'test_a.c': main('  for (int n = 0; n < ROWS; n++) known();', '#include "rows.h"\nint known(void);'),
  }).edit('rows.h', '1', '2');
  expect([(await repo.memcheck()).code, (await repo.memcheck('--test-code=rows.h')).code]).toEqual([1, 0]);
});

it('gives the same findings from a cached base, a baseline and shards', async () => {
  const repo = start();
  await repo.memcheck('--base=none', '--save-baseline=before');
  repo
    .write({
      'lib.c': LIBRARY.replace('  free(kept);\n', ''),
      'test_a.c': suite('known()', 'rare()', 'known()'),
    })
    .commit();
  const { findings } = await repo.memcheck('--cache=false');
  expect(findings).toMatchObject([
    { blocking: true, lostIn: { function: 'tidy' } },
    { revealed: true },
    { status: 'existing' },
  ]);

  expect(await repo.memcheck()).toMatchObject({ base: { cached: true }, findings });
  const withoutCommands = findings.map((finding) => ({ ...finding, reproduce: expect.any(String) }));
  expect(await repo.memcheck('--baseline=before')).toMatchObject({ findings: withoutCommands });
  const shards = [await repo.memcheck('--shard=1/2'), await repo.memcheck('--shard=2/2')];
  const out = temporary();
  expect(
    withReport(await repo.grindgate(['merge', ...shards.map((shard) => shard.out), '--out', out]), out),
  ).toMatchObject({ findings });
});

it('makes no extra build or run for a pull request with only old leaks', async () => {
  const { code, stderr } = await start()
    .write({ 'lib.c': LIBRARY + FRESH, 'test_b.c': suite('tidy()', 'int fresh(void);\n  fresh()') })
    .memcheck();
  expect([code, stderr.match(/^(Building|Running|Finding|Counting|Repeating).*/gm)]).toEqual([
    0,
    ['Building the head', 'Building the base'],
  ]);
});

it('makes one finding of a crash and its bad write, and one of two reads of a freed block', async () => {
  const repo = project({ 'test_a.c': main(''), 'test_b.c': main('') }).write({
    'test_a.c': main('  *(volatile int *)(long)(argc - 1) = 1;'),
    'test_b.c': main(
      '  char *text = strdup(argv[0]), copy[4];\n  free(text);\n  keep(strlen(text));\n  keep(strncpy(copy, text, argc));',
    ),
  });
  expect((await repo.memcheck()).findings).toMatchObject([
    { kind: 'crash', message: expect.stringContaining('Invalid write') },
    { kind: 'invalid-read' },
  ]);
  expect((await repo.memcheck('--fail-on=errors')).reasons).toContain('1 new crash');
});

it('blocks a new failing Rust test beside an old one with the same words', async () => {
  const failing = (name: string) => `#[test]\nfn ${name}() {\n    assert_eq!(1, 2);\n}\n`;
  const repo = project(crate(failing('old'))).write(crate(failing('old') + failing('new')));
  expect(await repo.memcheck()).toMatchObject({ code: 1, fresh: [{ cases: ['new'] }] });
});
