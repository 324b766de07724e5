import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { BUMP, c, crate, FREE, main, minunit, MINUNIT_H, WORK_FILES } from '../../support/sources.js';

const made = (recipe: string) => ({
  ...WORK_FILES,
  Makefile: `test_work:\n\tcc test_work.c work.c -o $@ ${recipe}\n`,
});
const ARENA = c(
  'static char arena[1 << 20], *next = arena;\nvoid *malloc(size_t size) { return (next += size + 15 & ~15) - (size + 15 & ~15); }\nvoid free(void *block) {}',
);

it.each([
  ['a static binary', made('-static'), /statically linked.*without -static/],
  [
    'a replaced allocator',
    { ...made('arena.c'), 'arena.c': ARENA },
    /replaces the allocator.*system allocator/,
  ],
  ["a Rust allocator of the project's own", crate(BUMP), /replaces the allocator.*global_allocator/],
  ['a sanitizer build', made('-fsanitize=address'), /sanitizer build.*-fsanitize off/],
  [
    'a binary for musl',
    { ...WORK_FILES, Makefile: 'test_work:\n\tmusl-gcc -g test_work.c work.c -o $@\n' },
    /musl.*needs glibc/,
  ],
  ['a stripped binary', made('&& strip $@'), /stripped.*do not strip/],
  [
    'an instruction that Valgrind cannot run',
    { 'test_a.c': main('  __asm__ volatile("vpxord %zmm0, %zmm0, %zmm0");') },
    /cannot run one of its instructions.*-march=native/,
  ],
  [
    'a test that is killed before Valgrind has written',
    {
      'test_a.c': main(
        '  system("/bin/true; env -u LD_PRELOAD python3 -c \\"import ctypes; ctypes.CDLL(None).syscall(62, $PPID, 9)\\"");',
      ),
    },
    /empty or truncated/,
  ],
  ['a minunit program that runs 0 tests', { 'minunit.h': MINUNIT_H, 'test_a.c': minunit({}) }, /ran 0 tests/],
  ['a crate with no test', crate('pub fn nothing() {}\n'), /No test ran to its end/],
  [
    'a project with no test',
    { Makefile: 'tool: tool.c\n', 'tool.c': main('') },
    /No test binaries found[^]*settings below/,
  ],
  ['a folder with no project', { 'README.md': 'Words.\n' }, /No project found[^]*working-directory/],
])('gives exit 2 with the remedy for %s', async (_, files, remedy) => {
  expect(await project(files).memcheck('--base=none')).toMatchObject({
    code: 2,
    verdict: 'error',
    reasons: [expect.stringMatching(remedy)],
  });
});

it('does not pass a head that turns blind while the base was not', async () => {
  expect(await project(made('')).write(made('-static')).memcheck()).toMatchObject({ code: 2 });
});

it.each([
  ['empty', ': >'],
  ['truncated', 'truncate -s -40'],
])('does not take %s tool output for a clean run', async (_, damage) => {
  const repo = project({
    ...WORK_FILES,
    damage: `#!/bin/sh\n"$@"\nfor file in "$GRINDGATE_RUN"/*.xml; do if [ -f "$file" ]; then ${damage} "$file"; fi; done\n`,
  });
  expect(await repo.memcheck('--runner=./damage', '--base=none')).toMatchObject({
    code: 2,
    reasons: [expect.stringContaining('empty or truncated')],
  });
});

it('takes a count of 0 for an error', async () => {
  const result = await project(WORK_FILES).check(
    '--tools=callgrind',
    '--base=none',
    '--valgrind-args=callgrind: --collect-atstart=no',
  );
  expect(result).toMatchObject({ code: 2, reasons: [expect.stringContaining('counted 0 instructions')] });
});

it('is deaf to .valgrindrc and VALGRIND_OPTS', async () => {
  const off = '--leak-check=no --suppressions=/nowhere\n';
  const repo = project({ ...WORK_FILES, '.valgrindrc': off }).edit('work.c', FREE, '');
  repo.env = { ...repo.env, HOME: join(repo.home, 'user'), VALGRIND_OPTS: off };
  mkdirSync(repo.env.HOME);
  writeFileSync(join(repo.env.HOME, '.valgrindrc'), off);
  expect(await repo.memcheck()).toMatchObject({ code: 1, fresh: [{ kind: 'leak-definite' }] });
});

it('says how to install a Valgrind that is missing', async () => {
  expect(await project(WORK_FILES).check('--valgrind=/nowhere/valgrind')).toMatchObject({
    code: 2,
    reasons: [expect.stringContaining('sudo apt-get install valgrind')],
  });
});

it('does not blame Valgrind for a segmentation fault that follows an unhandled instruction', async () => {
  const body = '  if (fork() == 0) __asm__ volatile(".byte 0x60");\n  wait(NULL);\n  *(volatile int *)0 = 1;';
  const repo = project({ 'test_a.c': main(body, '#include <sys/wait.h>') });
  expect(await repo.memcheck('--base=none')).toMatchObject({ code: 1, tests: [{ outcome: 'crashed' }] });
});
