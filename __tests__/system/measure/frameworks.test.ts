import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, ROOT } from '../../support/project.js';
import { c, main } from '../../support/sources.js';

// In each, the first case passes and leaks, and the second fails when OUTCOME is 0.
const LEAK = 'keep(malloc(7));';
const FRAMEWORKS = {
  Unity: {
    file: 'test_a.c',
    libraries: '-I$(UNITY) $(UNITY)/unity.c',
    text: `#include "unity.h"\nvoid setUp(void) {}\nvoid tearDown(void) {}\nvoid first(void) { ${LEAK} }\nvoid second(void) { TEST_ASSERT_TRUE(OUTCOME); }\nint main(void) {\n  UNITY_BEGIN();\n  RUN_TEST(first);\n  RUN_TEST(second);\n  return UNITY_END();\n}`,
  },
  cmocka: {
    file: 'test_a.c',
    libraries: '-lcmocka',
    text: `#include <setjmp.h>\n#include <stdarg.h>\n#include <cmocka.h>\nstatic void first(void **state) { ${LEAK} }\nstatic void second(void **state) { assert_true(OUTCOME); }\nint main(void) {\n  const struct CMUnitTest all[] = {cmocka_unit_test(first), cmocka_unit_test(second)};\n  return cmocka_run_group_tests(all, NULL, NULL);\n}`,
  },
  Check: {
    file: 'test_a.c',
    libraries: '$(shell pkg-config --libs check)',
    text: `#include <check.h>\nSTART_TEST(first) { ${LEAK} } END_TEST\nSTART_TEST(second) { ck_assert(OUTCOME); } END_TEST\nint main(void) {\n  Suite *suite = suite_create("suite");\n  TCase *group = tcase_create("group");\n  tcase_add_test(group, first);\n  tcase_add_test(group, second);\n  suite_add_tcase(suite, group);\n  SRunner *runner = srunner_create(suite);\n  srunner_run_all(runner, CK_NORMAL);\n  int failed = srunner_ntests_failed(runner);\n  srunner_free(runner);\n  return failed;\n}`,
  },
  GoogleTest: {
    file: 'test_a.cpp',
    libraries: '-lgtest -lgtest_main -pthread',
    names: ['Suite.first', 'Suite.second'],
    text: `#include <gtest/gtest.h>\nTEST(Suite, first) { ${LEAK} }\nTEST(Suite, second) { EXPECT_TRUE(OUTCOME); }`,
  },
  Catch2: {
    file: 'test_a.cpp',
    libraries: '$(shell pkg-config --libs catch2-with-main 2>/dev/null || echo -lCatch2WithMain)',
    names: ['the first <one>', 'the second'],
    text: `#if __has_include(<catch2/catch.hpp>)\n#include <catch2/catch.hpp>\n#else\n#include <catch2/catch_test_macros.hpp>\n#endif\nTEST_CASE("the first <one>") { ${LEAK} }\nTEST_CASE("the second") { REQUIRE(OUTCOME); }`,
  },
};

it.each(Object.entries(FRAMEWORKS))(
  'names, judges and counts the cases of %s',
  async (_, { file, libraries, text, names = ['first', 'second'] }) => {
    const unity = join(ROOT, '.tools/cjson/tests/unity/src');
    const repo = project({
      [file]: c(text),
      Makefile: `UNITY = ${unity}\ntest_a: ${file}\n\t${file.endsWith('.c') ? 'cc' : 'c++'} -DOUTCOME=$(OUTCOME) $< -o $@ ${libraries}\n`,
    });
    const passing = await repo.check('--base=none', '--build-args=OUTCOME=1');
    expect(passing, passing.stdout).toMatchObject({
      findings: [{ kind: 'leak-definite', ...repo.at(file, LEAK), blocks: 1, cases: [names[0]] }],
      tests: [
        {
          outcome: 'passed',
          cases: names.map((name) => ({
            name,
            outcome: 'passed',
            instructions: { head: expect.any(Number) },
          })),
        },
      ],
    });
    const failing = await repo.memcheck('--base=none', '--build-args=OUTCOME=0');
    expect(failing.findings, failing.stdout).toMatchObject([
      { kind: 'test-failure', ...repo.at(file, 'OUTCOME'), cases: [names[1]] },
      { kind: 'leak-definite' },
    ]);
  },
);

