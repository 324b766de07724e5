import { expect, it } from 'vitest';
import { project } from './project.js';
import { FREE, main, WORK } from './sources.js';

const STATUS = main('  return atoi(argv[1]);');
export const withTests = (tests: string, path?: string) => {
  const repo = project({
    'status.c': STATUS,
    'meson.build': `project('sample', 'c')\nstatus = executable('status', 'status.c')\ntest('good', status, args: '0')\n${tests}\n`,
  });
  if (path) repo.env.PATH = `${path}:${repo.env.PATH}`;
  return repo;
};

/** `path` is the folder of the Meson to use, if not the machine's. */
export function itAsksMeson(path?: string) {
  const rejecting =
    "foreach code : ['1']\n  test('rejects_' + code, status, args: code, should_fail: true)\nendforeach";

  it('knows that a test from a loop should fail', async () => {
    const repo = withTests(rejecting, path);
    expect(await repo.edit('meson.build', "['1']", "['1', '2']").memcheck()).toMatchObject({
      code: 0,
      unchecked: [],
    });
    expect(await repo.commit().edit('status.c', 'atoi(argv[1])', '0').memcheck()).toMatchObject({
      code: 1,
      fresh: expect.arrayContaining([
        expect.objectContaining({ kind: 'test-failure', tests: ['rejects_1'] }),
      ]),
    });
  });

  it("gives a test the default setup's variables and wrapper, and joins its own to those that are set", async () => {
    const repo = withTests(
      `own = environment()
own.prepend('LIST', 'first')
test('deep', executable('deep', 'deep.c', 'work.c'), env: own)
add_test_setup('usual', env: ['MODE=full'], exe_wrapper: ['env', 'WRAPPED=1'], is_default: true)`,
      path,
    );
    const condition = 'getenv("MODE") && getenv("WRAPPED") && strcmp(getenv("LIST"), "first:given") == 0';
    repo.write({ 'work.c': WORK, 'deep.c': main(`  if (${condition}) work(3);`, 'int work(int);') }).commit();
    repo.env.LIST = 'given';
    expect(await repo.edit('work.c', FREE, '').memcheck()).toMatchObject({
      code: 1,
      fresh: [{ file: 'work.c' }],
    });
  });
}
