#include "../../runtime/common/descriptor-holders.c"
#include "../../runtime/isolation/boundary.c"
#include "../../runtime/isolation/private-copies.c"
#include "../../runtime/isolation/seccomp.c"
#include "../../runtime/trials/choose-sites.c"
#include "../../runtime/trials/fork-and-end.c"
#include "check.h"

/* Runs `body` in a child that is kept apart as a trial is, and gives its `enum ending`. */
static long ending_of(void (*body)(void), long milliseconds) {
  pid_t child = fork();
  if (child > 0) return wait_for(0, &(struct wait){child, milliseconds});
  if (!replace_shared_memory(0, 0) || !replace_descriptors(0, 1024) || !confine(0, getpid()))
    leave(0, ENDING_CANNOT_ISOLATE);
  body();
  return leave(0, ENDING_CLEAN);
}

enum { PATIENT = 20000 };
static int file, ends[2];
static char *memory;

static void write_to_all(void) {
  CHECK(write(file, "trial", 5) == 5 && write(ends[1], "trial", 5) == 5);
  CHECK_TEXT(memory, "test");
  strcpy(memory, "trial");
}

TEST("keeps what a trial writes from the test's files, pipes and shared memory") {
  char byte;
  file = creat("file", 0600);
  memory = strcpy(mmap(NULL, PAGE, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0), "test");
  CHECK(write(file, "test", 4) == 4 && pipe2(ends, O_NONBLOCK) == 0);
  CHECK(ending_of(write_to_all, PATIENT) == ENDING_CLEAN);
  CHECK_TEXT(file_text("file"), "test");
  CHECK_TEXT(memory, "test");
  CHECK(lseek(file, 0, SEEK_CUR) == 4 && read(ends[0], &byte, 1) == -1);
}

static void remove_file(void) { CHECK(unlink("file") == 0); }

TEST("lets a trial believe that it removed a file") {
  put_file("file", "test");
  CHECK(ending_of(remove_file, PATIENT) == ENDING_CLEAN);
  CHECK_TEXT(file_text("file"), "test");
}

static void make_folder(void) { mkdir("folder", 0700); }

TEST("ends a trial at a call that would be felt outside it") {
  CHECK(ending_of(make_folder, PATIENT) == ENDING_REACHES_OUT);
  CHECK(access("folder", F_OK) != 0);
}

static void dawdle(void) { sleep(60); }
static void crash(void) { raise(SIGSEGV); }

TEST("tells a slow trial from one that died") {
  CHECK(ending_of(dawdle, 10) == ENDING_TOO_SLOW);
  CHECK(ending_of(crash, PATIENT) == ENDING_DIED);
}

TEST("opens a copy of a file for writing, with the errors of the real call") {
  char text[16] = {0};
  put_file("file", "test");
  int copy = open_copy(AT_FDCWD, "file", O_WRONLY | O_APPEND);
  CHECK(write(copy, "!", 1) == 1 && pread(copy, text, sizeof text, 0) == 5);
  CHECK_TEXT(text, "test!");
  CHECK_TEXT(file_text("file"), "test");
  CHECK(open_copy(AT_FDCWD, "file", O_WRONLY | O_CREAT | O_EXCL) == -1 && errno == EEXIST);
  CHECK(open_copy(AT_FDCWD, "missing", O_WRONLY) == -1 && errno == ENOENT);
}

TEST("finds the range of an address, and none in a gap") {
  const struct range ranges[] = {{.start = 10, .end = 20}, {.start = 20, .end = 25}, {.start = 30, .end = 40}};
  const struct object object = {.base = 1000, .ranges = ranges, .range_count = 3};
  CHECK(range_in(&object, 1010) == ranges && range_in(&object, 1020) == ranges + 1);
  CHECK(range_in(&object, 1039) == ranges + 2);
  CHECK(!range_in(&object, 1009) && !range_in(&object, 1025) && !range_in(&object, 1040));
}

TEST("tries each site once, also when two of them want the same slot") {
  plan = calloc(1, sizeof *plan);
  CHECK(is_first_to_claim(0x101) && is_first_to_claim(0x103));
  CHECK(!is_first_to_claim(0x101) && !is_first_to_claim(0x103));
}
