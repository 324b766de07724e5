import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { cli, project, start, type Project } from '../../support/project.js';
import { main } from '../../support/sources.js';

/** Loses a block and hangs, with a child that leaves its process group and ignores SIGTERM. Both write down their ids. */
const hanging = (repo: Project) =>
  main(
    `  keep(malloc(5));\n  if (fork() == 0) setsid(), signal(SIGTERM, SIG_IGN);\n  FILE *ids = fopen("${repo.home}/ids", "a");\n  fprintf(ids, "%d\\n", getpid());\n  fclose(ids);\n  for (;;) pause();`,
    '#include <signal.h>',
  );

const ids = ({ home }: Project) =>
  existsSync(join(home, 'ids')) ? readFileSync(join(home, 'ids'), 'utf8').trim().split('\n') : [];
const living = (repo: Project) =>
  ids(repo).filter(
    (id) => existsSync(`/proc/${id}`) && !/\) Z/.test(readFileSync(`/proc/${id}/stat`, 'utf8')),
  );

it('ends a newly hanging test with its children, and blocks', async () => {
  const repo = project({ 'test_a.c': main('') });
  const result = await repo.write({ 'test_a.c': hanging(repo) }).memcheck('--timeout=6');
  expect(result).toMatchObject({
    code: 1,
    fresh: [{ kind: 'timeout', ...repo.at('test_a.c', 'pause') }],
    tests: [{ outcome: 'timed-out' }],
  });
  // One run under Valgrind, and three short native ones.
  expect(ids(repo)).toHaveLength(8);
  expect(result.stderr).not.toContain('Finding where');
  expect(living(repo)).toEqual([]);
});

it('cannot pass a test that times out on both sides', async () => {
  const repo = project({ 'test_a.c': main('  pause();') });
  expect(await repo.memcheck('--timeout=1')).toMatchObject({
    code: 2,
    reasons: [expect.stringMatching(/did not finish.*Raise `timeout`/)],
  });
});

it('is not harmed by a test that floods its output and reads its input', async () => {
  const repo = project({
    'test_a.c': main(
      '  static char flood[1 << 16];\n  for (int n = 0; n < 3000; n++) write(1 + n % 2, flood, sizeof flood);\n  if (getchar() != EOF) return 1;\n  keep(malloc(3));',
    ),
  });
  repo.env.NODE_OPTIONS = '--max-old-space-size=128';
  expect(await repo.memcheck('--base=none')).toMatchObject({
    code: 1,
    fresh: [{ bytes: 3 }],
    tests: [{ outcome: 'passed' }],
  });
});

it.each([
  ['SIGINT', 130],
  ['SIGTERM', 143],
] as const)('leaves no process and no copy behind after %s', async (signal, code) => {
  const repo = project({});
  repo.write({ 'test_a.c': hanging(repo) }).commit();
  const { child, done } = start(
    [process.execPath, cli(), 'check', '--out', join(repo.home, 'out')],
    repo.dir,
    repo.env,
  );
  await expect.poll(() => ids(repo), { timeout: 60_000 }).toHaveLength(2);
  child.kill(signal);
  expect(await done).toMatchObject({ code });
  await expect.poll(() => living(repo), { timeout: 10_000 }).toEqual([]);
  expect(readdirSync(repo.env.TMPDIR)).toEqual([]);
});
