/*
 * Keeps a trial from harming the test that it was forked from. It gets copies of the open files and of shared memory, and
 * the kernel ends it at any system call that could be felt outside.
 *
 * What is marked NATIVE runs on the real processor, unseen by Valgrind, and may call nothing but the kernel. That way a
 * replaced descriptor keeps the stack at which the program opened it.
 */
#include <dirent.h>
#include <errno.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <signal.h>
#include <stddef.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#define NATIVE __attribute__((noinline, no_stack_protector)) static long
#define natively(function, argument) ask_valgrind(REQUEST_CALL_NATIVELY, (word)function, (word)(argument))

enum { LARGEST_COPY = 32 << 20, THIS_PROCESS = 0x7654321 };

static inline __attribute__((always_inline)) long kernel(long number, long a, long b, long c, long d) {
  register long fourth __asm__("r10") = d, fifth __asm__("r8") = 0;
  __asm__ volatile("syscall" : "+a"(number) : "D"(a), "S"(b), "d"(c), "r"(fourth), "r"(fifth) : "rcx", "r11", "memory");
  return number;
}

/* Fills `copy` from `original`, and returns whether all of it fitted. */
NATIVE copy_file(long copy, long original) {
  long offset = 0, sent;
  do sent = kernel(SYS_sendfile, copy, original, (long)&offset, 1 << 20);
  while (sent > 0 && offset <= LARGEST_COPY);
  return sent == 0;
}

