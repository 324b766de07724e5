/* Runs the parts of defects.c that its arguments name. */
#include <string.h>
#include <sys/mman.h>

int copy_twice(const char *text, char *mark), open_twice(const char *path), overflow(const char *text),
    lose(const char *text), keep_and_drop(const char *path);

/* It fails if a trial's mark reaches it. */
static int take_error_paths(const char *text) {
  char *mark = mmap(NULL, 1, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  return copy_twice(text, mark) || open_twice("/dev/null") || *mark;
}

int main(int argc, char **argv) {
  int failed = 0;
  for (int n = 1; n < argc; n++) {
    if (strcmp(argv[n], "error-paths") == 0) failed |= take_error_paths(argv[n]);
    if (strcmp(argv[n], "overflow") == 0) failed |= overflow(argv[n]);
    if (strcmp(argv[n], "lose") == 0) failed |= lose(argv[n]);
    if (strcmp(argv[n], "descriptors") == 0) failed |= keep_and_drop("/dev/null");
  }
  return failed;
}