it('reads TAP, and fails a program that prints "not ok" and exits with 0', async () => {
  const repo = project({
    'test_a.c': c(
      'int main(void) { puts("1..3\\nok 1 - opens\\nnot ok 2 - closes\\nnot ok 3 - later # TODO"); }',
    ),
  });
  expect(await repo.memcheck('--base=none')).toMatchObject({
    findings: [{ kind: 'test-failure', cases: ['closes'] }],
    tests: [
      {
        cases: [
          { name: 'opens', outcome: 'passed' },
          { name: 'closes', outcome: 'failed' },
          { name: 'later', outcome: 'skipped' },
        ],
      },
    ],
  });
});

it.each([
  '"FAILED: %d of %d checks", failed, run',
  '"%d/%d passed", run - failed, run',
  '"%d checks, %d wrong", run, failed',
])(
  'takes an old failure that prints %s for old when the total grows, and not when the failures do',
  async (total) => {
    const test = main(
      `  int run = 0, failed = 0;\n  check(0);\n  check(1);\n  printf(${total});\n  if (failed) return 1;`,
      '#define check(holds) run++, failed += !(holds)',
    );
    const repo = project({ Makefile: 'all: test_a test_b\n', 'test_a.c': test, 'test_b.c': main('') });
    expect(await repo.edit('test_a.c', 'check(1);', '$& check(2);').memcheck()).toMatchObject({
      code: 0,
      findings: [{ status: 'existing' }],
    });
    expect(await repo.edit('test_a.c', 'check(2);', 'check(0);').memcheck()).toMatchObject({ code: 1 });
  },
);

it('counts the failing rows of a TAP test that share one description', async () => {
  const test = main(
    '  int want[] = {0, 1, 2}, failed = 0;\n  for (int n = 0; n < 3; n++) failed += want[n] != n, printf("%sok %d - row\\n", want[n] == n ? "" : "not ", n + 1);\n  if (failed) return 1;',
  );
  const repo = project({ 'test_a.c': test });
  expect(await repo.edit('test_a.c', '1, 2}', '9, 2}').memcheck()).toMatchObject({ code: 1 });
  expect(await repo.commit().edit('test_a.c', 'return 1', 'return failed').memcheck()).toMatchObject({
    code: 0,
  });
  expect(await repo.edit('test_a.c', '9, 2}', '9, 9}').memcheck()).toMatchObject({ code: 1 });
});

it('knows a failed assertion by its words, whatever its number and whatever is printed after it', async () => {
  const test = main(
    '  int run = 0, failed = 0;\n  check(argc == 7);\n  check(argc == 1);\n  puts("done");\n  if (failed) return 1;',
    '#define check(holds) run++, (holds) || (failed++, printf("assertion failed, #%d: %s\\n", run, #holds))',
  );
  const repo = project({
    Makefile: 'test: unit test_b\n\t./test_b\n\t./unit\nunit: tests/checks.c\n\t$(CC) $< -o $@\n',
    'tests/checks.c': test,
    'test_b.c': main(''),
  });
  expect(await repo.edit('tests/checks.c', 'check(argc == 7)', 'check(1); $&').memcheck()).toMatchObject({
    code: 0,
  });
  expect(await repo.edit('tests/checks.c', 'argc == 1', 'argc > 1').memcheck()).toMatchObject({ code: 1 });
});

it('cannot pass when the only test is a TAP test in which no row passes on either commit', async () => {
  const repo = project({ 'test_a.c': main('  puts("1..1\\nnot ok 1 - opens");\n  if (argc) return 1;') });
  expect(await repo.write({ README: 'Words.' }).memcheck()).toMatchObject({
    code: 2,
    reasons: [expect.stringContaining('No test ran to its end')],
  });
});
