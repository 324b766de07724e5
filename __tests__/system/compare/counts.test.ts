import { describe, expect, it } from 'vitest';
import { project, type Project } from '../../support/project.js';
import { c, crate, main, minunit, MINUNIT_H } from '../../support/sources.js';

const count = (repo: Project, ...flags: string[]) =>
  repo.check('--tools=callgrind', '--cache=false', ...flags);
const SPIN = c('void spin(int turns) {\n  for (int n = 0; n < turns; n++)\n    keep(n);\n}');
const CASES = {
  test_alloc: 'void *p = malloc(40); keep(p); free(p);',
  test_other: 'void *p = malloc(40); keep(p); free(p);',
  test_spin: 'spin(1000);',
};
const suite = (cases: Record<string, string>) => ({
  'minunit.h': MINUNIT_H,
  'spin.c': SPIN,
  'test_a.c': minunit(cases, 'void spin(int);\nint lookup(void);'),
});

function expectNoNoise({ tests }) {
  expect(tests.length).toBeGreaterThan(0);
  for (const { instructions } of tests.flatMap((test) => [test, ...test.cases])) {
    expect(instructions.head).toBeGreaterThan(0);
    expect(instructions.head).toBe(instructions.base);
  }
}

describe('unchanged code', () => {
  it('counts the same in C, whatever the folder, the jobs and the environment, with every source of seeds', async () => {
    const seeds = `unsigned a, b, c = arc4random();
  getrandom(&a, 4, 0);
  FILE *noise = fopen("/dev/urandom", "r");
  fread(&b, 4, 1, noise);
  fclose(noise);
  for (unsigned n = (a ^ b ^ c) % 999; n > 0; n--) keep(n);
  char name[99];
  strcpy(name, argv[0]);
  if (a == c || !getenv("NEEDED")) return 1;`;
    const totals = [];
    for (const [name, jobs] of [
      ['a', '1'],
      ['a much longer name', '3'],
    ]) {
      const repo = project({ 'test_a.c': main(seeds, '#include <sys/random.h>') }, name).write({
        'README.md': 'Words.\n',
      });
      repo.env = { ...repo.env, NEEDED: name, TMPDIR: process.env.TMPDIR };
      const result = await count(repo, '--jobs', jobs);
      expectNoNoise(result);
      totals.push(result.total.head);
    }
    expect(totals[0]).toBe(totals[1]);
  });

  it.each([[[]], [['--build-args=--release']]])(
    'counts the same in Rust, with hash maps, for each #[test] %j',
    async (flags) => {
      const repo = project(
        crate(
          '#[test]\nfn hashes() {\n  let map: std::collections::HashMap<_, _> = (0..500).map(|n| (n, n)).collect();\n  assert_eq!(map.len(), 500);\n}\n#[test]\nfn nothing() {}\n',
        ),
      );
      const result = await count(repo.write({ 'README.md': 'Words.\n' }), ...flags);
      expectNoNoise(result);
      const [hashes, nothing] = result.tests[0].cases;
      expect([hashes.name, nothing.name]).toEqual(['hashes', 'nothing']);
      expect(nothing.instructions.head).toBeLessThan(200);
      expect(hashes.instructions.head).toBeGreaterThan(20_000);
    },
  );
});

it.each(['gcc', 'clang'])('counts each minunit case at -O2 with %s, without the harness', async (CC) => {
  const repo = project(suite({ test_empty: 'keep(1);', test_spin: 'spin(1000);' }));
  repo.env.CC = CC;
  const [{ cases, instructions }] = (await count(repo, '--base=none', '--build-args=-O2 -Werror')).tests;
  expect(cases.map(({ name }) => name)).toEqual(['test_empty', 'test_spin']);
  expect(cases[0].instructions.head).toBeLessThan(10);
  expect(cases[1].instructions.head).toBeGreaterThan(1000);
  expect(instructions.head).toBeLessThan(20_000);
});

it('reads the dialects of minunit', async () => {
  const repo = project({
    'test_suites.c': c(
      `#define MU_TEST(name) static void name(void)\n#define MU_RUN_TEST(name) name()\n/* minunit */\nMU_TEST(test_one) {\n  keep(1);\n}\nint main(void) {\n  MU_RUN_TEST(test_one);\n  puts("1 tests, 1 assertions, 0 failures");\n}`,
    ),
    'minunit.h': `#define mu_run_test(test) fprintf(stderr, "\\n-----%s", " " #test); if ((message = test())) return message;
#define RUN_TESTS(all) int main(int argc, char **argv) { printf("----\\nRUNNING: %s\\n", argv[0]); char *m = all(); if (m) printf("FAILED: %s\\n", m); else puts("ALL TESTS PASSED"); puts("Tests run: 1"); }\n`,
    'banner_tests.c': c(
      '#include "minunit.h"\nchar *test_two()\n{\n  return NULL;\n}\nchar *all_tests() {\n  char *message;\n  mu_run_test(test_two);\n  return NULL;\n}\nRUN_TESTS(all_tests);',
    ),
  });
  const { tests, fresh } = await count(
    repo.edit('banner_tests.c', 'return NULL', 'return "two is wrong"'),
    '--build-args=-O2',
  );
  expect(tests[1].cases).toMatchObject([{ name: 'test_one', instructions: { head: expect.any(Number) } }]);
  expect(fresh).toMatchObject([{ kind: 'test-failure', message: 'two is wrong', cases: ['test_two'] }]);
});

describe('max-regression', () => {
  it('blocks a slower case, and names the function, the line, and that each call costs more', async () => {
    const repo = project(suite(CASES)).edit('spin.c', 'n < turns', 'n < turns * 2');
    expect(await count(repo)).toMatchObject({ code: 0 });
    const result = await count(repo, '--max-regression=2%');
    expect(result).toMatchObject({
      code: 1,
      regressions: [{ test: 'test_a', case: 'test_spin', metric: 'instructions' }],
    });
    expect(result.tests[0].functions[0]).toMatchObject({
      name: 'spin',
      file: 'spin.c',
      calls: { base: 1, head: 1 },
    });
    expect(result.tests[0].functions[0].lines[0].line).toBe(repo.at('spin.c', 'turns * 2').line);
    expect(result.stdout).toMatch(/spin .*each call costs more/);
  });
});
