import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { forkedCount, results, TOOL, withScript } from '../../support/forks.js';
import { project } from '../../support/project.js';
import { c, main, manifest } from '../../support/sources.js';

const THRICE = './tool one\n./tool two\n./tool six';

it('gives each command of one program the count of a fresh start, and measures it again when its library changes', async () => {
  const commands = ['a', 'bb leak', 'a-much-longer-argument', 'x y', 'nine-more'];
  const repo = project({
    'CMakeLists.txt': `project(tool C)\nenable_testing()\nadd_library(work SHARED work.c)\nadd_executable(tool tool.c)\ntarget_link_libraries(tool work)\n${commands.map((args, n) => `add_test(t${n} tool ${args})`).join('\n')}`,
    'tool.c': TOOL.replace('  wait(NULL);', '  void work(void);\n  work();'),
    'work.c': c('void work(void) { free(malloc(3)); }'),
  });
  const [forked, fresh] = [
    await repo.check('--base=none'),
    await repo.check('--base=none', '--shortcuts=none'),
  ];
  // Whichever command starts first is not forked. If that is the one that leaks, its second run for full stacks is.
  expect(forkedCount(forked)).toBeOneOf([4, 5]);
  expect(forkedCount(fresh)).toBe(0);
  expect(results(forked)).toEqual(results(fresh));

  const leaky = await repo.edit('work.c', 'free(malloc(3))', 'keep(malloc(3))').check();
  expect(leaky.tests.flatMap(({ reused }) => reused)).toEqual([]);
  expect(leaky.fresh).toMatchObject([
    { file: 'work.c', blocking: true, tests: ['t0', 't1', 't2', 't3', 't4'] },
  ]);
});

it("runs a library's constructors in each command, with that command's arguments and variables", async () => {
  const repo = project({
    ...withScript(
      `${THRICE}\nLOSE=1 ./tool one\n./tool a b\n./tool c d`,
      main('  void work(void);\n  work();'),
    ),
    Makefile:
      "tool: tool.c libwork.so\n\t$(CC) $< -o $@ -L. -lwork -Wl,-rpath,'$$ORIGIN'\nlibwork.so: work.c\n\t$(CC) -shared -fPIC $< -o $@\n",
    'work.c': c(
      'void work(void) {}\n__attribute__((constructor)) static void start(int argc, char **argv) {\n  if (getenv("LOSE")) keep(malloc(1));\n  if (argc == 3 && *argv[2] == 100) keep(malloc(20));\n}',
    ),
  });
  const result = await repo.memcheck('--base=none');
  expect(forkedCount(result)).toBe(5);
  expect(result.fresh.map(({ bytes }) => bytes)).toEqual([20, 1]);
});

it.each([
  ['builds again', 'libwork.so'],
  ['puts another before', 'first/libwork.so'],
])('does not fork an old copy of a library that the script %s', async (_, path) => {
  const repo = project({
    ...withScript(
      `mkdir -p first; rm -f first/*; export LD_LIBRARY_PATH=$PWD/first\n${THRICE}\ncc -g -shared -fPIC -DLOSE work.c -o ${path}\n./tool last`,
      main('  void work(void);\n  work();'),
    ),
    Makefile:
      "tool: tool.c libwork.so\n\t$(CC) $< -o $@ -L. -lwork -Wl,-rpath,'$$ORIGIN'\nlibwork.so: work.c\n\t$(CC) -shared -fPIC $< -o $@\n",
    'work.c': c('void work(void) {\n#ifdef LOSE\n  keep(malloc(9));\n#endif\n}'),
  });
  expect(await repo.memcheck('--base=none')).toMatchObject({
    fresh: [{ bytes: 9, commands: ['./tool last'] }],
  });
});

it.each([
  ['asks for its parent', '  keep(getppid());'],
  ['tells a script its id', '  printf("%d", getpid());'],
  ['reads its command line from /proc', '  close(open("/proc/self/cmdline", O_RDONLY));'],
])('starts afresh a program that %s', async (_, body) => {
  const result = await project(withScript(THRICE, main(body))).memcheck('--base=none');
  expect(result).toMatchObject({ code: 0, unchecked: [] });
  expect(forkedCount(result)).toBe(0);
});

it('lets a fresh start decide when a test fails only with forked processes', async () => {
  const script = 'for n in 1 2 3; do ./tool >id & wait $!; test "$(cat id)" = $!; done';
  const tool = main('  printf("%ld", syscall(SYS_getpid));', '#include <sys/syscall.h>');
  const result = await project(withScript(script, tool)).memcheck('--base=none');
  expect(result).toMatchObject({ code: 0, findings: [], unchecked: [] });
  expect(result.tests[0].flaky).toBeUndefined();
});

