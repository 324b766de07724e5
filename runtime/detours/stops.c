/*
 * What happens at a trap, and the talk with src/run/detours/.
 *
 * A trap must be lifted for its instruction to run. One at which the process stopped is armed again at the next trap,
 * so each has another soon after it. Those that spring within the product rest until it returns to the test.
 */
#define _GNU_SOURCE
#include "detours.h"
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

enum { MOST_BYTES = 1 << 18, STEPS_KEPT = 1 << 12, MOST_TIMES = 2000, READABLE_AT_ONCE = 4096 };
enum { MOST_RESTING = 1 << 14 };

char order_bytes[MOST_BYTES];
static char run_folder[PATH_MAX];
static long connected_in;

static struct step {
  const struct trap *trap;
  word stack, acquired;
} steps[STEPS_KEPT];
static word step_count, steps_before_stop;

/* It stands where the test's present call returns to. */
static struct trap returning;
static struct trap *resting[MOST_RESTING];
static int resting_count;
/* The number of that call's entry, or 0. */
static unsigned called;

void hang_up(void) {
  if (connected_in) kernel(SYS_close, spared_descriptor, 0, 0, 0);
  connected_in = 0;
}

/* A socket's path must be short, and the run's folder may not be. */
static void connect_to_guide(void) {
  hang_up();
  connected_in = getpid();
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  long folder = kernel(SYS_open, (long)run_folder, O_PATH, 0, 0);
  long fd = kernel(SYS_socket, AF_UNIX, SOCK_STREAM, 0, 0);
  snprintf(address.sun_path, sizeof address.sun_path, "/proc/self/fd/%ld/" FILE_GUIDE, folder);
  kernel(SYS_connect, fd, (long)&address, sizeof address, 0);
  spared_descriptor = kernel(SYS_fcntl, fd, F_DUPFD_CLOEXEC, DESCRIPTOR_LAST, 0);
  kernel(SYS_close, fd, 0, 0, 0);
  kernel(SYS_close, folder, 0, 0, 0);
}

static int move_all(long call, const void *bytes, size_t size) {
  for (long done; size > 0; size -= done, bytes = (const char *)bytes + done) {
    done = kernel6(call, spared_descriptor, (long)bytes, size, MSG_NOSIGNAL, 0, 0);
    if (done == -EINTR) done = 0;
    else if (done <= 0) return 0;
  }
  return 1;
}

void send_news(enum news_kind kind, unsigned spot, unsigned process, const void *bytes, size_t size) {
  if (move_all(SYS_sendto, &(struct news){kind, spot, process, size}, sizeof(struct news)))
    move_all(SYS_sendto, bytes, size);
}

struct order next_order(void) {
  struct order order = {0};
  int is_whole = move_all(SYS_recvfrom, &order, sizeof order) && order.size <= MOST_BYTES &&
                 move_all(SYS_recvfrom, order_bytes, order.size);
  return is_whole ? order : (struct order){.kind = ORDER_FORGET};
}

/* The address may be anything, so the kernel reads it. */
static size_t read_memory(word address, size_t most) {
  int ends[2] = {-1, -1};
  size_t size = 0;
  kernel(SYS_pipe, (long)ends, 0, 0, 0);
  for (long part; size < most; size += part) {
    part = READABLE_AT_ONCE - (address + size) % READABLE_AT_ONCE;
    part = kernel(SYS_write, ends[1], address + size, part < (long)(most - size) ? part : (long)(most - size), 0);
    if (part <= 0) break;
    kernel(SYS_read, ends[0], (long)order_bytes + size, part, 0);
  }
  kernel(SYS_close, ends[0], 0, 0, 0);
  kernel(SYS_close, ends[1], 0, 0, 0);
  return size;
}

/* Only one that can be put back as it was: not a pipe, and not one that is written to. */
static size_t read_stream(FILE *stream, size_t most) {
  enum { MARK = 0xfbad, NO_READS = 4 };
  if (read_memory((word)stream, sizeof *stream) < sizeof *stream || (unsigned)stream->_flags >> 16 != MARK ||
      stream->_flags & (NO_READS | _IO_EOF_SEEN | _IO_ERR_SEEN))
    return 0;
  long at = ftell(stream);
  size_t size = at < 0 ? 0 : fread(order_bytes, 1, most, stream);
  if (at >= 0) fseek(stream, at, SEEK_SET);
  return size;
}

int answers(const struct order *order) {
  if (order->kind != ORDER_READ && order->kind != ORDER_READ_STREAM) return 0;
  word address;
  memcpy(&address, order_bytes, sizeof address);
  size_t most = order->length < MOST_BYTES ? order->length : MOST_BYTES;
  size_t size = order->kind == ORDER_READ ? read_memory(address, most) : read_stream((FILE *)address, most);
  send_news(NEWS_BYTES, 0, 0, order_bytes, size);
  return 1;
}

