import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { capDescriptors } from '../../../src/system/descriptor-limit.js';
import { project, start, temporary } from '../../support/project.js';
import { main, minunit, MINUNIT_H, WORK_FILES } from '../../support/sources.js';

const IS_PRECISE =
  'static int is_precise(void) {\n  volatile long double one = 1;\n  return one + 1e-18L != 1;\n}';
const why = (pattern: RegExp) => expect.stringMatching(pattern);

describe('a test that fails only under Valgrind', () => {
  it('does not block, and the first line names it and is not green', async () => {
    const result = await project(WORK_FILES)
      .write({
        'test_precise.c': main('  return !is_precise();', IS_PRECISE),
        'test_call.c': main(
          '  return syscall(SYS_ustat, 0, 0) < 0 && errno == ENOSYS;',
          '#include <errno.h>\n#include <sys/syscall.h>',
        ),
      })
      .memcheck();
    expect(result).toMatchObject({
      code: 0,
      unchecked: [
        { test: 'test_call', why: why(/passes natively.*(syscall|system call)/) },
        { test: 'test_precise', why: why(/passes natively.*long double/) },
      ],
    });
    expect(readFileSync(join(result.out, 'report.md'), 'utf8')).toMatch(
      /^⚠️.*test_call, test_precise were not checked to the end/,
    );
  });

  it('blocks under `fail-on: unchecked`', async () => {
    const repo = project({ ...WORK_FILES, 'test_precise.c': main('  return !is_precise();', IS_PRECISE) });
    expect(await repo.memcheck('--base=none', '--fail-on=leaks,unchecked')).toMatchObject({
      code: 1,
      reasons: ['1 unchecked test'],
    });
  });

  it('still blocks for a memory error, which may be why it fails', async () => {
    const body = '  char *block = malloc(1);\n  block[1] = 0;\n  free(block);\n  return !is_precise();';
    const result = await project({ 'test_a.c': main(body, IS_PRECISE) }).memcheck('--base=none');
    expect(result.code).toBe(1);
    expect(result.fresh).toContainEqual(expect.objectContaining({ kind: 'invalid-write', blocking: true }));
  });

  it('has its other cases run, so that their leaks block', async () => {
    const repo = project({
      Makefile: 'test_a: test_a.cpp\n\tc++ $^ -o $@ -lgtest -lgtest_main -pthread\n',
      'test_a.cpp': `#include <gtest/gtest.h>\n${IS_PRECISE}\nTEST(Suite, first) { if (!is_precise()) abort(); }\nTEST(Suite, second) { new int(2); }\n`,
    });
    expect(await repo.memcheck('--base=none')).toMatchObject({
      code: 1,
      reasons: ['1 new leak'],
      fresh: [repo.at('test_a.cpp', 'new int')],
      unchecked: [{ why: why(/Suite\.first.*long double/) }],
    });
  });

  it('can have the one case excluded, also where the framework has no filter', async () => {
    const cases = { test_precise: 'mu_assert("rounded", is_precise());', test_leaks: 'keep(malloc(7));' };
    const repo = project({ 'minunit.h': MINUNIT_H, 'test_a.c': minunit(cases, IS_PRECISE) });
    expect(await repo.memcheck('--base=none', '--exclude=case:test_precise')).toMatchObject({
      code: 1,
      fresh: [{ bytes: 7, ...repo.at('test_a.c', 'malloc(7)') }],
      unchecked: [],
    });
  });
});

it('names a case that skips itself only under Valgrind, and not one that always does', async () => {
  const body =
    '  puts("1..3\\nok 1 first\\nok 2 never # SKIP");\n  puts(is_precise() ? "ok 3 exact" : "ok 3 # SKIP");';
  expect(await project({ 'test_a.c': main(body, IS_PRECISE) }).memcheck('--base=none')).toMatchObject({
    code: 0,
    unchecked: [{ why: why(/skips `exact` only under Valgrind.*long double/) }],
  });
});