it('counts the programs that a Rust test starts as fresh starts do', async () => {
  const repo = project({
    'Cargo.toml': manifest('tool'),
    'src/main.rs': 'fn main() {}\n',
    'tests/cli.rs':
      '#[test]\nfn starts() {\n  for _ in 0..3 { std::process::Command::new(env!("CARGO_BIN_EXE_tool")).status().unwrap(); }\n}\n',
  });
  const count = async (shortcuts: string) =>
    (await repo.check('--base=none', '--tools=callgrind', shortcuts)).tests.at(-1).instructions.head;
  // Waiting for a child takes a few instructions more or less.
  expect((await count('--shortcuts=all')) / (await count('--shortcuts=none'))).toBeCloseTo(1, 1);
});

it('blocks a new leak in a product that a script starts without arguments', async () => {
  const tool = main(
    '  char *text = strdup("usage");\n  if (argc == 1) {\n    free(text);\n    return 0;\n  }\n  free(text);',
  );
  const repo = project(withScript('./tool\n./tool one', tool)).edit('tool.c', '    free(text);\n', '');
  const { code, fresh } = await repo.memcheck();
  expect([code, fresh.flatMap(({ notes }) => notes)]).toEqual([1, []]);
});

it('passes a signal on to a forked process, and leaves none running', async () => {
  const repo = project({});
  const tool = main(
    `  if (argc == 1) return 0;\n  if (fork() == 0) {\n    close(1), close(2);\n    dprintf(creat("${repo.home}/id", 0600), "%ld", syscall(SYS_getpid));\n    execl("/bin/sleep", "sleep", "600", NULL);\n  }\n  pause();`,
    '#include <sys/syscall.h>',
  );
  const script = `./tool\n./tool wait &\nuntil test -s ${repo.home}/id; do sleep 0.1; done\nkill $!\nwait $! || test $? = 143`;
  const result = await repo.write(withScript(script, tool)).memcheck('--base=none');
  expect(result).toMatchObject({ code: 0, unchecked: [] });
  expect(forkedCount(result)).toBeGreaterThan(0);
  const state = join('/proc', readFileSync(join(repo.home, 'id'), 'utf8'), 'stat');
  expect(existsSync(state) ? readFileSync(state, 'utf8') : ') Z').toContain(') Z');
});

it("names the C library in a finding's stack, as a start without shortcuts does", async () => {
  const repo = project({ 'test_a.c': main('  keep(strdup(argv[0]));') });
  const stack = async (shortcuts: string) =>
    (await repo.memcheck('--base=none', `--shortcuts=${shortcuts}`)).findings[0].stack;
  const quick = await stack('all');
  expect(quick[1]).toMatchObject({ object: 'libc.so.6' });
  expect(quick).toEqual(await stack('none'));
});

it('gives whole stacks to a late test that was expected to be clean, in the maths library too', async () => {
  // The larger programs run first.
  const clean = main('  keep(padding);', 'char padding[9999] = "a";');
  const repo = project({
    Makefile: 'LDLIBS = -lm\nall: $(basename $(wildcard *.c))\n',
    ...Object.fromEntries([1, 2, 3, 4].map((n) => [`test_${n}.c`, clean])),
    'test_last.c': main('  int *gone = malloc(1);\n  keep(frexp(argc, gone));', '#include <math.h>'),
  });
  const findings = async (shortcuts: string) =>
    (await repo.memcheck('--base=none', '--jobs=1', `--shortcuts=${shortcuts}`)).findings;
  const quick = await findings('all');
  expect(quick.map(({ kind }) => kind).sort()).toEqual(['invalid-write', 'leak-definite']);
  expect(quick).toEqual(await findings('none'));
});

it.each([
  ['fun:hidden', 0],
  ['fun:main', 1],
])('matches a suppression of %s against the whole stack of a late test', async (caller, leaks) => {
  const clean = main('  keep(padding);', 'char padding[9999] = "a";');
  const hidden = 'static inline __attribute__((always_inline)) void hidden(void) { keep(malloc(1)); }';
  const repo = project({
    Makefile: 'all: $(basename $(wildcard *.c))\n',
    'own.supp': `{\nown\nMemcheck:Leak\nfun:malloc\n${caller}\n}\n`,
    ...Object.fromEntries([1, 2, 3, 4].map((n) => [`test_${n}.c`, clean])),
    'test_last.c': main('  hidden();\n  keep(strlen(argv[0]));', hidden),
  });
  const { fresh, tests } = await repo.memcheck('--base=none', '--jobs=1', '--suppressions=own.supp');
  expect([tests.length, fresh.length]).toEqual([5, leaks]);
});

it('starts afresh a command whose standard input is closed', async () => {
  const result = await project(withScript('./tool a\n./tool b\n./tool c <&-', main(''))).memcheck(
    '--base=none',
  );
  expect(forkedCount(result)).toBe(1);
});

it('leaves a program its terminal', async () => {
  const tool = main(
    '  FILE *terminal = fopen("/dev/tty", "w");\n  if (terminal) { keep(malloc(5)); fclose(terminal); }',
  );
  const result = await project(withScript('./tool\n./tool\nscript -qec ./tool /dev/null', tool)).memcheck(
    '--base=none',
  );
  expect([result.findings, forkedCount(result) > 0]).toMatchObject([[{ bytes: 5 }], true]);
});
