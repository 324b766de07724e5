/*
 * The test forks a host, which gets copies of its files and shared memory, and has a trap on every line of the product.
 * The host forks each detour, and lifts the traps that one has sprung. So only new lines cost time.
 */
#define _GNU_SOURCE
#include "detours.h"
#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>
#include <unwind.h>

/* The time that a detour may compute for, and that after which it is taken to wait for something that will not come. */
enum { NATIVE_MICROSECONDS = 300000, NATIVE_SECONDS = 3, LEDGER_SECONDS = 60 };
enum { CRASH_STACK_BYTES = 1 << 16, MOST_FRAMES_READ = 256 };

struct result *result;
struct trap *later_entry;
static struct order obeyed;

void __asan_set_error_report_callback(void (*)(const char *)) __attribute__((weak));

__attribute__((noreturn)) static void end_detour(enum detour_end end) {
  result->end = end;
  /* The ledger writes its report at an exit that it sees. */
  for (;;) end == DETOUR_RETURNED ? kernel(SYS_exit_group, 0, 0, 0, 0) : (long)natively(leave, 0);
}

__attribute__((used)) void end_at_return(word *stack) {
  is_busy = 1;
  if (obeyed.results < 1 && !has_thrown) stack[FIRST_RESULT_AT] = 0;
  if (obeyed.results < 2 || has_thrown) stack[SECOND_RESULT_AT] = 0;
  end_detour(is_under_ledger || find_losses(stack, obeyed.kind == ORDER_CONTROL) ? DETOUR_RETURNED : DETOUR_BROKEN);
}

static _Unwind_Reason_Code list_frame(struct _Unwind_Context *context, void *counts) {
  int is_exact = 0, *listed = counts, *seen = listed + 1;
  word address = _Unwind_GetIPInfo(context, &is_exact);
  const struct trap *trap = trap_around(address - !is_exact);
  if (trap) result->stack[(*listed)++] = trap->number;
  return *listed < RESULT_MOST_LISTED && ++*seen < MOST_FRAMES_READ ? _URC_NO_REASON : _URC_END_OF_STACK;
}

static void end_in_crash(const char *report) {
  if (!result) return;
  is_busy = 1;
  result->end = DETOUR_CRASHED;
  for (size_t n = 0; report[n] && n < sizeof result->report; n++) ((char *)result->report)[n] = report[n];
  if (obeyed.is_debugged) raise(SIGSTOP);
  _Unwind_Backtrace(list_frame, (int[2]){0});
  end_detour(DETOUR_CRASHED);
}

static void on_crash(int number) {
  end_in_crash(number == SIGSEGV ? "SIGSEGV" : number == SIGBUS ? "SIGBUS" : "SIGFPE");
}

int is_out_of_descriptors(const char *call UNUSED, void *caller UNUSED) { return 0; }

static void on_exit_called(void) { end_detour(DETOUR_STOPPED); }

/* A test framework may catch any of these, and carry on. */
static void take_over_signals(void) {
  static char stack[CRASH_STACK_BYTES];
  static const int CRASHES[] = {SIGSEGV, SIGBUS, SIGFPE}, ENDINGS[] = {SIGABRT, SIGILL, SIGALRM, SIGPROF, SIGCHLD};
  sigaltstack(&(stack_t){.ss_sp = stack, .ss_size = sizeof stack}, NULL);
  for (size_t n = 0; n < sizeof CRASHES / sizeof *CRASHES; n++)
    sigaction(CRASHES[n], &(struct sigaction){.sa_handler = on_crash, .sa_flags = SA_ONSTACK | SA_RESETHAND}, NULL);
  for (size_t n = 0; n < sizeof ENDINGS / sizeof *ENDINGS; n++) signal(ENDINGS[n], SIG_DFL);
  signal(SIGPIPE, SIG_IGN);
  if (__asan_set_error_report_callback) __asan_set_error_report_callback(end_in_crash);
  atexit(on_exit_called);
}

struct wanted_slot {
  word address, *slot;
  int is_next;
};

static _Unwind_Reason_Code find_slot(struct _Unwind_Context *context, void *argument) {
  struct wanted_slot *wanted = argument;
  word address = _Unwind_GetIP(context), *slot = (word *)_Unwind_GetCFA(context) - 1;
  if (wanted->is_next) return wanted->slot = *slot == address ? slot : NULL, _URC_END_OF_STACK;
  wanted->is_next = address == wanted->address;
  return _URC_NO_REASON;
}

