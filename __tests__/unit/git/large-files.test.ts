import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  utimesSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { LEFTOVER_FILTER } from '../../../src/project/leftovers.js';
import { otherUses } from '../../../src/project/other-uses.js';
import { readSettings } from '../../../src/config/read.js';
import { openCheckout } from '../../../src/checkout/checkout.js';
import { STALE_TIME } from '../../../src/checkout/copy.js';
import { FEW_FILES } from '../../../src/checkout/large-entries.js';
import { Mentions } from '../../../src/checkout/mentions.js';
import { checkOutBase } from '../../../src/checkout/rewind.js';
import { SingleCopy } from '../../../src/checkout/single-copy.js';
import { fromBytes, onDisk } from '../../../src/system/file-names.js';
import { Workspace } from '../../../src/system/workspace.js';
import { project, Project, temporary, type Files } from '../../support/project.js';

const USES = otherUses(readSettings({}, 'flag', '/'), {});

async function openWorkspace() {
  const workspace = await Workspace.open();
  onTestFinished(workspace.close);
  return workspace;
}

describe('the single copy', () => {
  const FILES = { 'data/a': 'a', 'data/b': 'b', 'data/deep/c': 'c', 'src/x.log': 'x' };

  async function copied() {
    const repo = new Project(FILES);
    const workspace = await openWorkspace();
    const copy = new SingleCopy(repo.dir, workspace.folder('large'), workspace.tree, STALE_TIME);
    workspace.movingFiles = copy;
    await copy.add([
      { path: 'data', files: ['data/a', 'data/b', 'data/deep/c'] },
      { path: 'src/x.log', files: ['src/x.log'] },
    ]);
    const at = (path: string) => join(workspace.tree, path);
    const start = (name: string, checkOut?: () => void) => {
      workspace.activate(name);
      mkdirSync(workspace.tree);
      checkOut?.();
      copy.enterFreshTree();
    };
    const contents = () =>
      Object.fromEntries(
        readdirSync(workspace.tree, { recursive: true, encoding: 'utf8' })
          .filter((path) => statSync(at(path)).isFile())
          .map((path) => [path, readFileSync(at(path), 'utf8')]),
      );
    return { repo, workspace, copy, at, start, contents };
  }

  it('moves the same files from build to build', async () => {
    const { workspace, at, start, contents } = await copied();
    const inodes = () => Object.keys(FILES).map((path) => statSync(at(path)).ino);
    start('head');
    const first = inodes();
    start('base');
    expect(inodes()).toEqual(first);
    workspace.activate('head');
    expect([inodes(), contents()]).toEqual([first, FILES]);
  });

  it("keeps what a side wrote, added or removed to that side, and out of the user's checkout", async () => {
    const { repo, workspace, at, start, contents } = await copied();
    start('head');
    writeFileSync(at('data/a'), 'H');
    writeFileSync(at('data/deep/new'), 'n');
    rmSync(at('src/x.log'));
    const head = contents();
    start('base');
    expect(contents()).toEqual(FILES);
    rmSync(at('data/deep'), { recursive: true });
    const base = contents();
    workspace.activate('head');
    expect(contents()).toEqual(head);
    workspace.activate('base');
    expect(contents()).toEqual(base);
    start('third');
    expect(contents()).toEqual(FILES);
    expect(repo.read('data/a')).toBe('a');
  });

  it('sees a write that keeps the size and the time', async () => {
    const { at, start, contents } = await copied();
    start('head');
    const { ctimeMs } = statSync(at('data/b'));
    while (statSync(at('data/b')).ctimeMs === ctimeMs) {
      writeFileSync(at('data/b'), 'B');
      utimesSync(at('data/b'), STALE_TIME, STALE_TIME);
    }
    start('base');
    expect(contents()).toEqual(FILES);
  });

  it("lets a commit's own file win, and moves nothing through its links", async () => {
    const { at, start, contents } = await copied();
    const outside = temporary();
    start('base', () => {
      mkdirSync(at('data'));
      writeFileSync(at('data/a'), 'in git');
      symlinkSync(outside, at('src'));
    });
    expect(contents()).toEqual({ 'data/a': 'in git', 'data/b': 'b', 'data/deep/c': 'c' });
    expect(readdirSync(outside)).toEqual([]);
    start('head');
    expect(contents()).toEqual(FILES);
  });

  it('leaves a side the files of a folder that it moved', async () => {
    const { workspace, at, start, contents } = await copied();
    start('head');
    renameSync(at('src'), at('moved'));
    symlinkSync('moved', at('src'));
    start('base');
    expect(contents()).toEqual(FILES);
    workspace.activate('head');
    expect(readFileSync(at('src/x.log'), 'utf8')).toBe('x');
  });

  it('refuses to give the second side a file that the user has changed since', async () => {
    const { repo, at, start } = await copied();
    start('head');
    rmSync(at('data/a'));
    repo.write({ 'data/a': 'edited' });
    expect(() => start('base')).toThrow('data/a changed during the check');
  });
});

