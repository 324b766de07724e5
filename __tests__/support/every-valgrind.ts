// The tests that every version of Valgrind must pass.
import { expect, it } from 'vitest';
import { forkedCount, MANY_STARTS, results } from './forks.js';
import { project as plainProject } from './project.js';
import { c, crate, forThisRust, main } from './sources.js';

const DEFECTS = main(
  `  keep(malloc(10));
  keep(fopen("/dev/null", "r"));
  char *block = malloc(4);
  block[4] = 1;
  if (block[0] == 3) puts("three");
  free(block);
  free(block); /* again */
  if (fork() == 0) {
    keep(malloc(20));
    exit(0);
  }
  wait(NULL);
  if (fork() == 0) {
    if (block[1] == 7) puts("seven"); /* before an exec */
    execl("./helper", "helper", NULL);
  }
  wait(NULL);
  freopen("/dev/null", "w", stdout);
  close(0);
  open("/dev/zero", O_RDONLY);
  system("echo a | sed s/a/b/");`,
  '#include <sys/wait.h>',
);

const CHILDREN = main(
  `  if (fork() == 0) {
    lose(20);
    execl("/bin/true", "true", NULL);
  }
  wait(NULL);
  int child = fork();
  if (child == 0) {
    lose_more(30);
    free(calloc(1, 1)); /* or a register would still point to the block */
    close(creat("ready", 0600));
    pause();
  }
  while (unlink("ready") != 0) usleep(1000);
  kill(child, SIGKILL);
  wait(NULL);
  system("env -i ./helper");
  journal = open("/dev/null", O_WRONLY);`,
  '#include <signal.h>\n#include <sys/wait.h>\nint journal;\nvoid lose(int size) { keep(malloc(size)); }\nvoid lose_more(int size) { keep(calloc(1, size)); }',
);

const ERROR_PATHS = {
  Makefile: 'CFLAGS = -O2\ntest_load: test_load.c load.c\n',
  'load.c': c(`int load(const char *path, size_t size) {
  char *text = malloc(size);
  if (!text) return -1;
  int fd = open(path, O_RDONLY);
  if (fd < 0) return free(text), -1;
  if (read(fd, text, size - 1) < 0) {
    printf("cannot read %s\\n", path);
    return free(text), close(fd), -1;
  }
  free(text);
  return close(fd);
}`),
  'test_load.c': main(
    '  int ends[2];\n  if (pipe(ends) || load("load.c", 9)) return 1;\n  close(ends[0]), close(ends[1]);',
    'int load(const char *, size_t);',
  ),
};

const FORTIFIED = {
  Makefile: 'CFLAGS = -O2 -w -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=2\nall: test_heap test_stack\n',
  'test_heap.c': main(
    '  char *block = calloc(1, 8);\n  memmove(block, block + 1, 4 + argc);\n  keep(block);\n  memcpy(block, argv[0], 8 + argc);\n  keep(block);\n  free(block);',
  ),
  'test_stack.c': main('  char name[4];\n  strcpy(name, argv[0]);\n  keep(name);'),
};

const RUST = `#[test]
fn forgets() {
    let numbers = vec![1u8; 30];
    std::mem::forget(std::hint::black_box(numbers));
}
#[test]
fn clean() {
    std::thread::spawn(|| println!("a thread")).join().unwrap();
}
`;