/* The place of the address to which the stopped function returns. */
static word *return_slot_at(const struct trap *trap, const greg_t *registers) {
  if (trap->flags & SPOT_ENTRY) return (word *)registers[REG_RSP];
  struct wanted_slot wanted = {.address = registers[REG_RIP]};
  _Unwind_Backtrace(find_slot, &wanted);
  return wanted.slot;
}

static int status_of(long child) {
  int status = 0;
  while (child > 0 && kernel(SYS_wait4, child, (long)&status, __WALL, 0) == -EINTR) continue;
  return status;
}

static void begin_detour(word *slot, greg_t *registers) {
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  if (obeyed.is_debugged) {
    lift_all();
    prctl(PR_SET_PTRACER, PR_SET_PTRACER_ANY);
    send_news(NEWS_WAITING, 0, getpid(), NULL, 0);
    next_order();
  } else {
    natively(dump_no_core, 0);
    alarm(is_under_ledger ? LEDGER_SECONDS : NATIVE_SECONDS);
    if (!is_under_ledger) setitimer(ITIMER_PROF, &(struct itimerval){.it_value.tv_usec = NATIVE_MICROSECONDS}, NULL);
  }
  kernel(SYS_close, spared_descriptor, 0, 0, 0);
  if (is_under_ledger) ask_valgrind(LEDGER_TRIAL);
  if (!natively(confine, getpid())) end_detour(DETOUR_BROKEN);
  is_busy = 0;
  return_slot = slot;
  change(&obeyed, registers);
  for (struct trap *trap = traps; obeyed.later && !obeyed.is_debugged && trap < traps + trap_count; trap++)
    if (trap->number == obeyed.later) arm(later_entry = trap);
  if (!obeyed.later) *slot = (word)grindgate_return;
}

/* Returns whether this process is the detour. */
static int fork_detour(struct result *shared, word *slot, greg_t *registers) {
  memset(shared, 0, offsetof(struct result, ran));
  long child = slot ? kernel(SYS_clone, 0, 0, 0, 0) : -1;
  if (child == 0) return result = shared, begin_detour(slot, registers), 1;
  int status = status_of(child);
  if (child < 0) shared->end = DETOUR_BROKEN;
  if (WIFSIGNALED(status) && (WTERMSIG(status) == SIGALRM || WTERMSIG(status) == SIGPROF))
    shared->end = DETOUR_TOO_SLOW;
  /* A detour that writes at random may have written here. */
  if (shared->ran_count > RESULT_MOST_SPOTS) shared->ran_count = 0;
  for (unsigned n = 0; n < shared->ran_count; n++) {
    struct trap *trap = &traps[shared->ran[n] % trap_count];
    if (obeyed.kind == ORDER_CONTROL || !(trap->flags & SPOT_AIM)) lift(trap);
    shared->ran[n] = trap->number;
  }
  send_news(NEWS_ENDED, 0, child, shared, offsetof(struct result, ran) + shared->ran_count * sizeof *shared->ran);
  return 0;
}

int make_detours(struct order order, struct trap *trap, ucontext_t *context) {
  greg_t *registers = context->uc_mcontext.gregs;
  word *top = top_of_stack();
  long host = fork_quietly();
  if (host != 0) {
    int status = status_of(host);
    return WIFEXITED(status) && WEXITSTATUS(status) ? WEXITSTATUS(status) : (hang_up(), ORDER_FORGET);
  }
  struct rlimit files;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0});
  word *slot = return_slot_at(trap, registers);
  if (getrlimit(RLIMIT_NOFILE, &files) != 0 || !natively(replace_shared_memory, 0) ||
      !natively(replace_descriptors, files.rlim_max))
    slot = NULL;
  struct result *shared =
      (void *)kernel6(SYS_mmap, 0, sizeof *shared, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  take_over_signals();
  sigemptyset(&context->uc_sigmask);
  for (int n = 0; trap->flags & SPOT_ENTRY && n < 6; n++) kept[n] = registers[ARGUMENTS[n]];
  lift_all();
  if (!is_under_ledger) set_lost_aside((word *)context, top), arm_all(SPOT_PRODUCT);
  for (obeyed = order; obeyed.kind != ORDER_RESUME && obeyed.kind != ORDER_FORGET; obeyed = next_order())
    if (!answers(&obeyed) && fork_detour(shared, slot, registers)) return 0;
  return natively(leave, obeyed.kind);
}
