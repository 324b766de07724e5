/*
 * A detour is a fork of a test that goes another way: with a changed input, or down a branch that no test takes. It
 * ends when the function returns, and tells what was lost by then.
 *
 * The test runs natively, or under the ledger, with traps in its code (spots.c). At some of them it stops, and does
 * what src/run/detours/ orders (stops.c). All choices are made there.
 */
#pragma once
#include "../isolation/isolation.h"
#include <stddef.h>
#include <ucontext.h>

#pragma GCC visibility push(hidden)
/* spots.c */
enum { BREAKPOINT = 0xcc };
/* A spot in this process. */
struct trap {
  unsigned char *start, *end, original;
  unsigned flags, number, times, is_forgotten;
};
extern struct trap *traps;
extern long trap_count;
extern int is_under_ledger;
int load_traps(const char *folder);
struct trap *trap_around(word address);
void arm(struct trap *trap);
void lift(struct trap *trap);
/* Arms those with any of these flags. */
void arm_all(unsigned flags);
void lift_all(void);

/* stops.c */
void send_news(enum news_kind kind, unsigned spot, unsigned process, const void *bytes, size_t size);
/* Ends the talk, so that the other side waits no longer. The next stop begins another. */
void hang_up(void);
/* What follows the order is in `order_bytes`. With nobody to give one, it is ORDER_FORGET. */
struct order next_order(void);
extern char order_bytes[];
/* Answers the order, if it only asks for bytes. */
int answers(const struct order *order);
/* The step that the function at the branch was taking when it acquired something, or 0. */
unsigned origin_of(word serial);

/* fork-and-end.c */
/* Set in a detour. */
extern struct result *result;
/* The function whose return ends it, if that is not the one in which it began. */
extern struct trap *later_entry;
/* Obeys this order and those that follow, in forks. It returns 0 in a detour, and the last order's kind in the test. */
int make_detours(struct order order, struct trap *trap, ucontext_t *context);

/* changes.c */
extern const int ARGUMENTS[6];
/* The function's arguments as the test gave them, and what was made in their place. A caller would still have them. */
extern word kept[8];
void change(const struct order *order, greg_t *registers);

/* losses.c */
/* It grows with each block and descriptor. */
extern word acquired;
/* This thread is in our own code, whose blocks do not count. */
extern __thread __attribute__((tls_model("initial-exec"))) int is_busy;
void follow_resources(void);
void note_descriptors(void);
/* A fork must not find the table of blocks half changed. */
long fork_quietly(void);
/* What nothing leads to from this stack and the static data is no detour's doing. */
void set_lost_aside(const word *stack, const word *top);
/* Fills in `result`. With `plants`, it returns whether a planted leak was found too. */
int find_losses(const word *stack, int plants);
#pragma GCC visibility pop
