#pragma once
#include "../protocol.h"
#include "compiler.h"

#pragma GCC visibility push(hidden)
/* This process runs under memcheck, and its descriptors have numbers from DESCRIPTOR_FIRST. */
extern int is_watching;
extern char is_held[DESCRIPTOR_LAST + 1];

/* Fills in `is_held`, from the static variables and this stack. Returns whether it could search. */
int find_holders(const word *stack, const word *stack_end);
#pragma GCC visibility pop
