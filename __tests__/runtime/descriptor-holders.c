#include "../../runtime/common/descriptor-holders.c"
#include "check.h"

TEST("finds the descriptor that a static holds") {
  int numbers[] = {3, DESCRIPTOR_FIRST + 1};
  find_numbers((word)numbers, sizeof numbers);
  CHECK(is_held[DESCRIPTOR_FIRST + 1] && !is_held[3]);
}

TEST("takes a table of numbers for chance") {
  int numbers[] = {DESCRIPTOR_FIRST, DESCRIPTOR_FIRST - 5};
  find_numbers((word)numbers, sizeof numbers);
  CHECK(!is_held[DESCRIPTOR_FIRST]);
}

TEST("under memcheck, gives the program's descriptors rare numbers") {
  setenv(VARIABLE_RUN, ".", 1);
  setenv("LD_PRELOAD", "vgpreload_memcheck", 1);
  grindgate_inherit();
  CHECK(is_watching && open("/dev/null", O_RDONLY) == DESCRIPTOR_FIRST);
}
