/*
 * To stand in front of a function of the C library. It is defined under a name of our own with the real one as its
 * symbol, so that the system's headers can neither rename it nor disagree with it.
 */
#pragma once
#include <dlfcn.h>

#define DEFINE(type, symbol, parameters)         \
  type our_##symbol parameters __asm__(#symbol); \
  type our_##symbol parameters
#define NEXT(symbol)                            \
  ({                                            \
    static __typeof__(our_##symbol) *next;      \
    next ?: (next = dlsym(RTLD_NEXT, #symbol)); \
  })
#define NO_DESCRIPTOR(call) is_out_of_descriptors(call, __builtin_return_address(0))