unsigned origin_of(word serial) {
  word frame = steps[(steps_before_stop - 1) % STEPS_KEPT].stack;
  for (word n = steps_before_stop; n-- > 0 && steps_before_stop - n <= STEPS_KEPT;) {
    const struct step *step = &steps[n % STEPS_KEPT];
    if (step->stack < frame) continue;
    if (step->acquired < serial) return n + 1 == steps_before_stop ? 0 : step->trap->number;
    if (step->trap->flags & SPOT_FIRST) break;
  }
  return 0;
}

/* Returns whether this process is now a detour. */
static int stop_at(struct trap *trap, ucontext_t *context) {
  word arguments[6];
  for (int n = 0; n < 6; n++) arguments[n] = context->uc_mcontext.gregs[ARGUMENTS[n]];
  steps_before_stop = step_count;
  if (connected_in != getpid()) connect_to_guide();
  send_news(NEWS_STOPPED, trap->number, connected_in, arguments, sizeof arguments);
  struct order order;
  do order = next_order();
  while (answers(&order));
  int last = order.kind < ORDER_CONTROL ? (int)order.kind : make_detours(order, trap, context);
  trap->is_forgotten = last == ORDER_FORGET;
  return last == 0;
}

static int is_called_by_test(const word *stack) {
  const struct trap *caller = trap_around(*stack - 1);
  return caller && caller->flags & SPOT_TEST;
}

static void end_call(void) {
  while (resting_count > 0) arm(resting[--resting_count]);
  if (returning.start) lift(&returning);
  returning.start = NULL, called = 0;
}

static void in_test(struct trap *trap, ucontext_t *context) {
  static struct trap *lifted;
  word *stack = (word *)context->uc_mcontext.gregs[REG_RSP];
  int is_call = trap->flags & SPOT_ENTRY && is_called_by_test(stack);
  if (lifted && lifted != trap) arm(lifted);
  lifted = NULL;
  if (trap == &returning) return end_call();
  if (is_call) end_call(), lift(trap);
  if (trap->flags & SPOT_STEP) {
    note_descriptors();
    steps[step_count++ % STEPS_KEPT] = (struct step){trap, (word)stack, acquired};
  }
  int stops = (is_call || trap->flags & SPOT_BRANCH) && !trap->is_forgotten;
  if (stops && stop_at(trap, context)) return;
  if (is_call) {
    returning = (struct trap){.start = (unsigned char *)*stack, .original = *(unsigned char *)*stack};
    arm(&returning);
    called = trap->number;
  }
  if (called && trap->flags & SPOT_AIM && connected_in == getpid())
    send_news(NEWS_RAN, trap->number, connected_in, &called, sizeof called);
  if (is_call || trap->flags & SPOT_STEP) lifted = ++trap->times < MOST_TIMES ? trap : NULL;
  else if (resting_count < MOST_RESTING) resting[resting_count++] = trap;
}

static void in_detour(struct trap *trap, word *stack) {
  if (trap == later_entry && is_called_by_test(stack)) *stack = (word)grindgate_return;
  if (result->ran_count < RESULT_MOST_SPOTS) result->ran[result->ran_count++] = trap - traps;
}

/* Returns whether it was one of our traps. Another thread may have lifted it since it sprang. */
static int spring(unsigned char *address, ucontext_t *context, int is_own_code) {
  struct trap *trap = address == returning.start ? &returning : trap_around((word)address);
  int is_known = trap && trap->start == address;
  if (is_known) lift(trap);
  if (*address == BREAKPOINT) return 0;
  context->uc_mcontext.gregs[REG_RIP] = (word)address;
  if (is_known && result) in_detour(trap, (word *)context->uc_mcontext.gregs[REG_RSP]);
  else if (is_known && !is_own_code) in_test(trap, context);
  return 1;
}

static void on_trap(int number, siginfo_t *details, void *given) {
  static int is_taken;
  ucontext_t *context = given;
  int error = errno, was_busy = is_busy;
  while (!was_busy && __atomic_exchange_n(&is_taken, 1, __ATOMIC_ACQUIRE)) kernel(SYS_sched_yield, 0, 0, 0, 0);
  is_busy = 1;
  int is_ours =
      details->si_code > 0 && spring((unsigned char *)context->uc_mcontext.gregs[REG_RIP] - 1, context, was_busy);
  is_busy = was_busy;
  if (!was_busy) __atomic_store_n(&is_taken, 0, __ATOMIC_RELEASE);
  errno = error;
  if (!is_ours) signal(number, SIG_DFL), raise(number);
}

__attribute__((constructor)) static void grindgate_detours(void) {
  const char *spots = getenv(VARIABLE_SPOTS), *folder = getenv(VARIABLE_RUN), *preloads = getenv("LD_PRELOAD");
  if (!spots || !folder || !load_traps(spots)) return;
  snprintf(run_folder, sizeof run_folder, "%s", folder);
  is_under_ledger = preloads && strstr(preloads, "vgpreload_ledger");
  if (!is_under_ledger) follow_resources();
  sigaction(SIGTRAP, &(struct sigaction){.sa_sigaction = on_trap, .sa_flags = SA_SIGINFO | SA_NODEFER}, NULL);
  arm_all(SPOT_ENTRY | SPOT_STEP | SPOT_WATCHED);
}
