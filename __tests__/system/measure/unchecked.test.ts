import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { BUMP, crate, forThisRust, main, WORK_FILES } from '../../support/sources.js';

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
