#include "../../runtime/common/descriptor-holders.c"
#include "check.h"

TEST("names the place in a static that holds a descriptor") {
  int numbers[] = {3, FIRST_DESCRIPTOR + 1};
  find_numbers((word)numbers, sizeof numbers, (struct holder){"libx.so", 100, 1});
  CHECK_TEXT(holders[FIRST_DESCRIPTOR + 1].library, "libx.so");
  CHECK(holders[FIRST_DESCRIPTOR + 1].offset == 104 && !holders[3].library);
}

TEST("takes a table of numbers for chance") {
  int numbers[] = {FIRST_DESCRIPTOR, FIRST_DESCRIPTOR - 5};
  find_numbers((word)numbers, sizeof numbers, (struct holder){"libx.so", 0, 1});
  CHECK(!holders[FIRST_DESCRIPTOR].library);
}

TEST("under memcheck, gives the program's descriptors rare numbers") {
  setenv(VARIABLE_RUN, ".", 1);
  setenv("LD_PRELOAD", "vgpreload_memcheck", 1);
  grindgate_inherit();
  CHECK(is_watching && open("/dev/null", O_RDONLY) == FIRST_DESCRIPTOR);
}
