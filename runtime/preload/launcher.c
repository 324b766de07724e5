/*
 * Runs in Valgrind's launcher, an ordinary program that every start of Valgrind passes through: ours, a script's, and
 * that of a measured program's exec. Here a start is left out of a sample, handed to a server, or made quicker.
 */
#define _GNU_SOURCE
#include "launcher.h"
#include <stdio.h>
#include <stdlib.h>

/* Under Valgrind this process may have written a file before its exec. A fresh start would write over it. */
static void remove_earlier_output(const char *option) {
  const char *path = strchr(option, '='), *id = path ? strstr(path, "%p") : NULL;
  char *expanded;
  if (id && starts_with(path + 1, run) &&
      asprintf(&expanded, "%.*s%d%s", (int)(id - path - 1), path + 1, (int)real_id(), id + 2) > 0)
    unlink(expanded);
}

/* Before a Rust program's own code, its `main` reads /proc/self/maps, in which any shortcut shows. */
static int counts_its_maps(char **argv, const char *program) {
  static const char *const READERS[] = {"pthread_getattr_np", "/proc/self/maps", NULL};
  while (*argv && strcmp(*argv, "--toggle-collect=main") != 0) argv++;
  return *argv && mentions_any(program, READERS);
}

static void add_to_list(const char *name, const char *item) {
  const char *list = getenv(name);
  char *longer;
  if (*item && asprintf(&longer, "%s%s%s", list ?: "", list ? ":" : "", item) > 0) setenv(name, longer, 1);
}

void add_shortcuts(const char *start_library, const char *small_libc) {
  const char *folders = getenv("LD_LIBRARY_PATH");
  setenv(VARIABLE_START, WORD_ALONE, 1);
  if (!strstr(getenv("LD_PRELOAD"), "/" PLACE_LIBRARY "steady.so")) add_to_list("LD_PRELOAD", start_library);
  /* In a longer list, an empty entry would mean the current folder. */
  if (!folders || *folders) add_to_list("LD_LIBRARY_PATH", small_libc);
}

static const char *next_field(const char *field) { return field + strlen(field) + 1; }

void before_valgrind(char **argv) {
  char program[PATH_MAX], **command = argv + 1;
  while (*command && **command == '-') command++;
  if (!*command || !strchr(*command, '/') || !realpath(*command, program) || !is_built_here(program)) return;
  if (!has_our_loader(program)) return;
  for (char **option = argv + 1; option < command; option++) remove_earlier_output(*option);
  if (!is_in_sample(program, command)) run_natively(command);

  const char *start_library = read_run_file(FILE_SHORTCUTS);
  if (!start_library || counts_its_maps(argv, program)) return;
  /* Each field but the first may be empty. */
  const char *small_libc = next_field(start_library), *servers_libc = next_field(small_libc),
             *servers = next_field(servers_libc);
  int is_test_itself = *next_field(servers) && getsid(0) == real_id();
  if (*servers)
    hand_over(&(struct start){argv, command, program, start_library, servers_libc, servers, is_test_itself});
  add_shortcuts(start_library, small_libc);
}
