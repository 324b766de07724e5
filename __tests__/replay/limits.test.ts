// When more instructions block.
import { describe, expect, it } from 'vitest';
import { markdown } from '../../src/render/markdown.js';
import { NTH_RUN, scenario, type Scenario } from '../support/scenario.js';
import { c, main, minunit, MINUNIT_H, WORK_FILES } from '../support/sources.js';

const count = (repo: Scenario, ...flags: string[]) => repo.check('--tools=callgrind', ...flags);
const gate = (repo: Scenario, ...flags: string[]) => count(repo, '--max-regression=1', ...flags);
const slower = (repo: Scenario) => repo.edit('spin.c', 'n < turns', 'n < turns * 2');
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

describe('a slower case', () => {
  const checked = () => gate(slower(scenario(suite(CASES))));

  it('is reported, and does not block without a limit', async () => {
    const { code, total } = (await checked()).under({ limits: [] });
    expect(total.head).toBeGreaterThan(total.base * 1.5);
    expect(code).toBe(0);
  });

  it('blocks past `max-regression`, once both commits have had the same count three times', async () => {
    const { evidence, ...result } = await checked();
    expect(result).toMatchObject({
      code: 1,
      reasons: ['1 regression over the limit'],
      regressions: [{ case: 'test_spin' }],
    });
    expect([evidence.base.runs.length, evidence.head.runs.length]).toEqual([3, 3]);
  });

  it('is held to limits by test, case and metric, the last one winning', async () => {
    const limits = [
      { percent: 1 },
      { test: 'test_a', case: 'test_spin', percent: 500 },
      { case: 'test_alloc', max: 10 },
    ];
    const { regressions } = (await checked()).under({
      limits: limits.map((limit) => ({ metric: 'instructions', ...limit })),
    });
    expect(regressions).toMatchObject([{ case: 'test_alloc', limit: 'at most 10' }]);
  });
});

it('lets a rise under `min-regression` pass', async () => {
  const repo = slower(scenario({ 'spin.c': SPIN, 'test_a.c': main('  spin(20);', 'void spin(int);') }));
  const result = await gate(repo, '--min-regression=50');
  expect([result.code, result.under({ minRegression: 500 }).code]).toEqual([1, 0]);
});

it.each([
  ['added', { test_first: 'spin(50000);', ...CASES }],
  ['removed', { test_other: CASES.test_other, test_spin: CASES.test_spin }],
  ['reordered', { test_spin: CASES.test_spin, test_other: CASES.test_other, test_alloc: CASES.test_alloc }],
])('passes when cases are %s, beside a harmless change to the product', async (_, cases) => {
  const repo = scenario(suite(CASES)).write(suite(cases)).edit('spin.c', /$/, 'int unused;\n');
  expect(await count(repo, '--max-regression=0', '--min-regression=0')).toMatchObject({
    code: 0,
    regressions: [],
  });
});

it('does not charge a case for a table that another used to fill, but does for its own slowing', async () => {
  const table = c(
    'static int ready;\nint lookup(void) {\n  for (; ready < 5000; ready++) keep(ready);\n  return 1;\n}',
  );
  const cases = { test_a: 'lookup();', test_b: 'lookup(); spin(300);' };
  const repo = scenario({ ...suite(cases), 'table.c': table })
    .write(suite({ test_b: cases.test_b, test_a: cases.test_a }))
    .edit('table.c', /$/, 'int unused;\n');
  expect(await count(repo, '--max-regression=1')).toMatchObject({ code: 0 });
  expect(await count(repo.edit('spin.c', 'n < turns', 'n < turns * 2'), '--max-regression=1')).toMatchObject({
    code: 1,
    regressions: [{ case: 'test_b' }],
  });
});

it('shows added and removed tests as such, outside the total', async () => {
  const { tests, total } = await count(
    scenario({ ...WORK_FILES, 'test_old.c': main('') }).write({ 'test_old.c': null, 'test_new.c': main('') }),
  );
  expect(tests).toMatchObject([
    { name: 'test_new', change: 'added', instructions: { base: null } },
    { name: 'test_old', change: 'removed', instructions: { head: null } },
    { instructions: total },
  ]);
});

