import { describe, expect, it } from 'vitest';
import { project } from '../../support/project.js';
import {
  c,
  crate,
  FREE,
  main,
  minunit,
  MINUNIT_H,
  TEST_WORK,
  WORK,
  WORK_FILES,
} from '../../support/sources.js';

const LEAKY = WORK.replace(FREE, '');

it('makes one finding of 500 bytes in 5 blocks of five malloc(100), and one of an unclosed fopen', async () => {
  const repo = project({ 'test_a.c': main('') });
  repo.write({
    'test_a.c': main(
      '  for (int n = 0; n < 5; n++)\n    keep(malloc(100));\n  keep(fopen("/dev/null", "r"));',
    ),
  });
  expect(await repo.check()).toMatchObject({
    code: 1,
    formatVersion: 1,
    reasons: ['1 new leak', '1 new descriptor leak'],
    findings: [
      {
        status: 'new',
        kind: 'leak-definite',
        blocking: true,
        ...repo.at('test_a.c', 'malloc'),
        function: 'main',
        bytes: 500,
        blocks: 5,
      },
      { status: 'new', kind: 'fd-leak', blocking: true, ...repo.at('test_a.c', 'fopen') },
    ],
  });
});

it('passes a leak that both commits have, and reports it fixed when it goes', async () => {
  const repo = project({ ...WORK_FILES, 'work.c': LEAKY });
  expect(await repo.memcheck()).toMatchObject({
    code: 0,
    findings: [{ status: 'existing', blocking: false }],
  });
  expect(await repo.write(WORK_FILES).memcheck()).toMatchObject({ code: 0, findings: [{ status: 'fixed' }] });
});

it('makes one finding of a defect that ten tests reach, and points to the deleted free', async () => {
  const repo = project({
    'work.c': WORK,
    ...Object.fromEntries(Array.from({ length: 10 }, (_, n) => [`test_${n}.c`, TEST_WORK])),
  });
  const deleted = repo.at('work.c', 'free(');
  const { findings } = await repo.edit('work.c', FREE, '').memcheck();
  expect(findings).toMatchObject([
    {
      ...repo.at('work.c', 'malloc'),
      blocks: 10,
      changedLines: [{ ...deleted, message: expect.stringContaining('free(scratch)') }],
    },
  ]);
  expect(findings[0].tests).toHaveLength(10);
});

it('groups the blocks of an object that is never destroyed under the caller that they share', async () => {
  const parser =
    'typedef struct { char *in, *out, *stack; } Parser;\nvoid parser_init(Parser *), parser_destroy(Parser *);';
  const repo = project({
    'parser.c': c(
      `${parser}\nvoid parser_init(Parser *p) {\n  p->in = malloc(1);\n  p->out = malloc(2);\n  p->stack = malloc(4);\n}\nvoid parser_destroy(Parser *p) { free(p->in); free(p->out); free(p->stack); }`,
    ),
    'test_parser.c': main('  Parser parser;\n  parser_init(&parser);\n  parser_destroy(&parser);', parser),
  });
  repo.edit('test_parser.c', '  parser_destroy(&parser);\n', '');
  expect((await repo.memcheck()).findings).toMatchObject([
    { ...repo.at('test_parser.c', 'parser_init(&'), bytes: 7, blocks: 3 },
  ]);
});

it('does not take a leak that was lost indirectly for new when its parent is mended', async () => {
  const repo = project({
    'test_a.c': main('  char **outer = malloc(8);\n  *outer = malloc(50);\n  keep(outer);'),
  });
  const result = await repo.edit('test_a.c', 'keep(outer);', 'free(outer);').memcheck();
  expect(result).toMatchObject({
    code: 0,
    findings: [{ status: 'existing', bytes: 50 }, { status: 'fixed' }],
  });
});

it('finds nothing new when a changed test reaches an old leak more often', async () => {
  const repo = project({ ...WORK_FILES, 'work.c': LEAKY }).edit('test_work.c', '  if', '  work(8);\n  if');
  expect(await repo.memcheck()).toMatchObject({ code: 0, findings: [{ status: 'existing', blocks: 2 }] });
});

