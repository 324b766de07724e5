/* Reads and writes the files in the run's folder. */
#define _GNU_SOURCE
#include "preload.h"
#include <fcntl.h>
#include <stdio.h>

void note_path(const char *file, const char *path) {
  char list[PATH_MAX + 32];
  snprintf(list, sizeof list, "%s/%s", run, file);
  int fd = open(list, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600);
  if (fd < 0) return;
  write(fd, path, strlen(path) + 1);
  close(fd);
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
