/*
 * Lets memcheck see through `_FORTIFY_SOURCE`, which Ubuntu's compilers turn on when they optimise.
 *
 * A fortified call is told how much room its destination has, and ends the program before it would write past that.
 * Where the room ends with a heap block, memcheck says more, and the test can go on. So such a call is told that there
 * is no limit. Memcheck sees no end to an array on the stack or in a global, so there the check stays. Compiling
 * without it would lose that.
 *
 * It is compiled with tail calls, so that it adds no frame to the stacks that suppressions match.
 */
#define _GNU_SOURCE
#include "../common/valgrind-requests.h"
#include <dlfcn.h>
#include <stdarg.h>
#include <stddef.h>

#define NO_LIMIT ((size_t)-1)
enum { UNADDRESSABLE = 3 };

void __chk_fail(void), *memmove(void *, const void *, size_t);

#define NEXT(name)                            \
  ({                                          \
    static __typeof__(name) *next;            \
    next ?: (next = dlsym(RTLD_NEXT, #name)); \
  })

__attribute__((noinline)) static size_t limit_for(const void *to, size_t room) {
  char bits;
  if (room == NO_LIMIT) return room;
  return ask_valgrind(REQUEST_VALIDITY_BITS, (size_t)to + room, (size_t)&bits, 1) == UNADDRESSABLE ? NO_LIMIT : room;
}

#define COPIES_TEXT(name) \
  char *name(char *to, const char *from, size_t room) { return NEXT(name)(to, from, limit_for(to, room)); }
COPIES_TEXT(__strcpy_chk)
COPIES_TEXT(__stpcpy_chk)
COPIES_TEXT(__strcat_chk)

#define WRITES_BYTES(name, source)                                               \
  void *name(void *to, source from, size_t size, size_t room) {                  \
    return NEXT(name)(to, from, size, size < room ? room : limit_for(to, room)); \
  }
WRITES_BYTES(__memcpy_chk, const void *)
WRITES_BYTES(__mempcpy_chk, const void *)
WRITES_BYTES(__memset_chk, int)
WRITES_BYTES(__strncpy_chk, const char *)
WRITES_BYTES(__stpncpy_chk, const char *)

char *__strncat_chk(char *to, const char *from, size_t most, size_t room) {
  return NEXT(__strncat_chk)(to, from, most, limit_for(to, room));
}

/* Before 3.22, Valgrind takes the C library's for `memcpy`, which must not overlap. */
void *__memmove_chk(void *to, const void *from, size_t size, size_t room) {
  return size <= room || limit_for(to, room) == NO_LIMIT ? memmove(to, from, size)
                                                         : NEXT(__memmove_chk)(to, from, size, room);
}

int __vsprintf_chk(char *to, int level, size_t room, const char *format, va_list values) {
  return NEXT(__vsprintf_chk)(to, level, limit_for(to, room), format, values);
}

__attribute__((noinline)) static size_t error_count(void) { return ask_valgrind(REQUEST_COUNT_ERRORS); }

/* These may write less than `size`. If memcheck then has nothing to report, the program ends as it does natively. */
#define MAY_WRITE(type, name, size, parameters, ...)                                               \
  type name parameters {                                                                           \
    if ((size_t)(size) <= room || limit_for(to, room) != NO_LIMIT) return NEXT(name)(__VA_ARGS__); \
    size_t before = error_count();                                                                 \
    room = NO_LIMIT;                                                                               \
    type result = NEXT(name)(__VA_ARGS__);                                                         \
    if (error_count() == before) __chk_fail();                                                     \
    return result;                                                                                 \
  }
MAY_WRITE(int, __vsnprintf_chk, size,
          (char *to, size_t size, int level, size_t room, const char *format, va_list values), to, size, level, room,
          format, values)
MAY_WRITE(char *, __fgets_chk, size, (char *to, size_t room, int size, void *stream), to, room, size, stream)
MAY_WRITE(size_t, __fread_chk, (size * count), (void *to, size_t room, size_t size, size_t count, void *stream), to,
          room, size, count, stream)
MAY_WRITE(long, __read_chk, size, (int fd, void *to, size_t size, size_t room), fd, to, size, room)

#define WITH_VALUES(call)   \
  va_list values;           \
  va_start(values, format); \
  int result = call;        \
  va_end(values);           \
  return result
int __sprintf_chk(char *to, int level, size_t room, const char *format, ...) {
  WITH_VALUES(__vsprintf_chk(to, level, room, format, values));
}
int __snprintf_chk(char *to, size_t size, int level, size_t room, const char *format, ...) {
  WITH_VALUES(__vsnprintf_chk(to, size, level, room, format, values));
}
