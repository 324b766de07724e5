import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findProgram } from '../../../src/system/files.js';
import { GitHub } from '../../support/github.js';
import { git, project, temporary } from '../../support/project.js';
import { quickAction } from '../../support/runner.js';
import { FREE, WORK, WORK_FILES } from '../../support/sources.js';

const storedResults = (github: GitHub) => [...github.cache.keys()].filter((key) => !key.includes('objects'));

const cacheVariables = (github: GitHub) => ({
  ACTIONS_RUNTIME_TOKEN: 'runtime-secret',
  ACTIONS_RESULTS_URL: `${github.url}/`,
  ACTIONS_CACHE_SERVICE_V2: 'true',
  GITHUB_SERVER_URL: 'https://github.com',
});

/** Each job starts on a machine with no cache of its own. */
async function hosted() {
  const repo = project({ ...WORK_FILES, 'work.c': `#include <system.h>\n${WORK}` });
  const header = join(repo.home, 'include/system.h');
  repo.write({ '../include/system.h': '' });
  const github = await GitHub.start(repo);
  const env = { ...cacheVariables(github), C_INCLUDE_PATH: join(header, '..') };
  const prepare = (workspace: string) => git(workspace, 'remote', 'set-url', 'origin', `file://${repo.dir}`);
  const job = (event: string) => quickAction(github, { event, env, prepare });
  return { repo, github, header, job };
}

it("reads the default branch's results in a pull request, and replaces them once they are out of date", async () => {
  const { repo, github, header, job } = await hosted();
  expect(await job('push')).toMatchObject({ code: 0 });
  repo.branch('change').edit('work.c', FREE, '').commit();
  const result = await job('pull_request');
  expect(result).toMatchObject({ code: 1, base: { cached: true } });
  expect(result.stdout).not.toContain('base memcheck');
  expect(storedResults(github).length).toBe(1);

  repo.git('revert', '--no-edit', 'HEAD');
  writeFileSync(header, '#define UPDATED\n');
  for (const cached of [false, true])
    expect(await job('pull_request')).toMatchObject({ code: 0, base: { cached }, notices: [] });
  expect(storedResults(github).length).toBe(2);
});

it("saves a pull request's base for its next push, and does no harm where it may not", async () => {
  const { repo, github, job } = await hosted();
  repo.branch('change').commit();
  github.readOnly = true;
  expect(await job('pull_request')).toMatchObject({ code: 0, notices: [] });
  github.readOnly = false;
  expect(await job('pull_request')).toMatchObject({ code: 0, base: { cached: false } });
  repo.commit();
  expect(await job('pull_request')).toMatchObject({ code: 0, base: { cached: true } });
  expect(storedResults(github).length).toBe(1);
});

describe('compiled objects', () => {
  const Makefile = 'test_work: test_work.o work.o\nwork.o: work.c\n\tcc -c -DWORD=\\"$(API_KEY)\\" $<\n';
  const SECRET = 'correct-horse-battery';

  /** Returns the sources that a pull request compiles after a push to the default branch. */
  async function compiledAgain(env = {}, ignored = {}) {
    const { repo, github } = await hosted();
    const [bin, log] = [temporary(), join(repo.home, 'log')];
    writeFileSync(join(bin, 'cc'), `#!/bin/sh\necho "$*" >> ${log}\nexec ${findProgram('cc')} "$@"\n`, {
      mode: 0o755,
    });
    repo
      .write({ Makefile, '.gitignore': '*.local\n', 'work.c': `${WORK}const char *word = WORD;\n` })
      .commit();
    const job = (event: string) =>
      quickAction(github, {
        event,
        env: { ...cacheVariables(github), PATH: `${bin}:${process.env.PATH}`, ...env },
        prepare(workspace: string) {
          git(workspace, 'remote', 'set-url', 'origin', `file://${repo.dir}`);
          for (const name of Object.keys(ignored)) writeFileSync(join(workspace, name), ignored[name]);
        },
      });
    expect(await job('push')).toMatchObject({ code: 0 });
    writeFileSync(log, '');
    repo.branch('change').write({ 'NOTES.md': '' }).commit();
    expect(await job('pull_request')).toMatchObject({ code: 0 });
    const calls = readFileSync(log, 'utf8')
      .split('\n')
      .filter((line) => !line.includes('-E'));
    return ['test_work.c', 'work.c'].filter((name) => calls.some((line) => line.split(' ').includes(name)));
  }

  it('go from the default branch to a pull request', async () => {
    expect(await compiledAgain()).toEqual([]);
  });

  it('are not saved if they hold a secret', async () => {
    expect(await compiledAgain({ API_KEY: SECRET })).toEqual(['work.c']);
  });

  it('are not saved from a checkout with files that are not in git', async () => {
    expect(await compiledAgain({}, { 'keys.local': SECRET })).toEqual(['test_work.c', 'work.c']);
  });
});
