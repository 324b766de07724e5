#pragma once
#include <limits.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

enum { NOTES_PATH_BYTES = 2 * PATH_MAX + 32 };

/* Where in `folder` the notes on a loaded object would be. src/system/objects.ts says why there. */
static inline int notes_on(const struct dl_phdr_info *loaded, const char *folder, char path[NOTES_PATH_BYTES]) {
  char real[PATH_MAX];
  struct stat file;
  return realpath(*loaded->dlpi_name ? loaded->dlpi_name : "/proc/self/exe", real) && stat(real, &file) == 0 &&
         snprintf(path, NOTES_PATH_BYTES, "%s%s.%ld", folder, real, (long)file.st_size) > 0;
}
