/*
 * Finds the moment at which each block is lost, in a program that was built at -O0 with -finstrument-functions.
 *
 * Every entry to a function and every return is a step. At a step, memcheck is asked to search for leaks and to
 * list what changed since its last search. If it lists anything, a message with the step's number and stack follows.
 * VARIABLE_STEPS names the steps to search at. Without it, the first steps are all
 * searched, and later ones ever more rarely.
 *
 * This file must be compiled with -O0 and -mgeneral-regs-only, and no entry or exit hook may call the C library: a
 * returning function's result may still be in a floating-point register.
 */
#define _GNU_SOURCE
#include "../common/compiler.h"
#include "../common/valgrind-requests.h"
#include "../protocol.h"
#include <dlfcn.h>
#include <stdarg.h>
#include <stdlib.h>

#ifdef __x86_64__
/* The kind of search that lists only what changed since the one before. */
enum { LIST_CHANGES = 2 };
enum {
  BLOCKS_KEPT = 16,
  CALLS_KEPT = 4096,
  MOST_RANGES = 64,
  MOST_THROWS = 500,
  DENSE_WORK = 1000,
  WORK_PER_STRIDE = 50
};

/* A running function, and the basic blocks that it ran last. */
struct call {
  word *frame;
  word function, blocks[BLOCKS_KEPT], block_count;
};

/* Two words come back in rax and rdx, so returning zeroes wipes any pointer that is left in them. */
struct wiped {
  word rax, rdx;
};

static struct call calls[CALLS_KEPT];
static struct { word first, last, stride; } ranges[MOST_RANGES];
static word range_count, step, searched, work, stride = 1;
static __thread __attribute__((tls_model("initial-exec"))) struct {
  struct call *call;
  word address;
} returning;

struct exceptions {
  void *caught;
  unsigned uncaught;
};
extern struct exceptions *__cxa_get_globals(void) __attribute__((weak));

/* Makes a request with no stale pointer in a scratch register. To Valgrind, its caller seems to be at `address`. */
HIDDEN word grindgate_request(word *arguments, word address);
/* A function returns here, not to its caller, so that the search sees neither its frame nor its registers. */
HIDDEN void grindgate_detour(void);

__asm__(".text\n"
        ".type grindgate_request, @function\n"
        "grindgate_request:\n"
        "  .cfi_startproc\n"
        "  push %rsi\n"
        "  mov %rdi, %rax\n"
        "  xor %ecx, %ecx; xor %edx, %edx; xor %esi, %esi; xor %edi, %edi\n"
        "  xor %r8d, %r8d; xor %r9d, %r9d; xor %r10d, %r10d; xor %r11d, %r11d\n"
        "  rol $3, %rdi; rol $13, %rdi; rol $61, %rdi; rol $51, %rdi; xchg %rbx, %rbx\n"
        "  mov %rdx, %rax\n"
        "  pop %rsi\n"
        "  ret\n"
        "  .cfi_endproc\n"
        ".size grindgate_request, . - grindgate_request\n"
        ".type grindgate_detour, @function\n"
        "grindgate_detour:\n"
        "  .cfi_startproc\n"
        "  push $0\n"
        "  push %rax; push %rdx; push $0\n"
        "  .cfi_def_cfa_offset 32\n"
        "  lea 24(%rsp), %rdi\n"
        "  call grindgate_returned\n"
        "  pop %rdx; pop %rdx; pop %rax\n"
        "  ret\n"
        "  .cfi_endproc\n"
        ".size grindgate_detour, . - grindgate_detour\n");

/* An address that adds only a frame of ours to a stack. Valgrind looks up the byte before a return address. */
#define NOWHERE ((word)request + 1)

static word request(word number, word first, word second) {
  word arguments[6] = {number, first, second};
  return grindgate_request(arguments, NOWHERE);
}

static void say(word address, const char *format, ...) {
  va_list values;
  va_start(values, format);
  word arguments[6] = {REQUEST_PRINT_WITH_STACK, (word)format, (word)&values};
  grindgate_request(arguments, address);
  va_end(values);
}

static int is_due(void) {
  if (range_count == 0) return step - searched >= stride;
  for (word n = 0; n < range_count; n++)
    if (step >= ranges[n].first && step <= ranges[n].last &&
        (step == ranges[n].last || (step - ranges[n].first) % ranges[n].stride == 0))
      return 1;
  return 0;
}