it('blocks a new caller that memcheck merges into a known error', async () => {
  const layers = [3, 2, 1]
    .map((n) => `void layer${n}(char *p) { ${n === 3 ? 'poke' : `layer${n + 1}`}(p); }`)
    .join('\n');
  const repo = project({
    'deep.c': c(
      `void poke(char *p) {\n  p[4] = 1;\n}\n${layers}\nvoid old_path(void) { char *p = malloc(4); layer1(p); free(p); }\nvoid run(void) {\n  old_path();\n}`,
    ),
    'test_deep.c': main('  run();', 'void run(void);'),
  });
  repo.edit('deep.c', '  old_path();', '  old_path();\n  char *q = malloc(4);\n  layer1(q);\n  free(q);');
  expect(await repo.memcheck()).toMatchObject({
    code: 1,
    fresh: [{ kind: 'invalid-write', ...repo.at('deep.c', 'p[4]') }],
  });
});

it('accepts a leak with the entry that it offers', async () => {
  const repo = project(WORK_FILES).edit('work.c', FREE, '');
  const { code, fresh } = await repo.memcheck();
  expect(code).toBe(1);
  const accepted = await repo.write({ '.grindgate.yml': fresh[0].ignoreEntry }).memcheck();
  expect(accepted).toMatchObject({
    code: 0,
    fresh: [{ blocking: false, ignored: expect.any(String) }],
    loosened: [expect.stringContaining('adds an `ignore` entry')],
  });
});

it('lets a suppression or fail-on accept a leak, and calls out the change that adds them', async () => {
  const repo = project(WORK_FILES).edit('work.c', FREE, '');
  repo.write({
    '.grindgate.yml': 'suppressions: known.supp\n',
    'known.supp': '{\n known\n Memcheck:Leak\n fun:malloc\n fun:work\n}\n',
  });
  expect(await repo.memcheck()).toMatchObject({
    code: 0,
    findings: [],
    loosened: [
      '.grindgate.yml adds the `suppressions` file known.supp',
      'known.supp adds or changes 1 suppression',
    ],
  });
  repo.write({ '.grindgate.yml': 'fail-on: fds, errors, tests\n' });
  expect(await repo.memcheck()).toMatchObject({
    code: 0,
    fresh: [{ blocking: false }],
    loosened: ['.grindgate.yml removes leaks from `fail-on`'],
  });
});

it.each([
  ['env: { QUICK: 1 }', 'changes QUICK in `env`'],
  ['build-args: -DQUICK', 'changes `build-args`'],
  ['per-test: { test: test_a, args: --quick }', 'changes the `args` of test_a in `per-test`'],
])('calls out a change that hides its leak with %s', async (setting, sentence) => {
  const leak = '#ifndef QUICK\n  if (argc == 1 && !getenv("QUICK")) keep(malloc(5));\n#endif';
  const repo = project({ 'test_a.c': main('') }).write({ 'test_a.c': main(leak), '.grindgate.yml': setting });
  expect(await repo.memcheck()).toMatchObject({ code: 0, loosened: [`.grindgate.yml ${sentence}`] });
});

it('warns of possibly lost memory, blocks it on request, and says nothing of reachable memory', async () => {
  const repo = project({ 'test_a.c': main('') }).write({
    'test_a.c': main('  inside = (char *)malloc(64) + 8;\n  whole = malloc(32);', 'char *inside, *whole;'),
  });
  expect(await repo.memcheck()).toMatchObject({
    code: 0,
    findings: [{ kind: 'leak-possible', blocking: false }],
  });
  expect(await repo.memcheck('--fail-on=possible-leaks')).toMatchObject({ code: 1 });
});

