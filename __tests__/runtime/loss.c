#include "../../runtime/loss/search-at-steps.c"
#include "check.h"

/* Takes steps, and gives those at which there was a search, each followed by a space. */
static const char *searches_in(word count) {
  static char all[256];
  for (char *end = all; step < count;) {
    take_step(MESSAGE_ENTERED, NOWHERE, NULL);
    if (searched == step) end += sprintf(end, "%lu ", step);
  }
  return all;
}

TEST("searches at the strides of each range that it is given, and at its last step") {
  setenv(VARIABLE_STEPS, "2 9 3 20 21 1", 1);
  read_ranges();
  CHECK_TEXT(searches_in(30), "2 5 8 9 20 21 ");
}

TEST("searches at each of the first steps, and ever more rarely after them") {
  word searches = 0;
  while (step < 1000000) {
    take_step(MESSAGE_ENTERED, NOWHERE, NULL);
    searches += searched == step;
    CHECK(step > DENSE_WORK || searches == step);
  }
  CHECK(searches < 2 * DENSE_WORK && searched > step / 2);
}
