/*
 * What is marked NATIVE runs on the real processor, unseen by Valgrind, and may call nothing but the kernel. That way a
 * replaced descriptor keeps the stack at which the program opened it, and replaced memory keeps what memcheck knows of it.
 */
#include <errno.h>
#include <sys/syscall.h>

#define NATIVE __attribute__((noinline, no_stack_protector)) static long
#define natively(function, argument) ask_valgrind(REQUEST_CALL_NATIVELY, (word)function, (word)(argument))

static inline __attribute__((always_inline)) long kernel6(long number, long a, long b, long c, long d, long e, long f) {
  register long fourth __asm__("r10") = d, fifth __asm__("r8") = e, sixth __asm__("r9") = f;
  __asm__ volatile("syscall" : "+a"(number) : "D"(a), "S"(b), "d"(c), "r"(fourth), "r"(fifth), "r"(sixth) : "rcx", "r11", "memory");
  return number;
}

#define kernel(number, a, b, c, d) kernel6(number, a, b, c, d, 0, 0)

/* How a trial ends. Those from CANNOT_ISOLATE on give no answer, and src/measure/faults/unanswered.ts words them. */
enum ending { CLEAN = 100, SHOWS_SOMETHING, DIED, CANNOT_ISOLATE, REACHES_OUT, TOO_SLOW, JUMPED_OUT, VANISHED };

NATIVE leave(long thread, long ending) { return kernel(SYS_exit_group, ending, 0, 0, 0); }
