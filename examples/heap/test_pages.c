#include <stdlib.h>
#include <valgrind/valgrind.h>

enum { PAGES = 10, PAGE_BYTES = 1000 };

int main(void) {
  char *pages[PAGES];
  for (int n = 0; n < PAGES; n++) pages[n] = malloc(PAGE_BYTES);
  VALGRIND_MONITOR_COMMAND("detailed_snapshot all-pages.massif");
  for (int n = 0; n < PAGES; n++) free(pages[n]);
  return 0;
}
