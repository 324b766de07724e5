/*
 * The harness of the runtime's tests. Each file includes the C files that it tests, and so reaches their static
 * functions. system/runtime/native.test.ts starts it once for each test, with the test's name, in an empty folder.
 */
#pragma once
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static struct test {
  const char *name;
  void (*body)(void);
} tests[64];
static int test_count;

#define TEST(name) TEST_AT(name, __LINE__)
#define TEST_AT(name, line) NUMBERED_TEST(name, line)
#define NUMBERED_TEST(name, line)                                  \
  static void test_##line(void);                                   \
  __attribute__((constructor)) static void add_test_##line(void) { \
    tests[test_count++] = (struct test){name, test_##line};        \
  }                                                                \
  static void test_##line(void)

#define CHECK(condition) ((condition) ? (void)0 : fail_at(__FILE__, __LINE__, #condition))
#define CHECK_TEXT(actual, expected) check_text(__FILE__, __LINE__, actual, expected)

static inline void fail_at(const char *file, int line, const char *what) {
  fprintf(stderr, "%s:%d: failed: %s\n", file, line, what);
  _exit(1);
}

static inline void check_text(const char *file, int line, const char *actual, const char *expected) {
  if (actual && strcmp(actual, expected) == 0) return;
  fprintf(stderr, "got \"%s\"\n", actual ?: "(null)");
  fail_at(file, line, expected);
}

static inline void put_file(const char *path, const char *text) {
  int fd = openat(AT_FDCWD, path, O_WRONLY | O_CREAT | O_TRUNC, 0700);
  CHECK(write(fd, text, strlen(text)) == (ssize_t)strlen(text));
  close(fd);
}

/* The text lasts until the next call. */
static inline const char *file_text(const char *path) {
  static char text[4096];
  int fd = openat(AT_FDCWD, path, O_RDONLY);
  ssize_t length = read(fd, text, sizeof text - 1);
  CHECK(length >= 0);
  close(fd);
  text[length] = 0;
  return text;
}

int main(int argc, char **argv) {
  for (const struct test *test = tests; argc == 2 && test < tests + test_count; test++)
    if (strcmp(test->name, argv[1]) == 0) {
      test->body();
      return 0;
    }
  fprintf(stderr, "Give the name of one test.\n");
  return 2;
}