describe('what a project may use', () => {
  const mayUse = (text: string, path: string) => {
    const mentions = new Mentions({ ...USES, commands: [text] });
    const bare = path.replace(/\/$/, '');
    return mentions.mayUse({ path: bare, files: [bare === path ? path : `${path}file`] });
  };

  it.each([
    ['cc -Iboost main.c', 'boost/'],
    ['cd zlib-$(VERSION)', 'zlib-1.3/'],
    ['./check samples', 'samples/downloaded/'],
    ['./check data/case$i', 'data/case12/input.bin'],
    ['./check samples/*', 'samples/one.bin'],
    ['sprintf(name, "%d.log", i)', 'src/1.log'],
    ['find . -type f | xargs ./check', 'zebra/'],
    ['for d in */; do ./check $d; done', 'zebra/'],
    ['opendir(path)', 'zebra/'],
    ['', 'tests/zebra/'],
    ['', 'subprojects/zebra/'],
  ])('`%s` may use %s', (text, path) => expect(mayUse(text, path)).toBe(true));

  it.each(['venv/', 'src/run.log', 'src/cache/'])('a plain Makefile does not use %s', (path) =>
    expect(mayUse('app: $(wildcard src/*.c) src/app.h\n\t$(CC) -o $@ $^', path)).toBe(false),
  );
});

describe('a checkout with many files outside git', () => {
  const many = (name: (index: number) => string): Files =>
    Object.fromEntries(Array.from({ length: FEW_FILES + 1 }, (_, index) => [name(index), '']));

  async function opened(repo: Project, untrackedIsChange = true) {
    const workspace = await openWorkspace();
    const options = { untrackedIsChange, skipped: [], leftovers: LEFTOVER_FILTER, uses: USES };
    const checkout = await openCheckout(repo.dir, workspace, options, undefined);
    const inTree = (path: string) => {
      if (!existsSync(workspace.tree)) {
        mkdirSync(workspace.tree);
        checkout.large.copy.enterFreshTree();
      }
      return existsSync(onDisk(join(workspace.tree, path)));
    };
    return { checkout, inTree, inSources: (path: string) => existsSync(join(checkout.head.sources, path)) };
  }

  it('leaves out a mass of logs, and copies the header among them', async () => {
    const repo = project({ 'src/a.c': '', 'README.md': 'See *.log', '.gitignore': '*.log\nconfig.h\n' });
    const { checkout, inSources } = await opened(
      repo.write({ ...many((index) => `src/${index}.log`), 'src/config.h': '' }),
    );
    expect([inSources('src/config.h'), inSources('src/1.log')]).toEqual([true, false]);
    expect(checkout.notices).toEqual([expect.stringContaining('names: *.log.')]);
  });

  it('gives a folder that only the base names to both sides', async () => {
    const repo = project({ Makefile: 'DATA = zebra', '.gitignore': 'zebra\n' });
    const { checkout, inTree } = await opened(
      repo.write({ ...many((index) => `zebra/${index}`), Makefile: '' }),
    );
    await checkOutBase(checkout, repo.head);
    expect([inTree('zebra/1'), checkout.notices]).toEqual([true, []]);
  });

  it("copies once what an earlier step put in a submodule, whatever its names, but for a build's outputs", async () => {
    const repo = project({ Makefile: 'DATA = inner/zebra' });
    repo.git('submodule', 'add', project({ 'a.c': '' }).dir, 'inner');
    repo.commit().write({ ...many((index) => `inner/zebra/${index}`), 'inner/zebra/stale.o': '' });
    const odd = fromBytes(Buffer.from('inner/zebra/caf\xe9', 'latin1'));
    writeFileSync(onDisk(join(repo.dir, odd)), '');
    const { checkout, inTree, inSources } = await opened(repo, false);
    expect([inTree(odd), inTree('inner/zebra/stale.o'), inSources('inner/zebra')]).toEqual([
      true,
      false,
      false,
    ]);
    expect(checkout.working.shared).toContain('inner/zebra/1');
  });

  it('copies a data folder once outside a repository', async () => {
    const repo = new Project({ 'tests/a.c': '', ...many((index) => `tests/data/${index}`) });
    rmSync(join(repo.dir, '.git'), { recursive: true });
    const { inTree, inSources } = await opened(repo);
    expect([inSources('tests/a.c'), inSources('tests/data'), inTree('tests/data/1')]).toEqual([
      true,
      false,
      true,
    ]);
  });
});
