import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { FREE, WORK, WORK_FILES } from '../../support/sources.js';

const TOOLS = ['--tools=memcheck,callgrind', '--tools=memcheck'];

it.each(TOOLS)('does not check the base of a clean test, with %s', async (tools) => {
  const result = await project(WORK_FILES).edit('work.c', 'return size', 'return 24').check(tools);
  expect(result).toMatchObject({
    code: 0,
    notices: [],
  });
  expect(result.tests[0].change).toBeUndefined();
  expect(result.stderr).toContain('base memcheck test_work: not needed');
});

it.each(TOOLS)('reports a leak and a descriptor as fixed, with %s', async (tools) => {
  const opens = (rest: string) =>
    WORK.replace('  return', `  int fd = open("/dev/null", O_RDONLY);\n${rest}  return`);
  const repo = project({ ...WORK_FILES, 'work.c': opens('').replace(FREE, '') });
  const fixed = async (work: string) =>
    (await repo.write({ 'work.c': work }).check(tools, '--cache=false')).findings.flatMap(
      ({ status, kind }) => (status === 'fixed' ? kind : []),
    );
  expect(await fixed(opens('  close(fd);\n'))).toEqual(['leak-definite', 'fd-leak']);
  repo.write({ 'work.c': opens('') }).commit();
  expect(await fixed(opens('  close(fd);\n'))).toEqual(['fd-leak']);
});

it.each(TOOLS)(
  'completes a cached base when a later push needs more of it, and keeps what it added, with %s',
  async (tools) => {
    const repo = project(WORK_FILES);
    await repo.edit('work.c', 'return size', 'return 24').check(tools);
    const same = await repo.edit('work.c', 'return 24', 'return 12 + size / 2').check(tools);
    expect(same.base.cached).toBe(true);
    expect(same.stderr).not.toContain('Building the base');

    const leaky = await repo.edit('work.c', FREE, '').check(tools);
    expect(leaky).toMatchObject({ code: 1, fresh: [{ file: 'work.c' }] });
    expect(leaky.stderr).toContain('base memcheck test_work: passed');
    expect((await repo.check(tools)).stderr).not.toContain('base memcheck test_work: passed');
  },
);
