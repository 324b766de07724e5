// The verdict on descriptors, by their fates.
import { describe, expect, it } from 'vitest';
import { scenario } from '../support/scenario.js';
import { c, main } from '../support/sources.js';

const LOG = c(`#include "log.h"
struct log *log_open(void) {
  struct log *log = malloc(sizeof *log);
  log->data = open("/dev/null", O_WRONLY);
  log->lock = open("/dev/zero", O_RDONLY);
  return log;
}
void log_close(struct log *log) {
  close(log->data);
  free(log);
}
int log_probe(int version) {
  int fd = open("/dev/null", O_RDONLY);
  if (version == 0)
    return TOO_OLD;
  close(fd);
  return 0;
}`);
const HEADER = `struct log { int data, lock; };
enum { TOO_OLD = 1 };
struct log *log_open(void);
void log_close(struct log *);
int log_probe(int);
`;
const withOldLeaks = () =>
  scenario({
    'log.h': HEADER,
    'log.c': LOG,
    'test_log.c': main('  log_close(log_open());\n  log_probe(0);', '#include "log.h"'),
  });

it('passes a new, correct user of a type whose destructor has always leaked', async () => {
  const user =
    'int log_touch(void) {\n  struct log *log = log_open();\n  int fd = log->lock;\n  log_close(log);\n  return fd;\n}\n';
  const repo = withOldLeaks()
    .edit('log.c', /$/, user)
    .edit('log.h', /$/, 'int log_touch(void);\n')
    .edit('test_log.c', '  log_probe', '  log_touch();\n  log_probe');
  expect((await repo.memcheck()).fresh).toEqual([]);
});

it('blocks a new exit in a function that already leaks, though its test needs a new enumerator', async () => {
  const repo = withOldLeaks()
    .edit('log.h', 'TOO_OLD = 1', 'TOO_OLD = 1, TOO_NEW')
    .edit('log.c', '  close(fd);', '  if (version > 8)\n    return TOO_NEW;\n  close(fd);')
    .edit('test_log.c', '  log_probe(0);', '  log_probe(0);\n  if (log_probe(9) != TOO_NEW) return 1;');
  expect((await repo.memcheck()).fresh).toMatchObject([
    { kind: 'fd-leak', blocking: true, lostIn: { ...repo.at('log.c', 'return TOO_NEW'), moment: 'return' } },
  ]);
});

it('gives each of two deleted `close`s to its own descriptor', async () => {
  const repo = scenario({
    'pair.c': c(`void pair(void) {
  int in = open("/dev/zero", O_RDONLY);
  int out = open("/dev/null", O_WRONLY);
  close(in);
  puts("between");
  close(out);
}`),
    'test_pair.c': main('  pair();', 'void pair(void);'),
  })
    .edit('pair.c', '  close(in);\n', '')
    .edit('pair.c', '  close(out);\n', '');
  expect(
    (await repo.memcheck()).fresh.map(({ changedLines }) => changedLines.map(({ message }) => message)),
  ).toEqual([['This change removes `close(in);`'], ['This change removes `close(out);`']]);
});

describe('a descriptor that is held is not lost', () => {
  it.each([
    [
      'by a function that calls exit',
      '  FILE *in = fopen("/dev/null", "r");\n  if (fgetc(in) == EOF) exit(0);\n  fclose(in);',
      '',
    ],
    [
      "by a daemon's parent",
      '  int ready[2];\n  pipe(ready);\n  if (fork()) _exit(read(ready[0], &argc, 1) != 1);\n  write(ready[1], "", 1);\n  close(ready[0]), close(ready[1]);',
      '',
    ],
    [
      'by a running thread',
      '  pthread_t thread;\n  pthread_create(&thread, NULL, serve, NULL);\n  pthread_detach(thread);\n  while (!is_open) usleep(1000);',
      '#include <pthread.h>\nvolatile int is_open;\nvoid *serve(void *unused) {\n  int fd = open("/dev/null", O_RDONLY);\n  is_open = 1;\n  pause();\n  close(fd);\n  return unused;\n}',
    ],
    ['by the C library', '  setpwent();\n  getpwent();', '#include <pwd.h>'],
  ])('%s', async (_, body, before) => {
    const repo = scenario({ Makefile: 'CFLAGS = -O2 -w\ntest_a:\n', 'test_a.c': main('') });
    expect((await repo.write({ 'test_a.c': main(body, before) }).memcheck()).findings).toEqual([]);
  });
});

it('blocks what a server drops, though the test ends it with a signal', async () => {
  const repo = scenario({
    'server.c': c(`void serve(int ready) {
  int listener = open("/dev/zero", O_RDONLY);
  for (int n = 0; n < 3; n++) {
    int client = dup(listener);
    close(client);
  }
  write(ready, "", 1);
  pause();
  close(listener);
}`),
    'test_server.c': main(
      '  int ready[2];\n  pipe(ready);\n  int child = fork();\n  if (!child) serve(ready[1]);\n  read(ready[0], &argc, 1);\n  kill(child, SIGTERM);\n  wait(NULL);\n  close(ready[0]), close(ready[1]);',
      '#include <signal.h>\n#include <sys/wait.h>\nvoid serve(int);',
    ),
  }).edit('server.c', '    close(client);\n', '    keep(client);\n');
  expect((await repo.memcheck()).fresh.filter(({ blocking }) => blocking)).toMatchObject([
    { kind: 'fd-leak', ...repo.at('server.c', 'dup(') },
  ]);
});

it('warns of a stream that the base closed and a stale slot still points to, and does not call it held', async () => {
  const repo = scenario({
    'stack.c': c(`static FILE *files[4];
static int depth;
void push(void) { files[depth++] = fopen("/dev/null", "r"); }
void pop(void) {
  keep(files);
  depth--;
  fclose(files[depth]);
}`),
    'test_stack.c': main('  push();\n  pop();', 'void push(void), pop(void);'),
  }).edit('stack.c', '  fclose(files[depth]);\n', '');
  expect((await repo.memcheck()).fresh).toMatchObject([
    {
      kind: 'fd-leak',
      blocking: false,
      changedLines: [{ message: 'This change removes `fclose(files[depth]);`' }],
      notes: ['The base released it. The head keeps it until exit.'],
    },
  ]);
});
