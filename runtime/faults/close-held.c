/* A descriptor that a static variable still holds at exit is not lost. It is closed, so that memcheck leaves it out. */
#define _GNU_SOURCE
#include "../common/descriptor-holders.h"
#include <stdio.h>
#include <unistd.h>

__attribute__((destructor)) static void close_held(void) {
  if (!is_watching || !find_holders(NULL, NULL)) return;
  fflush(NULL);
  for (int fd = DESCRIPTOR_FIRST; fd <= DESCRIPTOR_LAST; fd++)
    if (is_held[fd]) close(fd);
}
