/* What launcher.c, find-server.c, hand-over.c and sample.c share. */
#pragma once
#include "preload.h"

/* A start of Valgrind. `command` points into `argv`, after Valgrind's own options. */
struct start {
  char **argv, **command;
  const char *program, *start_library, *small_libc, *servers;
  /* grindgate started it, and no script or program of the project's. */
  int is_test_itself;
};

#pragma GCC visibility push(hidden)
void add_shortcuts(const char *start_library, const char *small_libc);
/* Returns a connection, or -1 if this start is to be a fresh one. */
int find_server(const struct start *start);
/* Ends as the command does, and returns only if no server took it. */
void hand_over(const struct start *start);
int is_in_sample(const char *program, char **command);
void run_natively(char **command);
#pragma GCC visibility pop

/* FNV-1a. */
#define EMPTY_HASH 14695981039346656037ULL
static inline unsigned long long hashed(unsigned long long hash, const void *bytes, size_t size) {
  for (const unsigned char *byte = bytes; size > 0; size--) hash = (hash ^ *byte++) * 1099511628211ULL;
  return hash;
}
#define HASHED_TEXT(hash, text) hashed(hash, text, strlen(text) + 1)
