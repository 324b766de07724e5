/* Planted defects. An instrument is believed on a machine only once it has found these. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* If the second copy fails, the first is lost. Like a real error path, it prints, and leaves a mark. */
int copy_twice(const char *text, char *mark) {
  char *first = strdup(text);
  if (!first) return 1;
  char *second = strdup(text);
  if (!second) {
    printf("no memory for %s\n", text);
    *mark = 1;
    return 1;
  }
  free(first);
  free(second);
  return 0;
}

/* If the second `open` fails, the first descriptor is lost. */
int open_twice(const char *path) {
  int first = open(path, O_RDONLY);
  if (first < 0) return 1;
  int second = open(path, O_RDONLY);
  if (second < 0) return 1;
  close(first);
  close(second);
  return 0;
}

/* The C library's own `strcpy` writes one byte too many, and its `strrchr` may read past a block. Only the first is an
 * error. */
int overflow(const char *text) {
  char *whole = strdup(text), *cramped = malloc(strlen(text));
  strcpy(cramped, whole);
  int has_slash = strrchr(whole, '/') != NULL;
  free(whole);
  free(cramped);
  return has_slash;
}

static char *make(const char *text) { return strdup(text); }

int lose(const char *text) {
  char *copy = make(text);
  return !*copy;
}

int keep_and_drop(const char *path) {
  static int kept;
  int dropped = open(path, O_RDONLY);
  kept = open(path, O_RDONLY);
  return kept < 0 || dropped < 0;
}
