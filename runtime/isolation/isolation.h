/* Keeps a fork of a test from being felt outside it, and ends it when the product returns. Trials and detours share it.
 */
#pragma once
#include "../common/compiler.h"
#include "../protocol.h"
#include "native.h"

#pragma GCC visibility push(hidden)
/* boundary.c */
/* Where the two registers for results are, among those that `end_at_return` finds at its `stack`. */
enum { SECOND_RESULT_AT = 6, FIRST_RESULT_AT = 7 };
extern char grindgate_return[];
/* Set in a fork: the place on the stack of the return into the test. */
extern word *return_slot;
/* The function was left by an exception, which is then its first result. */
extern int has_thrown;
/* Each library has its own. */
void end_at_return(word *stack);
word *top_of_stack(void);
NATIVE long leave(long thread, long ending);

/* opening.c asks each library whether the call is to fail. */
int is_out_of_descriptors(const char *call, void *caller);

/* private-copies.c */
/* The descriptors that were a pipe, a socket or a device, and now lead to /dev/null. */
extern int stand_ins[];
extern long stand_in_count;
/* It is not replaced. */
extern int spared_descriptor;

int is_stand_in(int fd);
/* Ends the trial at a named pipe or a device. Even opening one is felt at its other end, and what is read is gone. */
void keep_from_devices(int folder, const char *path);
/* What a trial gets when it opens a file for writing: a copy in memory. */
int open_copy(int folder, const char *path, int flags);
/* Valgrind's own descriptors lie above `limit`. Like the two that follow, it returns whether it worked. */
NATIVE long replace_descriptors(long thread, long limit);
NATIVE long replace_shared_memory(long thread, long unused);

/* seccomp.c */
/* The kernel would dump the core of a fork that it ends. */
NATIVE long dump_no_core(long thread, long unused);
NATIVE long confine(long thread, long self);
#pragma GCC visibility pop
