import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, ROOT, run } from '../support/project.js';
import { crate, FREE, manifest, WORK } from '../support/sources.js';

it("runs a workspace's unit and integration tests, with features, a profile, C from build.rs and Cargo's variables", async () => {
  const repo = project({
    'Cargo.toml': '[workspace]\nmembers = ["core", "app"]\nresolver = "2"\n[profile.release]\nstrip = true\n',
    'core/Cargo.toml': manifest('inner', '[features]\nnative = []\n'),
    'core/work.c': WORK,
    'core/build.rs': `fn main() {
  let out = std::env::var("OUT_DIR").unwrap();
  let script = format!("cc -O2 -fPIC -c work.c -o {out}/work.o && ar rc {out}/libwork.a {out}/work.o");
  assert!(std::process::Command::new("sh").args(["-c", &script]).status().unwrap().success());
  println!("cargo:rustc-link-search={out}\\ncargo:rustc-link-lib=static=work");
}\n`,
    'core/src/lib.rs':
      'extern "C" { fn work(size: i32) -> i32; }\n#[cfg(feature = "native")]\n#[test]\nfn calls_c() { unsafe { work(8) }; }\n',
    'app/Cargo.toml': manifest('app'),
    'app/src/main.rs': 'fn main() {}\n',
    'app/examples/demo.rs': 'fn main() { panic!() }\n',
    'app/tests/whole.rs': `#[test]
fn has_its_variables() {
  assert!(std::env::var("CARGO_MANIFEST_DIR").unwrap().ends_with("app"));
  assert!(std::path::Path::new("tests/whole.rs").exists());
  assert!(std::process::Command::new(env!("CARGO_BIN_EXE_app")).status().unwrap().success());
}\n`,
  });
  const result = await repo
    .edit('core/work.c', FREE, '')
    .check('--build-args=--release --features inner/native');
  expect(result, result.stdout).toMatchObject({
    code: 1,
    build: { profile: 'release' },
    findings: [{ status: 'new', ...repo.at('core/work.c', 'malloc'), cases: ['calls_c'] }],
    tests: ['app/bin/app', 'app/tests/whole', 'inner'].map((name) => ({ name, outcome: 'passed' })),
  });
});

it("shares a dependency's build between the sides, and never the workspace's own", async () => {
  const outside = project({ 'Cargo.toml': manifest('outside'), 'src/lib.rs': '' });
  const log = join(outside.home, 'builds');
  outside
    .write({
      'build.rs': `use std::io::Write;\nfn main() { std::fs::File::options().append(true).create(true).open("${log}").unwrap().write_all(b"x").unwrap(); }\n`,
    })
    .commit();
  const repo = project({
    ...crate('#[test]\nfn drops() {\n  drop(std::hint::black_box(vec![1u8; 9]));\n}\n'),
    'Cargo.toml': manifest('sample', `[dependencies]\noutside = { git = "file://${outside.dir}" }\n`),
  });
  repo.env = {
    ...repo.env,
    CARGO_HOME: join(repo.home, 'cargo'),
    CARGO_TARGET_DIR: join(repo.home, 'shared'),
  };
  expect(await repo.edit('src/lib.rs', 'drop(', 'std::mem::forget(').memcheck()).toMatchObject({
    code: 1,
    findings: [{ status: 'new', line: 3 }],
  });
  expect((await run(['cat', log], '/')).stdout).toBe('x');
});

it('blocks a failing #[test] at its assertion', async () => {
  const repo = project(crate('#[test]\nfn adds() {\n  assert_eq!(1 + 1, 2);\n}\n')).edit(
    'src/lib.rs',
    '2',
    '3',
  );
  expect(await repo.memcheck()).toMatchObject({
    code: 1,
    findings: [{ kind: 'test-failure', file: 'src/lib.rs', line: 3, cases: ['adds'] }],
  });
});

it("gives Rust's call counts from callgrind, and says so", async () => {
  const repo = project(crate('fn step() {}\n#[test]\nfn steps() {\n  for _ in 0..7 { step(); }\n}\n'));
  const [{ gprof }] = (await repo.check('--tools=gprof', '--base=none')).tests;
  expect(gprof.notes).toEqual([expect.stringContaining('Stable Rust has no -pg')]);
  expect(gprof.functions).toContainEqual(
    expect.objectContaining({ name: 'sample::step', calls: { base: null, head: 7 } }),
  );
});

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
      .check('--tools=callgrind', '--cache=false', '--max-regression=10');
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
