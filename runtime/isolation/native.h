/*
 * What is marked NATIVE runs on the real processor, unseen by Valgrind, and may call nothing but the kernel. That way a
 * replaced descriptor keeps the stack at which the program opened it, and replaced memory keeps what memcheck knows of
 * it.
 *
 * Valgrind gives a function that is called `natively` the number of the thread before its one argument.
 */
#pragma once
#include "../common/compiler.h"
#include "../common/valgrind-requests.h"
#include <sys/syscall.h>

#define NATIVE __attribute__((noinline, no_stack_protector))
#define natively(function, argument)                                                                        \
  (ask_valgrind(REQUEST_IS_RUNNING) ? ask_valgrind(REQUEST_CALL_NATIVELY, (word)function, (word)(argument)) \
                                    : (word)function(0, argument))

static inline __attribute__((always_inline)) long kernel6(long number, long a, long b, long c, long d, long e, long f) {
  register long fourth __asm__("r10") = d, fifth __asm__("r8") = e, sixth __asm__("r9") = f;
  __asm__ volatile("syscall"
                   : "+a"(number)
                   : "D"(a), "S"(b), "d"(c), "r"(fourth), "r"(fifth), "r"(sixth)
                   : "rcx", "r11", "memory");
  return number;
}

#define kernel(number, a, b, c, d) kernel6(number, a, b, c, d, 0, 0)
