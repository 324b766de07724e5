import { expect, it } from 'vitest';
import { itAsksMeson, withTests } from '../support/every-meson.js';
import { tool } from '../support/project.js';

const NEWEST = tool('meson', '');

itAsksMeson(NEWEST);

it('takes `expected_exitcode` for a pass, and any other status for a failure', async () => {
  const repo = withTests("test('three', status, args: '3', expected_exitcode: 3)", NEWEST);
  expect(await repo.memcheck('--base=none')).toMatchObject({ code: 0, unchecked: [] });
  expect(await repo.edit('status.c', 'atoi(argv[1])', '0').memcheck()).toMatchObject({
    code: 1,
    fresh: [{ tests: ['three'], message: expect.stringContaining('expected to exit with 3') }],
  });
});
