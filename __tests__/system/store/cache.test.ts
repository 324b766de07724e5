import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { findProgram } from '../../../src/system/files.js';
import { project, type Project } from '../../support/project.js';
import { FREE, main, WORK, WORK_FILES } from '../../support/sources.js';

function entryOf(repo: Project) {
  const folder = join(repo.env.XDG_CACHE_HOME, 'grindgate/snapshots');
  return join(folder, readdirSync(folder)[0]);
}

describe('the cached base', () => {
  it('gives the same report, and spares its build', async () => {
    const inlined = WORK.replace('int work', 'static inline __attribute__((always_inline)) int inner');
    const repo = project({
      ...WORK_FILES,
      'work.c': `${inlined}int work(int size) {\n  return inner(size);\n}\n`,
    }).edit('work.c', FREE, '');
    const [cold, warm, off] = [await repo.check(), await repo.check(), await repo.check('--cache=false')];
    expect([cold, warm, off].map(({ base }) => base.cached)).toEqual([false, true, false]);
    expect(warm.stderr).not.toContain('Building the base');
    for (const other of [warm, off])
      expect(other).toMatchObject({ code: 1, findings: cold.findings, tests: cold.tests });
  });

  it('is not used with other settings, another Valgrind, another compiler or other variables', async () => {
    const repo = project(WORK_FILES);
    await repo.memcheck();
    const isCached = async (...flags: string[]) => (await repo.memcheck(...flags)).base.cached;
    expect(await isCached('--fail-on=leaks', '--jobs=1')).toBe(true);
    expect(await isCached('--build-args=-O2')).toBe(false);
    // The same path holds another program, as after an upgrade.
    const valgrind = join(repo.home, 'valgrind');
    const install = (remark: string) =>
      writeFileSync(valgrind, `#!/bin/sh\n# ${remark}\nexec ${findProgram('valgrind')} "$@"\n`, {
        mode: 0o755,
      });
    install('old');
    expect([await isCached('--valgrind', valgrind), await isCached('--valgrind', valgrind)]).toEqual([
      false,
      true,
    ]);
    install('new');
    expect(await isCached('--valgrind', valgrind)).toBe(false);
    repo.env.CC = 'clang';
    expect(await isCached()).toBe(false);
  });

  it.each([
    ['cut short', (text: string) => text.slice(0, 99)],
    ['altered', (text: string) => text.replace('"passed"', '"failed"')],
    ['of another key', (text: string) => text.replace('"key":"', '"key":"x')],
  ])('is ignored with a notice when it is %s, and then mended', async (_, damage) => {
    const repo = project(WORK_FILES);
    await repo.memcheck();
    writeFileSync(entryOf(repo), damage(readFileSync(entryOf(repo), 'utf8')));
    repo.edit('work.c', FREE, '');
    expect(await repo.memcheck()).toMatchObject({
      code: 1,
      base: { cached: false },
      notices: [expect.stringContaining('cached baseline was ignored')],
    });
    expect(await repo.memcheck()).toMatchObject({ base: { cached: true }, notices: [] });
  });
});

describe("a test's result", () => {
  it('is reused when nothing that it touches changed, and the report says so', async () => {
    const repo = project({ ...WORK_FILES, 'test_other.c': main('  puts("other");') }).edit(
      'work.c',
      FREE,
      '',
    );
    const result = await repo.check();
    expect(result.tests.map(({ reused }) => reused)).toEqual([['memcheck', 'callgrind'], []]);
    expect(result.stdout).toContain('results reused for 1 unchanged test');
  });

  const leaksIf = (condition: string) =>
    main(
      `  if (${condition}) keep(malloc(5));`,
      '#include <dirent.h>\nint first(char *path) { FILE *file = fopen(path, "r"); int c = fgetc(file); fclose(file); return c; }\nint entries(void) { int n = 0; DIR *d = opendir("data"); while (readdir(d)) n++; closedir(d); return n; }',
    );
  const library = {
    ...WORK_FILES,
    Makefile: 'test_work:\n\tcc -shared -fPIC work.c -o libwork.so\n\tcc test_work.c -L. -lwork -o $@\n',
  };

  it.each([
    ['a file that it reads', { 'test_a.c': leaksIf(`first("data/in") == 'b'`) }, { 'data/in': 'b' }],
    [
      'a file that it looked for',
      { 'test_a.c': leaksIf('access("data/flag", F_OK) == 0') },
      { 'data/flag': '' },
    ],
    ['a folder that it lists', { 'test_a.c': leaksIf('entries() > 3') }, { 'data/more': '' }],
    [
      'a folder that it lists through a plain descriptor',
      {
        'test_a.c': leaksIf('entries() > 3').replace('opendir("data")', 'fdopendir(open("data", O_RDONLY))'),
      },
      { 'data/more': '' },
    ],
    [
      'a file that it reads after chdir',
      { 'test_a.c': leaksIf(`chdir("data") == 0 && first("in") == 'b'`) },
      { 'data/in': 'b' },
    ],
    [
      'a program that it starts',
      { 'test_a.c': leaksIf('system("sh data/in 2>/dev/null") == 0') },
      { 'data/in': 'true' },
    ],
    ['its shared library', library, { 'work.c': WORK.replace(FREE, '') }],
  ])('is not reused when the change is only to %s, so the leak blocks', async (_, files, change) => {
    const repo = project({ 'data/in': 'a', ...files }).write(change);
    for (const cached of [false, true])
      expect(await repo.memcheck()).toMatchObject({ code: 1, base: { cached }, tests: [{ reused: [] }] });
  });

  it.each([
    ['uses a socket', 'close(socket(AF_UNIX, SOCK_STREAM, 0));'],
    ['reads the clock', 'keep(time(NULL));'],
  ])('is never reused if it %s', async (_, body) => {
    const repo = project({ 'test_a.c': main(body, '#include <sys/socket.h>\n#include <time.h>') });
    expect(await repo.check()).toMatchObject({ code: 0, tests: [{ reused: [] }] });
  });
});
