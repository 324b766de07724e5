/* Asks Valgrind for something. Its own headers are a package of their own on some systems, so they are not used. */
#pragma once

enum {
  REQUEST_IS_RUNNING = 0x1001,
  REQUEST_TRANSLATE_AGAIN = 0x1002,
  REQUEST_CALL_NATIVELY = 0x1102,
  REQUEST_COUNT_ERRORS = 0x1201,
  REQUEST_PRINT = 0x1403,
  REQUEST_PRINT_WITH_STACK = 0x1404,
  REQUEST_REGISTER_STACK = 0x1501,
  REQUEST_IGNORE_ERRORS = 0x1801,
  REQUEST_FIRST_UNADDRESSABLE = 0x4d430004,
  REQUEST_LEAK_SEARCH = 0x4d430006,
  REQUEST_LEAKED_BYTES = 0x4d430007,
  REQUEST_VALIDITY_BITS = 0x4d430008,
  REQUEST_COUNT_BLOCKS = 0x4d43000c,
};

/* Without Valgrind, and on other processors, it does nothing and returns 0. */
static inline unsigned long send_request(volatile unsigned long arguments[6]) {
#if defined __x86_64__
  unsigned long answer = 0;
  __asm__ volatile("rol $3, %%rdi; rol $13, %%rdi; rol $61, %%rdi; rol $51, %%rdi; xchg %%rbx, %%rbx"
                   : "+d"(answer)
                   : "a"(arguments)
                   : "cc", "memory");
  return answer;
#elif defined __aarch64__
  register unsigned long answer __asm__("x3") = 0;
  register volatile unsigned long *list __asm__("x4") = arguments;
  __asm__ volatile("ror x12, x12, #3; ror x12, x12, #13; ror x12, x12, #51; ror x12, x12, #61; orr x10, x10, x10"
                   : "+r"(answer)
                   : "r"(list)
                   : "cc", "memory");
  return answer;
#else
  (void)arguments;
  return 0;
#endif
}

#define ask_valgrind(...) send_request((volatile unsigned long[6]){__VA_ARGS__})
