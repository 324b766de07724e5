/* Gives a trial copies of the files and the memory that it would share with the test, or with anything else. */
#define _GNU_SOURCE
#include "isolation.h"
#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

enum { LARGEST_COPY = 32 << 20, PAGE = 4096, MOST_STAND_INS = 512 };

int stand_ins[MOST_STAND_INS];
long stand_in_count;
int spared_descriptor = -1;

int is_stand_in(int fd) {
  for (long n = 0; n < stand_in_count; n++)
    if (stand_ins[n] == fd) return 1;
  return 0;
}

/* Of the devices with the major number 1, these keep no state: null, zero, full, random and urandom. */
#define IS_STATELESS(file) \
  (S_ISCHR((file).st_mode) && (file).st_rdev >> 4 == 0x10 && 0x3a8 >> ((file).st_rdev & 15) & 1)

/* Fills `copy` from `original`, and returns whether all of it fitted. */
static NATIVE long copy_file(long copy, long original) {
  long offset = 0, sent;
  do sent = kernel(SYS_sendfile, copy, original, (long)&offset, 1 << 20);
  while (sent > 0 && offset <= LARGEST_COPY);
  return sent == 0;
}

/* A descriptor like `fd` that shares nothing with it. */
static NATIVE long copy_of(long fd, long mode) {
  if (!S_ISREG(mode) && !S_ISDIR(mode)) {
    if (stand_in_count == MOST_STAND_INS) return -1;
    stand_ins[stand_in_count++] = fd;
    return kernel(SYS_open, (long)"/dev/null", O_RDWR, 0, 0);
  }
  char path[32] = "/proc/self/fd/", *end = path + sizeof "/proc/self/fd/";
  for (long rest = fd; rest >= 10; rest /= 10) end++;
  for (long rest = fd; end > path + sizeof "/proc/self/fd/" - 1; rest /= 10) *--end = '0' + rest % 10;
  long flags = kernel(SYS_fcntl, fd, F_GETFL, 0, 0), other = kernel(SYS_open, (long)path, O_RDONLY, 0, 0);
  if (other >= 0 && (flags & O_ACCMODE) != O_RDONLY) {
    long copy = kernel(SYS_memfd_create, (long)"copy", 0, 0, 0), is_whole = copy_file(copy, other);
    kernel(SYS_close, other, 0, 0, 0);
    kernel(SYS_fcntl, copy, F_SETFL, flags & O_APPEND, 0);
    other = is_whole ? copy : -1;
  }
  kernel(SYS_lseek, other, kernel(SYS_lseek, fd, 0, SEEK_CUR, 0), SEEK_SET, 0);
  return other;
}

NATIVE long replace_descriptors(long thread UNUSED, long limit) {
  long entries[512], list = kernel(SYS_open, (long)"/proc/self/fd", O_RDONLY, 0, 0), size;
  struct stat file;
  while ((size = kernel(SYS_getdents64, list, (long)entries, sizeof entries, 0)) > 0)
    for (char *at = (char *)entries; at < (char *)entries + size; at += ((struct dirent64 *)at)->d_reclen) {
      long fd = 0;
      for (const char *digit = ((struct dirent64 *)at)->d_name; *digit; digit++)
        fd = *digit == '.' ? limit : fd * 10 + *digit - '0';
      if (fd >= limit || fd == list || fd == spared_descriptor || kernel(SYS_fstat, fd, (long)&file, 0, 0) != 0)
        continue;
      if (IS_STATELESS(file)) continue;
      long other = copy_of(fd, file.st_mode);
      if (other < 0 || kernel(SYS_dup2, other, fd, 0, 0) < 0) return 0;
      kernel(SYS_close, other, 0, 0, 0);
    }
  kernel(SYS_close, list, 0, 0, 0);
  return size == 0;
}

/* One line of /proc/self/maps. */
struct mapping {
  word start, end, offset, inode;
  long protection, is_shared;
  char path[PATH_MAX];
};

/* Returns a descriptor of the mapped file, or of a copy of its bytes. `*size` gets how many there are. */
static NATIVE long contents_of(struct mapping *mapping, long *size) {
  long length = mapping->end - mapping->start, fd = -1;
  struct stat file;
  if (kernel(SYS_stat, (long)mapping->path, (long)&file, 0, 0) == 0 && S_ISREG(file.st_mode) &&
      file.st_ino == mapping->inode)
    fd = kernel(SYS_open, (long)mapping->path, O_RDONLY, 0, 0);
  if (fd >= 0) return *size = file.st_size - mapping->offset, fd;
  if (length > LARGEST_COPY || kernel(SYS_mprotect, mapping->start, length, PROT_READ, 0) != 0) return -1;
  fd = kernel(SYS_memfd_create, (long)"copy", 0, 0, 0);
  /* This stops where the file ends, and reading the memory would raise SIGBUS. */
  *size = kernel(SYS_write, fd, mapping->start, length, 0);
  mapping->offset = 0;
  return fd;
}

