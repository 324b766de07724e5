import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { FEW_FILES } from '../../../src/checkout/large-entries.js';
import { project, type Files, type Project } from '../../support/project.js';
import { FREE, main, WORK, WORK_FILES } from '../../support/sources.js';

const COUNT = FEW_FILES + 1;
const many = (folder: string): Files =>
  Object.fromEntries(Array.from({ length: COUNT }, (_, index) => [`${folder}/${index}.dat`, '']));
const stored = (repo: Project) => globSync('*/snapshots/*', { cwd: repo.env.XDG_CACHE_HOME });

it('gives each side all of a large ignored folder, without what the other side wrote there', async () => {
  const test = main(
    `  char name[99];
  for (int i = 0; i < ${COUNT}; i++) {
    sprintf(name, "corpus/%d.dat", i);
    if (access(name, R_OK)) abort();
  }
  work(8);`,
    'int work(int);',
  );
  const repo = project({
    'work.c': WORK,
    'test_work.c': test,
    Makefile: 'test_work: work.c test_work.c\n\tmkdir corpus/once\n\t$(CC) -g -o $@ $^\n',
    '.gitignore': 'corpus\n',
  });
  const report = await repo.write(many('corpus')).edit('work.c', FREE, '').memcheck();
  expect(report).toMatchObject({ code: 1, findings: [{ status: 'new', kind: 'leak-definite' }] });
  expect(report.notices.join()).not.toMatch(/no base|built without/);
});

it('says which large ignored folder it left out', async () => {
  const repo = project({ ...WORK_FILES, '.gitignore': 'zebra\n' }).write(many('zebra'));
  const report = await repo.edit('work.c', 'size;', '24;').memcheck();
  expect([report.code, stored(repo).length]).toEqual([0, 1]);
  expect(report.notices.join()).toContain(
    'without 2,001 files outside git, which nothing in the project names: zebra/.',
  );
});

it('brings in what it left out when the build fails without it, and then stores no result', async () => {
  const repo = project({
    ...WORK_FILES,
    Makefile: 'A = ze\ntest_work: work.c test_work.c\n\tcat $(A)bra/7.dat\n\t$(CC) -g -o $@ $^\n',
    '.gitignore': 'zebra\n',
  });
  const report = await repo.write(many('zebra')).edit('work.c', 'size;', '24;').memcheck();
  expect(report).toMatchObject({ code: 0, verdict: 'pass' });
  expect(report.notices.join()).not.toMatch(/no base|built without/);
  expect(stored(repo)).toEqual([]);
});
