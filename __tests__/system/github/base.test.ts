// The base is right, or the verdict is an error. It is never lost, which would make old leaks new.
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { basic, GitServer } from '../../support/git-server.js';
import { GitHub } from '../../support/github.js';
import { git, project, Project } from '../../support/project.js';
import { quickAction, type Step } from '../../support/runner.js';
import { FREE, main, TEST_WORK, WORK, WORK_FILES } from '../../support/sources.js';

const LEAKY = WORK.replace(FREE, '');
const WORDS = { 'README.md': 'Words.\n' };
const SSH_URL = 'git@127.0.0.1:octo/inner.git';
const oldLeak = (file: string) => ({ code: 0, notices: [], findings: [{ status: 'existing', file }] });
const error = (reason: RegExp) => ({ code: 2, reasons: [expect.stringMatching(reason)] });

/** Checks the pull request from `change` to `main`. No ssh is ever started. */
async function onRunner(repo: Project, server: GitServer, step: Step = {}) {
  server.repositories.project = repo;
  return quickAction(await GitHub.start(repo), {
    ...step,
    env: { GITHUB_SERVER_URL: server.url, GIT_SSH_COMMAND: 'false', ...step.env },
    prepare(workspace) {
      git(workspace, 'remote', 'set-url', 'origin', `${server.url}/octo/project`);
      step.prepare?.(workspace);
    },
  });
}

