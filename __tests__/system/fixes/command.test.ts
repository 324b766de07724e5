import { existsSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, temporary } from '../../support/project.js';
import { c, FREE, main, WORK, WORK_FILES } from '../../support/sources.js';

const QUICK = ['--tools=memcheck', '--error-paths=none'];

it('puts back a release that the change removed, keeps the rest of the change, and touches nothing else', async () => {
  const repo = project(WORK_FILES)
    .edit('work.c', `${FREE}  return size;`, '  return size + 0;')
    .write({ 'notes.txt': 'Mine.\n' });
  const [mode, { code, stdout }] = [
    statSync(join(repo.dir, 'work.c')).mode,
    await repo.grindgate(['fix', ...QUICK]),
  ];
  expect([code, stdout]).toEqual([0, expect.stringContaining('Applied 1 fix to work.c.')]);
  expect(repo.read('work.c')).toBe(WORK.replace('return size;', 'return size + 0;'));
  expect(statSync(join(repo.dir, 'work.c')).mode).toBe(mode);
  expect(repo.git('status', '--porcelain', '--ignored')).toBe('M work.c\n?? notes.txt');
  expect((await repo.grindgate(['fix', ...QUICK])).stdout).toContain('There is nothing to fix');
});

it('refuses a file that was edited while the check ran', async () => {
  const repo = project({
    ...WORK_FILES,
    'test_edits.c': main(
      '  fputs("\\n", fopen(getenv("EDITED"), "a"));\n  fcloseall();',
      'int fcloseall(void);',
    ),
  });
  const leaking = repo.edit('work.c', FREE, '').read('work.c');
  const { code, stderr } = await repo.grindgate([
    'fix',
    ...QUICK,
    `--env=EDITED=${join(repo.dir, 'work.c')}`,
  ]);
  expect([code, stderr]).toEqual([2, expect.stringContaining('work.c has changed since the check began')]);
  expect(repo.read('work.c').trimEnd()).toBe(leaking.trimEnd());
});

it('mends what it can, and still fails for the rest', async () => {
  const repo = project(WORK_FILES)
    .edit('work.c', FREE, '')
    .write({ 'test_more.c': main('  char *block = malloc(4);\n  free(block);\n  free(block);') });
  const { code, stdout } = await repo.grindgate(['fix', ...QUICK]);
  expect([code, stdout]).toEqual([1, expect.stringContaining('1 new finding above has no proven fix.')]);
  expect(repo.read('work.c')).toBe(WORK);
});

it('mends a leak, and still ends with the error that the check had', async () => {
  const repo = project(WORK_FILES).edit('work.c', FREE, '');
  const { code, stdout } = await repo.grindgate(['fix', '--error-paths=none', '--functions=never_run']);
  expect([code, stdout]).toEqual([2, expect.stringContaining('Applied 1 fix to work.c.')]);
  expect(repo.read('work.c')).toBe(WORK);
});

it('keeps every byte of a file in another encoding, in a folder with a space and an accent', async () => {
  const path = 'très bien/work.c';
  const text = (release: string) =>
    Buffer.from(
      c(
        `int work(int size) {\n  char *scratch = malloc(size);\n  keep(scratch); /* \xe9t\xe9 */\n${release}  return size;\n}`,
      ).trimEnd(),
      'latin1',
    );
  const repo = project({ [path]: text(''), 'très bien/test_work.c': WORK_FILES['test_work.c'] });
  const out = temporary();
  await repo.grindgate(['fix', 'très bien', '--base=none', '--save-evidence', `--out=${out}`, ...QUICK]);
  expect(readFileSync(join(repo.dir, path))).toEqual(text(FREE));

  const replayed = temporary();
  await repo.grindgate(['replay', join(out, 'evidence.json'), `--out=${replayed}`]);
  repo.git('checkout', '.');
  repo.git('apply', join(replayed, 'fixes.patch'));
  expect(readFileSync(join(repo.dir, path))).toEqual(text(FREE));
});

it('gives the same verdict without fixes, and leaves no earlier patch behind', async () => {
  const [repo, out] = [project(WORK_FILES).edit('work.c', FREE, ''), temporary()];
  const reportOf = async (flag: string) => {
    await repo.grindgate(['check', `--out=${out}`, '--no-cache', flag, ...QUICK]);
    const { verdict, reasons, findings } = JSON.parse(readFileSync(join(out, 'report.json'), 'utf8'));
    return {
      verdict,
      reasons,
      findings: findings.map((finding) => ({ ...finding, fix: undefined })),
      hasPatch: existsSync(join(out, 'fixes.patch')),
    };
  };
  const withFixes = await reportOf('--fixes');
  expect(withFixes).toMatchObject({ verdict: 'fail', hasPatch: true });
  expect(await reportOf('--no-fixes')).toEqual({ ...withFixes, hasPatch: false });
});

it('keeps its verdict when time runs out during the search', async () => {
  const repo = project({
    ...WORK_FILES,
    Makefile:
      'test: test_work\n\t./test_work\ntest_work: test_work.c work.c\n\t! grep -q "free(" work.c || sleep 600\n\tcc -o $@ $^\n',
  }).edit('work.c', FREE, '');
  const checked = await repo.memcheck('--base=none', '--fixes', '--time-budget=20');
  expect(checked).toMatchObject({ code: 1, reasons: ['1 new leak'], unchecked: [] });
  expect(checked.notices).toContain('There was no time to finish the search for fixes.');
  expect(checked.fresh[0].fix).toBeUndefined();
});

it('gives up on a fix whose proof goes on and on, and still proves the next', async () => {
  const repo = project({
    'work.c': WORK.replace(FREE, ''),
    'test_work.c': main('  work(4);\n  char *own = malloc(4);\n  keep(own);', 'int work(int);'),
    Makefile:
      'test: test_work\n\t./test_work\ntest_work: test_work.c work.c\n\t! grep -q "free(" work.c || sleep 600\n\tcc -o $@ $^\n',
  });
  const { notices, fresh } = await repo.memcheck('--base=none', '--fixes');
  expect(notices).toContainEqual(expect.stringContaining('A fix took too long to prove.'));
  expect(fresh.filter(({ fix }) => fix)).toMatchObject([{ file: 'test_work.c' }]);
});
