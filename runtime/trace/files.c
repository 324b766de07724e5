/* The C library's functions that take a path. Each is called as it would have been, and then noted. */
#include "events.h"

/*
 * Arguments are passed on as whole registers. One macro then fits every function, and a project's library that has a
 * `link` or `access` of its own still gets all of its arguments.
 */
typedef long any_function(long, long, long, long, long, long);
#define DEFINE(name, call, noted)                                                    \
  long traced_##name(long a, long b, long c, long d, long e, long f) __asm__(#name); \
  long traced_##name(long a, long b, long c, long d, long e, long f) {               \
    long result = call;                                                              \
    noted;                                                                           \
    return result;                                                                   \
  }
#define CALL(name) ((any_function *)NEXT(name))(a, b, c, d, e, f)
#define TRACE(name, noted) DECLARE_NEXT(name) DEFINE(name, CALL(name), noted)
/* glibc 2.33 renamed these. A program that was built before it asks for a name that dlsym no longer finds. */
#define TRACE_STAT(name, folder, path, ...)                                                      \
  static void *next_##name;                                                                      \
  static int lacks_##name;                                                                       \
  DEFINE(name, lacks_##name || (lacks_##name = !NEXT(name)) ? syscall(__VA_ARGS__) : CALL(name), \
         used(EVENT_FOUND, WORKED, folder, path))
#define WITH_64(define, name, ...) define(name, __VA_ARGS__) define(name##64, __VA_ARGS__)
#define WORKED ((int)result >= 0)
#define HERE AT_FDCWD

enum { FIRST_ADDRESS = 65536 };

static void used(const char *kind, int worked, long folder, long path) {
  if ((word)path < FIRST_ADDRESS || (!worked && errno == EFAULT) || !*(const char *)path) return;
  if (!worked) kind = errno == ENOENT || errno == ENOTDIR ? EVENT_MISSED : EVENT_FOUND;
  note_path(kind, (int)folder, (const char *)path);
}

static void opened(int worked, long folder, long path, long flags) {
  if (flags & (O_DIRECTORY | O_PATH)) return used(EVENT_FOUND, worked, folder, path);
  if ((flags & O_ACCMODE) != O_WRONLY && !(flags & O_TRUNC)) used(EVENT_READ, worked, folder, path);
  if ((flags & O_ACCMODE) != O_RDONLY || flags & (O_CREAT | O_TRUNC)) used(EVENT_WROTE, worked, folder, path);
}

static void streamed(long stream, long path, long mode) {
  const char *letters = (const char *)mode;
  int flags = *letters == 'r' ? O_RDONLY : O_WRONLY;
  for (const char *letter = letters; *letter; letter++)
    if (*letter == '+') flags = O_RDWR;
  opened(stream != 0, HERE, path, *letters == 'w' ? flags | O_TRUNC : flags);
}

static void linked(int worked, long from_folder, long from, long to_folder, long to) {
  used(EVENT_READ, worked, from_folder, from);
  used(EVENT_WROTE, worked, to_folder, to);
}

static void moved(int worked, long from_folder, long from, long to_folder, long to) {
  linked(worked, from_folder, from, to_folder, to);
  used(EVENT_REMOVED, worked, from_folder, from);
}

WITH_64(TRACE, open, opened(WORKED, HERE, a, b))
WITH_64(TRACE, openat, opened(WORKED, a, b, c))
TRACE(__open_2, opened(WORKED, HERE, a, b))
TRACE(__open64_2, opened(WORKED, HERE, a, b))
TRACE(__openat_2, opened(WORKED, a, b, c))
TRACE(__openat64_2, opened(WORKED, a, b, c))
WITH_64(TRACE, creat, used(EVENT_WROTE, WORKED, HERE, a))
WITH_64(TRACE, fopen, streamed(result, a, b))
WITH_64(TRACE, freopen, streamed(result, a, b))

TRACE(opendir, used(EVENT_LISTED, result != 0, HERE, a))
TRACE(fdopendir, note_path(EVENT_LISTED, (int)a, ""))
WITH_64(TRACE, scandir, used(EVENT_LISTED, WORKED, HERE, a))

TRACE(access, used(EVENT_FOUND, WORKED, HERE, a))
TRACE(eaccess, used(EVENT_FOUND, WORKED, HERE, a))
TRACE(euidaccess, used(EVENT_FOUND, WORKED, HERE, a))
TRACE(faccessat, used(EVENT_FOUND, WORKED, a, b))
TRACE(chdir, if (!WORKED) used(EVENT_FOUND, 0, HERE, a))
WITH_64(TRACE_STAT, stat, HERE, a, SYS_newfstatat, HERE, a, b, 0)
WITH_64(TRACE_STAT, lstat, HERE, a, SYS_newfstatat, HERE, a, b, AT_SYMLINK_NOFOLLOW)
WITH_64(TRACE_STAT, fstatat, a, b, SYS_newfstatat, a, b, c, d)
WITH_64(TRACE_STAT, __xstat, HERE, b, SYS_newfstatat, HERE, b, c, 0)
WITH_64(TRACE_STAT, __lxstat, HERE, b, SYS_newfstatat, HERE, b, c, AT_SYMLINK_NOFOLLOW)
WITH_64(TRACE_STAT, __fxstatat, b, c, SYS_newfstatat, b, c, d, e)
TRACE_STAT(statx, a, b, SYS_statx, a, b, c, d, e)

TRACE(mkdir, used(EVENT_WROTE, WORKED, HERE, a))
TRACE(mkdirat, used(EVENT_WROTE, WORKED, a, b))
TRACE(mkfifo, used(EVENT_WROTE, WORKED, HERE, a))
TRACE(symlink, used(EVENT_WROTE, WORKED, HERE, b))
TRACE(symlinkat, used(EVENT_WROTE, WORKED, b, c))
TRACE(link, linked(WORKED, HERE, a, HERE, b))
TRACE(linkat, linked(WORKED, a, b, c, d))
TRACE(rename, moved(WORKED, HERE, a, HERE, b))
TRACE(renameat, moved(WORKED, a, b, c, d))
TRACE(renameat2, moved(WORKED, a, b, c, d))
TRACE(remove, used(EVENT_REMOVED, WORKED, HERE, a))
TRACE(rmdir, used(EVENT_REMOVED, WORKED, HERE, a))
TRACE(unlink, used(EVENT_REMOVED, WORKED, HERE, a))
TRACE(unlinkat, used(EVENT_REMOVED, WORKED, a, b))