describe('a submodule', () => {
  async function withSubmodule(url = SSH_URL) {
    const inner = project({ 'work.c': LEAKY });
    const server = await GitServer.start();
    server.repositories.inner = inner;
    const repo = project({ 'test_work.c': TEST_WORK });
    repo.git('submodule', 'add', inner.dir, 'vendor');
    const setUrl = (to: string) => repo.git('config', '-f', '.gitmodules', 'submodule.vendor.url', to);
    setUrl(url);
    repo.commit().branch('change');
    const bump = () => {
      inner.write({ 'work.c': `/* Newer. */\n${LEAKY}` }).commit();
      repo.git('submodule', 'update', '--remote');
      repo.commit();
    };
    /** As actions/checkout leaves it: one commit deep, with the URL of .gitmodules, and nothing that rewrites it. */
    const checkOut = (workspace: string, from = inner) => {
      const written = git(workspace, 'config', '-f', '.gitmodules', 'submodule.vendor.url');
      git(
        workspace,
        '-c',
        `url.file://${from.dir}.insteadOf=${written}`,
        'submodule',
        'update',
        '--init',
        '--depth=1',
      );
    };
    return { inner, server, repo, setUrl, bump, checkOut };
  }

  it('is fetched with the token when its URL is for ssh', async () => {
    const { repo, server, bump, checkOut } = await withSubmodule();
    bump();
    expect(await onRunner(repo, server, { prepare: checkOut })).toMatchObject(oldLeak('vendor/work.c'));
  });

  it('is fetched with the credentials that the checkout keeps in an included file', async () => {
    const { repo, server, bump, checkOut } = await withSubmodule();
    bump();
    server.token = 'a personal token';
    const prepare = (workspace: string) => {
      checkOut(workspace);
      const file = join(workspace, '../credentials.config');
      git(
        workspace,
        'config',
        '-f',
        file,
        `http.${server.url}/.extraheader`,
        `AUTHORIZATION: ${basic(server.token)}`,
      );
      for (const folder of ['.git', '.git/modules/vendor'].map((name) => join(workspace, name)))
        appendFileSync(join(folder, 'config'), `[includeIf "gitdir:${folder}"]\npath = ${file}\n`);
    };
    expect(await onRunner(repo, server, { prepare })).toMatchObject(oldLeak('vendor/work.c'));
  });

  it('on another server gets no token, and is an error when that server refuses', async () => {
    const other = await GitServer.start();
    const { repo, server, bump, checkOut } = await withSubmodule(`${other.url}/octo/inner.git`);
    bump();
    expect(await onRunner(repo, server, { prepare: checkOut })).toMatchObject(
      error(/submodule vendor.*403[^]*github-token/),
    );
    expect(other.authorizations).not.toEqual([]);
    expect(other.authorizations.flat()).toEqual([]);
  });

  it("is fetched from the base's own URL when the change points it at another repository", async () => {
    const { repo, server, setUrl, checkOut } = await withSubmodule('../inner.git');
    const fork = (server.repositories.fork = project({ 'work.c': LEAKY, 'FORK.md': 'A fork.' }));
    setUrl(`${server.url}/octo/fork.git`);
    repo.git('-C', 'vendor', 'fetch', fork.dir);
    repo.git('-C', 'vendor', 'checkout', fork.head);
    const result = await onRunner(repo.commit(), server, {
      prepare: (workspace) => checkOut(workspace, fork),
    });
    expect(result).toMatchObject(oldLeak('vendor/work.c'));
  });

  it('may become plain files, in which a new leak still blocks', async () => {
    const { repo, server } = await withSubmodule();
    repo.git('rm', '-q', 'vendor');
    const more = LEAKY.replace('  return', '  keep(malloc(7));\n  return');
    const result = await onRunner(repo.write({ 'vendor/work.c': more }).commit(), server);
    expect(result).toMatchObject({
      code: 1,
      findings: [{ status: 'new', ...repo.at('vendor/work.c', 'malloc(7)') }, { status: 'existing' }],
    });
  });

  it('may take the place of plain files, and then move', async () => {
    const repo = project({ 'test_work.c': TEST_WORK, 'vendor/work.c': LEAKY });
    repo.git('rm', '-qr', 'vendor');
    repo.git('submodule', 'add', project({ 'work.c': LEAKY }).dir, 'vendor');
    expect(await repo.memcheck()).toMatchObject(oldLeak('vendor/work.c'));
    repo.commit().git('mv', 'vendor', 'external');
    expect(await repo.memcheck()).toMatchObject(oldLeak('external/work.c'));
  });

  it('that the change adds is not on the base, so its leak is new', async () => {
    const weak = main('  if (work) work(24);', 'int work(int) __attribute__((weak));');
    const Makefile = 'test_work: test_work.c $(wildcard vendor/*.c)\n\tcc $^ -o $@\n';
    const repo = project({ 'test_work.c': weak, Makefile });
    repo.git('submodule', 'add', project({ 'work.c': LEAKY }).dir, 'vendor');
    expect(await repo.memcheck()).toMatchObject({ code: 1, fresh: [{ file: 'vendor/work.c' }] });
  });

  it('that is not checked out is not fetched, even when it moves', async () => {
    const { repo, server } = await withSubmodule();
    delete server.repositories.inner;
    repo.branch('main').write({ 'work.c': LEAKY }).commit().branch('change').git('mv', 'vendor', 'external');
    expect(await onRunner(repo.commit(), server)).toMatchObject(oldLeak('work.c'));
  });
});

describe('a fixture in Git LFS that the change edits', () => {
  // It leaks only with the real content, and with the pointer text it passes.
  const READER = main(
    '  FILE *file = fopen("input.bin", "r");\n  if (getc(file) == \'#\') work(8);\n  fclose(file);',
    'int work(int);',
  );

  function withFixture() {
    const repo = new Project({ 'work.c': LEAKY, 'test_work.c': READER, 'input.bin': '# one' });
    repo.git('lfs', 'install', '--local');
    repo.git('lfs', 'track', '*.bin');
    return repo.commit().branch('change').write({ 'input.bin': '# two' }).commit();
  }

  /** `content` is what `lfs: true` would put in place of the pointer. */
  async function checkWithLfs(repo: Project, content: string | undefined) {
    const server = await GitServer.start();
    vi.stubEnv('GIT_LFS_SKIP_SMUDGE', '1');
    const prepare = (workspace: string) => {
      vi.unstubAllEnvs();
      git(workspace, 'lfs', 'install', '--local');
      if (content) writeFileSync(join(workspace, 'input.bin'), content);
    };
    return onRunner(repo, server, { prepare });
  }

  it('comes from the local store', async () => {
    expect(await withFixture().memcheck()).toMatchObject(oldLeak('work.c'));
  });

  it('is fetched on a runner', async () => {
    expect(await checkWithLfs(withFixture(), '# two')).toMatchObject(oldLeak('work.c'));
  });

  it('is an error when its content is gone, unless the head has only the pointer too', async () => {
    const repo = withFixture();
    rmSync(join(repo.dir, '.git/lfs/objects'), { recursive: true });
    expect(await checkWithLfs(repo, '# two')).toMatchObject(error(/input\.bin.*Git LFS[^]*git lfs fetch/));
    expect(await checkWithLfs(repo, undefined)).toMatchObject({ code: 0, findings: [] });
  });
});

