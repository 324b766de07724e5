// These take a stored shard through `mode: merge`, which publishes as a check does and measures nothing.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { fixOf } from '../../support/fixes.js';
import { GitHub, PULL } from '../../support/github.js';
import { project, temporary, type Project } from '../../support/project.js';
import { action, type Step } from '../../support/runner.js';
import { FREE, WORK_FILES } from '../../support/sources.js';

let repo: Project;
let [leaky, clean] = ['', ''];

beforeAll(async () => {
  repo = project(WORK_FILES).branch('change');
  clean = (await repo.memcheck('--shard=1/1')).out;
  leaky = (await repo.edit('work.c', FREE, '').commit().memcheck('--shard=1/1')).out;
});

const publish = (github: GitHub, step: Step = {}) =>
  action(github, { ...step, inputs: { mode: 'merge', from: leaky, ...step.inputs } });

function altered(name: string, change: (data) => unknown) {
  const folder = temporary();
  cpSync(join(leaky, name), join(folder, name));
  const data = JSON.parse(readFileSync(join(folder, name), 'utf8'));
  const replaced = change(data);
  writeFileSync(join(folder, name), typeof replaced === 'string' ? replaced : JSON.stringify(data));
  return folder;
}

describe('the comment', () => {
  it("is found on the third page, past a person's copy of it", async () => {
    const github = await GitHub.start(repo);
    await publish(github);
    const [own] = github.comments;
    const person = { login: 'contributor', type: 'User' };
    github.comments = [
      ...Array.from({ length: 250 }, (_, id) => ({ id, user: person, body: id === 3 ? own.body : 'Words' })),
      own,
    ];
    await publish(github, { inputs: { from: clean } });
    expect(github.comments).toHaveLength(251);
    expect(own.body).toMatch(/^✅/);
  });

  it('is one for each step and each matrix job', async () => {
    const github = await GitHub.start(repo);
    const steps: Step[] = [
      {},
      { env: { GITHUB_ACTION: '__owner_grindgate_2' } },
      { env: { CC: 'clang' } },
      { inputs: { 'comment-key': 'arm' } },
      { env: { RUNNER_NAME: 'twin' } },
    ];
    for (const GITHUB_RUN_ID of ['1', '2'])
      for (const step of steps) await publish(github, { ...step, env: { GITHUB_RUN_ID, ...step.env } });
    expect(github.comments.map(({ body }) => /run=(\d)/.exec(body)[1])).toEqual(['2', '2', '2', '2', '2']);
  });

  it('is not overwritten by an older run that finishes late', async () => {
    const github = await GitHub.start(repo);
    await publish(github, { inputs: { from: clean }, env: { GITHUB_RUN_ID: '20' } });
    expect(await publish(github, { env: { GITHUB_RUN_ID: '19' } })).toMatchObject({ code: 1 });
    expect(github).toMatchObject({ comments: [{ body: expect.stringMatching(/^✅/) }], reviewComments: [] });
  });

  it('with on-change, starts only when there is news and is then kept true; with never, is not written', async () => {
    const github = await GitHub.start(repo);
    await publish(github, { inputs: { comment: 'never' } });
    expect(github.operations).toEqual([]);
    await publish(github, { inputs: { comment: 'on-change', from: clean } });
    expect(github.comments).toEqual([]);
    await publish(github, { inputs: { comment: 'on-change' } });
    await publish(github, { inputs: { comment: 'on-change', from: clean } });
    expect(github.comments).toMatchObject([{ body: expect.stringMatching(/^✅/) }]);
  });

  it('keeps within the limits with 5,000 findings: the worst first, the totals true, the rest in the report', async () => {
    const from = altered('shard.json', ({ head: { runs } }) => {
      const [seen] = runs[0].observations;
      const at = (line: number) => [{ own: true, file: 'many.c', line, function: `fünf_${'漢'.repeat(60)}` }];
      runs[0].observations = Array.from({ length: 5000 }, (_, n) => ({
        ...seen,
        bytes: n,
        stack: at(n + 1),
        kind: n === 77 ? 'invalid-write' : seen.kind,
      }));
    });
    const github = await GitHub.start(repo);
    const result = await publish(github, { inputs: { from } });
    expect(result.outputs['new-findings']).toBe('5000');
    expect(result.findings).toHaveLength(5000);
    expect(result.annotations.filter(({ level }) => level === 'error').map(({ line }) => line)).toEqual([
      78,
      5000,
      4999,
      4998,
      4997,
      4996,
      4995,
      4994,
      4993,
      undefined,
    ]);
    expect(Buffer.byteLength(result.summary)).toBeLessThan(2 ** 20);
    expect(github.comments[0].body).toMatch(
      /^❌ \*\*grindgate blocked: 1 new invalid write, 4,999 new leaks\*\*\n\n### New invalid write/,
    );
  });
});

