/* Where a fork ends: its function returns to `grindgate_return`, and not to the caller. */
#define _GNU_SOURCE
#include "isolation.h"
#include <pthread.h>
#include <unistd.h>
#include <unwind.h>

word *return_slot;
int has_thrown;

NATIVE long leave(long thread UNUSED, long ending) { return kernel(SYS_exit_group, ending, 0, 0, 0); }

/* An exception that leaves the product ends the fork too, once the product's destructors have run. */
__attribute__((used)) static _Unwind_Reason_Code catch_all(int version UNUSED, _Unwind_Action actions,
                                                           uint64_t class UNUSED, struct _Unwind_Exception *exception,
                                                           struct _Unwind_Context *context) {
  if (actions & _UA_SEARCH_PHASE) return _URC_HANDLER_FOUND;
  has_thrown = 1;
  _Unwind_SetGR(context, __builtin_eh_return_data_regno(0), (word)exception);
  _Unwind_SetIP(context, (word)grindgate_return);
  return _URC_INSTALL_CONTEXT;
}

/* It keeps the results and the caller's registers. It clears the rest, and the dead stack, where a stale pointer would
 * hide a leak. Only at a call does the ledger see that an exception has left some functions, so it makes one first. */
__asm__(
    ".pushsection .text; .globl grindgate_return; .hidden grindgate_return; .type grindgate_boundary, @function\n"
    "grindgate_boundary: .cfi_startproc; .cfi_personality 0x1b, catch_all; .cfi_undefined rip; nop\n"
    "1: ret\n"
    "grindgate_return: call 1b; push %rax; push %rdx; push %rbx; push %rbp; push %r12; push %r13; push %r14; push %r15\n"
    "sub $4096, %rsp; mov %rsp, %rdi; xor %eax, %eax; mov $512, %ecx; rep stosq; mov %rdi, %rsp\n"
    "xor %esi, %esi; xor %r8d, %r8d; xor %r9d, %r9d; xor %r10d, %r10d; xor %r11d, %r11d\n"
    "call end_at_return; .cfi_endproc; .size grindgate_boundary, . - grindgate_boundary; .popsection");

word *top_of_stack(void) {
  extern void *__libc_stack_end;
  /* Another thread's stack ends at its descriptor. */
  return kernel(SYS_gettid, 0, 0, 0, 0) == getpid() ? __libc_stack_end : (word *)pthread_self();
}