export function itFindsTheSame(valgrindFlags: string[], project = plainProject) {
  const flags = ['--base=none', ...valgrindFlags];

  it('proves its instruments, and finds and mends what a failed call loses', async () => {
    const repo = project(ERROR_PATHS).edit('load.c', 'return free(text), close(fd), -1;', 'return -1;');
    const { findings, unchecked, notices } = await repo.check(...valgrindFlags, '--cache=false', '--fixes');
    expect(findings).toMatchObject([
      { kind: 'leak-definite', ...repo.at('load.c', 'malloc'), blocking: false },
      { kind: 'fd-leak', ...repo.at('load.c', 'open('), blocking: false },
    ]);
    expect(findings[0].fix.patch).toMatch(/free\(text\);.*close\(fd\);|close\(fd\);.*free\(text\);/s);
    expect([unchecked, notices]).toEqual([[], []]);
  });

  it('sees through fortified calls', async () => {
    const repo = project(FORTIFIED);
    expect((await repo.memcheck(...flags)).findings).toMatchObject([
      { kind: 'invalid-write', ...repo.at('test_heap.c', 'memcpy') },
      { kind: 'invalid-write', ...repo.at('test_stack.c', 'strcpy') },
    ]);
  });

  it("finds the same in C, in children and in the project's programs too, and nothing in the system's", async () => {
    const repo = project({
      Makefile: 'all: test_all helper\n',
      'test_all.c': DEFECTS,
      'helper.c': main('  keep(malloc(40));'),
    });
    const result = await repo.check(...flags);
    const at = (text: string) => repo.at('test_all.c', text);
    expect(result.findings).toMatchObject([
      { kind: 'invalid-write', ...at('block[4]'), related: [{ stack: [{}, at('malloc(4)')] }] },
      { kind: 'invalid-free', ...at('again') },
      { kind: 'invalid-read', ...at('before an exec') },
      {
        kind: 'uninitialised',
        ...at('three'),
        related: [{ label: expect.stringContaining('created by a heap allocation') }],
      },
      { kind: 'leak-definite', file: 'helper.c', bytes: 40, lostIn: { function: 'main', moment: 'call' } },
      { kind: 'leak-definite', ...at('malloc(20)'), bytes: 20 },
      { kind: 'leak-definite', ...at('malloc(10)'), bytes: 10, blocks: 1 },
      { kind: 'fd-leak', ...at('fopen'), message: 'Open file descriptor: /dev/null' },
    ]);
  });

  it('finds the leaks of children that exec, are killed or have no environment, and spares a kept descriptor', async () => {
    const repo = project({
      Makefile: 'all: test_all helper\n',
      'test_all.c': CHILDREN,
      'helper.c': main('  keep(malloc(40));'),
    });
    expect(await repo.memcheck(...flags)).toMatchObject({
      findings: [
        ...[40, 30, 20].map((bytes) => ({ kind: 'leak-definite', bytes, blocking: true })),
        { kind: 'fd-leak', blocking: false },
      ],
      unchecked: [],
    });
  });

  it('gives the findings and the counts of fresh starts when it forks', async () => {
    const repo = project(MANY_STARTS);
    const forked = await repo.check(...flags);
    const fresh = await repo.check(...flags, '--shortcuts=none');
    expect(forked.findings.map(({ kind }) => kind)).toEqual([
      'invalid-write',
      'leak-definite',
      'leak-definite',
      'fd-leak',
    ]);
    expect([forkedCount(forked) >= 9, forkedCount(fresh)]).toEqual([true, 0]);
    expect(results(forked)).toEqual(results(fresh));
  });

  it('sees past an inlined wrapper in the first function of a file', async () => {
    const wrapper =
      'static inline void *get(size_t size) {\n  void *block = malloc(size);\n  if (!block) perror("get"), exit(1);\n  return block;\n}';
    const repo = project({
      'first.c': c(`${wrapper}\nvoid first(void) {\n  keep(get(4));\n}`),
      'test_a.c': main('  first();', 'void first(void);'),
    });
    expect((await repo.memcheck(...flags, '--build-args=-O2')).findings).toMatchObject([
      repo.at('first.c', 'get(4)'),
    ]);
  });

  it('finds the same in optimised Rust, and counts each test', async () => {
    const repo = project(crate(forThisRust(RUST)));
    expect(await repo.check(...flags, '--build-args=--release')).toMatchObject({
      findings: [
        { kind: 'leak-definite', ...repo.at('src/lib.rs', 'let numbers'), bytes: 30, cases: ['forgets'] },
      ],
      tests: [
        { cases: ['clean', 'forgets'].map((name) => ({ name, instructions: { head: expect.any(Number) } })) },
      ],
    });
  });
}