/* A search takes longer as the heap grows, so a large heap gets fewer. */
static void count_work(void) {
  word lost = 0, dubious = 0, reachable = 0, suppressed = 0;
  word arguments[6] = {REQUEST_COUNT_BLOCKS, (word)&lost, (word)&dubious, (word)&reachable, (word)&suppressed};
  grindgate_request(arguments, NOWHERE);
  work += 1 + (lost + dubious + reachable + suppressed) / 1000;
  word doublings = work < DENSE_WORK ? 0 : 1 + (work - DENSE_WORK) / WORK_PER_STRIDE;
  stride = 1UL << (doublings < 40 ? doublings : 40);
}

static void take_step(const char *what, word address, struct call *ended) {
  step++;
  if (!is_due()) return;
  word errors = request(REQUEST_COUNT_ERRORS, 0, 0), previous = searched;
  searched = step;
  request(REQUEST_LEAK_SEARCH, 0, LIST_CHANGES);
  count_work();
  if (request(REQUEST_COUNT_ERRORS, 0, 0) == errors) return;
  say(address, "%s %lu %lu\n", what, previous, step);
  for (word back = 1; ended && back <= BLOCKS_KEPT && back <= ended->block_count; back++)
    say(ended->blocks[(ended->block_count - back) % BLOCKS_KEPT], MESSAGE_BLOCK "\n");
}

HIDDEN void grindgate_returned(word *return_address) {
  *return_address = returning.address;
  take_step(MESSAGE_RETURNED, returning.call->function + 1, returning.call);
}

static struct call *call_with(word *frame) { return &calls[(word)frame / 16 % CALLS_KEPT]; }

/* An inlined function's hooks run in the frame of the function around it, and far from its own start. */
static int is_inlined(word function, word address, word *frame) {
  struct call *around = call_with(frame);
  return address - function > 1024 ||
         (around->frame == frame && function < around->function && around->function < address);
}

/* block-hook.h sends the start of each basic block here too, without a function. */
void __cyg_profile_func_enter(void *function, void *caller UNUSED) {
  word *frame = *(word **)__builtin_frame_address(0), address = (word)__builtin_return_address(0);
  struct call *call = call_with(frame);
  if (!function) {
    if (call->frame == frame) call->blocks[call->block_count++ % BLOCKS_KEPT] = address + 1;
  } else if (!is_inlined((word)function, address, frame)) {
    call->frame = frame;
    call->function = (word)function;
    call->block_count = 0;
    take_step(MESSAGE_ENTERED, NOWHERE, NULL);
  }
}

/* Under its real name, gcc would expect it to return nothing. */
struct wiped exit_hook(void *function, void *caller) __asm__("__cyg_profile_func_exit");
struct wiped exit_hook(void *function, void *caller) {
  word *frame = *(word **)__builtin_frame_address(0);
  struct call *call = call_with(frame);
  if (call->frame != frame || call->function != (word)function) return (struct wiped){0, 0};
  /* An exception that passes through must find the real return address. */
  if (frame[1] == (word)caller && !(__cxa_get_globals && __cxa_get_globals()->uncaught > 0)) {
    returning.call = call;
    returning.address = frame[1];
    frame[1] = (word)grindgate_detour;
  }
  call->frame = NULL;
  return (struct wiped){0, 0};
}

/* The stacks at a throw and at its catch tell which functions the exception left. */
static word throws;

void __cxa_throw(void *object, void *type, void (*destroy)(void *)) {
  if (++throws <= MOST_THROWS) say(NOWHERE, MESSAGE_THROW "\n");
  ((void (*)(void *, void *, void (*)(void *)))dlsym(RTLD_NEXT, "__cxa_throw"))(object, type, destroy);
  abort();
}

void *__cxa_begin_catch(void *exception) {
  if (throws <= MOST_THROWS) say(NOWHERE, MESSAGE_CATCH "\n");
  return ((void *(*)(void *))dlsym(RTLD_NEXT, "__cxa_begin_catch"))(exception);
}

/* What is lost after the last sampled step must show in some range too. */
__attribute__((destructor)) static void take_last_step(void) {
  stride = 1;
  take_step(MESSAGE_ENDED, NOWHERE, NULL);
}

__attribute__((constructor)) static void read_ranges(void) {
  char *text = getenv(VARIABLE_STEPS);
  for (; text && *text && range_count < MOST_RANGES; range_count++) {
    ranges[range_count].first = strtoul(text, &text, 10);
    ranges[range_count].last = strtoul(text, &text, 10);
    ranges[range_count].stride = strtoul(text, &text, 10);
  }
}
#endif
