/*
 * Runs in Valgrind's launcher, an ordinary program that every start of Valgrind passes through: ours, a script's, and
 * that of a measured program's exec. Here a start is left out of a sample, handed to a server, or made quicker.
 *
 * The run's `shortcuts` file names start.c's library, the folder of the small C library for a start of its own and for
 * a server, the folder of the servers, and whether the test is a program. Each but the first may be empty.
 */
#define _GNU_SOURCE
#include "launcher.h"
#include <fcntl.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/stat.h>

/* Returns whether it is an ELF file. `loader` is left empty for a static program, and for one of another word size. */
static int read_loader(const char *program, char loader[PATH_MAX]) {
  char start[4096] = {0};
  int fd = open(program, O_RDONLY | O_CLOEXEC);
  read(fd, start, sizeof start - 1);
  close(fd);
  const ElfW(Ehdr) *header = (void *)start;
  const ElfW(Phdr) *parts = (void *)(start + header->e_phoff);
  *loader = 0;
  if (memcmp(start, ELFMAG, SELFMAG) != 0) return 0;
  if (header->e_phentsize != sizeof *parts || header->e_phoff + header->e_phnum * sizeof *parts > sizeof start) return 1;
  for (const ElfW(Phdr) *part = parts; part < parts + header->e_phnum; part++)
    if (part->p_type == PT_INTERP && part->p_offset < sizeof start) strcpy(loader, start + part->p_offset);
  return 1;
}

int refuses_preloads(const char *program) {
  char loader[PATH_MAX];
  return read_loader(program, loader) && (!*loader || strstr(loader, "musl"));
}

/* A program with another loader has another C library, and one with none loads no library of ours. */
static int has_our_loader(const char *program) {
  char named[PATH_MAX], ours[PATH_MAX], theirs[PATH_MAX];
  Dl_info loader;
  return read_loader(program, named) && realpath(named, theirs) && dladdr((void *)getauxval(AT_BASE), &loader) &&
         realpath(loader.dli_fname, ours) && strcmp(ours, theirs) == 0;
}

int mentions_any(const char *path, const char *const *endings) {
  struct stat file;
  int fd = open(path, O_RDONLY | O_CLOEXEC), found = 0;
  char *bytes = fstat(fd, &file) == 0 ? mmap(NULL, file.st_size, PROT_READ, MAP_PRIVATE, fd, 0) : MAP_FAILED;
  close(fd);
  if (bytes == MAP_FAILED) return 1;
  /* Debug info names much that a program never calls. */
  const ElfW(Ehdr) *header = (void *)bytes;
  const ElfW(Phdr) *parts = (void *)(bytes + header->e_phoff);
  for (const ElfW(Phdr) *part = parts; part < parts + header->e_phnum; part++)
    for (const char *const *ending = endings; part->p_type == PT_LOAD && *ending && !found; ending++)
      found = memmem(bytes + part->p_offset, part->p_filesz, *ending, strlen(*ending) + 1) != NULL;
  munmap(bytes, file.st_size);
  return found;
}

/* Under Valgrind this process may have written a file before its exec. A fresh start would write over it. */
static void remove_earlier_output(const char *option) {
  const char *path = strchr(option, '='), *id = path ? strstr(path, "%p") : NULL;
  char *expanded;
  if (id && starts_with(path + 1, run) && asprintf(&expanded, "%.*s%d%s", (int)(id - path - 1), path + 1, (int)real_id(), id + 2) > 0)
    unlink(expanded);
}

/* Before a Rust program's own code, its `main` reads /proc/self/maps, in which any shortcut shows. */
static int counts_its_maps(char **argv, const char *program) {
  static const char *const READERS[] = {"pthread_getattr_np", "/proc/self/maps", NULL};
  while (*argv && strcmp(*argv, "--toggle-collect=main") != 0) argv++;
  return *argv && mentions_any(program, READERS);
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
  for (char **option = argv + 1; option < command; option++) remove_earlier_output(*option);
  if (!is_in_sample(program, command)) run_natively(command);

  const char *start_library = read_run_file("shortcuts");
  if (!start_library || counts_its_maps(argv, program)) return;
  const char *small_libc = next_field(start_library), *servers_libc = next_field(small_libc), *servers = next_field(servers_libc);
  int is_test_itself = *next_field(servers) && getsid(0) == real_id();
  if (*servers) hand_over(&(struct start){argv, command, program, start_library, servers_libc, servers, is_test_itself});
  add_shortcuts(start_library, small_libc);
}
