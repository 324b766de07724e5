import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { project, type Files } from '../../support/project.js';
import { crate, manifest } from '../../support/sources.js';

const DROPS = 'pub fn work() {\n    let block = std::hint::black_box(Box::new(7u64));\n    drop(block);\n}\n';
const forgetting = (repo, file: string) => repo.edit(file, 'drop(block)', 'std::mem::forget(block)');

describe('changed code that is not compiled', () => {
  const withFeatures = (files: Files) =>
    project({
      'Cargo.toml': manifest('sample', '[features]\ndefault = ["std"]\nstd = []\nffi = []\n'),
      ...files,
    });
  const tests = (condition: string, call: string) =>
    `#[test]\nfn runs() {\n    #[cfg(${condition})]\n    ${call};\n}\n`;

  it.each<[string, string, Files, string]>([
    [
      'a function',
      'src/lib.rs',
      { 'src/lib.rs': `#[cfg(feature = "ffi")]\n${DROPS}${tests('feature = "ffi"', 'work()')}` },
      'src/lib.rs:4',
    ],
    [
      'a module below another',
      'src/outer/inner.rs',
      {
        'src/lib.rs': `#[cfg(all(unix, feature = "ffi"))]\npub mod outer;\n${tests('feature = "ffi"', 'outer::inner::work()')}`,
        'src/outer.rs': 'pub mod inner;\n',
        'src/outer/inner.rs': DROPS,
      },
      'src/outer/inner.rs',
    ],
    [
      'what a default feature replaces',
      'src/lib.rs',
      { 'src/lib.rs': `#[cfg(not(feature = "std"))]\n${DROPS}${tests('not(feature = "std")', 'work()')}` },
      'src/lib.rs:4',
    ],
  ])('is named in the first line, with the setting that checks it: %s', async (_, file, files, place) => {
    const repo = forgetting(withFeatures(files), file);
    const { code, stdout, unchecked } = await repo.memcheck();
    expect([code, unchecked]).toMatchObject([0, [{ test: place }]]);
    expect(stdout).toContain(`passed, but the changed code at ${place} was not compiled`);
    const [, flags] = /`build-args: (.*?)`/.exec(unchecked[0].why);
    expect(await repo.memcheck(`--build-args=${flags}`)).toMatchObject({ code: 1, unchecked: [] });
  });

  it('is named when the change only removes a line', async () => {
    const repo = withFeatures({ 'src/lib.rs': `#[cfg(feature = "ffi")]\n${DROPS}${tests('unix', '()')}` });
    expect((await repo.edit('src/lib.rs', '    drop(block);\n', '').memcheck()).unchecked).toHaveLength(1);
  });

  it('only gets a note if it is for another platform, and code beside it gets none', async () => {
    const repo = withFeatures({
      'src/lib.rs': `#[cfg(windows)]\nmod windows;\n#[cfg(feature = "ffi")]\nmod ffi {}\n#[cfg(feature = "std")]\n${DROPS}${tests('unix', 'work()')}`,
      'src/windows.rs': DROPS,
    });
    const result = await forgetting(repo, 'src/windows.rs').edit('src/lib.rs', '7u64', '8u64').memcheck();
    expect(result).toMatchObject({ code: 0, unchecked: [] });
    expect(result.notices).toContainEqual(
      expect.stringMatching(/not built on this platform.*: src\/windows\.rs\.$/),
    );
  });
});

describe('cases that pass only in a process of their own', () => {
  const once = (name: string, body = '') =>
    `#[test]\nfn ${name}() {\n    ONCE.set(()).unwrap();\n    ${body}\n}\n`;
  const LIBRARY = `static ONCE: std::sync::OnceLock<()> = std::sync::OnceLock::new();\n${DROPS}${once('first')}`;

  it('get one, so the change that adds the second passes', async () => {
    const result = await project(crate(LIBRARY)).edit('src/lib.rs', /$/, once('second')).check();
    expect(result, result.stdout).toMatchObject({ code: 0, findings: [], unchecked: [] });
    expect(result.notices).toContainEqual(expect.stringContaining('as under nextest'));
  });

  it('still show a leak, and a real failure', async () => {
    const repo = project(crate(LIBRARY + once('second', 'work();') + once('third', 'assert_eq!(1, 1);')));
    const { fresh } = await forgetting(repo, 'src/lib.rs').edit('src/lib.rs', '(1, 1)', '(1, 2)').memcheck();
    expect(fresh.map(({ kind, cases, blocking }) => [kind, cases, blocking]).sort()).toEqual([
      ['leak-definite', ['second'], true],
      ['test-failure', ['third'], true],
    ]);
  });
});

describe('doctests', () => {
  const documented = (count: number) => `${'/// ```\n/// sample::work();\n/// ```\n'.repeat(count)}${DROPS}`;

  it('are not built for the base, nor run with failing calls, when the change is clean and makes no such call', async () => {
    const repo = project(crate(`${documented(3)}#[test]\nfn runs() {\n    work();\n}\n`));
    const { code, stderr, out } = await repo.edit('src/lib.rs', '7u64', '8u64').check('--save-evidence');
    const { base, followUps } = JSON.parse(readFileSync(join(out, 'evidence.json'), 'utf8'));
    expect([code, followUps], stderr).toEqual([0, []]);
    expect(base.tests).toContain('sample/doctests');
    expect(base.runs.map(({ test }) => test)).not.toContain('sample/doctests');
  });

  it('block on a new leak, and pass an old one', async () => {
    const repo = forgetting(project(crate(documented(3))), 'src/lib.rs');
    expect(await repo.memcheck()).toMatchObject({
      code: 1,
      fresh: [{ blocks: 3, tests: ['sample/doctests'] }],
    });
    expect(await repo.commit().edit('src/lib.rs', '7u64', '8u64').memcheck('--cache=false')).toMatchObject({
      code: 0,
      findings: [{ status: 'existing' }],
    });
  });
});
