/* Loaded under memcheck. At exit, it writes down which static variable holds each open descriptor. */
#define _GNU_SOURCE
#include "../common/descriptor-holders.h"
#include "../protocol.h"
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static char held_folder[PATH_MAX];

/* The program may clear its environment. */
__attribute__((constructor)) static void note_folder(void) {
  snprintf(held_folder, sizeof held_folder, "%s", getenv(VARIABLE_RUN) ?: "");
}

__attribute__((destructor)) static void report_holders(void) {
  char path[PATH_MAX + 32];
  if (!is_watching || !find_holders(NULL, NULL)) return;
  snprintf(path, sizeof path, "%s/%d" SUFFIX_HELD, held_folder, (int)getpid());
  int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
  for (int fd = FIRST_DESCRIPTOR; fd <= LAST_DESCRIPTOR; fd++)
    if (holders[fd].library)
      dprintf(file, "%d %d %lu %s\n", fd, holders[fd].direct, holders[fd].offset, holders[fd].library);
  close(file);
}
