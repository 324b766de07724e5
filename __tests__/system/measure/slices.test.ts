import { it } from 'vitest';
import { project } from '../../support/project.js';
import { c, crate } from '../../support/sources.js';

it.concurrent('blocks a leak behind a case that never ends, and names that case', async ({ expect }) => {
  const repo = project(
    crate(`fn work() { drop(Box::new(1)); }
#[test]
fn a_endless() { loop { std::thread::park(); } }
#[test]
fn b_works() { work(); }
`),
  );
  const result = await repo
    .edit('src/lib.rs', 'drop', 'std::mem::forget')
    .memcheck('--time-budget=50', '--jobs=2');
  expect(result).toMatchObject({
    code: 1,
    fresh: [{ line: 1, cases: ['b_works'], blocking: true }],
    unchecked: [{ test: 'sample', why: expect.stringMatching(/2 cases ran in separate .* `a_endless`\.$/) }],
  });
});

it.concurrent('keeps a leak "existing" when its case is renamed', async ({ expect }) => {
  const repo = project(
    crate(`fn work(size: usize) -> usize {
    let bytes = std::hint::black_box(Box::new(size));
    std::mem::forget(bytes);
    size
}
#[test]
fn a_endless() { loop { std::thread::park(); } }
#[test]
fn b_old() { work(3); }
`),
  );
  expect(
    await repo.edit('src/lib.rs', 'b_old', 'b_new').memcheck('--time-budget=50', '--jobs=2'),
  ).toMatchObject({
    code: 0,
    findings: [{ status: 'existing' }],
  });
});

it.concurrent('does not fail a case that only needs the one before it, and names it', async ({ expect }) => {
  const slow = [1, 2, 3, 4].map((n) => `TEST(Slow, c${n}) { if (getenv("LD_PRELOAD")) sleep(4); }\n`);
  const repo = project({
    Makefile: 'test_a: test_a.cpp\n\tc++ $< -o $@ -lgtest -lgtest_main -pthread\n',
    'test_a.cpp': c(`#include <gtest/gtest.h>
static bool isReady;
TEST(Order, first) { isReady = true; }
TEST(Order, second) { EXPECT_TRUE(isReady); }
${slow.join('')}`),
  });
  expect(await repo.memcheck('--base=none', '--time-budget=60', '--jobs=4')).toMatchObject({
    code: 0,
    findings: [],
    unchecked: [{ test: 'test_a', why: expect.stringMatching(/1 of them could not .* `Order.second`\.$/) }],
  });
});
