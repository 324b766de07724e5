/*
 * The trace is loaded into every process of a build, and writes down what each starts, reads and writes.
 * src/project/trace/read.ts reads it.
 *
 * It may run after vfork, in a signal handler, or before a sanitizer is ready. So it allocates nothing, takes no lock,
 * and uses system calls and loops of its own where a sanitizer or fakeroot may replace the C library's function.
 */
#pragma once
#define _GNU_SOURCE
#include "../common/compiler.h"
#include "../protocol.h"
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/syscall.h>

#ifndef __GLIBC__
#error grindgate needs glibc
#endif

long syscall(long number, ...);
extern char **environ;

/* Neither changes errno. A relative path starts at `folder`, which is a descriptor or AT_FDCWD. */
HIDDEN void note(const char *kind, long process, const char *text);
HIDDEN void note_path(const char *kind, int folder, const char *path);
/* Something has happened that the trace does not show. */
HIDDEN void note_gap(void);

/* What follows `start` in the text, or NULL. */
static inline const char *after(const char *text, const char *start) {
  while (*start)
    if (*text++ != *start++) return 0;
  return text;
}

static inline word length_of(const char *text) {
  word length = 0;
  while (text[length]) length++;
  return length;
}

/* Copies at most `length` characters, and returns where the copy ends. */
static inline char *append(char *to, const char *text, word length) {
  while (length-- > 0 && *text) *to++ = *text++;
  *to = 0;
  return to;
}

/* `start` is a variable's name and "=". */
static inline const char *value_in(char *const env[], const char *start) {
  for (; env && *env; env++)
    if (after(*env, start)) return after(*env, start);
  return 0;
}

static inline long this_process(void) { return syscall(SYS_getpid); }

/* The function that ours stands in front of. It is looked up at the start, since dlsym is not safe everywhere. */
#define DECLARE_NEXT(name)  \
  static void *next_##name; \
  __attribute__((constructor)) static void find_##name(void) { next_##name = dlsym(RTLD_NEXT, #name); }
#define NEXT(name) next_function(&next_##name, #name)

static inline void *next_function(void **known, const char *name) {
  return *known ? *known : (*known = dlsym(RTLD_NEXT, name));
}
