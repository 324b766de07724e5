/*
 * Loaded for the error-path runs, under memcheck. It fails one of the project's own allocations, or all writes to
 * files.
 */
#define _GNU_SOURCE
#undef _FORTIFY_SOURCE
#include "../protocol.h"
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);

static long countdown;
static int disk_full;
static const char *root;

__attribute__((constructor)) static void read_fault(void) {
  const char *fault = getenv(VARIABLE_FAULT), *preloads = getenv("LD_PRELOAD");
  root = getenv(VARIABLE_ROOT);
  if (!fault || !root || !preloads || !strstr(preloads, "vgpreload_core")) return;
  disk_full = strcmp(fault, WORD_DISK_FULL) == 0;
  countdown = atol(fault);
}

/* Leaves a descriptor open, so that memcheck's report shows the stack at which the fault was injected. */
__attribute__((noinline)) static void grindgate_fault(void) {
  static int marked;
  if (marked++ < 32) fcntl(openat(AT_FDCWD, "/dev/null", O_RDONLY), F_SETFD, FD_CLOEXEC);
}

/* A library's own allocations are left alone: how it copes is not the project's doing. */
static int fails(void *caller) {
  Dl_info object;
  if (countdown <= 0 || !dladdr(caller, &object)) return 0;
  if (object.dli_fname[0] == '/' && strncmp(object.dli_fname, root, strlen(root)) != 0) return 0;
  if (__atomic_sub_fetch(&countdown, 1, __ATOMIC_RELAXED) != 0) return 0;
  grindgate_fault();
  errno = ENOMEM;
  return 1;
}

#define UNLESS_FAILING(call) (fails(__builtin_return_address(0)) ? NULL : (call))

void *malloc(size_t size) { return UNLESS_FAILING(__libc_malloc(size)); }
void *calloc(size_t count, size_t size) { return UNLESS_FAILING(__libc_calloc(count, size)); }
void *realloc(void *block, size_t size) {
  return size ? UNLESS_FAILING(__libc_realloc(block, size)) : __libc_realloc(block, 0);
}

char *strdup(const char *text) {
  char *copy = UNLESS_FAILING(__libc_malloc(strlen(text) + 1));
  return copy ? strcpy(copy, text) : NULL;
}

/* The file is still created, as on a full disk; the descriptor then leads to /dev/full. */
static int fill_disk(int fd) {
  struct stat file;
  if (!disk_full || fd < 0 || fstat(fd, &file) != 0 || !S_ISREG(file.st_mode)) return fd;
  if ((fcntl(fd, F_GETFL) & O_ACCMODE) == O_RDONLY) return fd;
  int full = openat(AT_FDCWD, "/dev/full", O_RDWR);
  dup2(full, fd);
  close(full);
  grindgate_fault();
  return fd;
}

int open(const char *path, int flags, ...) {
  va_list list;
  va_start(list, flags);
  int mode = flags & O_CREAT || (flags & O_TMPFILE) == O_TMPFILE ? va_arg(list, int) : 0;
  va_end(list);
  return fill_disk(openat(AT_FDCWD, path, flags, mode));
}

int creat(const char *path, mode_t mode) { return open(path, O_WRONLY | O_CREAT | O_TRUNC, mode); }

int mkstemp(char *pattern) { return fill_disk(mkostemp(pattern, 0)); }

static FILE *fill_stream(FILE *file) {
  if (file) fill_disk(fileno(file));
  return file;
}

FILE *fopen(const char *path, const char *mode) {
  FILE *(*real)(const char *, const char *) = dlsym(RTLD_NEXT, "fopen64");
  return fill_stream(real(path, mode));
}

FILE *tmpfile(void) {
  FILE *(*real)(void) = dlsym(RTLD_NEXT, "tmpfile64");
  return fill_stream(real());
}

int open64(const char *, int, ...) __attribute__((alias("open")));
FILE *fopen64(const char *, const char *) __attribute__((alias("fopen")));
