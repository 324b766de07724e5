/*
 * Runs in Valgrind's launcher, an ordinary program that every start of Valgrind passes through: ours, a script's, and
 * that of a measured program's exec. Here a start is left out of a sample, handed to a server, or made quicker.
 *
 * The run's `shortcuts` file names start.c's library, the folder of the small C library for a start of its own and for
 * a server, and the folder of the servers. Each but the first may be empty.
 */
#define _GNU_SOURCE
#include "launcher.h"
#include <fcntl.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>

/* A program with another loader has another C library, and one with none loads no library of ours. */
static int has_our_loader(const char *program) {
  char start[4096] = {0}, ours[PATH_MAX], theirs[PATH_MAX];
  int fd = open(program, O_RDONLY | O_CLOEXEC);
  read(fd, start, sizeof start - 1);
  close(fd);
  const ElfW(Ehdr) *header = (void *)start;
  Dl_info loader;
  if (memcmp(start, ELFMAG, SELFMAG) != 0 || header->e_phentsize != sizeof(ElfW(Phdr)) ||
      header->e_phoff + header->e_phnum * sizeof(ElfW(Phdr)) > sizeof start ||
      !dladdr((void *)getauxval(AT_BASE), &loader) || !realpath(loader.dli_fname, ours))
    return 0;
  const ElfW(Phdr) *parts = (void *)(start + header->e_phoff);
  for (const ElfW(Phdr) *part = parts; part < parts + header->e_phnum; part++)
    if (part->p_type == PT_INTERP && part->p_offset < sizeof start)
      return realpath(start + part->p_offset, theirs) && strcmp(ours, theirs) == 0;
  return 0;
}

char *read_run_file(const char *name) {
  char path[PATH_MAX + 32], *text = NULL;
  size_t size = 0;
  snprintf(path, sizeof path, "%s/%s", run, name);
  FILE *file = fopen(path, "re");
  if (!file) return NULL;
  ssize_t length = getdelim(&text, &size, EOF, file);
  fclose(file);
  return length > 0 ? text : NULL;
}

static void add_to_list(const char *name, const char *item) {
  const char *list = getenv(name);
  char *longer;
  if (*item && asprintf(&longer, "%s%s%s", list ?: "", list ? ":" : "", item) > 0) setenv(name, longer, 1);
}

void add_shortcuts(const char *start_library, const char *small_libc) {
  const char *folders = getenv("LD_LIBRARY_PATH");
  setenv("GRINDGATE_START", "alone", 1);
  if (!strstr(getenv("LD_PRELOAD"), "/grindgate-steady.so")) add_to_list("LD_PRELOAD", start_library);
  /* In a longer list, an empty entry would mean the current folder. */
  if (!folders || *folders) add_to_list("LD_LIBRARY_PATH", small_libc);
}

static const char *next_field(const char *field) { return field + strlen(field) + 1; }

void before_valgrind(char **argv) {
  char program[PATH_MAX], **command = argv + 1;
  while (*command && **command == '-') command++;
  if (!*command || !strchr(*command, '/') || !realpath(*command, program) || !is_built_here(program)) return;
  if (!has_our_loader(program)) return;
  if (!is_in_sample(program, command)) run_natively(command);

  const char *start_library = read_run_file("shortcuts");
  if (!start_library) return;
  const char *small_libc = next_field(start_library), *servers_libc = next_field(small_libc), *servers = next_field(servers_libc);
  if (*servers) hand_over(&(struct start){argv, command, program, start_library, servers_libc, servers});
  add_shortcuts(start_library, small_libc);
}
