import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { FREE, WORK_FILES } from '../../support/sources.js';

it('compares against a baseline of uncommitted work, with its leak at a shifted line', async () => {
  const repo = project(WORK_FILES)
    .write({ 'empty.h': '' })
    .edit('work.c', FREE, '')
    .edit('work.c', /^/, '\n\n\n');
  const saved = await repo.check('--save-baseline=before', '--base=none');
  const later = await repo
    .edit('work.c', /^/, '\n\n')
    .edit('work.c', 'keep(scratch);', 'keep(scratch); keep(size + 1);')
    .check('--baseline=before');
  expect(later).toMatchObject({
    code: 0,
    findings: [{ status: 'existing' }],
    total: { base: saved.tests[0].instructions.head },
  });
  expect(later.total.head).toBeGreaterThan(later.total.base);
  expect(later.stderr).not.toMatch(/base (memcheck|callgrind)/);
  expect(await repo.check('--baseline=befor')).toMatchObject({
    code: 2,
    reasons: [expect.stringContaining('Did you mean `before`?')],
  });
});

it("does not save over a file of the user's", async () => {
  const repo = project({ ...WORK_FILES, 'package.json': '{}' });
  expect(await repo.check('--save-baseline=package.json')).toMatchObject({
    code: 2,
    reasons: [expect.stringContaining('is not a baseline')],
  });
  expect(repo.read('package.json')).toBe('{}');
});
