import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs';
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
  it('gives the same report, and is built only to learn where it released what the head leaks', async () => {
    const inlined = WORK.replace('int work', 'static inline __attribute__((always_inline)) int inner');
    const repo = project({
      ...WORK_FILES,
      'work.c': `${inlined}int work(int size) {\n  return inner(size);\n}\n`,
    }).edit('work.c', FREE, '');
    const [cold, warm, off] = [await repo.check(), await repo.check(), await repo.check('--cache=false')];
    expect([cold, warm, off].map(({ base }) => base.cached)).toEqual([false, true, false]);
    expect(warm.stderr).not.toMatch(/base (memcheck|callgrind)/);
    for (const other of [warm, off])
      expect(other).toMatchObject({ code: 1, findings: cold.findings, tests: cold.tests });
    const mended = await repo.edit('work.c', 'keep(scratch);', `$&${FREE}`).memcheck();
    const again = await repo.memcheck();
    expect([mended.code, again.base.cached]).toEqual([0, true]);
    expect(again.stderr).not.toContain('Building the base');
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

  it("outlives a change to the machine's other files, and not one to a header or library that it used", async () => {
    const repo = project({ 'test_a.c': main('  return outside() != LIMIT;', '#include <outside.h>') });
    const prefix = join(repo.home, 'prefix');
    mkdirSync(prefix);
    const install = (name: string, text: string) => writeFileSync(join(prefix, name), text);
    const installLibrary = (body: string) => {
      install('outside.c', `int outside(void) { ${body} }`);
      execFileSync('sh', ['-c', 'cc -c outside.c && ar rc liboutside.a outside.o'], { cwd: prefix });
    };
    install('outside.h', 'int outside(void);\n#define LIMIT 3\n');
    installLibrary('return 3;');
    const build = `cc -MMD -isystem ${prefix} -c test_a.c && cc test_a.o -L${prefix} -loutside -o test_a`;
    const isCached = async () => (await repo.memcheck('--build', build)).base.cached;
    await isCached();
    install('other.h', '');
    expect(await isCached()).toBe(true);
    install('outside.h', 'int outside(void);\n#define LIMIT (1 + 2)\n');
    expect(await isCached()).toBe(false);
    installLibrary('volatile int three = 3; return three;');
    expect(await isCached()).toBe(false);
  });

  it('depends on the variables and programs that the project names, and on no others', async () => {
    const repo = project({
      ...WORK_FILES,
      Makefile: 'test_work:\n\tgenerate $(FLAVOUR)\n\tcc work.c test_work.c -o $@\n',
      'README.md': 'Set JOB_NUMBER.',
    });
    const install = (folder: string, name: string, remark: string) => {
      mkdirSync(join(repo.home, folder), { recursive: true });
      writeFileSync(join(repo.home, folder, name), `#!/bin/sh\n# ${remark}\n`, { mode: 0o755 });
      repo.env.PATH = `${join(repo.home, folder)}:${repo.env.PATH}`;
    };
    install('bin', 'generate', 'old');
    await repo.memcheck();
    repo.env.JOB_NUMBER = '2';
    install('more', 'unrelated', '');
    expect(await repo.memcheck()).toMatchObject({
      base: { cached: true },
      tests: [{ reused: ['memcheck'] }],
    });
    repo.env.FLAVOUR = 'sweet';
    expect((await repo.memcheck()).base.cached).toBe(false);
    install('bin', 'generate', 'new');
    expect((await repo.memcheck()).base.cached).toBe(false);
  });

  it('counts a test that calls getenv again when there are other variables', async () => {
    const repo = project({ 'test_a.c': main('  keep(getenv("ABSENT"));'), 'test_b.c': main('  puts("b");') });
    await repo.check();
    repo.env.JOB_NUMBER = '2';
    const { base, stderr } = await repo.check();
    expect(base.cached).toBe(true);
    expect(stderr.match(/head callgrind .*/g).sort()).toEqual([
      'head callgrind test_a: passed',
      'head callgrind test_b: reused',
    ]);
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

it('keeps its compiled libraries unless the cache is off, and compiles a damaged one again', async () => {
  const repo = project({
    ...WORK_FILES,
    Makefile: 'test_work: work.c\n',
    'run.sh': '#!/bin/sh\n./test_work\n',
  });
  const check = (...flags: string[]) => repo.memcheck('--base=none', '--tests=run.sh', ...flags);
  const kept = () => readdirSync(repo.libraries).map((name) => join(repo.libraries, name));
  const inodes = () => kept().map((path) => statSync(path).ino);
  rmSync(repo.libraries);
  await check('--cache=false');
  expect(existsSync(repo.libraries)).toBe(false);

  await check();
  const first = inodes();
  await check();
  expect(inodes()).toEqual(first);

  for (const path of kept()) truncateSync(path, 100);
  repo.edit('work.c', FREE, '');
  expect(await check()).toMatchObject({ code: 1, fresh: [{ file: 'work.c' }] });
  expect(Math.min(...kept().map((path) => statSync(path).size))).toBeGreaterThan(100);
});
