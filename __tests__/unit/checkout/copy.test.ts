import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { parse } from 'yaml';
import { openCheckout } from '../../../src/checkout/checkout.js';
import { checkOutBase } from '../../../src/checkout/rewind.js';
import { LEFTOVER_FILTER } from '../../../src/project/leftovers.js';
import { Workspace } from '../../../src/system/workspace.js';
import { project, Project } from '../../support/project.js';

async function opened(repo: Project, doNotCopy: string[] = []) {
  const workspace = await Workspace.open();
  onTestFinished(workspace.close);
  const options = { untrackedIsChange: true, skipped: [], leftovers: LEFTOVER_FILTER, doNotCopy };
  return openCheckout(repo.dir, workspace, options, undefined);
}

/** Each byte of a name is one letter, as in Latin-1. */
const filesIn = ({ sources }: { sources: string }) =>
  execFileSync('find', [sources, '!', '-type', 'd', '-printf', '%P\\0'], { encoding: 'latin1' })
    .split('\0')
    .filter(Boolean)
    .sort();
const latin1 = (folder: string, path: string) =>
  Buffer.concat([Buffer.from(`${folder}/`), Buffer.from(path, 'latin1')]);

describe('files that git ignores', () => {
  const repo = () =>
    project({ 'src/a.c': '', '.gitignore': '/data\n/out\n*.log\n*.o\n' }).write({
      'data/deep/1': '',
      'data/2': '',
      'src/run.log': '',
      'src/a.o': '',
      'out/CMakeCache.txt': '',
      'out/config.h': '',
    });

  it("are on both sides, but for an earlier build's outputs", async () => {
    const checkout = await opened(repo());
    const expected = ['.gitignore', 'data/2', 'data/deep/1', 'src/a.c', 'src/run.log'];
    expect(filesIn(checkout.head)).toEqual(expected);
    expect(filesIn(await checkOutBase(checkout, checkout.head.commit))).toEqual(expected);
    expect([checkout.head.clean, checkout.notices]).toEqual([true, []]);
  });

  it('are left out by `do-not-copy`, which says so, and never leaves out a file in git', async () => {
    const checkout = await opened(repo(), ['data/deep/', 'src', 'absent']);
    expect(filesIn(checkout.head)).toEqual(['.gitignore', 'data/2', 'src/a.c']);
    expect(checkout.notices).toEqual([expect.stringMatching(/without: data\/deep\/, src\.$/)]);
  });

  it('are named when they were slow to copy, with a setting that leaves them out', async () => {
    let now = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1000));
    onTestFinished(() => clock.mockRestore());
    const [notice] = (await opened(repo(), ['old'])).notices;
    expect(notice).toContain('data (2 files), **/*.log (1 file)');
    const pasted = parse(/`(.*)`/.exec(notice)[1])['do-not-copy'];
    expect(pasted).toEqual(['old', 'data', '**/*.log']);
    expect(filesIn((await opened(repo(), pasted)).head)).toEqual(['.gitignore', 'src/a.c']);
  });

  it("are copied in a submodule too, and left out by their path from the repository's root", async () => {
    const outer = project({ Makefile: '' });
    outer.git('submodule', 'add', project({ '.gitignore': '*.log\n' }).dir, 'inner');
    outer.commit().write({ 'inner/a.log': '', 'inner/b.log': '' });
    const checkout = await opened(outer, ['inner/b.log']);
    expect(filesIn(checkout.head)).toEqual(['.gitmodules', 'Makefile', 'inner/.gitignore', 'inner/a.log']);
  });
});

it("shares no file with the user's checkout, and writes the base without changing the head", async () => {
  const repo = project({ 'a.c': 'old', 'folder/b': '', '.gitignore': 'data\n' });
  rmSync(join(repo.dir, 'folder'), { recursive: true });
  const checkout = await opened(repo.write({ 'a.c': 'new', data: '', folder: '', 'added/c': '' }));
  const [head, base] = [checkout.head, await checkOutBase(checkout, repo.head)];
  expect([head, base].map(({ sources }) => readFileSync(join(sources, 'a.c'), 'utf8'))).toEqual([
    'new',
    'old',
  ]);
  expect(filesIn(head)).toEqual(['.gitignore', 'a.c', 'added/c', 'data', 'folder']);
  expect(filesIn(base)).toEqual(['.gitignore', 'a.c', 'data', 'folder/b']);
  expect(existsSync(join(base.sources, 'added'))).toBe(false);
  expect(['a.c', 'data'].map((path) => statSync(join(repo.dir, path)).nlink)).toEqual([1, 1]);
});

it("points a link to the user's files at the copy's, however it names them", async () => {
  const repo = new Project({ 'data/a': '', '.gitignore': 'ignored\n' });
  const link = (target: string, path: string) => symlinkSync(target, join(repo.dir, path));
  symlinkSync(repo.dir, join(repo.home, 'alias'));
  link(join(repo.dir, 'data'), 'only-in-base');
  link(join(repo.home, 'alias/data'), 'roundabout');
  link(join(repo.dir, 'data'), 'ignored');
  repo.commit();
  rmSync(join(repo.dir, 'only-in-base'));
  const { sources } = await checkOutBase(await opened(repo), repo.head);
  for (const path of ['only-in-base', 'roundabout', 'ignored'])
    expect(realpathSync(join(sources, path)), path).toBe(join(sources, 'data'));
});

describe('a name that is not UTF-8', () => {
  it('is copied outside a repository, and is named if it is a source or is left out', async () => {
    const repo = new Project({ 'a.c': '' });
    rmSync(join(repo.dir, '.git'), { recursive: true });
    mkdirSync(latin1(repo.dir, 'dé'));
    for (const path of ['dé/é.c', 'libé.a']) writeFileSync(latin1(repo.dir, path), '');
    const { head, notices } = await opened(repo);
    expect(filesIn(head)).toEqual(['a.c', 'dé/é.c']);
    expect(notices).toEqual([
      expect.stringContaining('d\\351/\\351.c'),
      expect.stringContaining('lib\\351.a'),
    ]);
  });

  it("may be a submodule's, until a change moves it to another commit", async () => {
    const repo = project({ 'a.c': '' });
    const inSubmodule = (script: string) =>
      execFileSync('sh', ['-c', `name=$(printf 'lib\\351'); ${script}`, project({ 'b.c': script }).dir], {
        cwd: repo.dir,
      });
    inSubmodule('git clone -q "$0" "$name"');
    const checkout = await opened(repo.commit().write({ 'a.c': 'new' }));
    expect(filesIn(await checkOutBase(checkout, repo.head))).toEqual(['a.c', 'libé/b.c']);
    expect(checkout.notices).toEqual([expect.stringMatching(/submodules are not UTF-8.*lib/)]);

    inSubmodule('rm -rf "$name" && git clone -q "$0" "$name"');
    await expect(checkOutBase(await opened(repo), repo.head)).rejects.toThrow('Rename it');
  });
});
