/*
 * A trial is a fork of the test in which one call fails. It ends as soon as the product returns to the test, which
 * still holds all that it was given. So what is lost by then is the product's doing, and the test never sees the
 * failure.
 *
 * A trial that shows something is followed by a control, in which the call succeeds. Each has an XML file of its own,
 * with a message where it starts and one where it ends.
 */
#define _GNU_SOURCE
#include "../common/descriptor-holders.h"
#include "trials.h"
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

word lost_before;
int is_control, is_under_ledger;
__thread __attribute__((tls_model("initial-exec"))) int is_busy;
static word *stack_top, errors_before;

struct wait {
  long child, milliseconds;
};

/* Natively, so that the test's other threads stand still too. */
static NATIVE long wait_for(long thread UNUSED, struct wait *wait) {
  int status = 0;
  long waited = 0;
  struct timespec millisecond = {0, 1000000};
  for (; kernel(SYS_wait4, wait->child, (long)&status, WNOHANG | __WALL, 0) == 0; waited++) {
    if (waited == wait->milliseconds) kernel(SYS_kill, wait->child, SIGKILL, 0, 0);
    kernel(SYS_nanosleep, (long)&millisecond, 0, 0, 0);
  }
  if (WIFEXITED(status))
    return WEXITSTATUS(status) >= ENDING_CLEAN && WEXITSTATUS(status) < ENDING_VANISHED ? WEXITSTATUS(status)
                                                                                        : ENDING_VANISHED;
  if (WTERMSIG(status) == SIGKILL) return waited > wait->milliseconds ? ENDING_TOO_SLOW : ENDING_VANISHED;
  return WTERMSIG(status) == SIGSYS ? ENDING_REACHES_OUT : ENDING_DIED;
}

void say_here(const char *format, ...) {
  va_list values;
  va_start(values, format);
  ask_valgrind(REQUEST_PRINT_WITH_STACK, (word)format, (word)&values);
  va_end(values);
}

static NATIVE long count_open(long thread UNUSED, long unused UNUSED) {
  long count = 0;
  for (int fd = DESCRIPTOR_FIRST; fd <= DESCRIPTOR_LAST; fd++) count += kernel(SYS_fcntl, fd, F_GETFD, 0, 0) >= 0;
  return count;
}

static NATIVE long lowest_free(long thread UNUSED, long unused UNUSED) {
  long fd = kernel(SYS_open, (long)"/dev/null", O_RDONLY, 0, 0);
  kernel(SYS_close, fd, 0, 0, 0);
  return fd;
}

static NATIVE long close_unseen(long thread UNUSED, long fd) { return kernel(SYS_close, fd, 0, 0, 0); }

word lost_bytes(void) {
  word lost = 0, other;
  ask_valgrind(REQUEST_LEAK_SEARCH, 1);
  ask_valgrind(REQUEST_LEAKED_BYTES, (word)&lost, (word)&other, (word)&other, (word)&other);
  return lost;
}

/* Closes the descriptors that something still holds, and says whether any is left. */
static int loses_descriptor(const word *stack) {
  if (natively(count_open, 0) == 0) return 0;
  int is_known = stack_top > stack && find_holders(stack, stack_top);
  for (int fd = DESCRIPTOR_FIRST; fd <= DESCRIPTOR_LAST; fd++)
    if (!is_known || is_held[fd]) close(fd);
  return natively(count_open, 0) > 0;
}

/* Valgrind's report at exit takes longer than the trial, so a clean one leaves without it. */
__attribute__((noinline, noreturn)) static void end_trial(const char *how, const word *stack) {
  is_busy = 1;
  while (is_under_ledger) kernel(SYS_exit_group, ENDING_CLEAN, 0, 0, 0);
  int shows = is_control || ask_valgrind(REQUEST_COUNT_ERRORS) > errors_before;
  say_here(MESSAGE_END " %s\n", how);
  shows |= loses_descriptor(stack);
  if (!shows && lost_bytes() <= lost_before) natively(leave, ENDING_CLEAN);
  for (int fd = 3; fd < DESCRIPTOR_FIRST; fd++) close(fd);
  for (;;) kernel(SYS_exit_group, ENDING_SHOWS_SOMETHING, 0, 0, 0);
}

static void end_trial_here(const char *how) {
  __builtin_unwind_init(); /* puts the caller's registers on the stack */
  word bottom = 0;
  end_trial(how, &bottom);
}

static void on_abort(int signal UNUSED) { end_trial_here(WORD_STOPPED); }
/* `__builtin_trap` is the instruction `ud2`. Any other that is illegal is a crash, which comes again on return. */
static void on_illegal(int number, siginfo_t *details UNUSED, void *context) {
  if (*(unsigned short *)((ucontext_t *)context)->uc_mcontext.gregs[REG_RIP] == 0x0b0f) end_trial_here(WORD_STOPPED);
  signal(number, SIG_DFL);
}

void on_exit_called(void) { end_trial_here(WORD_STOPPED); }

__attribute__((used)) void end_at_return(word *stack) { end_trial(WORD_RETURNED, stack); }

/* Returns whether this process can now do no harm. */
static int isolate(void) {
  struct rlimit files, no_core = {0};
  setrlimit(RLIMIT_CORE, &no_core);
  if (getrlimit(RLIMIT_NOFILE, &files) != 0 || !natively(replace_shared_memory, 0) ||
      !natively(replace_descriptors, files.rlim_max))
    return 0;
  if (is_under_ledger) ask_valgrind(LEDGER_TRIAL);
  natively(dump_no_core, 0);
  return natively(confine, getpid());
}

/* A plain `clone` runs no fork handlers, and sends no SIGCHLD. */
int fork_trial(word *slot, long milliseconds, void *shared, size_t shared_size) {
  word *top = top_of_stack();
  long next_descriptor = natively(lowest_free, 0), child = kernel(SYS_clone, 0, 0, 0, 0);
  struct wait wait = {child, milliseconds};
  if (child != 0) return child < 0 ? ENDING_VANISHED : natively(wait_for, &wait);

  prctl(PR_SET_PDEATHSIG, SIGKILL);
  munmap(shared, shared_size);
  /* Valgrind leaves a spare descriptor of the child's XML file there, which would make every trial seem to lose one. */
  natively(close_unseen, next_descriptor);
  /* A test framework may catch a crash, and carry on. */
  static const int CRASHES[] = {SIGSEGV, SIGBUS, SIGFPE};
  for (size_t n = 0; n < sizeof CRASHES / sizeof *CRASHES; n++) signal(CRASHES[n], SIG_DFL);
  signal(SIGABRT, on_abort);
  signal(SIGTRAP, on_abort);
  sigaction(SIGILL, &(struct sigaction){.sa_sigaction = on_illegal, .sa_flags = SA_SIGINFO}, NULL);
  signal(SIGPIPE, SIG_IGN);
  atexit(on_exit_called);
  if (!isolate()) natively(leave, ENDING_CANNOT_ISOLATE);
  stack_top = top;
  errors_before = ask_valgrind(REQUEST_COUNT_ERRORS);
  return_slot = slot;
  return 0;
}
