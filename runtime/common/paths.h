#pragma once
#include <limits.h>
#include <string.h>
#include <unistd.h>

/* `readlink` does not end the string, and Valgrind 3.25 and 3.26 write past the length that it returns. */
static inline void link_target(const char *link, char target[PATH_MAX]) {
  ssize_t length = readlink(link, target, PATH_MAX - 1);
  target[length < 0 ? 0 : length] = 0;
}

/* No text starts with NULL or "", so a folder that is not set holds nothing. */
static inline int starts_with(const char *text, const char *start) {
  return start && *start && strncmp(text, start, strlen(start)) == 0;
}
