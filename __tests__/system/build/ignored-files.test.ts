import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { FREE, main, WORK } from '../../support/sources.js';

/** The test does its work only if it has its data. Its build fails if another build has been there. */
const withIgnoredData = () =>
  project({
    'work.c': WORK,
    'test_work.c': main('  if (access("corpus/1.dat", R_OK) == 0) work(8);', 'int work(int);'),
    Makefile: 'test_work: work.c test_work.c\n\tmkdir -p corpus && mkdir corpus/once\n\t$(CC) -g -o $@ $^\n',
    '.gitignore': 'corpus\n',
  })
    .write({ 'corpus/1.dat': '' })
    .edit('work.c', FREE, '');

it('gives each side an ignored folder, without what the other side wrote there', async () => {
  const report = await withIgnoredData().memcheck();
  expect(report).toMatchObject({ code: 1, findings: [{ status: 'new', kind: 'leak-definite' }] });
  expect(report.notices.join()).not.toMatch(/no base|without/);
});

it("calls out a pull request that leaves a test's data out of the copy", async () => {
  const repo = withIgnoredData().write({ '.grindgate.yml': 'jobs: 2\n' }).commit();
  repo.write({ '.grindgate.yml': 'do-not-copy: [corpus]\n' });
  const report = await repo.memcheck('--error-paths=none');
  expect(report).toMatchObject({ code: 0, findings: [] });
  expect(report.stdout).toContain('adds corpus to `do-not-copy`');
  expect(report.notices.join()).toContain('both sides were built and tested without: corpus.');
});

it('names `do-not-copy` when the build fails without what it leaves out', async () => {
  const repo = project({ 'test_a.c': main('', '#include "local.h"'), '.gitignore': 'local.h\n' });
  expect(await repo.write({ 'local.h': '' }).memcheck('--do-not-copy=local.h')).toMatchObject({
    code: 2,
    reasons: [expect.stringContaining('If the build needs local.h, take it out of `do-not-copy`.')],
  });
});
