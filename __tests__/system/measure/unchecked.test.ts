import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { BUMP, crate, forThisRust, FREE, main, WORK_FILES } from '../../support/sources.js';

it('names a test that fails on both commits, and one whose child was killed with its group', async () => {
  const repo = project({
    ...WORK_FILES,
    'test_fails.c': main('  return 3;'),
    'test_group.c': main(
      '  int ready[2];\n  pipe(ready);\n  if (fork() == 0) setsid(), write(ready[1], "", 1), pause();\n  char byte;\n  read(ready[0], &byte, 1);\n  close(ready[0]), close(ready[1]);\n  kill(-child(), SIGKILL);\n  wait(NULL);',
      '#include <signal.h>\n#include <sys/wait.h>\nint last;\n#define fork() (last = fork())\n#define child() last',
    ),
  });
  expect(await repo.memcheck()).toMatchObject({
    code: 0,
    unchecked: [
      { test: 'test_fails', why: expect.stringContaining('fails on both commits') },
      { test: 'test_group', why: expect.stringContaining('before its leak check') },
    ],
  });
});

it('judges the other Rust tests beside one with an allocator of its own, and takes a plain main.rs', async () => {
  const repo = project({
    ...crate(forThisRust('#[test]\nfn forgets() {\n  std::mem::forget(vec![1u8; 30]);\n}\n')),
    'src/main.rs': 'fn main() {}\n',
    'tests/bump.rs': BUMP,
  });
  expect(await repo.memcheck('--base=none')).toMatchObject({
    code: 1,
    findings: [{ file: 'src/lib.rs', bytes: 30 }],
    unchecked: [{ test: expect.stringContaining('bump'), why: expect.stringContaining('global_allocator') }],
  });
});

it.each([
  ['-static', /statically linked/],
  ['-fsanitize=address', /sanitizer build/],
  ['-m32', /32-bit program.*without -m32/],
])('names a test that is built with %s, and judges the others', async (flag, why) => {
  const Makefile = `test: test_work test_odd\n\t./test_work\n\t-./test_odd quick\ntest_work: test_work.c work.c\ntest_odd: test_odd.c\n\t$(CC) ${flag} $< -o $@\n`;
  const repo = project({ ...WORK_FILES, Makefile, 'test_odd.c': main('  if (argc != 2) return 1;') });
  const unchecked = [{ test: 'test_odd quick', why: expect.stringMatching(why) }];
  expect(await repo.edit('work.c', 'malloc(size)', 'malloc(size + 1)').check()).toMatchObject({
    code: 0,
    unchecked,
  });
  expect(await repo.edit('work.c', FREE, '').memcheck()).toMatchObject({ code: 1, unchecked });
  expect(await repo.memcheck('--exclude=test_odd')).toMatchObject({ code: 1, unchecked: [] });
  const failure = { kind: 'test-failure', tests: ['test_odd quick'] };
  expect((await repo.edit('test_odd.c', '!= 2', '== 2').memcheck()).fresh).toMatchObject([
    { kind: 'leak-definite', blocking: true },
    { ...failure, blocking: false },
  ]);
  repo.git('checkout', 'work.c');
  expect(await repo.memcheck()).toMatchObject({ code: 1, findings: [failure] });
});

it.each(['-m32', '-fsanitize=address'])(
  'names a program that a recipe starts, built with %s, and judges its others',
  async (flag) => {
    const Makefile = `test: plain odd\n\tASAN_OPTIONS=detect_leaks=0 ./odd\n\t./plain\nplain: plain.c work.c\nodd: odd.c\n\t$(CC) ${flag} $< -o $@\n`;
    const repo = project({
      Makefile,
      'work.c': WORK_FILES['work.c'],
      'plain.c': WORK_FILES['test_work.c'],
      'odd.c': main(''),
    });
    expect(await repo.edit('work.c', FREE, '').memcheck()).toMatchObject({
      code: 1,
      unchecked: [{ test: 'make test', why: expect.stringContaining('It starts odd.') }],
    });
  },
);

const chatty = (line: string, megabytes: number) =>
  main(
    `  printf("ok 1 - start\\n"), chat();\n  printf("%s 2 - middle\\n", work(24) == 24 ? "ok" : "not ok");\n  chat(), printf("1..2\\n");`,
    `int work(int);\nstatic char page[1 << 16];\nvoid chat(void) {\n  memset(page, '#', sizeof page);\n  for (int at = 64; at <= sizeof page; at += 64) memcpy(page + at - sizeof "${line}", "${line}\\n", sizeof "${line}");\n  fflush(stdout);\n  for (int n = 0; n < ${megabytes * 8}; n++) write(1, page, sizeof page);\n}`,
  );

it('finds a failure in the middle of 100 MB of output', async () => {
  const repo = project({ ...WORK_FILES, 'test_work.c': chatty('chatter', 100) });
  expect(await repo.edit('work.c', 'return size', 'return 0').memcheck()).toMatchObject({
    code: 1,
    findings: [{ kind: 'test-failure', cases: ['middle'] }],
  });
});

it('names a test that prints more results than can be read', async () => {
  const repo = project({ ...WORK_FILES, 'test_work.c': chatty('checked', 90) });
  expect(await repo.memcheck('--base=none')).toMatchObject({
    code: 0,
    unchecked: [{ why: expect.stringContaining('64 MB') }],
  });
});
