/*
 * Finds out, after a failed call, which of the open descriptors the program still holds.
 *
 * A 3 or a 4 is found all over memory, so the low numbers are taken up first, and the program's own descriptors get
 * numbers that are rare. Static data and the blocks that it leads to are then searched for them.
 */
#define _GNU_SOURCE
#include "descriptor-holders.h"
#include "paths.h"
#include "valgrind-requests.h"
#include <fcntl.h>
#include <limits.h>
#include <link.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

enum { MOST_BLOCKS = 1 << 20, MOST_SEGMENTS = 2048, FURTHEST_INSIDE = 4096, DECOYS = 32 };

int is_watching;
char is_held[DESCRIPTOR_LAST + 1];
static struct { word start, end; } segments[MOST_SEGMENTS];
static word segment_count, *seen, *waiting, seen_count, waiting_count;

/* Its name marks a descriptor as none of the program's. */
__attribute__((constructor, noinline)) static void grindgate_inherit(void) {
  const char *folder = getenv(VARIABLE_RUN), *preloads = getenv("LD_PRELOAD");
  if (!folder || !preloads || !strstr(preloads, "vgpreload_memcheck")) return;
  is_watching = 1;
  int null = open("/dev/null", O_RDONLY | O_CLOEXEC), fd;
  do fd = fcntl(null, F_DUPFD_CLOEXEC, 3);
  while (fd >= 0 && fd < DESCRIPTOR_FIRST);
  close(fd);
  if (null < 3) close(null);
}

/* The start of the live block that a value points into, or 0. */
static word block_at(word value) {
  if (value < 1 << 20 || ask_valgrind(REQUEST_FIRST_UNADDRESSABLE, value, 1)) return 0;
  for (word n = 0; n < segment_count; n++)
    if (value >= segments[n].start && value < segments[n].end) return 0;
  for (word start = value & ~15UL; value - start < FURTHEST_INSIDE; start -= 16) {
    if (ask_valgrind(REQUEST_FIRST_UNADDRESSABLE, start, 1)) break;
    if (malloc_usable_size((void *)start)) return start;
  }
  return 0;
}

static void visit(word value) {
  word block = seen_count < MOST_BLOCKS / 2 ? block_at(value) : 0, slot = block / 16 % MOST_BLOCKS;
  if (!block) return;
  while (seen[slot] && seen[slot] != block) slot = (slot + 1) % MOST_BLOCKS;
  if (seen[slot]) return;
  seen_count++;
  seen[slot] = waiting[waiting_count++] = block;
}

static void hold(int fd) {
  if (fd >= DESCRIPTOR_FIRST && fd <= DESCRIPTOR_LAST) is_held[fd] = 1;
}

/* The program has no reason to hold the numbers just below DESCRIPTOR_FIRST. Where they are, a match would be chance
 * too. */
static void find_numbers(word start, word size) {
  const int *first = (int *)((start + 3) & ~3UL), *end = (int *)((start + size) & ~3UL);
  for (const int *at = first; at < end; at++)
    if (*at >= DESCRIPTOR_FIRST - DECOYS && *at < DESCRIPTOR_FIRST - 1) return;
  for (const int *at = first; at < end; at++) hold(*at);
}

static void search_blocks(void) {
  while (waiting_count > 0) {
    word block = waiting[--waiting_count], size = malloc_usable_size((void *)block);
    /* Every stream points to the one that was opened before it, which it does not hold. */
    if (size >= sizeof(FILE) && (((FILE *)block)->_flags & 0xffff0000) == 0xfbad0000) {
      hold(((FILE *)block)->_fileno);
      continue;
    }
    find_numbers(block, size);
    for (word at = block; at + sizeof at <= block + size; at += sizeof at) visit(*(word *)at);
  }
}

static void search_statics(const char *library, word start, word size) {
  find_numbers(start, size);
  /* The C library has a list of all streams, the leaked ones too. */
  if (strstr(library, "/libc.so") || strstr(library, "/libc-")) return;
  for (word at = (start + sizeof at - 1) & -sizeof at; at + sizeof at <= start + size; at += sizeof at) {
    visit(*(word *)at);
    search_blocks();
  }
}

static int list_segments(struct dl_phdr_info *object, size_t size UNUSED, void *data UNUSED) {
  for (const ElfW(Phdr) *part = object->dlpi_phdr; part < object->dlpi_phdr + object->dlpi_phnum; part++)
    if (part->p_type == PT_LOAD && segment_count < MOST_SEGMENTS) {
      segments[segment_count].start = object->dlpi_addr + part->p_vaddr;
      segments[segment_count++].end = object->dlpi_addr + part->p_vaddr + part->p_memsz;
    }
  return 0;
}

static int search_object(struct dl_phdr_info *object, size_t size UNUSED, void *data UNUSED) {
  const char *name = object->dlpi_name, *last = strrchr(name, '/');
  if (last && (starts_with(last, "/" PLACE_LIBRARY) || starts_with(last, "/ld-"))) return 0;
  for (const ElfW(Phdr) *part = object->dlpi_phdr; part < object->dlpi_phdr + object->dlpi_phnum; part++) {
    if (part->p_type == PT_LOAD && part->p_flags & PF_W)
      search_statics(name, object->dlpi_addr + part->p_vaddr, part->p_memsz);
    if (part->p_type == PT_TLS && object->dlpi_tls_data)
      search_statics(name, (word)object->dlpi_tls_data, part->p_memsz);
  }
  return 0;
}

int find_holders(const word *stack, const word *stack_end) {
  size_t size = 2 * MOST_BLOCKS * sizeof *seen;
  seen = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (seen == MAP_FAILED) return 0;
  waiting = seen + MOST_BLOCKS;
  ask_valgrind(REQUEST_IGNORE_ERRORS, 1, 0);
  dl_iterate_phdr(list_segments, NULL);
  dl_iterate_phdr(search_object, NULL);
  for (; stack < stack_end; stack++) {
    hold((int)*stack);
    hold((int)((unsigned long long)*stack >> 32));
    visit(*stack);
    search_blocks();
  }
  ask_valgrind(REQUEST_IGNORE_ERRORS, -1, 0);
  munmap(seen, size);
  return 1;
}
