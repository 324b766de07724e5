import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, run } from '../../support/project.js';
import { crate, FREE, manifest, WORK } from '../../support/sources.js';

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
    stdout: expect.stringContaining('failed (left: 2, right: 3)'),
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

it("takes no `-p` for Cargo's that another program in the `build` command is given", async () => {
  const repo = project(crate('#[test]\nfn works() {}\n'));
  expect(
    await repo.memcheck('--base=none', '--build=mkdir -p out && cargo test --no-run -p sample'),
  ).toMatchObject({
    code: 0,
    verdict: 'pass',
  });
});
