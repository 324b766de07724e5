/* Has the kernel refuse every system call of a trial that could be felt outside it. What is not listed is refused. */
#define _GNU_SOURCE
#include "isolation.h"
#include <errno.h>
#include <fcntl.h>
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <stddef.h>
#include <sys/ioctl.h>
#include <sys/prctl.h>

/* These are put into the rules before they are used. */
enum { THIS_PROCESS = 0x7654321, THIS_DESCRIPTOR };
/* Every call that Linux has added since 5.0 has this number or a higher one. */
enum {
  FIRST_NEW_CALL = 424,
  FACCESSAT2 = 439,
  UNIX_SOCKET = 1,
  IP4_SOCKET = 2,
  IP6_SOCKET = 10,
  SOCKET_TYPE = 3,
  NAME_A_MAPPING = 0x53564d41
};

#define GO_AHEAD SECCOMP_RET_ALLOW
#define END_TRIAL SECCOMP_RET_KILL_PROCESS
/* The call returns 0, and does nothing. */
#define DO_NOTHING SECCOMP_RET_ERRNO

#define LOAD(field) BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(struct seccomp_data, field))
#define ANSWER(how) BPF_STMT(BPF_RET | BPF_K, how)
#define IF(test, value, how) BPF_JUMP(BPF_JMP | test | BPF_K, value, 0, 1), ANSWER(how)
#define UNLESS(value, how) BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, value, 1, 0), ANSWER(how)
#define ON(name, how) IF(BPF_JEQ, SYS_##name, how)
#define ON_ARGUMENT(name, at, test, value, how) \
  BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_##name, 0, 4), LOAD(args[at]), IF(test, value, how), LOAD(nr)
#define ALLOW(name) ON(name, GO_AHEAD)
#define PRETEND(name) ON(name, DO_NOTHING)
#define ALLOW_IF(name, at, value) ON_ARGUMENT(name, at, BPF_JEQ, value, GO_AHEAD)
#define ALLOW_READING(name, at) ON_ARGUMENT(name, at, BPF_JSET, O_ACCMODE | O_CREAT | O_TRUNC, END_TRIAL), ALLOW(name)

/* The formatter would give each rule a line, and part it from those of its kind. */
/* clang-format off */
static struct sock_filter RULES[] = {
  LOAD(arch), UNLESS(AUDIT_ARCH_X86_64, END_TRIAL), LOAD(nr),
  /* Whatever is open for writing is the trial's own. */
  ALLOW(read), ALLOW(write), ALLOW(readv), ALLOW(writev), ALLOW(pread64), ALLOW(pwrite64), ALLOW(preadv), ALLOW(pwritev),
  ALLOW(lseek), ALLOW(close), ALLOW(sendfile), ALLOW(ftruncate), ALLOW(fallocate), ALLOW(fsync), ALLOW(fdatasync), ALLOW(fadvise64),
  ALLOW(dup), ALLOW(dup2), ALLOW(dup3), ALLOW(pipe), ALLOW(pipe2), ALLOW(memfd_create), ALLOW(eventfd2), ALLOW(epoll_create1),
  ALLOW(poll), ALLOW(ppoll), ALLOW(select), ALLOW(pselect6), ALLOW_READING(open, 1), ALLOW_READING(openat, 2),
  /* These kinds of socket lead nowhere until they are given an address. */
  ALLOW_IF(socket, 0, UNIX_SOCKET), ALLOW_IF(socket, 0, IP4_SOCKET), ALLOW_IF(socket, 0, IP6_SOCKET), ALLOW(socketpair),
  ALLOW(getsockname), ALLOW(getpeername), ALLOW(getsockopt), ALLOW(recvfrom), ALLOW(recvmsg), ALLOW_IF(sendto, 5, 0),
  PRETEND(setsockopt), PRETEND(shutdown), PRETEND(epoll_ctl),
  /* A lock on a file that is open for reading would be a lock on the real file. */
  ALLOW_IF(fcntl, 1, F_DUPFD), ALLOW_IF(fcntl, 1, F_DUPFD_CLOEXEC), ALLOW_IF(fcntl, 1, F_GETFD), ALLOW_IF(fcntl, 1, F_SETFD),
  ALLOW_IF(fcntl, 1, F_GETFL), ALLOW_IF(fcntl, 1, F_SETFL), ALLOW_IF(fcntl, 1, F_GETLK), ALLOW_IF(fcntl, 1, F_OFD_GETLK),
  PRETEND(fcntl), PRETEND(flock),
  /* A trial has no terminal and no device. */
  ALLOW_IF(ioctl, 1, FIONREAD), ALLOW_IF(ioctl, 1, FIONBIO), ALLOW_IF(ioctl, 1, FIOCLEX), ON(ioctl, SECCOMP_RET_ERRNO | ENOTTY),
  ALLOW(stat), ALLOW(fstat), ALLOW(lstat), ALLOW(newfstatat), ALLOW(statx), ALLOW(statfs), ALLOW(fstatfs), ALLOW(access),
  ALLOW(faccessat), IF(BPF_JEQ, FACCESSAT2, GO_AHEAD), ALLOW(readlink), ALLOW(readlinkat), ALLOW(getdents64), ALLOW(getcwd),
  ALLOW(chdir), ALLOW(fchdir), ALLOW(umask),
  /* Error paths often remove what they had made. */
  PRETEND(unlink), PRETEND(unlinkat), PRETEND(rmdir), PRETEND(rename), PRETEND(renameat), PRETEND(renameat2), PRETEND(chmod),
  PRETEND(fchmod), PRETEND(fchmodat), PRETEND(fchown), PRETEND(utimensat),
  ALLOW(mmap), ALLOW(munmap), ALLOW(mremap), ALLOW(mprotect), ALLOW(madvise), ALLOW(msync), ALLOW(mincore), ALLOW(brk), ALLOW(futex),
  PRETEND(mlock), PRETEND(munlock), ALLOW_IF(prctl, 0, NAME_A_MAPPING), ALLOW_IF(prctl, 0, PR_GET_NAME), ALLOW_IF(prctl, 0, PR_SET_NAME),
  ALLOW(rt_sigaction), ALLOW(rt_sigprocmask), ALLOW(rt_sigreturn), ALLOW(rt_sigtimedwait), ALLOW(rt_sigpending), ALLOW(sigaltstack),
  ALLOW_IF(kill, 0, THIS_PROCESS), ALLOW_IF(tgkill, 0, THIS_PROCESS), ALLOW_IF(tkill, 0, THIS_PROCESS), ALLOW(alarm), ALLOW(setitimer),
  ALLOW(getpid), ALLOW(getppid), ALLOW(getpgrp), ALLOW(gettid), ALLOW(getuid), ALLOW(geteuid), ALLOW(getgid), ALLOW(getegid),
  ALLOW(getgroups), ALLOW(uname), ALLOW(getrlimit), ALLOW(setrlimit), ALLOW_IF(prlimit64, 0, 0), ALLOW(getrusage), ALLOW(times),
  ALLOW(sysinfo), ALLOW(getrandom), ALLOW(getcpu), ALLOW(sched_yield), ALLOW(sched_getaffinity), ALLOW(clock_gettime),
  ALLOW(clock_getres), ALLOW(gettimeofday), ALLOW(time), ALLOW(nanosleep), ALLOW(clock_nanosleep), ALLOW(restart_syscall),
  ALLOW(exit), ALLOW(exit_group),
  /* A library that prefers a new call must also work on a kernel without it, and then makes the old one. */
  IF(BPF_JGE, FIRST_NEW_CALL, SECCOMP_RET_ERRNO | ENOSYS),
  ANSWER(END_TRIAL),
};