describe('a changed test', () => {
  const test = (rows: string) =>
    main(
      '  for (int n = 0; n < sizeof ROWS / sizeof *ROWS; n++) spin(ROWS[n]);',
      `void spin();\nstatic int ROWS[] = {${rows}};`,
    );
  const edited = (rows: string) =>
    scenario({ 'spin.c': SPIN, 'test_a.c': test('500, 500, 500') }).write({ 'test_a.c': test(rows) });

  it('passes with one more row beside a harmless change, and is shown as changed', async () => {
    const result = await gate(edited('500, 500, 500, 900').edit('spin.c', /$/, 'int unused;\n'));
    expect(result).toMatchObject({ code: 0, tests: [{ edited: true }] });
    expect(result.unjudged).toBeUndefined();
    expect(result.stdout).toMatch(/passed: .*instructions \+[\d.]+% with changed tests/);
  });

  it('cannot hide a slower product by doing less', async () => {
    const { regressions, total, stdout } = await gate(slower(edited('500')));
    expect(total.head).toBeLessThan(total.base);
    expect(regressions).toMatchObject([{ test: 'test_a', crossed: true }]);
    expect(stdout).toMatch(/spin +changed .* each call costs more/);
    expect(stdout).not.toContain('fewer calls');
  });

  it("is named in the first line when the base's version does not build any more", async () => {
    const repo = scenario({
      'api.h': '#define TURNS 500\nvoid spin(int);\n',
      'spin.c': SPIN,
      'test_a.c': main('  spin(TURNS);', '#include "api.h"'),
    }).write({
      'api.h': null,
      'spin.h': 'void spin(int);\n',
      'test_a.c': main('  spin(900);', '#include "spin.h"'),
    });
    const result = await gate(repo);
    expect(result).toMatchObject({ code: 0, unjudged: [{ test: 'test_a' }] });
    expect(result.stdout).toContain('passed, but test_a could not be judged');
    expect(markdown(result, { limit: 65_000 })).toContain('but the test changed too');
  });

  it.each(['tests/turns.def', 'tests/turns.c'])(
    'takes a larger table in %s for a changed test, which hides no slowdown',
    async (table) => {
      const repo = scenario({
        Makefile: 'test_a: test_a.c spin.c\n',
        'spin.c': SPIN,
        [table]: '#define TURNS 1000\n',
        'test_a.c': main('  spin(TURNS);', `#include "${table}"\nvoid spin(int);`),
      }).edit(table, '1000', '9000');
      expect(await gate(repo.edit('spin.c', 'n++', '++n'))).toMatchObject({
        code: 0,
        tests: [{ edited: true }],
      });
      expect(await gate(slower(repo))).toMatchObject({ code: 1, regressions: [{ crossed: true }] });
    },
  );
});

describe('noise', () => {
  const noisy = () =>
    scenario({
      'spin.c': SPIN,
      'test_a.c': main(
        '  int run = nth_run();\n  spin(5000 + run * (run % 4 < 2 ? 60 : -60));',
        `void spin(int);\n${NTH_RUN}`,
      ),
    });

  it('does not excuse ranges that lie far apart', async () => {
    const result = await gate(noisy().edit('spin.c', 'n < turns', 'n < turns * 9'));
    expect(result.code).toBe(1);
    expect(result.stdout).toMatch(/[\d,]+–[\d,]+ +unstable/);
  });

  it('is never stated or explained, and its test is named as not judged', async () => {
    const result = await gate(noisy().edit('spin.c', 'keep(n)', 'keep(n + 0)'));
    expect(result).toMatchObject({ code: 0, total: { head: null }, unjudged: [{ test: 'test_a' }] });
    expect(result.stdout).toMatch(
      /passed, but test_a could not be judged against the limit: no new findings in 1 test\n/,
    );
    expect(result.stdout).not.toContain('each call costs');
  });
});
