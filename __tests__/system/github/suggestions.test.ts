// These publish reports that are made by hand, so nothing is built.
import { expect, it } from 'vitest';
import { readEvent } from '../../../src/github/event.js';
import { publish } from '../../../src/github/publish.js';
import type { Report } from '../../../src/model/report.js';
import { masked } from '../../../src/system/output.js';
import { fixOf, reportOfLeaks, withSuggestion } from '../../support/fixes.js';
import { GitHub, PULL, TOKEN } from '../../support/github.js';
import { project } from '../../support/project.js';

const BASE = Array.from({ length: 40 }, (_, at) => `line ${at + 1};\n`).join('');
/** The diff shows lines 7 to 13. */
const HEAD = BASE.replace('line 10;', 'p = malloc(1);');
const freeAfter = (line: number, name = 'p', text = HEAD) =>
  text.replace(`line ${line};\n`, `line ${line};\n\tfree(${name});\n`);
const leak = (mended?: string) => ({ line: 10, fix: mended && fixOf('a.c', HEAD, mended) });

async function pullRequest() {
  const repo = project({ 'a.c': BASE }).branch('change').write({ 'a.c': HEAD }).commit();
  const github = await GitHub.start(repo);
  const event = readEvent({ GITHUB_REPOSITORY: 'octo/project', GITHUB_API_URL: `${github.url}/api/v3` });
  const settings = { comment: 'always', review: true, 'github-token': TOKEN } as const;
  let runId = 0;
  const post = (report: Report) => {
    const stamp = { key: 'k', runId: ++runId, attempt: 1, commit: repo.head, runner: 'r' };
    return publish(event, settings, { pull: PULL, stamp, isFromFork: false }, masked(report), repo.head);
  };
  /** The file as each suggestion would leave it. */
  const suggested = () =>
    github.reviewComments
      .filter(({ body }) => body.includes('```suggestion'))
      .map(({ start_line, line, body }) => withSuggestion(repo.read('a.c'), start_line ?? line, line, body));
  return { repo, github, post, suggested };
}

it.each([
  ['one line', freeAfter(12)],
  ['several lines', freeAfter(8, 'q', freeAfter(12))],
])('suggests a fix on %s of the diff, and posts it only once', async (_, mended) => {
  const { github, post, suggested } = await pullRequest();
  await post(reportOfLeaks(leak(mended)));
  await post(reportOfLeaks(leak(mended)));
  expect(suggested()).toEqual([mended]);
  expect(github.reviewComments).toMatchObject([{ body: expect.stringContaining('no new warning') }]);
  expect(github.operations).not.toContain('pulls/update-review-comment');
  expect(github.comments[0].body).toContain('+\tfree(p);');
});

it('shows a diff if a part of the fix lies outside the diff', async () => {
  const { github, post, suggested } = await pullRequest();
  await post(reportOfLeaks(leak(freeAfter(15, 'q', freeAfter(12)))));
  expect(suggested()).toEqual([]);
  expect(github.reviewComments).toMatchObject([{ line: 10, body: expect.stringContaining('```diff') }]);
});

it('suggests a shared fix once, and shows one that would overlap it as a diff', async () => {
  const { github, post, suggested } = await pullRequest();
  const wide = freeAfter(8, 'q', freeAfter(12));
  await post(reportOfLeaks(leak(wide), leak(wide), leak(freeAfter(9, 'r'))));
  expect(suggested()).toEqual([wide]);
  expect(github.reviewComments.map(({ body }) => /```(suggestion|diff)|is suggested/.exec(body)[0])).toEqual([
    '```suggestion',
    'is suggested',
    '```diff',
  ]);
});

it('gives an earlier comment the current fix, and starts another if the fix moves to other lines', async () => {
  const { repo, github, post, suggested } = await pullRequest();
  await post(reportOfLeaks(leak(freeAfter(12, 'old'))));
  repo.write({ 'b.c': 'b;\n' }).commit();
  await post(reportOfLeaks(leak(freeAfter(12))));
  expect([github.reviewComments.length, suggested()]).toEqual([1, [freeAfter(12)]]);
  await post(reportOfLeaks(leak(freeAfter(11))));
  await post(reportOfLeaks(leak(freeAfter(11))));
  expect([github.reviewComments.length, suggested()]).toEqual([2, [freeAfter(11)]]);
});

it('suggests the fix anew when its comment is outdated', async () => {
  const { repo, post, suggested } = await pullRequest();
  await post(reportOfLeaks(leak(freeAfter(12))));
  const head = repo.edit('a.c', 'line 12;', '  line 12;').commit().read('a.c');
  await post(reportOfLeaks({ line: 10, fix: fixOf('a.c', head, freeAfter(12, 'p', head)) }));
  expect(suggested()).toEqual([freeAfter(12, 'p', head)]);
});

it.each([
  ['the leak is gone', reportOfLeaks(), /^✅ \*\*Fixed/],
  ['the fix is no longer proven', reportOfLeaks(leak()), /^\*\*New leak/],
  ['nothing could be measured', { ...reportOfLeaks(), verdict: 'error' as const }, /^\*\*New leak/],
])('takes a suggestion back when %s', async (_, report, start) => {
  const { github, post, suggested } = await pullRequest();
  await post(reportOfLeaks(leak(freeAfter(12))));
  expect(suggested()).toHaveLength(1);
  await post(report);
  expect(suggested()).toEqual([]);
  expect(github.reviewComments).toMatchObject([{ body: expect.stringMatching(start) }]);
});