/* A stand-in has none of the real peer's answers. Going on without them would be a second fault, in a control too. */
static struct sock_filter STAND_IN_RULES[] = {
  LOAD(args[0]), UNLESS(THIS_DESCRIPTOR, GO_AHEAD), LOAD(nr),
  /* Valgrind 3.27 asks this of each descriptor that is closed. */
  ON_ARGUMENT(getsockopt, 2, BPF_JEQ, SOCKET_TYPE, GO_AHEAD),
  ON(read, END_TRIAL), ON(readv, END_TRIAL), ON(recvfrom, END_TRIAL), ON(recvmsg, END_TRIAL), ON(sendto, END_TRIAL),
  ON(getsockname, END_TRIAL), ON(getpeername, END_TRIAL), ON(getsockopt, END_TRIAL), ON_ARGUMENT(ioctl, 1, BPF_JEQ, FIONREAD, END_TRIAL),
  /* Asking whether it is a terminal is harmless, in whichever way the C library does. */
  UNLESS(SYS_ioctl, GO_AHEAD), LOAD(args[1]), BPF_STMT(BPF_ALU | BPF_AND | BPF_K, 0xff00), UNLESS('T' << 8, END_TRIAL),
  ANSWER(GO_AHEAD),
};
/* clang-format on */

static NATIVE long add_filter(const struct sock_filter *rules, long count, long placeholder, long value) {
  struct sock_filter filled[sizeof RULES / sizeof *RULES];
  for (long n = 0; n < count; n++) {
    filled[n] = rules[n];
    if (filled[n].k == placeholder) filled[n].k = value;
  }
  struct sock_fprog program = {count, filled};
  return kernel(SYS_prctl, PR_SET_SECCOMP, SECCOMP_MODE_FILTER, (long)&program, 0) == 0;
}

NATIVE long dump_no_core(long thread UNUSED, long unused UNUSED) { return kernel(SYS_prctl, PR_SET_DUMPABLE, 0, 0, 0); }

NATIVE long confine(long thread UNUSED, long self) {
  if (kernel(SYS_prctl, PR_SET_NO_NEW_PRIVS, 1, 0, 0) != 0) return 0;
  for (long n = 0; n < stand_in_count; n++)
    if (!add_filter(STAND_IN_RULES, sizeof STAND_IN_RULES / sizeof *STAND_IN_RULES, THIS_DESCRIPTOR, stand_ins[n]))
      return 0;
  return add_filter(RULES, sizeof RULES / sizeof *RULES, THIS_PROCESS, self);
}
