// Earlier releases' flags and stored files, through the bundled command.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { readJson, released, releasedSecond } from '../support/fixtures.js';
import { cli, Project, run } from '../support/project.js';

it.each(Object.entries<string[]>(readJson(released('interface.json')).flags))(
  'keeps every flag of `%s`',
  async (command, flags) => {
    const { stdout } = await run([process.execPath, cli(), command, '--help'], '/');
    const offered = [...stdout.matchAll(/^ {2}(--[\w-]+)( <)?/gm)].map(([, name, takesValue]) =>
      takesValue ? `${name} VALUE` : name,
    );
    expect(offered).toEqual(expect.arrayContaining(flags));
  },
);

/** The pull request among a release's files, not yet committed. */
function pullRequestIn(files: (path: string) => string) {
  const repo = new Project();
  cpSync(files('base'), repo.dir, { recursive: true });
  // With this date the commit is the very one that the baseline names.
  const date = '2020-01-01T00:00:00Z';
  vi.stubEnv('GIT_AUTHOR_DATE', date).stubEnv('GIT_COMMITTER_DATE', date);
  repo.commit();
  vi.unstubAllEnvs();
  expect(repo.head).toBe(readJson(files('baseline.json')).snapshot.commit);

  cpSync(files('head'), repo.dir, { recursive: true });
  return repo;
}

it("judges a pull request against the first release's baseline", async () => {
  const repo = pullRequestIn(released);
  const { code, findings } = await repo.memcheck('--baseline', released('baseline.json'));
  expect(code).toBe(1);
  expect(findings).toMatchObject([
    { status: 'new', kind: 'leak-definite', file: 'list.c', line: 26, bytes: 14 },
    { status: 'existing', kind: 'test-failure', tests: ['test_exit'] },
    { status: 'existing', kind: 'leak-definite', function: 'first_letter' },
    { status: 'fixed', kind: 'leak-definite', function: 'copy_length' },
  ]);
});

describe("the second release's pull request", () => {
  const BLOCKED = {
    code: 1,
    findings: [
      { status: 'new', kind: 'leak-definite', file: 'store.c', line: 7, bytes: 6 },
      { status: 'new', kind: 'fd-leak', file: 'store.c', line: 19 },
      { status: 'existing', kind: 'leak-definite', function: 'first_letter' },
    ],
  };

  it("is blocked against that release's baseline, whose counts it is compared with", async () => {
    const repo = pullRequestIn(releasedSecond);
    const report = await repo.check('--error-paths=none', '--baseline', releasedSecond('baseline.json'));
    expect(report).toMatchObject(BLOCKED);
    const { instructions } = report.tests.find(({ name }) => name === 'test_files');
    expect(instructions.base).toBe(800);
    expect(instructions.head).toBeGreaterThan(10 * instructions.base);
  });

  it("is blocked with that release's entry in the cache, which is not used", async () => {
    const repo = pullRequestIn(releasedSecond);
    cpSync(releasedSecond('cache'), join(repo.env.XDG_CACHE_HOME, 'grindgate/snapshots'), {
      recursive: true,
    });
    expect(await repo.check()).toMatchObject({
      ...BLOCKED,
      reasons: ['1 new leak', '1 new descriptor leak', '1 regression over the limit'],
      base: { cached: false },
    });
  });
});