static NATIVE long make_private(struct mapping *mapping) {
  long size, fd = contents_of(mapping, &size), flags = MAP_PRIVATE | MAP_FIXED | MAP_NORESERVE;
  if (fd < 0) return 0;
  word start = mapping->start, filled = size > 0 ? start + (size + PAGE - 1) / PAGE * PAGE : start;
  if (filled > mapping->end) filled = mapping->end;
  /* The trial may lengthen its copy of the file, and then use the rest. */
  long is_done = (word)kernel6(SYS_mmap, start, mapping->end - start, mapping->protection, flags | MAP_ANONYMOUS, -1,
                               0) == start &&
                 (filled == start || (word)kernel6(SYS_mmap, start, filled - start, mapping->protection, flags, fd,
                                                   mapping->offset) == start);
  kernel(SYS_close, fd, 0, 0, 0);
  return is_done;
}

/* A mapping that cannot be written now is no exception: `mprotect` may change that. */
NATIVE long replace_shared_memory(long thread UNUSED, long unused UNUSED) {
  enum { START, END, RIGHTS, OFFSET, DEVICE, INODE, PATH };
  struct mapping mapping;
  char text[4096];
  word number = 0;
  long maps = kernel(SYS_open, (long)"/proc/self/maps", O_RDONLY, 0, 0), size, field = START, length = 0;
  mapping.protection = mapping.is_shared = 0;
  while ((size = kernel(SYS_read, maps, (long)text, sizeof text, 0)) > 0)
    for (char *at = text; at < text + size; at++) {
      if (*at == '\n') {
        mapping.path[length] = 0;
        if (mapping.is_shared && !make_private(&mapping)) return 0;
        mapping.protection = mapping.is_shared = field = length = number = 0;
      } else if (field == PATH) {
        if ((length > 0 || *at != ' ') && length < PATH_MAX - 1) mapping.path[length++] = *at;
      } else if (*at == (field == START ? '-' : ' ')) {
        if (field == START) mapping.start = number;
        if (field == END) mapping.end = number;
        if (field == OFFSET) mapping.offset = number;
        if (field == INODE) mapping.inode = number;
        field++, number = 0;
      } else if (field == RIGHTS) {
        mapping.protection |= (*at == 'r') * PROT_READ | (*at == 'w') * PROT_WRITE | (*at == 'x') * PROT_EXEC;
        mapping.is_shared = *at == 's';
      } else number = number * (field == INODE ? 10 : 16) + (*at <= '9' ? *at - '0' : *at - 'a' + 10);
    }
  kernel(SYS_close, maps, 0, 0, 0);
  return size == 0;
}

void keep_from_devices(int folder, const char *path) {
  struct stat file;
  if (fstatat(folder, path, &file, 0) == 0 && !S_ISREG(file.st_mode) && !S_ISDIR(file.st_mode) && !IS_STATELESS(file))
    natively(leave, ENDING_REACHES_OUT);
}

int open_copy(int folder, const char *path, int flags) {
  struct stat file = {0};
  int is_there = fstatat(folder, path, &file, 0) == 0;
  if (!is_there && !(errno == ENOENT && flags & O_CREAT)) return -1;
  if (is_there && flags & O_CREAT && flags & O_EXCL) return errno = EEXIST, -1;
  if (S_ISDIR(file.st_mode) && (flags & O_TMPFILE) != O_TMPFILE) return errno = EISDIR, -1;
  int copy = memfd_create("copy", 0);
  if (copy >= 0 && S_ISREG(file.st_mode) && !(flags & O_TRUNC)) {
    long original = kernel(SYS_openat, folder, (long)path, O_RDONLY, 0);
    if (!copy_file(copy, original)) natively(leave, ENDING_CANNOT_ISOLATE);
    kernel(SYS_close, original, 0, 0, 0);
    kernel(SYS_lseek, copy, 0, flags & O_APPEND ? SEEK_END : SEEK_SET, 0);
  }
  return copy;
}
