import { describe, expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { crate, FREE, main, minunit, MINUNIT_H, WORK, WORK_FILES } from '../../support/sources.js';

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

/** A base that runs the gate with its defaults. */
const GATED = { 'ci.sh': 'grindgate check\n' };

it('accepts a leak with the entry that it offers', async () => {
  const repo = project({ ...WORK_FILES, ...GATED }).edit('work.c', FREE, '');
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
  const repo = project({ ...WORK_FILES, ...GATED }).edit('work.c', FREE, '');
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
  const repo = project({ 'test_a.c': main(''), ...GATED }).write({
    'test_a.c': main(leak),
    '.grindgate.yml': setting,
  });
  expect(await repo.memcheck()).toMatchObject({ code: 0, loosened: [`.grindgate.yml ${sentence}`] });
});

it('warns of possibly lost memory, and says nothing of reachable memory', async () => {
  const repo = project({ 'test_a.c': main('') }).write({
    'test_a.c': main('  inside = (char *)malloc(64) + 8;\n  whole = malloc(32);', 'char *inside, *whole;'),
  });
  expect(await repo.memcheck()).toMatchObject({
    code: 0,
    findings: [{ kind: 'leak-possible', blocking: false }],
  });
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
