#include "../../runtime/allocators/stand-ins.c"
#include "check.h"

TEST("reads the alignment and the wish for zeroes from jemalloc's flags") {
  free(memset(malloc(4096), 1, 4096));
  char *block = mallocx(64, 0x40 | 8);
  CHECK((word)block % 256 == 0 && !block[0] && memcmp(block, block + 1, 63) == 0);
}

TEST("keeps the bytes of a block that it resizes") { CHECK_TEXT(mi_realloc(mi_strdup("text"), 1 << 20), "text"); }

TEST("refuses a count and a size whose product overflows") { CHECK(!mi_mallocn((size_t)-1 / 2 + 2, 2)); }
