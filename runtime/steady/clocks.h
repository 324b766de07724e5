#pragma once
#include <poll.h>

#pragma GCC visibility push(hidden)
/* The C library's own, whose waits do not move the pinned clocks. `pin_clocks` finds it. */
extern __typeof__(poll) *real_poll;

/* Pins the clocks and the process id, if VARIABLE_PIN asks for that. */
void pin_clocks(void);
/* Whether a system call waits for a deadline, which `timed_wait` must then turn into a real one. */
int is_timed_wait(long number, const long *arg);
long timed_wait(long (*real)(long, ...), const long *arg);
#pragma GCC visibility pop
