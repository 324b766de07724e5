#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int note_save(const char *title) {
  char *line = malloc(strlen(title) + 2);
  if (!line) return -1;
  char *body = calloc(1, 64);
  if (!body) {
    free(line);
    return -1;
  }
  sprintf(line, "%s\n", title);

  FILE *file = tmpfile();
  int failed = fputs(line, file) < 0 || fputs(body, file) < 0;
  free(line);
  if (fclose(file) != 0 || failed) {
    free(body);
    return -1;
  }
  free(body);
  return 0;
}
