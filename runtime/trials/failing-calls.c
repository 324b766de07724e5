/* Stands in front of every call that can fail. Those that open a file are in ../isolation/opening.c. */
#define _GNU_SOURCE
#include "../isolation/stand-in.h"
#include "trials.h"
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdio_ext.h>
#include <string.h>
#include <sys/mman.h>

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);

#define OUTCOME(kind, trait, call) outcome_of(kind, trait, call, __builtin_return_address(0))
#define FAILS_WITH(error, kind, call) (OUTCOME(kind, TRAIT_NONE, call) && (errno = error))
#define NO_MEMORY(call) FAILS_WITH(ENOMEM, CALL_ALLOCATION, call)
#define CANNOT_RESIZE(block, call) \
  (OUTCOME(CALL_ALLOCATION, block ? TRAIT_HAS_BLOCK : TRAIT_NONE, call) && (errno = ENOMEM))

DEFINE(void *, malloc, (size_t size)) { return NO_MEMORY("malloc") ? NULL : __libc_malloc(size); }
DEFINE(void *, calloc, (size_t count, size_t size)) { return NO_MEMORY("calloc") ? NULL : __libc_calloc(count, size); }
DEFINE(void *, realloc, (void *block, size_t size)) {
  return size && CANNOT_RESIZE(block, "realloc") ? NULL : __libc_realloc(block, size);
}
DEFINE(void *, reallocarray, (void *block, size_t count, size_t size)) {
  return CANNOT_RESIZE(block, "reallocarray") ? NULL : NEXT(reallocarray)(block, count, size);
}

