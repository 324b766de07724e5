import { mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { pathsOf, type Use } from '../../../src/project/trace/read.js';
import { traced } from '../../../src/project/trace/record.js';
import { withSources } from '../../../src/project/trace/sources.js';
import { Preloads } from '../../../src/system/preloads.js';
import { supervise } from '../../../src/system/process.js';
import { project, temporary } from '../../support/project.js';
import { FREE, main, WORK_FILES } from '../../support/sources.js';

const scratch = temporary();
const workspace = { folder: () => scratch, preloads: new Preloads(scratch) };

async function trace(script: string, files: Record<string, string> = {}) {
  const [cwd, original] = [realpathSync(temporary()), temporary()];
  for (const folder of [cwd, original])
    for (const [name, text] of Object.entries(files)) writeFileSync(join(folder, name), text);
  const exit = await traced(
    workspace,
    { argv: ['sh', '-ec', script], cwd, env: { PATH: `${cwd}/bin:${process.env.PATH}` } },
    (command) => supervise(command, { pipes: scratch, timeout: 60 }),
  );
  const own = (kind: Use['kind']) =>
    [...pathsOf(exit.trace.uses, kind)].flatMap((path) =>
      path.startsWith(`${cwd}/`) ? path.slice(cwd.length + 1) : [],
    );
  return { ...exit, cwd, original, own, complete: exit.trace.complete };
}

describe('the trace', () => {
  it('shows what is started, loaded, read, missed, written and removed', async () => {
    const body = `  for (int fd = 3; fd < 1024; fd++) close(fd);
  dlclose(dlopen("./plugin.so", RTLD_NOW));
  fopen("absent", "r");
  if (errno != ENOENT || open("a.c", O_RDONLY) != 3) return 1;
  if (vfork() == 0) _exit(execlp("rm", "rm", "-r", "out", NULL));
  wait(NULL);`;
    const { code, own, complete } = await trace(
      'cc -shared -xc /dev/null -o plugin.so; cc a.c -o a -ldl; mkdir out; echo > out/x; ./a',
      { 'a.c': main(body, '#include <dlfcn.h>\n#include <errno.h>\n#include <sys/wait.h>') },
    );
    expect({ code, complete }).toEqual({ code: 0, complete: true });
    expect(own('began')).toEqual(['a']);
    expect(own('loaded')).toEqual(['plugin.so']);
    expect(own('read')).toContain('a.c');
    expect(own('missed')).toEqual(expect.arrayContaining(['absent', 'bin/rm']));
    expect(own('wrote')).toEqual(['plugin.so', 'a', 'out', 'out/x']);
    expect(own('removed')).toEqual(['out/x', 'out']);
  });

  it.each([
    ['a static program', 'cc -static a.c -o a; ./a', false],
    ['a cleared environment', 'env -i /bin/true', false],
    ['a limit on the size of files', 'ulimit -f 0; cat a.c > /dev/null', false],
    ['a process with no descriptor left', 'ulimit -n 3; test -f a.c', false],
    ['a sanitizer', 'gcc -fsanitize=address a.c -o a; ASAN_OPTIONS=detect_leaks=0 ./a', true],
    ['the list of ldd', 'ldd /bin/sh > list; if grep grindgate list; then false; fi', false],
  ])('does no harm to %s, and knows whether it saw all', async (_, script, complete) => {
    expect(await trace(script, { 'a.c': main('') })).toMatchObject({ code: 0, stderr: '', complete });
  });

  it('follows a program back to its sources through pipes, archives, generators and libraries', async () => {
    const {
      trace: seen,
      cwd,
      original,
    } = await trace(
      `cc gen.c -o gen; ./gen < table.txt > table.h; cc -pipe -c one.c other.c; ar rc one.a one.o
      cc -shared two.c -o libtwo.so.1; ln -s libtwo.so.1 libtwo.so; cc test.c one.a -L. -ltwo -o test`,
      {
        'gen.c': main(''),
        'table.txt': '',
        'one.c': '#include "table.h"\nint one;\n',
        'two.c': 'int two;\n',
        'other.c': 'int other;\n',
        'test.c': main(''),
      },
    );
    const tests = ['./test', 'sh'].map((name) => ({ name, argv: [name], cwd, env: {} }));
    expect(withSources(tests, [seen], cwd, original).map(({ sources }) => sources)).toEqual([
      ['gen.c', 'one.c', 'table.txt', 'test.c', 'two.c'],
      undefined,
    ]);
  });
});

it.each([
  ['removes', 'rm 1.in'],
  ['rewrites', 'echo plain > 1.in'],
])('keeps a test in a recipe that %s a file whose name the test puts together', async (_, after) => {
  const body = `  char name[9];
  sprintf(name, "%d.in", argc);
  FILE *input = fopen(name, "r");
  if (!input) return 0;
  if (fgetc(input) == 'd') work(3);
  fclose(input);`;
  const repo = project({
    ...WORK_FILES,
    'test_work.c': main(body, 'int work(int);'),
    Makefile: `test_work: work.c\ntest: test_work\n\techo deep > 1.in\n\t./test_work\n\t${after}\n`,
  }).edit('work.c', FREE, '');
  expect(await repo.memcheck('--base=none')).toMatchObject({ code: 1, tests: [{ name: 'make test' }] });
});

describe('the cached base', () => {
  function withPrograms(files: Record<string, string>) {
    const repo = project({ ...WORK_FILES, ...files });
    const [early, late] = ['early', 'late'].map((name) => join(repo.home, name));
    for (const folder of [early, late]) mkdirSync(folder);
    repo.env.PATH = `${early}:${late}:${repo.env.PATH}`;
    const install = (folder: string) =>
      writeFileSync(join(folder, 'generate'), `#!/bin/sh\n# ${folder}\n`, { mode: 0o755 });
    install(late);
    return { repo, shadow: () => install(early) };
  }

  it.each([
    ['the build', { Makefile: 'A = gener\ntest_work:\n\t$(A)ate\n\tcc work.c test_work.c -o $@\n' }, []],
    [
      'a test script',
      { Makefile: 'test_work: work.c\n', 'run.sh': '#!/bin/sh\nA=gener\n${A}ate && ./test_work\n' },
      ['--tests=run.sh'],
    ],
  ])(
    'is not used once PATH has another program that %s starts through a variable',
    async (_, files, flags) => {
      const { repo, shadow } = withPrograms(files);
      const isCached = async () => (await repo.memcheck(...flags)).base.cached;
      await isCached();
      expect(await isCached()).toBe(true);
      shadow();
      expect(await isCached()).toBe(false);
    },
  );

  it.each([
    ['is kept for a test that only writes a file', 'fclose(fopen("out", "w"));', true],
    ['is not kept for a test that starts that program', 'keep(system("generate"));', false],
  ])('with another program on PATH, %s', async (_, body, isKept) => {
    const { repo, shadow } = withPrograms({ 'test_work.c': main(`  ${body}`) });
    await repo.memcheck('--shortcuts=none');
    shadow();
    expect((await repo.memcheck('--shortcuts=none')).base.cached).toBe(isKept);
  });
});
