/* Appends events to the trace's file. It is opened for each one, since a program may close or count descriptors. */
#include "events.h"
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/uio.h>

enum { MOST_PROBES = 16, NUMBER_LENGTH = 24, SLOTS = TRACE_SEEN_BYTES / sizeof(word) };

static char trace[PATH_MAX];
/* The hashes of the events that need telling only once. All processes of the command share it. */
static word *seen;

static char *beside_trace(char *path, const char *ending) {
  append(append(path, trace, PATH_MAX), ending, NUMBER_LENGTH);
  return path;
}

/* Another library's constructor may open a file before ours has run. */
static int is_tracing(void) {
  if (*trace) return 1;
  const char *given = value_in(environ, VARIABLE_TRACE "=");
  if (!given || !*given) return 0;
  append(trace, given, PATH_MAX - 1);
  char path[PATH_MAX + NUMBER_LENGTH];
  long fd = syscall(SYS_openat, AT_FDCWD, beside_trace(path, TRACE_SEEN), O_RDWR | O_CLOEXEC);
  if (fd < 0) return 1;
  long table = syscall(SYS_mmap, 0L, (long)TRACE_SEEN_BYTES, PROT_READ | PROT_WRITE, MAP_SHARED, fd, 0L);
  if (table != -1) seen = (word *)table;
  syscall(SYS_close, fd);
  return 1;
}

/* A folder can be made by a process that has no descriptor left. */
void note_gap(void) {
  int error = errno;
  char path[PATH_MAX + NUMBER_LENGTH];
  if (is_tracing()) syscall(SYS_mkdirat, AT_FDCWD, beside_trace(path, TRACE_GAP), 0700);
  errno = error;
}

static word hashed(word hash, const char *text) {
  while (*text) hash = (hash ^ (unsigned char)*text++) * 0x100000001b3UL;
  return hash;
}

/* Each compiler looks in the same thousands of places. Told every time, they would fill a disk. */
static int is_repeated(const char *kind, const char *folder, const char *text) {
  int is_read = after(kind, EVENT_READ) || after(kind, EVENT_LOADED);
  int is_once = after(kind, EVENT_MISSED) || after(kind, EVENT_FOUND) || after(kind, EVENT_ARGUMENT) ||
                (is_read && (after(text, "/usr/") || after(text, "/lib")));
  if (!seen || !is_once) return 0;
  word hash = hashed(hashed(hashed(0xcbf29ce484222325UL, kind), folder), text);
  for (word probe = 0; probe < MOST_PROBES; probe++) {
    /* Most events are repeats. To write to a page of the file costs each process far more than to read it. */
    word *slot = &seen[((hash ^ hash >> 32) + probe) % SLOTS], held = *(volatile word *)slot;
    if (!held) held = __sync_val_compare_and_swap(slot, 0, hash);
    if (held == 0 || held == hash) return held == hash;
  }
  return 0;
}

static char *append_number(char *to, long number) {
  if (number >= 10) to = append_number(to, number / 10);
  *to++ = (char)('0' + number % 10);
  *to = 0;
  return to;
}

/* One call writes the whole event, so those of two processes never mix. */
static void write_event(const char *kind, long process, const char *folder, const char *text) {
  if (is_repeated(kind, folder, text)) return;
  char start[NUMBER_LENGTH];
  append(append_number(append(start, kind, 1), process ? process : this_process()), " ", 1);
  struct iovec parts[] = {
      {start, length_of(start)}, {(char *)folder, length_of(folder)}, {(char *)text, length_of(text) + 1}};
  /* To write past `ulimit -f` would end the process. */
  struct rlimit size = {0, 0};
  syscall(SYS_prlimit64, 0, RLIMIT_FSIZE, 0L, &size);
  long fd = size.rlim_cur == RLIM_INFINITY ? syscall(SYS_openat, AT_FDCWD, trace, O_WRONLY | O_APPEND | O_CLOEXEC) : -1;
  if (fd < 0) return note_gap();
  if (syscall(SYS_writev, fd, parts, 3) != (long)(parts[0].iov_len + parts[1].iov_len + parts[2].iov_len)) note_gap();
  syscall(SYS_close, fd);
}

void note(const char *kind, long process, const char *text) {
  int error = errno;
  if (is_tracing()) write_event(kind, process, "", text);
  errno = error;
}

/* Returns the length of the path, or a negative number. */
static long path_of(int fd, char path[PATH_MAX]) {
  if (fd == AT_FDCWD) return syscall(SYS_getcwd, path, PATH_MAX - 1L) - 1;
  char link[2 * NUMBER_LENGTH];
  append_number(append(link, "/proc/self/fd/", NUMBER_LENGTH), fd);
  return fd < 0 ? -1 : syscall(SYS_readlinkat, AT_FDCWD, link, path, PATH_MAX - 2L);
}

void note_path(const char *kind, int folder, const char *path) {
  if (*path == '/') return note(kind, 0, path);
  int error = errno;
  char start[PATH_MAX];
  long length = is_tracing() ? path_of(folder, start) : -1;
  if (length > 0) {
    append(start + length, *path ? "/" : "", 1);
    write_event(kind, 0, start, path);
  }
  errno = error;
}
