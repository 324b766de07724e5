// The first release's flags and stored files, through the bundled command.
import { cpSync } from 'node:fs';
import { expect, it, vi } from 'vitest';
import { readJson, released } from '../support/fixtures.js';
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

it("judges a pull request against the release's baseline", async () => {
  const repo = new Project();
  cpSync(released('base'), repo.dir, { recursive: true });
  // With this date the commit is the very one that the baseline names.
  const date = '2020-01-01T00:00:00Z';
  vi.stubEnv('GIT_AUTHOR_DATE', date).stubEnv('GIT_COMMITTER_DATE', date);
  repo.commit();
  vi.unstubAllEnvs();
  expect(repo.head).toBe(readJson(released('baseline.json')).snapshot.commit);

  cpSync(released('head'), repo.dir, { recursive: true });
  const { code, findings } = await repo.memcheck('--baseline', released('baseline.json'));
  expect(code).toBe(1);
  expect(findings).toMatchObject([
    { status: 'new', kind: 'leak-definite', file: 'list.c', line: 26, bytes: 14 },
    { status: 'existing', kind: 'test-failure', tests: ['test_exit'] },
    { status: 'existing', kind: 'leak-definite', function: 'first_letter' },
    { status: 'fixed', kind: 'leak-definite', function: 'copy_length' },
  ]);
});
