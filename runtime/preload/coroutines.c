/* Tells memcheck of each stack that is given to makecontext. It would take a switch between two of them for a huge
 * frame. */
#define _GNU_SOURCE
#include "../common/valgrind-requests.h"
#include "preload.h"
#include <dlfcn.h>
#include <stdarg.h>
#include <ucontext.h>

enum { MOST_ARGUMENTS = 12, REMEMBERED = 1021 };

/* Valgrind searches its list of stacks at every switch, so a stack that is used again is not added again. */
static void register_stack(unsigned long start, unsigned long size) {
  /* Inverted, or these would count as pointers to a stack that the program has lost. */
  static struct { unsigned long inverted, size; } known[REMEMBERED];
  int slot = start / 16 % REMEMBERED;
  if (known[slot].inverted == ~start && known[slot].size == size) return;
  known[slot].inverted = ~start;
  known[slot].size = size;
  ask_valgrind(REQUEST_REGISTER_STACK, start, start + size);
}

void makecontext(ucontext_t *context, void (*function)(void), int count, ...) {
  static void (*next)(ucontext_t *, void (*)(void), int, ...);
  if (!next) next = dlsym(RTLD_NEXT, "makecontext");
  long a[MOST_ARGUMENTS] = {0};
  va_list given;
  va_start(given, count);
  for (int n = 0; n < count && n < MOST_ARGUMENTS; n++) a[n] = va_arg(given, long);
  va_end(given);
  if (checks_heap) register_stack((unsigned long)context->uc_stack.ss_sp, context->uc_stack.ss_size);
  next(context, function, count, a[0], a[1], a[2], a[3], a[4], a[5], a[6], a[7], a[8], a[9], a[10], a[11]);
}
