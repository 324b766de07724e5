/*
 * What a native detour has lost: the blocks and descriptors that nothing leads to from its stack and the static data. A
 * stale pointer can hide one, and memory that is not searched can invent one. So the ledger has the last word.
 */
#define _GNU_SOURCE
#include "../common/paths.h"
#include "detours.h"
#include <fcntl.h>
#include <link.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/mman.h>

enum { PLANTED_BYTES = 1777 };
enum { MOST_BLOCKS = 1 << 22, BUCKETS = 1 << 14, MOST_ROOTS = 1024, DESCRIPTORS = 64, BYTES_IN_A_PAGE = 4096 };

word acquired;
__thread __attribute__((tls_model("initial-exec"))) int is_busy;

static struct block {
  word start, size, serial;
  unsigned next;
  char is_marked, is_set_aside;
} * blocks;
static unsigned buckets[BUCKETS], block_count = 1, first_unused, *sorted, sorted_count, *waiting, waiting_count;
static int is_locked;

static struct descriptor {
  word serial;
  char is_marked, is_set_aside;
} descriptors[DESCRIPTORS];

static struct root {
  word start, end;
  int is_libc;
} roots[MOST_ROOTS];
static int root_count;
static const word *stack_end;
static word acquired_before;

int __sanitizer_install_malloc_and_free_hooks(void (*)(const void *, size_t), void (*)(const void *))
    __attribute__((weak));

static void lock(void) {
  while (__atomic_exchange_n(&is_locked, 1, __ATOMIC_ACQUIRE)) kernel(SYS_sched_yield, 0, 0, 0, 0);
}

static void unlock(void) { __atomic_store_n(&is_locked, 0, __ATOMIC_RELEASE); }

long fork_quietly(void) {
  lock();
  long child = kernel(SYS_clone, 0, 0, 0, 0);
  return unlock(), child;
}

static unsigned *bucket_of(const void *start) { return &buckets[(word)start * 0x9e3779b97f4a7c15 >> 50]; }

static void on_allocation(const void *start, size_t size) {
  if (is_busy) return;
  lock();
  unsigned id = first_unused ?: block_count < MOST_BLOCKS ? block_count++ : 0;
  if (first_unused) first_unused = blocks[id].next;
  if (id) blocks[id] = (struct block){(word)start, size, ++acquired, .next = *bucket_of(start)}, *bucket_of(start) = id;
  unlock();
}

static void on_release(const void *start) {
  lock();
  unsigned *link = bucket_of(start);
  while (*link && blocks[*link].start != (word)start) link = &blocks[*link].next;
  unsigned id = *link;
  if (id) {
    *link = blocks[id].next;
    blocks[id] = (struct block){.next = first_unused};
    first_unused = id;
  }
  unlock();
}

/* A 3 or a 4 is found all over memory, so the low descriptors are taken up, and the program's own get rare numbers. */
void follow_resources(void) {
  size_t size = MOST_BLOCKS * (sizeof *blocks + sizeof *sorted + sizeof *waiting);
  blocks =
      (void *)kernel6(SYS_mmap, 0, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE, -1, 0);
  sorted = (unsigned *)(blocks + MOST_BLOCKS), waiting = sorted + MOST_BLOCKS;
  if ((long)blocks > 0 && __sanitizer_install_malloc_and_free_hooks)
    __sanitizer_install_malloc_and_free_hooks(on_allocation, on_release);
  long null = kernel(SYS_open, (long)"/dev/null", O_RDONLY | O_CLOEXEC, 0, 0), fd;
  do fd = kernel(SYS_fcntl, null, F_DUPFD_CLOEXEC, 3, 0);
  while (fd >= 0 && fd < DESCRIPTOR_FIRST - 1);
  if (null < 3) kernel(SYS_close, null, 0, 0, 0);
}

void note_descriptors(void) {
  struct pollfd all[DESCRIPTORS];
  if (is_under_ledger) return;
  for (int n = 0; n < DESCRIPTORS; n++) all[n] = (struct pollfd){.fd = DESCRIPTOR_FIRST + n};
  kernel(SYS_poll, (long)all, DESCRIPTORS, 0, 0);
  for (int n = 0; n < DESCRIPTORS; n++)
    if (all[n].revents & POLLNVAL) descriptors[n] = (struct descriptor){0};
    else if (!descriptors[n].serial) descriptors[n].serial = ++acquired;
}

static int list_roots(struct dl_phdr_info *object, size_t size UNUSED, void *data UNUSED) {
  const char *name = strrchr(object->dlpi_name, '/') ?: "";
  if (starts_with(name, "/" PLACE_LIBRARY) || strstr(name, "asan")) return 0;
  for (const ElfW(Phdr) *part = object->dlpi_phdr; part < object->dlpi_phdr + object->dlpi_phnum; part++) {
    word start = part->p_type == PT_TLS                            ? (word)object->dlpi_tls_data
                 : part->p_type == PT_LOAD && part->p_flags & PF_W ? object->dlpi_addr + part->p_vaddr
                                                                   : 0;
    if (start && root_count < MOST_ROOTS)
      roots[root_count++] =
          (struct root){start, start + part->p_memsz, starts_with(name, "/libc.so") || starts_with(name, "/libc-")};
  }
  return 0;
}

