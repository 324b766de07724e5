import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { GitHub } from '../../support/github.js';
import { project } from '../../support/project.js';
import { action } from '../../support/runner.js';
import { FREE, main, WORK_FILES } from '../../support/sources.js';

const SECRET = "medlar&<fig>'quince";
const TRACES = /medlar|quince/;

/** The test prints its argument, and leaves a file of that name open. */
const client = (recipe = './test_work "--login=$$API_TOKEN"') =>
  project({
    ...WORK_FILES,
    'test_work.c': main(
      '  printf("1..1\\nok 1 - %s\\n", argv[1]);\n  if (work(24) != 24) creat(argv[1], 0600);',
      'int work(int);',
    ),
    Makefile: `test_work: test_work.c work.c\ntest: test_work\n\t@${recipe}\n`,
  });

const filesWithTraces = (folder: string) =>
  globSync('**', { cwd: folder, followSymbolicLinks: false }).filter((path) =>
    TRACES.test(path + readFileSync(join(folder, path), 'latin1')),
  );

it("keeps a job's secret out of the comment, the log, the report files, the raw output and the caches", async () => {
  const repo = client().branch('change').edit('work.c', 'return size', 'return 0').commit();
  const github = await GitHub.start(repo);
  const result = await action(github, {
    env: { API_TOKEN: SECRET },
    inputs: { tools: 'memcheck, callgrind, massif, dhat' },
  });
  expect(result).toMatchObject({ code: 1, findings: [{ message: 'Open file descriptor: --login=***' }] });
  expect(github.comments[0].body).toContain('--login=***');
  expect(
    JSON.stringify([github.comments, github.reviewComments, result.stdout, result.stderr, result.summary]),
  ).not.toMatch(TRACES);
  expect(globSync('tool-output/head/*/*', { cwd: result.out }).length).toBeGreaterThan(4);
  expect([result.out, repo.env.XDG_CACHE_HOME].flatMap(filesWithTraces)).toEqual([]);
});

it.each([
  ['a file', './test_work --token=$$(cat "$$NOTES")'],
  ['the Makefile', 'API_TOKEN=$$(cat "$$NOTES") sh -c \'./test_work $$API_TOKEN\''],
])('keeps one that comes from %s out of a shard', async (_, recipe) => {
  const repo = client(recipe).edit('work.c', FREE, '');
  repo.env.NOTES = join(repo.home, 'notes');
  writeFileSync(repo.env.NOTES, 'medlar-quince-17');
  const result = await repo.memcheck('--shard=1/1');
  expect(result).toMatchObject({ code: 1, tests: [{ name: expect.stringContaining('***') }] });
  expect([result.stdout + result.stderr, ...filesWithTraces(result.out)].join()).not.toMatch(TRACES);
});

it('keeps one out of the log of a build that fails', async () => {
  const repo = client().write({ Makefile: 'all:\n\techo "$$API_TOKEN"; false\n' });
  repo.env.API_TOKEN = SECRET;
  const result = await repo.memcheck();
  expect(result).toMatchObject({ code: 2, buildLog: expect.stringContaining('***') });
  expect([result.stdout + result.stderr, ...filesWithTraces(result.out)].join()).not.toMatch(TRACES);
});

it('knows a test and its old leak again after the secret has been changed', async () => {
  const repo = client().edit('work.c', FREE, '').commit();
  repo.env.API_TOKEN = SECRET;
  await repo.check('--base=none', '--save-baseline=before');
  expect(filesWithTraces(repo.env.XDG_DATA_HOME)).toEqual([]);
  repo.env.API_TOKEN = 'another one';
  const { code, findings, tests } = await repo.check('--baseline=before');
  expect([code, findings]).toMatchObject([0, [{ status: 'existing' }]]);
  expect(tests.map(({ name, change, edited }) => [name, change, edited])).toEqual([
    ["test_work '--login=***'", undefined, undefined],
  ]);
});

it('leaves the names of files and tests alone when a password is a word in them', async () => {
  const repo = project({ 'postgres.c': WORK_FILES['work.c'], 'test_postgres.c': WORK_FILES['test_work.c'] });
  repo.env.DB_PASSWORD = 'postgres';
  expect((await repo.edit('postgres.c', FREE, '').memcheck()).findings).toMatchObject([
    { file: 'postgres.c', tests: ['test_postgres'], blocking: true },
  ]);
});
