#include "../../runtime/faults/no-memory-or-disk.c"
#include "check.h"

static void start_with(const char *fault, const char *project) {
  setenv("LD_PRELOAD", "vgpreload_core", 1);
  setenv(VARIABLE_ROOT, project, 1);
  setenv(VARIABLE_FAULT, fault, 1);
  read_fault();
}

TEST("fails the numbered allocation of the project, and no other") {
  start_with("2", program_invocation_name);
  CHECK(malloc(1));
  CHECK(fopen("/dev/null", "r"));
  CHECK(!strdup("text") && errno == ENOMEM);
  CHECK(calloc(1, 1));
}

TEST("leaves the allocations of another program alone") {
  start_with("1", "/elsewhere");
  CHECK(malloc(1));
}

TEST("on a full disk, creates a file, fails its writes, and still reads") {
  char byte;
  put_file("old", "x");
  start_with(WORD_DISK_FULL, program_invocation_name);
  CHECK(write(creat("new", 0600), "x", 1) == -1 && errno == ENOSPC);
  CHECK_TEXT(file_text("new"), "");
  CHECK(read(open("old", O_RDONLY), &byte, 1) == 1);
}