/* A descriptor like `fd` that shares nothing with it. A pipe, a socket or a device becomes /dev/null. */
NATIVE stand_in(long fd, long mode) {
  if (!S_ISREG(mode) && !S_ISDIR(mode)) return kernel(SYS_open, (long)"/dev/null", O_RDWR, 0, 0);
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

/* Valgrind's own descriptors lie above `limit`. */
NATIVE replace_descriptors(long thread, long limit) {
  long entries[512], list = kernel(SYS_open, (long)"/proc/self/fd", O_RDONLY, 0, 0), size;
  struct stat file;
  while ((size = kernel(SYS_getdents64, list, (long)entries, sizeof entries, 0)) > 0)
    for (char *at = (char *)entries; at < (char *)entries + size; at += ((struct dirent64 *)at)->d_reclen) {
      long fd = 0;
      for (const char *digit = ((struct dirent64 *)at)->d_name; *digit; digit++) fd = *digit == '.' ? limit : fd * 10 + *digit - '0';
      if (fd >= limit || fd == list || kernel(SYS_fstat, fd, (long)&file, 0, 0) != 0) continue;
      /* /dev/null, /dev/zero and the random devices have the major number 1, and no state. */
      if (S_ISCHR(file.st_mode) && file.st_rdev >> 8 == 1) continue;
      long other = stand_in(fd, file.st_mode);
      if (other < 0 || kernel(SYS_dup2, other, fd, 0, 0) < 0) return 0;
      kernel(SYS_close, other, 0, 0, 0);
    }
  kernel(SYS_close, list, 0, 0, 0);
  return size == 0;
}

/* Gives the bounds of the first mapping that is shared and writable. Returns 0 if there is none, and less on an error. */
NATIVE find_shared_memory(long thread, word *bounds) {
  char text[4096];
  long maps = kernel(SYS_open, (long)"/proc/self/maps", O_RDONLY, 0, 0), size = 0, field = 0, is_writable = 0, is_found = 0;
  bounds[0] = bounds[1] = 0;
  while (!is_found && (size = kernel(SYS_read, maps, (long)text, sizeof text, 0)) > 0)
    for (char *at = text; at < text + size && !is_found; at++) {
      if (*at == '\n') bounds[0] = bounds[1] = field = is_writable = 0;
      else if (*at == ' ' || (*at == '-' && field == 0)) field++;
      else if (field < 2) bounds[field] = bounds[field] * 16 + (*at <= '9' ? *at - '0' : *at - 'a' + 10);
      else if (field == 2) is_writable |= *at == 'w', is_found = is_writable && *at == 's';
    }
  kernel(SYS_close, maps, 0, 0, 0);
  return is_found ? 1 : size;
}

static int copy_shared_memory(void) {
  word bounds[2];
  long found;
  while ((found = natively(find_shared_memory, bounds)) > 0) {
    void *start = (void *)bounds[0];
    size_t length = bounds[1] - bounds[0];
    void *copy = length > LARGEST_COPY ? MAP_FAILED : mmap(NULL, length, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (copy == MAP_FAILED || mremap(memcpy(copy, start, length), length, length, MREMAP_MAYMOVE | MREMAP_FIXED, start) != start) return 0;
  }
  return found == 0;
}

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define ANSWER(how) BPF_STMT(BPF_RET | BPF_K, how)
#define ON(name, how) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_##name, 0, 1), ANSWER(how)
#define ALLOW(name) ON(name, SECCOMP_RET_ALLOW)
/* Error paths often remove what they had made. The call returns 0, and does nothing. */
#define PRETEND(name) ON(name, SECCOMP_RET_ERRNO)
#define CHECK(name, at, test, value, if_so, if_not) \
  BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_##name, 0, 4), LOAD(args[at]), BPF_JUMP(BPF_JMP | test | BPF_K, value, 0, 1), ANSWER(if_so), ANSWER(if_not)
#define ALLOW_IF(name, at, value) CHECK(name, at, BPF_JEQ, value, SECCOMP_RET_ALLOW, SECCOMP_RET_KILL_PROCESS)
#define ALLOW_READING(name, at) CHECK(name, at, BPF_JSET, O_ACCMODE | O_CREAT | O_TRUNC, SECCOMP_RET_KILL_PROCESS, SECCOMP_RET_ALLOW)

NATIVE confine(long thread, long self) {
  static struct sock_filter RULES[] = {
    LOAD(arch), BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, AUDIT_ARCH_X86_64, 1, 0), ANSWER(SECCOMP_RET_KILL_PROCESS), LOAD(nr),
    ALLOW(read), ALLOW(write), ALLOW(readv), ALLOW(writev), ALLOW(pread64), ALLOW(pwrite64), ALLOW(lseek), ALLOW(close),
    ALLOW(sendfile), ALLOW(ftruncate), ALLOW(fsync), ALLOW(fdatasync), ALLOW(fcntl), ALLOW(flock), ALLOW(fadvise64),
    ALLOW(dup), ALLOW(dup2), ALLOW(dup3), ALLOW(pipe), ALLOW(pipe2), ALLOW(memfd_create), ALLOW(eventfd2),
    ALLOW(socket), ALLOW(socketpair), ALLOW(getsockname), ALLOW(getpeername), ALLOW(getsockopt), ALLOW(setsockopt),
    ALLOW(shutdown), ALLOW(recvfrom), ALLOW(poll), ALLOW(ppoll), ALLOW(select), ALLOW(pselect6),
    ALLOW(stat), ALLOW(fstat), ALLOW(lstat), ALLOW(newfstatat), ALLOW(statx), ALLOW(access), ALLOW(faccessat),
    ALLOW(readlink), ALLOW(readlinkat), ALLOW(getdents64), ALLOW(getcwd), ALLOW(chdir), ALLOW(fchdir), ALLOW(umask),
    ALLOW(mmap), ALLOW(munmap), ALLOW(mremap), ALLOW(mprotect), ALLOW(madvise), ALLOW(msync), ALLOW(brk), ALLOW(futex),
    ALLOW(rt_sigaction), ALLOW(rt_sigprocmask), ALLOW(rt_sigreturn), ALLOW(rt_sigtimedwait), ALLOW(sigaltstack),
    ALLOW(getpid), ALLOW(gettid), ALLOW(getuid), ALLOW(geteuid), ALLOW(getgid), ALLOW(getegid), ALLOW(uname),
    ALLOW(getrlimit), ALLOW(setrlimit), ALLOW(getrusage), ALLOW(sysinfo), ALLOW(getrandom), ALLOW(sched_yield),
    ALLOW(sched_getaffinity), ALLOW(clock_gettime), ALLOW(gettimeofday), ALLOW(time), ALLOW(nanosleep),
    ALLOW(clock_nanosleep), ALLOW(exit), ALLOW(exit_group),
    PRETEND(unlink), PRETEND(unlinkat), PRETEND(rmdir), PRETEND(rename), PRETEND(renameat), PRETEND(chmod), PRETEND(fchmod),
    ALLOW_READING(open, 1), ALLOW_READING(openat, 2), ALLOW_IF(ioctl, 1, TCGETS), ALLOW_IF(sendto, 5, 0),
    ALLOW_IF(kill, 0, THIS_PROCESS), ALLOW_IF(tgkill, 0, THIS_PROCESS), ALLOW_IF(tkill, 0, THIS_PROCESS), ALLOW_IF(prlimit64, 0, 0),
    ANSWER(SECCOMP_RET_KILL_PROCESS),
  };
  struct sock_fprog program = {sizeof RULES / sizeof *RULES, RULES};
  for (struct sock_filter *rule = RULES; rule < RULES + program.len; rule++)
    if (rule->k == THIS_PROCESS) rule->k = self;
  /* Or the kernel would dump the core of a trial that it ends. */
  kernel(SYS_prctl, PR_SET_DUMPABLE, 0, 0, 0);
  return kernel(SYS_prctl, PR_SET_NO_NEW_PRIVS, 1, 0, 0) == 0 &&
         kernel(SYS_prctl, PR_SET_SECCOMP, SECCOMP_MODE_FILTER, (long)&program, 0) == 0;
}

/* Returns whether this process can now do no harm. */
static int isolate(void) {
  struct rlimit files, no_core = {0};
  setrlimit(RLIMIT_CORE, &no_core);
  return getrlimit(RLIMIT_NOFILE, &files) == 0 && copy_shared_memory() &&
         natively(replace_descriptors, files.rlim_cur) &&
         natively(confine, getpid());
}

/* What a trial gets when it opens a file for writing: a copy in memory. */
static int open_copy(int folder, const char *path, int flags) {
  long original = kernel(SYS_openat, folder, (long)path, O_RDONLY | O_NONBLOCK, 0);
  if (original < 0 && !(original == -ENOENT && flags & O_CREAT)) return errno = -original, -1;
  struct stat file = {0};
  kernel(SYS_fstat, original, (long)&file, 0, 0);
  int error = original < 0 ? 0 : flags & O_EXCL ? EEXIST : S_ISDIR(file.st_mode) ? EISDIR : 0;
  int copy = error ? -1 : memfd_create("copy", 0);
  if (copy >= 0 && S_ISREG(file.st_mode) && !(flags & O_TRUNC)) copy_file(copy, original);
  if (copy >= 0) kernel(SYS_lseek, copy, 0, flags & O_APPEND ? SEEK_END : SEEK_SET, 0);
  if (original >= 0) kernel(SYS_close, original, 0, 0, 0);
  if (error) errno = error;
  return copy;
}
