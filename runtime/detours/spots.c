/* The spots of the project's objects in this process, and the traps at them. */
#define _GNU_SOURCE
#include "../common/objects.h"
#include "detours.h"
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { MOST_TRAPS = 1 << 22, PAGE_BYTES = 4096 };

struct trap *traps;
long trap_count;
int is_under_ledger;

static int add_traps(struct dl_phdr_info *loaded, size_t size UNUSED, void *folder) {
  char path[NOTES_PATH_BYTES];
  FILE *spots = notes_on(loaded, folder, path) ? fopen(path, "re") : NULL;
  if (!spots) return 0;
  unsigned char *base = (unsigned char *)loaded->dlpi_addr;
  struct trap *first = traps + trap_count;
  for (struct spot spot; trap_count < MOST_TRAPS && fread(&spot, sizeof spot, 1, spots) == 1;)
    traps[trap_count++] =
        (struct trap){base + spot.start, base + spot.end, base[spot.start], spot.flags, spot.number, 0, 0};
  fclose(spots);
  word start = (word)first->start & -PAGE_BYTES;
  if (first->start &&
      mprotect((void *)start, (word)traps[trap_count - 1].end - start, PROT_READ | PROT_WRITE | PROT_EXEC))
    trap_count = first - traps;
  return 0;
}

static int by_address(const void *one, const void *other) {
  const struct trap *a = one, *b = other;
  return (a->start > b->start) - (a->start < b->start);
}

int load_traps(const char *folder) {
  traps = (void *)kernel6(SYS_mmap, 0, MOST_TRAPS * sizeof *traps, PROT_READ | PROT_WRITE,
                          MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  if ((long)traps > 0) dl_iterate_phdr(add_traps, (void *)folder);
  if (trap_count) qsort(traps, trap_count, sizeof *traps, by_address);
  return trap_count > 0;
}

struct trap *trap_around(word address) {
  for (long low = 0, high = trap_count; low < high;) {
    struct trap *middle = traps + (low + high) / 2;
    if (address < (word)middle->start) high = middle - traps;
    else if (address >= (word)middle->end) low = middle - traps + 1;
    else return middle;
  }
  return NULL;
}

static void put(struct trap *trap, unsigned char byte) {
  if (*trap->start == byte) return;
  *trap->start = byte;
  ask_valgrind(REQUEST_TRANSLATE_AGAIN, (word)trap->start, 1);
}

void arm(struct trap *trap) { put(trap, BREAKPOINT); }
void lift(struct trap *trap) { put(trap, trap->original); }

void arm_all(unsigned flags) {
  for (struct trap *trap = traps; trap < traps + trap_count; trap++)
    if (trap->flags & flags) arm(trap);
}

void lift_all(void) {
  for (struct trap *trap = traps; trap < traps + trap_count; trap++) lift(trap);
}
