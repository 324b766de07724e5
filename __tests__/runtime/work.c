#include "../../runtime/work/allocator-and-string-demand.c"
#include "check.h"

#define BYTES(text) ((const byte *)(text))
#define SIGN(number) (((number) > 0) - ((number) < 0))
#define FOR_EACH(text) for (const char *const *text = TEXTS; *text; text++)

static const char *const TEXTS[] = {"", "a", "A", "ab", "aab", "abab", "b/a/b", "\xe9", NULL};

TEST("compares and searches as the C library does") {
  FOR_EACH(left) {
    FOR_EACH(right) {
      const char *a = *left, *b = *right;
      CHECK(SIGN(REPLACE(003, strcmp)(BYTES(a), BYTES(b))) == SIGN(strcmp(a, b)));
      CHECK(SIGN(REPLACE(006, strncasecmp)(BYTES(a), BYTES(b), 2)) == SIGN(strncasecmp(a, b, 2)));
      CHECK(REPLACE(009, strchr)(BYTES(a), *b) == BYTES(strchr(a, *b)));
      CHECK(REPLACE(010, strrchr)(BYTES(a), *b) == BYTES(strrchr(a, *b)));
      CHECK(REPLACE(021, strspn)(BYTES(a), BYTES(b)) == strspn(a, b));
      CHECK(REPLACE(023, strpbrk)(BYTES(a), BYTES(b)) == BYTES(strpbrk(a, b)));
      CHECK(REPLACE(026, strstr)(BYTES(a), BYTES(b)) == BYTES(strstr(a, b)));
    }
  }
}

TEST("moves overlapping bytes as the C library does") {
  byte ours[400], theirs[sizeof ours];
  for (int to = 0; to < 200; to++) {
    for (size_t n = 0; n < sizeof ours; n++) ours[n] = theirs[n] = n;
    REPLACE(014, memmove)(ours + to, ours + 100, 150);
    memmove(theirs + to, theirs + 100, 150);
    CHECK(memcmp(ours, theirs, sizeof ours) == 0);
  }
}

TEST("pads a short copy, and does not end a long one") {
  byte to[] = "xxxxxx";
  CHECK(REPLACE(019, stpncpy)(to, BYTES("ab"), 4) == to + 2 && memcmp(to, "ab\0\0xx", 6) == 0);
  CHECK(REPLACE(020, strncpy)(to, BYTES("abcdefg"), 5) == to && memcmp(to, "abcdex", 6) == 0);
}
