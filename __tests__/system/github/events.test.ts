import { expect, it } from 'vitest';
import { GitHub } from '../../support/github.js';
import { project } from '../../support/project.js';
import { quickAction } from '../../support/runner.js';
import { FREE, WORK, WORK_FILES } from '../../support/sources.js';

const ZERO = '0'.repeat(40);

/** main: first, fork, moved. change: fork, one, two. */
async function history() {
  const repo = project(WORK_FILES);
  const step = (name: string) => repo.write({ [`${name}.txt`]: name }).commit().head;
  const [first, fork, moved] = [repo.head, step('fork'), step('moved')];
  repo.git('checkout', '-q', '-b', 'rewritten', fork);
  const dropped = step('dropped');
  repo.git('checkout', '-q', '-b', 'change', fork);
  const one = step('one');
  step('two');
  return { github: await GitHub.start(repo), commits: { first, fork, moved, dropped, one } };
}

const change = 'refs/heads/change';

it.each([
  ['a pull request, at its merge commit', () => ({}), 'moved'],
  ['a pull request, at its own head', () => ({ ref: change }), 'fork'],
  ['a push', ({ first }) => ({ event: 'push', payload: { before: first } }), 'first'],
  ["a branch's first push", () => ({ event: 'push', ref: change, payload: { before: ZERO } }), 'fork'],
  [
    'a force push',
    ({ dropped }) => ({ event: 'push', ref: change, payload: { before: dropped, forced: true } }),
    'fork',
  ],
  [
    'a merge queue',
    ({ one }) => ({ event: 'merge_group', ref: change, payload: { merge_group: { base_sha: one } } }),
    'one',
  ],
  ['a manual run on a branch', () => ({ event: 'workflow_dispatch', ref: change }), 'fork'],
  ['a schedule', () => ({ event: 'schedule', payload: { repository: undefined } }), 'fork'],
])(
  'fetches the right base for %s, from a private repository without stored credentials',
  async (_, step, base) => {
    const { github, commits } = await history();
    // What is measured does not matter here, and this is the quickest tool.
    const result = await quickAction(github, { ...step(commits), inputs: { tools: 'gprof' } });
    expect(result).toMatchObject({ code: 0, base: { commit: commits[base] } });
  },
);

it.each([undefined, change])(
  'does not charge a pull request for a leak that its target gained or fixed (checkout: %s)',
  async (ref) => {
    const leaky = WORK.replace(FREE, '');
    for (const [before, after] of [
      [WORK, leaky],
      [leaky, WORK],
    ]) {
      const repo = project({ ...WORK_FILES, 'work.c': before })
        .branch('change')
        .write({ 'README.md': 'Words.\n' })
        .commit();
      repo.git('checkout', '-q', 'main');
      repo.write({ 'work.c': after }).commit();
      expect(await quickAction(await GitHub.start(repo), { ref })).toMatchObject({ code: 0, fresh: [] });
    }
  },
);

it("annotates the pull request's own line when the target branch has shifted it", async () => {
  const repo = project(WORK_FILES).branch('change').edit('work.c', FREE, '').commit();
  const [leak, loss] = [repo.at('work.c', 'malloc'), repo.at('work.c', 'return')];
  repo.git('checkout', '-q', 'main');
  repo.write({ 'work.c': `/* one */\n/* two */\n${WORK}` }).commit();
  const github = await GitHub.start(repo);
  const result = await quickAction(github);
  expect(result.fresh).toMatchObject([{ line: leak.line + 2 }]);
  expect(result.annotations[0]).toMatchObject(leak);
  expect(github.reviewComments).toMatchObject([
    { line: loss.line - 1, body: expect.stringContaining('```suggestion') },
  ]);
});

it('works in a job container, where another user owns the checkout', async () => {
  const { github, commits } = await history();
  const result = await quickAction(github, { env: { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } });
  expect(result).toMatchObject({ code: 0, base: { commit: commits.moved } });
});

it("refuses to build a fork's code under pull_request_target, and does not pass the target branch in its place", async () => {
  const { github } = await history();
  const forked = await quickAction(github, { event: 'pull_request_target', fork: true });
  expect(forked).toMatchObject({
    code: 2,
    reasons: [expect.stringMatching(/will not build a fork's code.*write token/)],
  });
  expect(forked.stdout).not.toContain('Building');
  const own = await quickAction(github, { event: 'pull_request_target', ref: 'refs/heads/main' });
  expect(own).toMatchObject({
    code: 2,
    reasons: [expect.stringContaining("does not hold the pull request's code")],
  });
});