it('names the minunit case that leaks, at -O2', async () => {
  const repo = project({
    'minunit.h': MINUNIT_H,
    'test_a.c': minunit({ test_tidy: '', test_leaky: 'keep(malloc(9));' }),
  });
  expect((await repo.memcheck('--base=none', '--build-args=-O2')).findings).toMatchObject([
    { cases: ['test_leaky'], ...repo.at('test_a.c', 'malloc') },
  ]);
});

it('finds nothing in a clean Rust test binary with threads and hash maps', async () => {
  const repo = project(
    crate(
      '#[test]\nfn clean() {\n  let map: std::collections::HashMap<_, _> = [(1, 2)].into();\n  std::thread::spawn(move || println!("{map:?}")).join().unwrap();\n}\n',
    ),
  );
  const result = await repo.memcheck('--base=none');
  expect(result).toMatchObject({
    code: 0,
    findings: [],
    build: { system: 'Cargo', profile: 'test' },
    tests: [{ name: 'sample' }],
  });
});

describe('a test that fails', () => {
  const suite = (holds: string) => ({
    'minunit.h': MINUNIT_H,
    'test_a.c': minunit({ test_sum: `mu_assert("the sum is wrong", ${holds});` }).replace(
      'return complaint != NULL',
      'return 0',
    ),
  });

  it('blocks at its assertion though it exits with 0, after being run again on both sides', async () => {
    const repo = project(suite('1')).write(suite('0'));
    const result = await repo.check();
    expect(result).toMatchObject({
      code: 1,
      fresh: [
        {
          kind: 'test-failure',
          message: 'the sum is wrong',
          cases: ['test_sum'],
          ...repo.at('test_a.c', 'the sum'),
        },
      ],
      tests: [{ outcome: 'failed', instructions: { head: null } }],
    });
    expect(result.stderr).toMatch(/Repeating head[^]*Repeating base/);
  });

  it('does not block if the base fails too', async () => {
    expect(await project({ ...suite('0'), 'test_other.c': main('') }).memcheck()).toMatchObject({
      code: 0,
      unchecked: [{ why: expect.stringContaining('fails on both commits') }],
      findings: [{ status: 'existing', kind: 'test-failure' }],
    });
  });

  it('is flaky if it comes and goes on the base too', async () => {
    const repo = project({});
    const count = `FILE *runs = fopen("${repo.home}/runs", "a");\n  fputc(1, runs);\n  long count = ftell(runs);\n  fclose(runs);\n  return count % 2;`;
    const result = await repo
      .write({ 'test_a.c': main(count) })
      .commit()
      .memcheck();
    expect(result).toMatchObject({
      code: 0,
      findings: [{ kind: 'test-failure', flaky: true, blocking: false }],
      tests: [{ flaky: true }],
    });
  });
});

it('does not block on an old leak that the first run of the base happened to miss', async () => {
  const repo = project({});
  const everyOtherRun = `  FILE *runs = fopen("${repo.home}/runs", "a");\n  fputc(1, runs);\n  if (ftell(runs) % 2) keep(malloc(6));\n  fclose(runs);`;
  expect(
    await repo
      .write({ 'test_a.c': main(everyOtherRun) })
      .commit()
      .memcheck(),
  ).toMatchObject({ code: 0, findings: [{ status: 'existing' }] });
});

it('blocks new product code that drops an object which also leaks on the base, at the new caller', async () => {
  const old =
    'struct point { int x; };\nstruct point *point_new(int x) {\n  struct point *made = malloc(sizeof *made);\n  made->x = x;\n  return made;\n}\nvoid old(void) {\n  keep(point_new(1));\n}';
  const repo = project({ 'point.c': c(old), 'test_a.c': main('  old();', 'void old(void);') });
  repo.write({
    'point.c': c(`${old}\nint fresh(void) {\n  struct point *origin = point_new(0);\n  return origin->x;\n}`),
    'test_a.c': main('  old();\n  fresh();', 'void old(void);\nint fresh(void);'),
  });
  expect(await repo.memcheck()).toMatchObject({
    code: 1,
    findings: [{ status: 'new', ...repo.at('point.c', 'origin') }, { status: 'existing' }],
  });
});
