/* Tells which of the project's libraries a native program has loaded, and whether it was linked to each or opened it.
 */
#define _GNU_SOURCE
#include "preload.h"
#include <link.h>
#include <stdlib.h>

static int linked_libraries;

static int count_library(struct dl_phdr_info *object UNUSED, size_t size UNUSED, void *data UNUSED) {
  linked_libraries++;
  return 0;
}

void count_linked_libraries(void) { dl_iterate_phdr(count_library, NULL); }

/* A system program may link the project's library by chance, through LD_LIBRARY_PATH. One that opens it means to. */
static int note_library(struct dl_phdr_info *object, size_t size UNUSED, void *program) {
  char path[PATH_MAX];
  int is_opened = linked_libraries-- <= 0;
  if (strchr(object->dlpi_name, '/') && !starts_with(object->dlpi_name, "/lib") &&
      !starts_with(object->dlpi_name, "/usr/") && !strstr(object->dlpi_name, "/" PLACE_IO "/" PLACE_LIBRARY) &&
      realpath(object->dlpi_name, path) && starts_with(path, root) && !strstr(path, "/" PLACE_SMALL_LIBC)) {
    note_path(is_opened ? FILE_OPENED : FILE_LINKED, path);
    if (is_opened) note_path(FILE_HOSTS, program);
  }
  return 0;
}

void note_libraries(char *program) { dl_iterate_phdr(note_library, program); }