describe('the review', () => {
  it('repeats nothing, marks what is fixed, and takes the mark back if the leak returns', async () => {
    const github = await GitHub.start(repo);
    await publish(github);
    await publish(github);
    expect(github.reviewComments).toMatchObject([{ path: 'work.c', line: repo.at('work.c', 'return').line }]);
    const { body } = github.reviewComments[0];
    expect(body).toMatch(/24 bytes in 1 block definitely lost[^]*by work {2}work.c/);
    await publish(github, { inputs: { from: clean } });
    expect(github.reviewComments[0].body).toMatch(/^✅ \*\*Fixed/);
    await publish(github);
    expect(github.reviewComments).toMatchObject([{ body }]);
  });

  it('falls back on the main comment when GitHub rejects its line', async () => {
    const github = await GitHub.start(repo);
    github.faults = [{ operation: 'pulls/create-review', status: 422, times: 9 }];
    const result = await publish(github);
    expect(result.code).toBe(1);
    expect(result.annotations.at(-1).message).toContain('The findings are in the main comment');
    expect(github.comments[0].body).toContain('24 bytes in 1 block');
  });
});

describe('an outage', () => {
  it('is waited out, without doubling what a lost answer had already posted', async () => {
    const github = await GitHub.start(repo);
    github.faults = [
      {
        operation: 'issues/list-comments',
        status: 403,
        times: 1,
        headers: { 'retry-after': '1' },
        body: { message: 'secondary rate limit' },
      },
      { operation: 'issues/create-comment', status: 502, times: 1, afterwards: true },
      { operation: 'pulls/create-review', status: 504, times: 1, afterwards: true },
    ];
    expect(await publish(github)).toMatchObject({ code: 1 });
    expect([github.comments.length, github.reviewComments.length]).toEqual([1, 1]);
  });

  it.each([
    [{ status: 503 }, 4],
    [{ status: 403, headers: { 'x-ratelimit-remaining': '0', 'x-ratelimit-reset': '99999999999' } }, 1],
  ])('that lasts is given up on, and changes no verdict: %j', async (reply, requests) => {
    const github = await GitHub.start(repo);
    github.faults = [{ operation: '*', times: 99, ...reply }];
    const result = await publish(github, { inputs: { from: clean } });
    expect(result).toMatchObject({
      code: 0,
      annotations: [{ level: 'notice', message: expect.stringContaining('could not be posted') }],
    });
    expect(github.operations).toHaveLength(requests);
  });
});

describe("a fork's report", () => {
  const post = (github: GitHub, from: string, run = {}, node?: string[]) =>
    action(github, {
      node,
      event: 'workflow_run',
      inputs: { mode: 'comment', from },
      payload: {
        workflow_run: {
          id: 5,
          name: 'grindgate',
          head_sha: repo.head,
          head_branch: 'change',
          head_repository: { full_name: 'fork/project' },
          pull_requests: [],
          ...run,
        },
      },
    });

  it("is rendered afresh and posted on the run's own pull request, whatever the file says", async () => {
    const github = await GitHub.start(repo);
    const from = altered('report.json', (report) => {
      Object.assign(report, {
        pull: PULL + 1,
        markdown: '@team',
        head: { commit: '../../elsewhere' },
        reasons: ['<img src=x> @team'],
      });
    });
    const result = await post(github, from);
    expect(result).toMatchObject({ code: 0, outputs: { verdict: 'fail' } });
    expect(result.stdout).not.toContain('Building');
    expect(github.comments).toMatchObject([{ body: expect.stringContaining(`/blob/${repo.head}/work.c#L`) }]);
    expect(github.comments[0].body).not.toMatch(/@team|<img|elsewhere/);
  });

  it('has its patch shown as a diff, never as a suggestion, and applied nowhere', async () => {
    const github = await GitHub.start(repo);
    const text = repo.read('work.c');
    const from = altered('report.json', ({ findings }) => {
      findings[0].fix = fixOf('work.c', text, text.replace('  return', `${FREE}  return`));
    });
    expect(await post(github, from)).toMatchObject({ code: 0 });
    for (const { body } of [github.comments[0], github.reviewComments[0]]) {
      expect(body).toContain('```diff\n--- a/work.c');
      expect(body).toContain("the fork's own run");
      expect(body).not.toContain('```suggestion');
    }
    expect([repo.read('work.c'), readdirSync(from)]).toEqual([text, ['report.json']]);
  });

  it('is not posted once the pull request has moved on', async () => {
    const github = await GitHub.start(repo);
    expect(await post(github, leaky, { head_sha: repo.git('rev-parse', 'main') })).toMatchObject({ code: 0 });
    expect(github.comments).toEqual([]);
  });

  it.each([
    ['of another shape', (report) => void (report.findings[0].line = '1)](x'), 'findings.0.line'],
    ['from a later release', (report) => void (report.formatVersion = 2), 'Upgrade grindgate'],
    ['too large', () => `"${'x'.repeat(33 << 20)}"`, 'limit of 32 MB'],
    ['too deep', () => '['.repeat(1 << 20), 'nested more than 32 deep'],
    ['too many values', () => `[${'{},'.repeat(10 << 20)}0]`, 'too many values'],
  ])('is refused, under a memory cap, when it is %s', async (_, change, reason) => {
    const github = await GitHub.start(repo);
    const result = await post(github, altered('report.json', change), {}, [
      process.execPath,
      '--max-old-space-size=128',
    ]);
    expect(result).toMatchObject({ code: 2, annotations: [{ message: expect.stringContaining(reason) }] });
    expect(github.operations).toEqual([]);
  });
});
