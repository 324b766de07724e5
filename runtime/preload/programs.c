/* What can be told of a program from its path and its file. */
#define _GNU_SOURCE
#include "preload.h"
#include <dlfcn.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/stat.h>

int is_listed(const char *program, const char *list) {
  for (const char *line = list, *end; line && (end = strchr(line, '\n')); line = end + 1)
    if ((size_t)(end - line) == strlen(program) && starts_with(line, program)) return 1;
  return 0;
}

int matches_any(const char *program, const char *patterns) {
  for (const char *item = patterns; item && *item; item += strspn(item, ",")) {
    char pattern[PATH_MAX];
    size_t length = strcspn(item, ",");
    snprintf(pattern, sizeof pattern, "%.*s", (int)length, item);
    if (fnmatch(pattern, program, 0) == 0) return 1;
    item += length;
  }
  return 0;
}

/* A test may copy or compile a program into a folder of its own choice. Its debug info still names our folder. */
int is_built_here(const char *program) {
  if (starts_with(program, root)) return 1;
  struct stat file;
  int fd =
      starts_with(program, "/tmp/") || starts_with(program, "/var/tmp/") ? open(program, O_RDONLY | O_CLOEXEC) : -1;
  if (fd < 0) return 0;
  void *bytes = fstat(fd, &file) == 0 ? mmap(NULL, file.st_size, PROT_READ, MAP_PRIVATE, fd, 0) : MAP_FAILED;
  close(fd);
  if (bytes == MAP_FAILED) return 0;
  int names_root = memmem(bytes, file.st_size, root, strlen(root)) != NULL;
  munmap(bytes, file.st_size);
  return names_root;
}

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
  if (header->e_phentsize != sizeof *parts || header->e_phoff + header->e_phnum * sizeof *parts > sizeof start)
    return 1;
  for (const ElfW(Phdr) *part = parts; part < parts + header->e_phnum; part++)
    if (part->p_type == PT_INTERP && part->p_offset < sizeof start) strcpy(loader, start + part->p_offset);
  return 1;
}

int refuses_preloads(const char *program) {
  char loader[PATH_MAX];
  return read_loader(program, loader) && (!*loader || strstr(loader, "musl"));
}

/* A program with another loader has another C library, and one with none loads no library of ours. */
int has_our_loader(const char *program) {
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
