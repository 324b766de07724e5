import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { FREE, WORK_FILES } from '../../support/sources.js';

it('names a variable that is not set', async () => {
  expect(await project(WORK_FILES).check('--runner=env ${NOT_SET}')).toMatchObject({
    code: 2,
    reasons: [expect.stringContaining('${NOT_SET}, which is not set')],
  });
});

it('starts every Valgrind through the wrapper', async () => {
  const repo = project({ ...WORK_FILES, wrapper: '#!/bin/sh\necho "$@" >> "$CALLS"\nexec "$@"\n' });
  repo.env.CALLS = join(repo.home, 'calls');
  expect(await repo.edit('work.c', FREE, '').check('--runner=./wrapper')).toMatchObject({
    code: 1,
    findings: [{ status: 'new', ...repo.at('work.c', 'malloc'), lostIn: { function: 'work' } }],
  });
  expect(readFileSync(repo.env.CALLS, 'utf8').match(/--tool=.*test_work/g)).toHaveLength(7);
});
