/*
 * Loaded for the counting run only. It makes the sources of hash seeds repeat from run to run, while each
 * call still gets different bytes, and pays the C library's first-use costs before the first test case does.
 */
#define _GNU_SOURCE
#include "../start/start.h"
#include "clocks.h"
#include <dlfcn.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

#define SEED_FLAG 4 /* GRND_INSECURE, which Rust passes for a hash seed and nothing else */
#define NOISE_STEP 8192

enum { MOST_MILLISECONDS_TO_WAIT = 500 };

static int steady, patience;
static volatile int has_waited;
static uint64_t state, forks, opened;
static const char *noise;
static long (*real_syscall)(long, ...);
static int (*real_open)(const char *, int, ...);
static FILE *(*real_fopen)(const char *, const char *);
static int (*real_setname)(pthread_t, const char *);

static void find_real(void) {
  real_syscall = dlsym(RTLD_NEXT, "syscall");
  real_open = dlsym(RTLD_NEXT, "open64");
  real_fopen = dlsym(RTLD_NEXT, "fopen64");
  real_setname = dlsym(RTLD_NEXT, "pthread_setname_np");
}

static uint64_t scramble(uint64_t value) {
  for (int round = 0; round < 3; round++) value = (value ^ (value >> 29)) * 6364136223846793005u + 1;
  return value ^ (value >> 32);
}

static void count_fork(void) { forks++; }
static void diverge(void) { state = scramble(state + forks); }

/* start/entry.c calls it. The two make one library, since each further library adds to what `exit` counts. */
void before_main(void) {
  const char *preloads = getenv("LD_PRELOAD");
  find_real();
  if (!preloads || !strstr(preloads, "vgpreload_core")) return;
  pin_clocks();
  void *volatile first = malloc(1);
  free(first);
  noise = getenv(VARIABLE_NOISE);
  steady = noise != NULL;
  if (getenv(VARIABLE_CASE_THREADS)) patience = MOST_MILLISECONDS_TO_WAIT;
  pthread_atfork(count_fork, NULL, diverge);
}

ssize_t getrandom(void *buffer, size_t length, unsigned flags) {
  if (!real_syscall) find_real();
  if (!steady) return real_syscall(SYS_getrandom, buffer, length, flags);
  /* Each Rust test seeds its own thread. One seed for all keeps a test's count apart from the tests before it. */
  uint64_t own = 0, *counter = flags & SEED_FLAG && length == 16 ? &own : &state, bits = 0;
  for (size_t at = 0; at < length; at++, bits >>= 8) {
    if (at % 8 == 0) bits = scramble(__atomic_add_fetch(counter, 1, __ATOMIC_RELAXED));
    ((unsigned char *)buffer)[at] = (unsigned char)bits;
  }
  return (ssize_t)length;
}

int getentropy(void *buffer, size_t length) { return getrandom(buffer, length, 0) < 0 ? -1 : 0; }

void arc4random_buf(void *buffer, size_t length) { getrandom(buffer, length, 0); }

uint32_t arc4random(void) {
  uint32_t value;
  getrandom(&value, sizeof value, 0);
  return value;
}

uint32_t arc4random_uniform(uint32_t bound) {
  uint64_t value;
  getrandom(&value, sizeof value, 0);
  return bound ? (uint32_t)(value % bound) : 0;
}

long syscall(long number, ...) {
  va_list list;
  long arg[6];
  va_start(list, number);
  for (int n = 0; n < 6; n++) arg[n] = va_arg(list, long);
  va_end(list);
  if (number == SYS_getrandom) return getrandom((void *)arg[0], (size_t)arg[1], (unsigned)arg[2]);
  if (!real_syscall) find_real();
  has_waited |= number == SYS_futex;
  if (is_timed_wait(number, arg)) return timed_wait(real_syscall, arg);
  return real_syscall(number, arg[0], arg[1], arg[2], arg[3], arg[4], arg[5]);
}

/*
 * Rust's harness allocates when it first waits for a case, and callgrind counts calls in every thread. So the first
 * case, whose thread begins by naming itself, goes on only once the harness waits.
 */
int pthread_setname_np(pthread_t thread, const char *name) {
  if (!real_setname) find_real();
  while (patience-- > 0 && !has_waited) real_poll(NULL, 0, 1);
  patience = 0;
  return real_setname(thread, name);
}

static int is_random_device(const char *path) {
  return steady && (strcmp(path, "/dev/urandom") == 0 || strcmp(path, "/dev/random") == 0);
}

static off_t next_offset(void) { return (off_t)(__atomic_fetch_add(&opened, 1, __ATOMIC_RELAXED) % 97 * NOISE_STEP); }

int open(const char *path, int flags, ...) {
  va_list list;
  va_start(list, flags);
  int mode = va_arg(list, int);
  va_end(list);
  if (!real_open) find_real();
  if (!is_random_device(path)) return real_open(path, flags, mode);
  int fd = real_open(noise, O_RDONLY | (flags & O_CLOEXEC));
  lseek(fd, next_offset(), SEEK_SET);
  return fd;
}

FILE *fopen(const char *path, const char *mode) {
  if (!real_fopen) find_real();
  if (!is_random_device(path)) return real_fopen(path, mode);
  FILE *file = real_fopen(noise, "r");
  if (file) lseek(fileno(file), next_offset(), SEEK_SET);
  return file;
}

int open64(const char *, int, ...) __attribute__((alias("open")));
FILE *fopen64(const char *, const char *) __attribute__((alias("fopen")));