#define ALLOCATES(type, symbol, failure, parameters, arguments) \
  DEFINE(type, symbol, parameters) { return NO_MEMORY(#symbol) ? failure : NEXT(symbol) arguments; }
ALLOCATES(char *, strdup, NULL, (const char *text), (text))
ALLOCATES(char *, strndup, NULL, (const char *text, size_t size), (text, size))
ALLOCATES(void *, wcsdup, NULL, (const void *text), (text))
ALLOCATES(void *, aligned_alloc, NULL, (size_t alignment, size_t size), (alignment, size))
ALLOCATES(int, posix_memalign, ENOMEM, (void **block, size_t alignment, size_t size), (block, alignment, size))
ALLOCATES(int, vasprintf, -1, (char **text, const char *format, va_list values), (text, format, values))
DEFINE(int, __vasprintf_chk, (char **text, int level UNUSED, const char *format, va_list values)) {
  return NO_MEMORY("vasprintf") ? -1 : NEXT(vasprintf)(text, format, values);
}

#define WITH_VALUES(last, call) \
  va_list values;               \
  va_start(values, last);       \
  int result = call;            \
  va_end(values);               \
  return result
DEFINE(int, asprintf, (char **text, const char *format, ...)) {
  WITH_VALUES(format, NO_MEMORY("asprintf") ? -1 : NEXT(vasprintf)(text, format, values));
}
DEFINE(int, __asprintf_chk, (char **text, int level UNUSED, const char *format, ...)) {
  WITH_VALUES(format, NO_MEMORY("asprintf") ? -1 : NEXT(vasprintf)(text, format, values));
}

static void throw_bad_alloc(void) {
  void (*thrower)(void) = dlsym(RTLD_DEFAULT, "_ZSt17__throw_bad_allocv");
  if (thrower) thrower();
}

#define NEW(symbol)                                                           \
  DEFINE(void *, symbol, (size_t size)) {                                     \
    if (OUTCOME(CALL_THROWING, TRAIT_NONE, "new")) throw_bad_alloc();         \
    return NEXT(symbol)(size);                                                \
  }                                                                           \
  DEFINE(void *, symbol##RKSt9nothrow_t, (size_t size, void *tag)) {          \
    return NO_MEMORY("new") ? NULL : NEXT(symbol##RKSt9nothrow_t)(size, tag); \
  }
NEW(_Znwm)
NEW(_Znam)

#define OPENS(type, symbol, failure, parameters, arguments) \
  DEFINE(type, symbol, parameters) { return NO_DESCRIPTOR(#symbol) ? failure : NEXT(symbol) arguments; }
OPENS(int, socket, -1, (int domain, int type, int protocol), (domain, type, protocol))
OPENS(int, socketpair, -1, (int domain, int type, int protocol, int *pair), (domain, type, protocol, pair))
OPENS(int, accept, -1, (int fd, void *address, void *size), (fd, address, size))
OPENS(int, accept4, -1, (int fd, void *address, void *size, int flags), (fd, address, size, flags))
OPENS(int, pipe, -1, (int *pair), (pair))
OPENS(int, pipe2, -1, (int *pair, int flags), (pair, flags))
OPENS(int, dup, -1, (int fd), (fd))
OPENS(int, dup2, -1, (int fd, int other), (fd, other))
OPENS(void *, opendir, NULL, (const char *path), (path))
OPENS(FILE *, fdopen, NULL, (int fd, const char *mode), (fd, mode))

int is_out_of_descriptors(const char *call, void *caller) {
  return outcome_of(CALL_INPUT_OUTPUT, TRAIT_NONE, call, caller) && (errno = EMFILE);
}

/*
 * Once a file has failed or ended, it stays so until it is closed. A stream stands for itself, and a descriptor for its
 * number plus one. The bits are inverted here, or this variable would seem to hold it.
 */
static word broken;
static enum outcome broken_how;

static void forget(void *file) {
  if (~(word)file == broken) broken = 0;
}

/* `*is_first` tells the call that breaks it from those that follow. */
static enum outcome outcome_for(word file, int reads, const char *call, void *caller, int *is_first) {
  if ((*is_first = ~file != broken)) {
    /* Few programs check what they print. */
    int is_printing = !reads && (file == 2 || file == 3 || file == (word)stdout || file == (word)stderr);
    enum call_trait trait = reads ? TRAIT_MAY_END_EARLY : TRAIT_NONE;
    enum outcome outcome = is_printing ? OUTCOME_SUCCEEDS : outcome_of(CALL_INPUT_OUTPUT, trait, call, caller);
    if (!outcome) return OUTCOME_SUCCEEDS;
    broken = ~file, broken_how = outcome;
  }
  if (broken_how == OUTCOME_FAILS) errno = EIO;
  return broken_how;
}

#define USING(file, reads, call) \
  int is_first;                  \
  enum outcome outcome = outcome_for((word)(file), reads, call, __builtin_return_address(0), &is_first)

static void mark(FILE *stream, enum outcome outcome) {
  stream->_flags |= outcome == OUTCOME_FAILS ? _IO_ERR_SEEN : _IO_EOF_SEEN;
}

/* An input that ends early gives the first half of what this call would have read, if that can be had. */
static int gives_nothing(enum outcome outcome, int is_first, int fd) {
  return outcome == OUTCOME_FAILS || (outcome && (!is_first || is_stand_in(fd)));
}

#define READS(symbol, call, parameters, arguments)                                      \
  DEFINE(ssize_t, symbol, parameters) {                                                 \
    USING(fd + 1, 1, call);                                                             \
    if (gives_nothing(outcome, is_first, fd)) return outcome == OUTCOME_FAILS ? -1 : 0; \
    ssize_t got = NEXT(symbol) arguments;                                               \
    return outcome && got > 0 ? got / 2 : got;                                          \
  }
READS(read, "read", (int fd, void *to, size_t size), (fd, to, size))
READS(__read_chk, "read", (int fd, void *to, size_t size, size_t room), (fd, to, size, room))
READS(pread, "pread", (int fd, void *to, size_t size, off_t at), (fd, to, size, at))
READS(pread64, "pread", (int fd, void *to, size_t size, off_t at), (fd, to, size, at))
READS(__pread_chk, "pread", (int fd, void *to, size_t size, off_t at, size_t room), (fd, to, size, at, room))
READS(__pread64_chk, "pread", (int fd, void *to, size_t size, off_t at, size_t room), (fd, to, size, at, room))
READS(readv, "readv", (int fd, const void *parts, int count), (fd, parts, count))
READS(recv, "recv", (int fd, void *to, size_t size, int flags), (fd, to, size, flags))
READS(__recv_chk, "recv", (int fd, void *to, size_t size, size_t room, int flags), (fd, to, size, room, flags))
READS(recvfrom, "recvfrom", (int fd, void *to, size_t size, int flags, void *from, void *length),
      (fd, to, size, flags, from, length))
READS(__recvfrom_chk, "recvfrom", (int fd, void *to, size_t size, size_t room, int flags, void *from, void *length),
      (fd, to, size, room, flags, from, length))
READS(recvmsg, "recvmsg", (int fd, void *message, int flags), (fd, message, flags))

#define READS_ITEMS(symbol, parameters, arguments)                                               \
  DEFINE(size_t, symbol, parameters) {                                                           \
    USING(stream, 1, "fread");                                                                   \
    size_t got = gives_nothing(outcome, is_first, stream->_fileno) ? 0 : NEXT(symbol) arguments; \
    return outcome ? mark(stream, outcome), got / 2 : got;                                       \
  }
READS_ITEMS(fread, (void *to, size_t size, size_t count, FILE *stream), (to, size, count, stream))
READS_ITEMS(fread_unlocked, (void *to, size_t size, size_t count, FILE *stream), (to, size, count, stream))
READS_ITEMS(__fread_unlocked_chk, (void *to, size_t room, size_t size, size_t count, FILE *stream),
            (to, room, size, count, stream))
READS_ITEMS(__fread_chk, (void *to, size_t room, size_t size, size_t count, FILE *stream),
            (to, room, size, count, stream))

#define USES_STREAM(type, symbol, call, reads, failure, parameters, arguments)                                       \
  DEFINE(type, symbol, parameters) {                                                                                 \
    USING(stream, reads, call);                                                                                      \
    return outcome && (reads || outcome == OUTCOME_FAILS) ? mark(stream, outcome), failure : NEXT(symbol) arguments; \
  }
USES_STREAM(char *, fgets, "fgets", 1, NULL, (char *to, int size, FILE *stream), (to, size, stream))
USES_STREAM(char *, __fgets_chk, "fgets", 1, NULL, (char *to, size_t room, int size, FILE *stream),
            (to, room, size, stream))
USES_STREAM(char *, fgets_unlocked, "fgets", 1, NULL, (char *to, int size, FILE *stream), (to, size, stream))
USES_STREAM(char *, __fgets_unlocked_chk, "fgets", 1, NULL, (char *to, size_t room, int size, FILE *stream),
            (to, room, size, stream))
USES_STREAM(int, fgetc, "fgetc", 1, EOF, (FILE * stream), (stream))
USES_STREAM(int, getc, "getc", 1, EOF, (FILE * stream), (stream))
USES_STREAM(ssize_t, getline, "getline", 1, -1, (char **line, size_t *size, FILE *stream), (line, size, stream))
USES_STREAM(ssize_t, getdelim, "getdelim", 1, -1, (char **line, size_t *size, int end, FILE *stream),
            (line, size, end, stream))
USES_STREAM(ssize_t, __getdelim, "getline", 1, -1, (char **line, size_t *size, int end, FILE *stream),
            (line, size, end, stream))
USES_STREAM(size_t, fwrite, "fwrite", 0, 0, (const void *from, size_t size, size_t count, FILE *stream),
            (from, size, count, stream))
USES_STREAM(int, vfprintf, "vfprintf", 0, -1, (FILE * stream, const char *format, va_list values),
            (stream, format, values))
USES_STREAM(int, __vfprintf_chk, "vfprintf", 0, -1, (FILE * stream, int level, const char *format, va_list values),
            (stream, level, format, values))
USES_STREAM(int, fputs, "fputs", 0, EOF, (const char *text, FILE *stream), (text, stream))
USES_STREAM(int, fputc, "fputc", 0, EOF, (int byte, FILE *stream), (byte, stream))
USES_STREAM(int, putc, "putc", 0, EOF, (int byte, FILE *stream), (byte, stream))
USES_STREAM(int, fseek, "fseek", 0, -1, (FILE * stream, long by, int from), (stream, by, from))
USES_STREAM(long, ftell, "ftell", 0, -1, (FILE * stream), (stream))

#define PRINTS(symbol, parameters)                                                                                \
  DEFINE(int, symbol, parameters) {                                                                               \
    USING(stream, 0, "fprintf");                                                                                  \
    WITH_VALUES(format,                                                                                           \
                outcome == OUTCOME_FAILS ? (mark(stream, outcome), -1) : NEXT(vfprintf)(stream, format, values)); \
  }
PRINTS(fprintf, (FILE * stream, const char *format, ...))
PRINTS(__fprintf_chk, (FILE * stream, int level UNUSED, const char *format, ...))

/* The C library has one for each edition of the standard. */
#define SCANS(edition)                                                                                            \
  USES_STREAM(int, edition##vfscanf, "vfscanf", 1, EOF, (FILE * stream, const char *format, va_list values),      \
              (stream, format, values))                                                                           \
  DEFINE(int, edition##fscanf, (FILE * stream, const char *format, ...)) {                                        \
    USING(stream, 1, "fscanf");                                                                                   \
    WITH_VALUES(format, outcome ? (mark(stream, outcome), EOF) : NEXT(edition##vfscanf)(stream, format, values)); \
  }
SCANS()
SCANS(__isoc99_)
SCANS(__isoc23_)

#define WRITES(symbol, call, parameters, arguments)                \
  DEFINE(ssize_t, symbol, parameters) {                            \
    USING(fd + 1, 0, call);                                        \
    return outcome == OUTCOME_FAILS ? -1 : NEXT(symbol) arguments; \
  }
WRITES(write, "write", (int fd, const void *from, size_t size), (fd, from, size))
WRITES(writev, "writev", (int fd, const void *parts, int count), (fd, parts, count))
WRITES(pwrite, "pwrite", (int fd, const void *from, size_t size, off_t at), (fd, from, size, at))
WRITES(pwrite64, "pwrite", (int fd, const void *from, size_t size, off_t at), (fd, from, size, at))
WRITES(sendmsg, "sendmsg", (int fd, const void *message, int flags), (fd, message, flags))

/* A stand-in is no socket, so what is sent to it is dropped here. */
#define SENDS(symbol, parameters, arguments)                                                         \
  DEFINE(ssize_t, symbol, parameters) {                                                              \
    USING(fd + 1, 0, #symbol);                                                                       \
    return outcome == OUTCOME_FAILS ? -1 : is_stand_in(fd) ? (ssize_t)size : NEXT(symbol) arguments; \
  }
SENDS(send, (int fd, const void *from, size_t size, int flags), (fd, from, size, flags))
SENDS(sendto, (int fd, const void *from, size_t size, int flags, const void *to, int length),
      (fd, from, size, flags, to, length))

DEFINE(int, fflush, (FILE * stream)) {
  if (!stream) return NEXT(fflush)(stream);
  USING(stream, 0, "fflush");
  return outcome == OUTCOME_FAILS ? mark(stream, outcome), EOF : NEXT(fflush)(stream);
}

/* It fails when the last write does, and releases the stream all the same. */
DEFINE(int, fclose, (FILE * stream)) {
  if (!stream || !__fwritable(stream)) return forget(stream), NEXT(fclose)(stream);
  USING(stream, 0, "fclose");
  forget(stream);
  return NEXT(fclose)(stream) | (outcome == OUTCOME_FAILS ? EOF : 0);
}

DEFINE(int, close, (int fd)) {
  forget((void *)(word)(fd + 1));
  long result = kernel(SYS_close, fd, 0, 0, 0);
  return result < 0 ? errno = -result, -1 : 0;
}

DEFINE(void, _exit, (int status)) {
  if (return_slot) on_exit_called();
  kernel(SYS_exit_group, status, 0, 0, 0);
}

/* Error paths often log. A trial would be ended for trying to reach the system's log. */
void __vsyslog_chk(int priority, int level, const char *format, va_list values);
#define LOGS(symbol, parameters, level)                               \
  DEFINE(void, symbol, parameters) {                                  \
    va_list values;                                                   \
    va_start(values, format);                                         \
    if (!return_slot) __vsyslog_chk(priority, level, format, values); \
    va_end(values);                                                   \
  }
LOGS(syslog, (int priority, const char *format, ...), 0)
LOGS(__syslog_chk, (int priority, int level, const char *format, ...), level)
