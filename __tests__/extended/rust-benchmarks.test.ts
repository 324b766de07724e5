import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, ROOT, run } from '../support/project.js';
import { manifest } from '../support/sources.js';

it("makes a row of each named dump from crabgrind's client requests", async () => {
  const repo = project({
    'Cargo.toml': manifest('sample', '[dependencies]\ncrabgrind = "=0.1.12"\n'),
    'src/lib.rs': `use crabgrind::callgrind::*;
fn spin(turns: u32) { for n in 0..turns { std::hint::black_box(n); } }
#[test]
fn phases() {
  spin(100_000);
  zero_stats();
  spin(1000);
  dump_stats("counted");
  toggle_collect();
  spin(100_000);
  toggle_collect();
  dump_stats("paused");
}\n`,
  });
  // The crate needs headers that older Valgrinds lack.
  repo.env.CPATH = join(ROOT, '.tools/valgrind-3.27.1/include');
  const result = await repo.check('--tools=callgrind', '--base=none');
  const counts = Object.fromEntries(
    result.tests[0].cases.map(({ name, instructions }) => [name, instructions.head]),
  );
  expect(counts.counted, result.stdout).toBeGreaterThan(1000);
  expect(counts.counted).toBeLessThan(100_000);
  expect(counts.paused).toBeLessThan(counts.counted / 4);
});

it(
  'runs Gungraun benchmarks, gates on them, and gives the figures that Gungraun prints',
  { timeout: 800_000 },
  async () => {
    const repo = project({
      'Cargo.toml': manifest(
        'sample',
        '[dev-dependencies]\ngungraun = "=0.17.0"\n[[bench]]\nname = "sums"\nharness = false\n',
      ),
      'src/lib.rs':
        '#[inline(never)]\npub fn sum(to: u64) -> u64 {\n  (0..to).map(std::hint::black_box).sum()\n}\n',
      'benches/sums.rs': `use gungraun::{library_benchmark, library_benchmark_group, main};
#[library_benchmark]
#[bench::short(10)]
#[bench::long(1000)]
fn summing(to: u64) -> u64 { sample::sum(to) }
library_benchmark_group!(name = arithmetic; benchmarks = summing);
main!(library_benchmark_groups = arithmetic);\n`,
    });
    // Keeps Gungraun's runner, which takes minutes to build, from one run of the tests to the next.
    repo.env.XDG_CACHE_HOME = join(ROOT, '.tools/cache');
    const result = await repo
      .edit('src/lib.rs', '0..to', '0..to * 2')
      .check('--tools=callgrind', '--cache=false', '--min-regression=0', '--max-regression=10');
    expect(result, result.stdout).toMatchObject({
      code: 1,
      regressions: [{ case: 'sums::arithmetic::summing short' }, { case: 'sums::arithmetic::summing long' }],
    });

    const { stdout } = await run(
      ['cat', join(result.out, 'tool-output/head/sample_benches_sums/gungraun.txt')],
      '/',
    );
    const printed = (label: string) =>
      [...stdout.matchAll(new RegExp(`${label}: +(\\d+)`, 'g'))].map(([, value]) => Number(value));
    const { cases } = result.tests.find(({ name }) => name === 'sample/benches/sums');
    expect(cases.map(({ instructions }) => instructions.head)).toEqual(printed('Instructions'));
    expect(cases.map(({ metrics }) => metrics.cycles.head)).toEqual(printed('Estimated Cycles'));
  },
);
