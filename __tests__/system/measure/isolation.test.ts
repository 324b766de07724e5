// What a trial may do, and what becomes of one that tries more.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { c, main } from '../../support/sources.js';

const HEADERS = [
  'sys/mman',
  'sys/socket',
  'sys/file',
  'sys/ioctl',
  'sys/shm',
  'sys/syscall',
  'sys/stat',
  'sys/resource',
  'syslog',
  'signal',
]
  .map((name) => `#include <${name}.h>\n`)
  .join('');
const LEAK = [{ kind: 'leak-definite', file: 'store.c', blocking: false }];

/** The change drops the `free` from an error path, which first does this. */
function changing(errorPath: string, { before = '', after = '', call = '!(more = malloc(2))' } = {}) {
  const store = `${HEADERS}int store(char *page, int fd) {
  char *more = NULL, *held = malloc(9);
  if (!held) return 1;
  if (${call}) {
    ${errorPath}
    free(held);
    return 1;
  }
  free(more), free(held);
  return 0;
}`;
  const test = `  char *page = NULL;\n  int fd = -1, ends[2] = {-1, -1};\n  ${before}\n  if (store(page, fd)) return 1;\n  ${after}\n  close(fd), close(ends[1]);`;
  return project({
    Makefile: 'CFLAGS = -w\ntest_store: test_store.c store.c\n',
    'store.c': c(store),
    'test_store.c': main(test, `${HEADERS}int store(char *, int);`),
  }).edit('store.c', '    free(held);\n', '');
}

it.each([
  ['a file that is mapped for reading', 'page = mmap(0, 4096, PROT_READ, MAP_SHARED, fd, 0);'],
  [
    'a file that is mapped with no rights, and far past its end',
    'page = mmap(0, 1 << 30, PROT_NONE, MAP_SHARED, fd, 0);',
  ],
  [
    'a file whose descriptor is above a lowered limit',
    'page = mmap(0, 4096, PROT_READ, MAP_SHARED, fd, 0); dup2(fd, 1000), close(fd), fd = 1000; struct rlimit most; getrlimit(RLIMIT_NOFILE, &most); most.rlim_cur = 900; setrlimit(RLIMIT_NOFILE, &most);',
  ],
])('writes nothing to %s', async (_, map) => {
  const repo = changing(
    'mprotect(page, 4096, PROT_READ | PROT_WRITE); page[0] = \'X\'; write(fd, "Y", 1); ftruncate(fd, 1);',
    {
      before: `fd = open(getenv("OUTSIDE"), O_RDWR); ${map}`,
    },
  );
  repo.env.OUTSIDE = join(repo.home, 'outside');
  writeFileSync(repo.env.OUTSIDE, 'as it was');
  const result = await repo.withFaults();
  expect([readFileSync(repo.env.OUTSIDE, 'utf8'), result.findings, result.notices]).toMatchObject([
    'as it was',
    LEAK,
    [],
  ]);
});

it.each([
  ['without a file', 'page = mmap(0, 4096, PROT_READ, MAP_SHARED | MAP_ANONYMOUS, -1, 0);'],
  [
    'of a file that was removed',
    'fd = fileno(tmpfile()); ftruncate(fd, 10); page = mmap(0, 8192, PROT_READ, MAP_SHARED, fd, 0);',
  ],
])("writes nothing to the test's shared memory %s", async (_, before) => {
  const errorPath = "mprotect(page, 4096, PROT_READ | PROT_WRITE); page[0] = 'X';";
  const result = await changing(errorPath, { before, after: 'if (page[0]) return 1;' }).withFaults();
  expect([result.fresh, result.notices]).toMatchObject([LEAK, []]);
});

it('takes no lock on a real file', async () => {
  // The second lock would fail if the first were real.
  const errorPath =
    'int one = open("store.c", O_RDONLY), two = open("store.c", O_RDONLY); flock(one, LOCK_EX); if (flock(two, LOCK_EX | LOCK_NB)) abort(); close(one), close(two);';
  expect((await changing(errorPath).withFaults()).findings).toMatchObject(LEAK);
});

it.each([
  ['asks for a terminal as a newer glibc does', 'char modes[64]; ioctl(1, 0x802c542a, modes);'],
  ['tries a new system call', 'syscall(436, 5000, 5001, 0);'],
  ['logs', 'syslog(LOG_DEBUG, "no memory");'],
])('goes on when the error path %s', async (_, errorPath) => {
  expect((await changing(errorPath).withFaults()).findings).toMatchObject(LEAK);
});

it.each([
  ['starts a process', 'system("true");', /something outside the test/],
  ['opens a named pipe', 'open(getenv("PIPE"), O_RDONLY | O_NONBLOCK);', /something outside the test/],
  ['waits', 'sleep(100);', /took too long/],
])('says that a trial gave no answer when it %s', async (_, errorPath, why) => {
  const repo = changing(errorPath);
  repo.env.PIPE = join(repo.home, 'pipe');
  execFileSync('mkfifo', [repo.env.PIPE]);
  const result = await repo.withFaults();
  const { file, line } = repo.at('store.c', 'malloc(2)');
  expect([result.code, result.findings, result.notices]).toEqual([0, [], [expect.stringMatching(why)]]);
  expect(result.stdout).toContain(`Making \`malloc\` at \`${file}:${line}\` fail gave no answer`);
});

it('names the test as not checked for that, if `error-paths` asks for the fault', async () => {
  expect((await changing('system("true");').withFaults('--error-paths=allocations')).unchecked).toEqual([
    { test: 'test_store', why: expect.stringContaining('gave no answer') },
  ]);
});

const PAIR = 'socketpair(AF_UNIX, SOCK_STREAM, 0, ends);';
it.each([
  ['read(fd, held, 5) != 5', 'pipe(ends);'],
  ['recv(fd, held, 5, 0) != 5', PAIR],
  ['recvfrom(fd, held, 5, 0, NULL, NULL) != 5', PAIR],
  ['send(fd, "hello", 5, 0) != 5', PAIR],
])('finds the leak after %s', async (call, open) => {
  const repo = changing('', { call, before: `${open} fd = ends[0]; write(ends[1], "hello", 5);` });
  const result = await repo.withFaults();
  expect([result.findings, result.notices]).toMatchObject([LEAK, []]);
});

it.each(['__builtin_trap()', 'raise(SIGTRAP)', '_exit(3)'])(
  'takes %s after a failed call for a stop on purpose',
  async (stop) => {
    const repo = changing('')
      .edit('store.c', 'if (!held) return 1;', `if (!held) ${stop};`)
      .edit('store.c', '    return 1;', '    return free(held), 1;');
    const result = await repo.withFaults('--error-paths=allocations');
    expect([result.code, result.findings, result.unchecked]).toEqual([0, [], []]);
  },
);
