#pragma once
#include "compiler.h"

/* The numbers that the program's descriptors get. All stay below 1024, which is as far as select() goes. */
enum { FIRST_DESCRIPTOR = 811, LAST_DESCRIPTOR = 1023 };

/* The static variable through which a descriptor is held. `library` is NULL if there is none. */
struct holder {
  const char *library;
  word offset;
  /* The static itself has the number, and not a block that it leads to. */
  int direct;
};

#pragma GCC visibility push(hidden)
/* This process runs under memcheck, and its descriptors have the numbers above. */
extern int is_watching;
extern struct holder holders[LAST_DESCRIPTOR + 1];

/* Fills in `holders`. The words of a stack count too, if one is given. Returns whether it could search. */
int find_holders(const word *stack, const word *stack_end);
#pragma GCC visibility pop
