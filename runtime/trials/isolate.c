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

enum { LARGEST_COPY = 32 << 20, MOST_FDS = 4096 };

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
  struct stat file;
  for (long fd = 0; fd < limit; fd++) {
    /* /dev/null, /dev/zero and the random devices have the major number 1, and no state. */
    if (kernel(SYS_fstat, fd, (long)&file, 0, 0) != 0 || (S_ISCHR(file.st_mode) && file.st_rdev >> 8 == 1)) continue;
    long other = stand_in(fd, file.st_mode);
    if (other < 0 || kernel(SYS_dup2, other, fd, 0, 0) < 0) return 0;
    kernel(SYS_close, other, 0, 0, 0);
  }
  return 1;
}

NATIVE install_filter(long thread, struct sock_fprog *program) {
  /* Or the kernel would dump the core of a trial that it ends. */
  kernel(SYS_prctl, PR_SET_DUMPABLE, 0, 0, 0);
  return kernel(SYS_prctl, PR_SET_NO_NEW_PRIVS, 1, 0, 0) == 0 &&
         kernel(SYS_prctl, PR_SET_SECCOMP, SECCOMP_MODE_FILTER, (long)program, 0) == 0;
}

static int copy_shared_memory(void) {
  static char maps[1 << 18];
  long fd = kernel(SYS_open, (long)"/proc/self/maps", O_RDONLY, 0, 0), size = 0;
  for (long got; (got = kernel(SYS_read, fd, (long)maps + size, sizeof maps - 1 - size, 0)) > 0;) size += got;
  kernel(SYS_close, fd, 0, 0, 0);
  if (size == 0 || size == sizeof maps - 1) return 0;
  for (char *mode = maps; (mode = strstr(mode + 1, "-s "));) {
    if (mode[-3] != ' ' || mode[-1] != 'w') continue;
    char *line = memrchr(maps, '\n', mode - maps) ?: maps, *start = (char *)strtoul(line, &line, 16);
    size_t length = (char *)strtoul(line + 1, NULL, 16) - start;
    void *copy = length > LARGEST_COPY ? MAP_FAILED : mmap(NULL, length, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (copy == MAP_FAILED || mremap(memcpy(copy, start, length), length, length, MREMAP_MAYMOVE | MREMAP_FIXED, start) != start) return 0;
  }
  return 1;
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

static int confine(void) {
  unsigned self = getpid();
  struct sock_filter rules[] = {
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
    ALLOW_IF(kill, 0, self), ALLOW_IF(tgkill, 0, self), ALLOW_IF(tkill, 0, self), ALLOW_IF(prlimit64, 0, 0),
    ANSWER(SECCOMP_RET_KILL_PROCESS),
  };
  return natively(install_filter, &((struct sock_fprog){sizeof rules / sizeof *rules, rules}));
}

static int has_descriptor_between(long first, long limit) {
  DIR *all = opendir("/proc/self/fd");
  int found = !all;
  for (struct dirent *item; all && (item = readdir(all));) found |= atol(item->d_name) >= first && atol(item->d_name) < limit;
  if (all) closedir(all);
  return found;
}

/* Returns whether this process can now do no harm. */
static int isolate(void) {
  struct rlimit files, no_core = {0};
  setrlimit(RLIMIT_CORE, &no_core);
  return getrlimit(RLIMIT_NOFILE, &files) == 0 && copy_shared_memory() &&
         natively(replace_descriptors, files.rlim_cur < MOST_FDS ? files.rlim_cur : MOST_FDS) &&
         (files.rlim_cur <= MOST_FDS || !has_descriptor_between(MOST_FDS, files.rlim_cur)) && confine();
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
