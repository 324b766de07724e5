import { beforeAll, expect, it } from 'vitest';
import { GitHub } from '../../support/github.js';
import { project, run, temporary, withReport, type Checked, type Project } from '../../support/project.js';
import { action } from '../../support/runner.js';
import { FREE, main, TEST_WORK, WORK, WORK_FILES } from '../../support/sources.js';

let repo: Project;
let whole: Checked;
const shards: Checked[] = [];

beforeAll(async () => {
  repo = project({
    ...WORK_FILES,
    'test_again.c': TEST_WORK,
    'test_gone.c': main(''),
    'test_old.c': main('  keep(malloc(3));'),
  }).branch('change');
  repo
    .edit('work.c', FREE, '')
    .write({ 'test_gone.c': null, 'test_new.c': main('') })
    .commit();
  whole = await repo.check('--cache=false');
  for (const shard of ['1/2', '2/2']) shards.push(await repo.check('--cache=false', '--shard', shard));
});

async function merge(...results: Checked[]) {
  const out = temporary();
  return withReport(
    await repo.grindgate(['merge', ...results.map((result) => result.out), '--out', out]),
    out,
  );
}

it('merges into the report of an unsharded run', async () => {
  const { code, verdict, reasons, findings, tests, total, notices } = whole;
  expect(shards.map((shard) => shard.tests.filter(({ change }) => change !== 'removed').length)).toEqual([
    2, 2,
  ]);
  expect(findings).toMatchObject([
    { status: 'new', tests: ['test_again', 'test_work'] },
    { status: 'existing' },
  ]);
  expect(await merge(...shards)).toMatchObject({ code, verdict, reasons, findings, tests, total, notices });
});

it('takes a missing, doubled or mismatched shard for an error', async () => {
  const [first, second] = shards;
  const failsWith = (text: string) => ({
    code: 2,
    verdict: 'error',
    reasons: [expect.stringContaining(text)],
  });
  const copy = { ...second, out: temporary() };
  await run(['cp', `${second.out}/shard.json`, copy.out], '/');
  expect(await merge(first)).toMatchObject(failsWith('Shard 2/2 is missing'));
  expect(await merge(first, second, copy)).toMatchObject(failsWith('there twice'));
  expect(await merge(first, await repo.memcheck('--shard=2/2'))).toMatchObject(
    failsWith('differ in the files or the settings'),
  );
  expect(await merge(whole)).toMatchObject(failsWith('There is no shard.json'));
});

it("through the action, does not block a shard on a leak that another shard's base test shows, and comments once", async () => {
  const leaky = project({ ...WORK_FILES, 'work.c': WORK.replace(FREE, '') })
    .branch('change')
    .write({ 'test_new.c': TEST_WORK })
    .commit();
  const github = await GitHub.start(leaky);
  const from = temporary();
  for (const index of [1, 2, 3])
    expect(
      await action(github, { inputs: { tools: 'memcheck', shard: `${index}/3`, out: `${from}/${index}` } }),
    ).toMatchObject({ code: 0 });
  expect(github.comments).toEqual([]);
  expect(await action(github, { inputs: { mode: 'merge', from } })).toMatchObject({
    code: 0,
    findings: [{ status: 'existing' }],
  });
  expect(github.comments).toHaveLength(1);
});
