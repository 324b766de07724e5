/* Loaded for a native run. Each of the project's programs adds a line with the bytes and descriptors that it ends with.
 */
#define _GNU_SOURCE
#include "../common/paths.h"
#include "../protocol.h"
#include <dirent.h>
#include <fcntl.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>

__attribute__((destructor)) static void grindgate_balance(void) {
  char path[PATH_MAX + 32];
  link_target("/proc/self/exe", path);
  if (!getenv(VARIABLE_RUN) || !starts_with(path, getenv(VARIABLE_ROOT))) return;
/* Its successor needs glibc 2.33. */
#pragma GCC diagnostic ignored "-Wdeprecated-declarations"
  struct mallinfo heap = mallinfo();
  int descriptors = 0;
  DIR *open_now = opendir("/proc/self/fd");
  while (open_now && readdir(open_now)) descriptors++;
  snprintf(path, sizeof path, "%s/" FILE_BALANCE, getenv(VARIABLE_RUN));
  dprintf(open(path, O_WRONLY | O_CREAT | O_APPEND, 0600), "%d %d\n", heap.uordblks + heap.hblkhd, descriptors);
}