describe('a project outside git', () => {
  const withoutGit = (folder: string) => rmSync(join(folder, '.git'), { recursive: true });
  const leaky = () => project({ ...WORK_FILES, 'work.c': LEAKY });

  it('is an error on a runner, where it means that the checkout had no git, unless `base` is `none`', async () => {
    const github = await GitHub.start(leaky().branch('change').write(WORDS).commit());
    const step = { prepare: withoutGit };
    expect(await quickAction(github, step)).toMatchObject(error(/Install git.*before actions\/checkout/));
    expect(await quickAction(github, { ...step, inputs: { base: 'none' } })).toMatchObject({
      code: 1,
      base: null,
    });
  });

  it('is checked without a base by the command, but not in a workflow', async () => {
    const repo = leaky();
    withoutGit(repo.dir);
    expect(await repo.memcheck()).toMatchObject({ code: 1, base: null });
    repo.env.GITHUB_ACTIONS = 'true';
    expect(await repo.memcheck()).toMatchObject(error(/Install git/));
  });
});

describe('a fault of the machine', () => {
  it.each([
    ['a pull request', () => ({})],
    ["a pull request's own head", () => ({ ref: 'refs/heads/change' })],
    ['a push', (before: string) => ({ event: 'push', ref: 'refs/heads/change', payload: { before } })],
  ])('is an error when the base of %s cannot be fetched', async (_, step) => {
    const repo = project(WORK_FILES);
    const before = repo.head;
    const server = await GitServer.start();
    server.token = 'another token';
    const result = await onRunner(repo.branch('change').write(WORDS).commit(), server, step(before));
    expect(result).toMatchObject(error(/could not be fetched.*403[^]*fetch-depth: 0/));
  });

  it('is not seen in a force push whose old commit is gone', async () => {
    const repo = project(WORK_FILES);
    const parent = repo.head;
    const payload = { before: '1'.repeat(40), forced: true };
    const result = await onRunner(repo.commit(), await GitServer.start(), { event: 'push', payload });
    expect(result).toMatchObject({ code: 0, base: { commit: parent } });
  });

  const RULE = 'test_work: test_work.c work.c\n\tgcc $^ -o $@\n';
  /** The base's build runs this first. Its parent builds, and so does the head. */
  function failingBase(recipe: string) {
    const repo = project({ ...WORK_FILES, Makefile: RULE, killed: '#!/bin/sh\nkill -9 $$\n' });
    return repo
      .write({ Makefile: RULE.replace('\t', () => `\t${recipe}\n\t`) })
      .commit()
      .write({ Makefile: RULE });
  }

  it.each([
    ['has no room', 'gcc -S work.c -o - > /dev/full', /disk is full.*No space left[^]*TMPDIR/],
    ['is killed', 'gcc -wrapper ./killed -c work.c', /out of memory.*Killed[^]*`jobs`/],
  ])("is an error when the base's compiler %s", async (_, recipe, reason) => {
    expect(await failingBase(recipe).memcheck()).toMatchObject(error(reason));
  });

  it('is not seen in a compile error that quotes the same words', async () => {
    const broken = 'int size = "No space left on device" "virtual memory exhausted" 1;\n';
    const repo = project(WORK_FILES).write({ 'work.c': broken }).commit().write(WORK_FILES);
    expect(await repo.memcheck()).toMatchObject({
      code: 0,
      notices: [expect.stringContaining('its ancestor')],
    });
  });
});
