/*
 * The `main` of a fuzz target. Its arguments are a file of paths that each end in a zero, and the seconds after which
 * it starts no further input. Before each input it adds a byte to the file named like the list, with ".done".
 */
#define _GNU_SOURCE
#include "../protocol.h"
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <time.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
int LLVMFuzzerInitialize(int *argc, char ***argv) __attribute__((weak));

/* The block has the input's exact size, so that memcheck sees a read past its end. */
static void replay(const char *path) {
  struct stat file;
  FILE *input = fopen(path, "rb");
  if (!input || fstat(fileno(input), &file) != 0) exit(2);
  uint8_t *data = malloc(file.st_size);
  size_t size = fread(data, 1, file.st_size, input);
  fclose(input);
  LLVMFuzzerTestOneInput(data, size);
  free(data);
}

int main(int argc, char **argv) {
  static char path[4096];
  snprintf(path, sizeof path, "%s" SUFFIX_DONE, argv[1]);
  FILE *list = fopen(argv[1], "r"), *done = fopen(path, "w");
  time_t end = time(NULL) + atol(argv[2]);
  if (!list || !done) return 2;
  setbuf(done, NULL);
  argc = 1;
  if (LLVMFuzzerInitialize) LLVMFuzzerInitialize(&argc, &argv);
  static char *input;
  for (size_t room = 0; time(NULL) <= end && getdelim(&input, &room, 0, list) > 0;) {
    fputc('.', done);
    replay(input);
  }
  free(input);
  fclose(list);
  fclose(done);
  return 0;
}