it("finds nothing in a large frame, a spinning thread, a coroutine or the project's own operator new", async () => {
  const repo = project({
    'test_frame.c': main(
      '  return large();',
      'int large(void) {\n  volatile char room[3 << 20];\n  room[0] = 0;\n  return room[0];\n}',
    ),
    'test_spin.c': main(
      '  pthread_t other;\n  pthread_create(&other, NULL, finish, NULL);\n  while (!done) {}\n  pthread_join(other, NULL);',
      '#include <pthread.h>\nstatic _Atomic int done;\nvoid *finish(void *unused) { done = 1; return NULL; }',
    ),
    'test_coroutine.c': main(
      `  char *stacks = malloc(2 << 16);
  for (int n = 0; n < 2; n++) {
    getcontext(&inner[n]);
    inner[n].uc_stack = (stack_t){.ss_sp = stacks + (n << 16), .ss_size = 1 << 16};
    inner[n].uc_link = n ? &inner[0] : &outer;
    makecontext(&inner[n], n ? second : first, 0);
  }
  swapcontext(&outer, &inner[0]);
  free(stacks);`,
      '#include <ucontext.h>\nucontext_t outer, inner[2];\nvoid second(void) { puts("second"); }\nvoid first(void) { volatile int kept = 1; swapcontext(&inner[0], &inner[1]); printf("%d\\n", kept); }',
    ),
    'test_new.cpp': main(
      '  int *number = new int(1);\n  keep(number);\n  delete number;\n  if (made == 0) return 1;',
      'int made;\nvoid *operator new(size_t size) { made++; return malloc(size); }\nvoid operator delete(void *block, size_t) noexcept { free(block); }',
    ),
  });
  const result = await repo.memcheck('--base=none');
  expect(result).toMatchObject({ code: 0, findings: [], unchecked: [] });
  expect(result.tests).toHaveLength(4);
});

it('does not block on the faults that a test provokes, and does on the same fault by accident', async () => {
  const repo = project({
    Makefile: 'all: test_death test_huge\ntest_death: LDLIBS = -lgtest -lgtest_main -pthread\n',
    'test_death.cpp': `#include <gtest/gtest.h>
void put(volatile int *place) { *place = 1; }
TEST(Dies, onNull) { EXPECT_DEATH(put(nullptr), ""); }
TEST(Lives, pastItsBlock) {
  int *one = new int;
  put(one + 1);
  delete one;
}
`,
    'test_huge.c': main('  volatile size_t size = -1;\n  return malloc(size) != NULL;'),
  });
  expect((await repo.memcheck('--base=none')).findings).toMatchObject([
    { kind: 'invalid-write', blocking: true, cases: ['Lives.pastItsBlock'] },
    { kind: 'fishy-value', blocking: false },
  ]);
});

it('names the client request for an error in a program that uses io_uring', async () => {
  const body =
    '  char *buffer = malloc(4);\n  io_uring_fill(buffer);\n  if (*buffer) puts("set");\n  free(buffer);';
  const repo = project({ 'test_a.c': main(body, 'void io_uring_fill(char *buffer) {}') });
  expect((await repo.memcheck('--base=none')).stdout).toContain('VALGRIND_MAKE_MEM_DEFINED');
});

it("runs a program named cargo natively, even in the project's folder", async () => {
  const repo = project({
    Makefile: 'all: test_a cargo other\n',
    'test_a.c': main('  return system("./cargo && ./other");'),
    'cargo.c': main('  keep(malloc(3));'),
    'other.c': main('  keep(malloc(4));'),
  });
  expect(await repo.memcheck('--base=none')).toMatchObject({
    findings: [{ file: 'other.c' }],
    unchecked: [],
  });
});

it('lowers a limit on descriptors that is too high, and leaves a lower one', async () => {
  const { child, done } = start(['sleep', '60'], '/');
  const limit = () => /open files +(\d+)/.exec(readFileSync(`/proc/${child.pid}/limits`, 'utf8'))[1];
  await capDescriptors(child.pid, 100);
  await capDescriptors(child.pid, 200);
  expect(limit()).toBe('100');
  child.kill();
  await done;
});

it('says how to install GDB when a test crashes without it', async () => {
  const repo = project({ 'test_a.c': main('  abort();') });
  repo.env.PATH = temporary();
  for (const name of readdirSync('/usr/bin').filter((name) => name !== 'gdb'))
    symlinkSync(join('/usr/bin', name), join(repo.env.PATH, name));
  expect((await repo.memcheck('--base=none')).notices).toContainEqual(expect.stringContaining('install gdb'));
});
