/*
 * What the files of the trials share. failing-calls.c asks choose-sites.c what becomes of each call, which may have
 * fork-and-end.c make a trial. ../isolation/ keeps that trial from being felt outside it.
 */
#pragma once
#include "../isolation/isolation.h"
#include <stddef.h>

#pragma GCC visibility push(hidden)
/* choose-sites.c */
/* A `realloc` with a block has something to lose, so it is another site than the same call with none. */
enum call_trait { TRAIT_NONE, TRAIT_MAY_END_EARLY, TRAIT_HAS_BLOCK };
enum outcome outcome_of(enum call_kind kind, enum call_trait trait, const char *call, void *caller);

/* fork-and-end.c */
/* What the test had lost when it was last counted, which is after each trial that shows something. */
extern word lost_before;
/* A control writes its whole report even if it is clean, or it would look like one that was cut short. */
extern int is_control;
/* The tool is the ledger, which tells where each trial loses something. It needs no control. */
extern int is_under_ledger;
/* This thread is in our own code, whose calls must not fail. */
extern __thread __attribute__((tls_model("initial-exec"))) int is_busy;

/*
 * Returns 0 in the child, and the child's `enum ending` in the test. `shared` is memory of our own that the child does
 * not need.
 */
int fork_trial(word *slot, long milliseconds, void *shared, size_t shared_size);
word lost_bytes(void);
void say_here(const char *format, ...);
void on_exit_called(void);
#pragma GCC visibility pop
