/* Stands in front of the calls that open a file. A fork gets a copy of one that it opens for writing. */
#define _GNU_SOURCE
#include "isolation.h"
#include "stand-in.h"
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/mman.h>

static int open_at(int folder, const char *path, int flags, int mode) {
  if (return_slot && flags & (O_ACCMODE | O_CREAT | O_TRUNC)) return open_copy(folder, path, flags);
  if (return_slot) keep_from_devices(folder, path);
  long fd = kernel(SYS_openat, folder, (long)path, flags, mode);
  return fd < 0 ? errno = -fd, -1 : fd;
}

static int flags_of(const char *mode) {
  int flags = *mode == 'w' ? O_CREAT | O_TRUNC : *mode == 'a' ? O_CREAT | O_APPEND : 0;
  return flags | (strchr(mode, '+') ? O_RDWR : flags ? O_WRONLY : 0) | (strchr(mode, 'x') ? O_EXCL : 0);
}

static FILE *stream_of(int fd, const char *mode) { return fd < 0 ? NULL : fdopen(fd, mode); }

#define OPENS_FILES(bits)                                                                                              \
  DEFINE(int, open##bits, (const char *path, int flags, int mode)) {                                                   \
    return NO_DESCRIPTOR("open") ? -1 : open_at(AT_FDCWD, path, flags, mode);                                          \
  }                                                                                                                    \
  DEFINE(int, __open##bits##_2, (const char *path, int flags)) {                                                       \
    return NO_DESCRIPTOR("open") ? -1 : open_at(AT_FDCWD, path, flags, 0);                                             \
  }                                                                                                                    \
  DEFINE(int, openat##bits, (int folder, const char *path, int flags, int mode)) {                                     \
    return NO_DESCRIPTOR("openat") ? -1 : open_at(folder, path, flags, mode);                                          \
  }                                                                                                                    \
  DEFINE(int, __openat##bits##_2, (int folder, const char *path, int flags)) {                                         \
    return NO_DESCRIPTOR("openat") ? -1 : open_at(folder, path, flags, 0);                                             \
  }                                                                                                                    \
  DEFINE(FILE *, freopen##bits, (const char *path, const char *mode, FILE *stream)) {                                  \
    return return_slot && path ? keep_from_devices(AT_FDCWD, path) : (void)0, NEXT(freopen##bits)(path, mode, stream); \
  }                                                                                                                    \
  DEFINE(int, creat##bits, (const char *path, int mode)) {                                                             \
    return NO_DESCRIPTOR("creat") ? -1 : open_at(AT_FDCWD, path, O_WRONLY | O_CREAT | O_TRUNC, mode);                  \
  }                                                                                                                    \
  DEFINE(int, mkstemp##bits, (char *name)) {                                                                           \
    return NO_DESCRIPTOR("mkstemp") ? -1 : return_slot ? memfd_create("copy", 0) : NEXT(mkstemp##bits)(name);          \
  }                                                                                                                    \
  DEFINE(FILE *, tmpfile##bits, (void)) {                                                                              \
    if (NO_DESCRIPTOR("tmpfile")) return NULL;                                                                         \
    return return_slot ? stream_of(memfd_create("copy", 0), "w+") : NEXT(tmpfile##bits)();                             \
  }                                                                                                                    \
  DEFINE(FILE *, fopen##bits, (const char *path, const char *mode)) {                                                  \
    if (NO_DESCRIPTOR("fopen")) return NULL;                                                                           \
    return return_slot ? stream_of(open_at(AT_FDCWD, path, flags_of(mode), 0), mode) : NEXT(fopen##bits)(path, mode);  \
  }
OPENS_FILES()
OPENS_FILES(64)
