import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { GitHub } from '../../support/github.js';
import { git, project } from '../../support/project.js';
import { quickAction } from '../../support/runner.js';
import { FREE, WORK, WORK_FILES } from '../../support/sources.js';

/** Each job starts on a machine with no cache of its own. */
async function hosted() {
  const repo = project({ ...WORK_FILES, 'work.c': `#include <system.h>\n${WORK}` });
  const header = join(repo.home, 'include/system.h');
  repo.write({ '../include/system.h': '' });
  const github = await GitHub.start(repo);
  const env = {
    ACTIONS_RUNTIME_TOKEN: 'runtime-secret',
    ACTIONS_RESULTS_URL: `${github.url}/`,
    ACTIONS_CACHE_SERVICE_V2: 'true',
    GITHUB_SERVER_URL: 'https://github.com',
    C_INCLUDE_PATH: join(header, '..'),
  };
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
  expect(github.cache.size).toBe(1);

  repo.git('revert', '--no-edit', 'HEAD');
  writeFileSync(header, '#define UPDATED\n');
  for (const cached of [false, true])
    expect(await job('pull_request')).toMatchObject({ code: 0, base: { cached }, notices: [] });
  expect(github.cache.size).toBe(2);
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
  expect(github.cache.size).toBe(1);
});