static void mark_block(unsigned id) {
  if (!blocks[id].is_marked) blocks[id].is_marked = 1, waiting[waiting_count++] = id;
}

static void mark_range(word start, word end, int holds_descriptors) {
  for (const unsigned *at = (unsigned *)((start + 3) & -4); holds_descriptors && (word)(at + 1) <= end; at++)
    if (*at - DESCRIPTOR_FIRST < DESCRIPTORS) descriptors[*at - DESCRIPTOR_FIRST].is_marked = 1;
  for (const word *at = (word *)((start + 7) & -8); (word)(at + 1) <= end; at++)
    for (unsigned low = 0, high = *at ? sorted_count : 0; low < high;) {
      unsigned middle = (low + high) / 2;
      const struct block *block = &blocks[sorted[middle]];
      if (*at < block->start) high = middle;
      else if (*at - block->start >= (block->size ?: 1)) low = middle + 1;
      else mark_block(sorted[middle]), high = low;
    }
}

/* Clang links AddressSanitizer's large tables into the program. A page that was never touched holds nothing. */
static void mark_statics(const struct root *root) {
  enum { PAGES_AT_ONCE = 1024, BYTES_AT_ONCE = PAGES_AT_ONCE * BYTES_IN_A_PAGE };
  unsigned char is_there[PAGES_AT_ONCE];
  word first = root->start & -BYTES_IN_A_PAGE;
  for (word page = first; page < root->end; page += BYTES_IN_A_PAGE) {
    word nth = (page - first) / BYTES_IN_A_PAGE % PAGES_AT_ONCE, left = root->end - page;
    if (nth == 0 && kernel(SYS_mincore, page, left < BYTES_AT_ONCE ? left : BYTES_AT_ONCE, (long)is_there, 0) != 0)
      return;
    if (is_there[nth] & 1)
      mark_range(page > root->start ? page : root->start, left < BYTES_IN_A_PAGE ? root->end : page + BYTES_IN_A_PAGE,
                 !root->is_libc);
  }
}

static int by_start(const void *one, const void *other) {
  word a = blocks[*(const unsigned *)one].start, b = blocks[*(const unsigned *)other].start;
  return (a > b) - (a < b);
}

/* The C library has a list of all streams, the lost ones too. So what only it leads to holds no descriptor. */
static void mark_held(const word *stack) {
  sorted_count = 0;
  for (unsigned id = 1; id < block_count; id++)
    if (blocks[id].start) blocks[id].is_marked = 0, sorted[sorted_count++] = id;
  qsort(sorted, sorted_count, sizeof *sorted, by_start);
  for (int n = 0; n < DESCRIPTORS; n++) descriptors[n].is_marked = descriptors[n].is_set_aside;
  for (unsigned n = 0; n < sorted_count; n++)
    if (blocks[sorted[n]].is_set_aside) mark_block(sorted[n]);
  mark_range((word)stack, (word)stack_end, 1);
  mark_range((word)kept, (word)kept + sizeof kept, 1);
  for (int is_libc = 0; is_libc <= 1; is_libc++) {
    for (int n = 0; n < root_count; n++)
      if (roots[n].is_libc == is_libc) mark_statics(&roots[n]);
    while (waiting_count > 0) {
      const struct block *block = &blocks[waiting[--waiting_count]];
      mark_range(block->start, block->start + block->size, !is_libc);
    }
  }
}

void set_lost_aside(const word *stack, const word *top) {
  stack_end = top;
  dl_iterate_phdr(list_roots, NULL);
  note_descriptors();
  mark_held(stack);
  /* A number that is in memory already would seem to be held, so no detour gets it. */
  for (int n = 0; n < DESCRIPTORS; n++)
    if (descriptors[n].is_marked && !descriptors[n].serial)
      kernel(SYS_dup2, DESCRIPTOR_FIRST - 1, DESCRIPTOR_FIRST + n, 0, 0), descriptors[n].is_marked = 0;
  note_descriptors();
  for (unsigned n = 0; n < sorted_count; n++) blocks[sorted[n]].is_set_aside = !blocks[sorted[n]].is_marked;
  for (int n = 0; n < DESCRIPTORS; n++)
    descriptors[n].is_set_aside = descriptors[n].serial && !descriptors[n].is_marked;
  acquired_before = acquired;
}

static void count_loss(word serial) {
  if (result->lost < RESULT_MOST_LISTED) result->origins[result->lost] = origin_of(serial);
  result->lost++;
}

/* The detour's own stack is not searched, so this block is lost. */
static word plant_leak(void) {
  is_busy = 0;
  void *volatile block UNUSED = calloc(1, PLANTED_BYTES);
  is_busy = 1;
  return acquired;
}

int find_losses(const word *stack, int plants) {
  note_descriptors();
  word planted = plants ? plant_leak() : 0;
  mark_held(stack);
  result->work = acquired - acquired_before + sorted_count;
  for (const unsigned *id = sorted; id < sorted + sorted_count; id++) {
    const struct block *block = &blocks[*id];
    if (block->serial == planted && block->size == PLANTED_BYTES) plants = block->is_marked;
    else if (!block->is_marked) count_loss(block->serial);
  }
  for (int n = 0; n < DESCRIPTORS; n++)
    if (descriptors[n].serial && !descriptors[n].is_marked) count_loss(descriptors[n].serial);
  return !plants;
}
