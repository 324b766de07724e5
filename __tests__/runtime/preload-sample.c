#include "../../runtime/preload/run-folder.c"
#include "../../runtime/preload/sample.c"
#include "check.h"

char run[PATH_MAX] = ".", root[PATH_MAX] = "/tmp/root";

static int starts(char *argument) { return is_in_sample("/tmp/root/tree/tool", (char *[]){"tool", argument, NULL}); }

/* Asks for thinning that began this many steps ago. A step is an hour, so that the test's own time does not matter. */
static void thin(int steps_ago) {
  enum { HOUR = 3600000 };
  char text[64];
  struct timespec now;
  read_real_clock(&now);
  sprintf(text, WORD_THIN " %ld %d", now.tv_sec * 1000L - steps_ago * HOUR, HOUR);
  put_file(FILE_SAMPLE, text);
}

TEST("knows a temporary path, wherever in an argument it stands") {
  CHECK(is_temporary("/tmp/tmp.Xa3"));
  CHECK(is_temporary("--out=/tmp/root/io/run/t/x"));
  CHECK(is_temporary("--map=/tmp/root/tree/in:/tmp/root/io/run/t/x"));
}

TEST("does not take the project's files for temporary ones") {
  CHECK(!is_temporary("/tmp/root/tree/io/in:/tmp/root/tree/tmp/in"));
  CHECK(!is_temporary("tests/in.json"));
}

TEST("measures every start, and logs none, when no sample is asked for") {
  CHECK(starts("a.json"));
  CHECK(access(FILE_STARTS, F_OK) != 0);
}

TEST("gives one name to starts that differ only in a temporary file") {
  char first[64], second[64], third[64];
  put_file(FILE_SAMPLE, WORD_ALL);
  CHECK(starts("/tmp/tmp.A") && starts("/tmp/tmp.B") && starts("a.json"));
  CHECK(sscanf(file_text(FILE_STARTS), "%s 1 %*d %s 1 %*d %s 1", first, second, third) == 3);
  CHECK_TEXT(second, first);
  CHECK(strcmp(third, first) != 0);
}

TEST("measures only the first start and the named ones") {
  char hash[64], sample[128];
  put_file(FILE_SAMPLE, WORD_ONLY "\n");
  CHECK(starts("a.json"));
  sscanf(file_text(FILE_STARTS), "%s", hash);
  sprintf(sample, WORD_ONLY "\n%s 12\n%s 2\n", hash, hash);
  put_file(FILE_SAMPLE, sample);
  for (int nth = 1; nth < 14; nth++) CHECK(starts("a.json") == (nth == 2 || nth == 12));
}

TEST("measures every start until the time for thinning") {
  thin(-1);
  for (int nth = 0; nth < 8; nth++) CHECK(starts("a.json"));
}

TEST("halves the share at each step, and still measures the first starts of each kind") {
  thin(1);
  for (int nth = 0; nth < 10; nth++) CHECK(starts("a.json") == (nth < 2 || nth % 4 == 0));
  CHECK(starts("--other-option"));
}
