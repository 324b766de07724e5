/*
 * Loaded under memcheck when the project links jemalloc, mimalloc or tcmalloc as a shared library. Memcheck replaces
 * their malloc and free, but knows none of their own functions. These stand-ins pass those on to the ones it knows.
 */
#define _GNU_SOURCE
#include "../common/compiler.h"
#include <malloc.h>
#include <stdlib.h>
#include <string.h>

static size_t times(size_t count, size_t size) {
  size_t product;
  return __builtin_mul_overflow(count, size, &product) ? (size_t)-1 / 2 : product;
}

static void *allocate(size_t size, size_t alignment, int zeroed) {
  void *block = alignment > 16 ? memalign(alignment, size) : malloc(size);
  return block && zeroed ? memset(block, 0, size) : block;
}

static void *resize(void *old, size_t size, size_t alignment, int zeroed) {
  void *block = allocate(size, alignment, zeroed);
  if (!block || !old) return block;
  size_t had = malloc_usable_size(old);
  memcpy(block, old, had < size ? had : size);
  free(old);
  return block;
}

/* jemalloc's flags hold the alignment's logarithm, and a bit that asks for zeroes. */
#define FROM_FLAGS (size_t)1 << (flags & 0x3f), flags & 0x40
void *mallocx(size_t size, int flags) { return allocate(size, FROM_FLAGS); }
void *rallocx(void *old, size_t size, int flags) { return resize(old, size, FROM_FLAGS); }
size_t xallocx(void *block, size_t size UNUSED, size_t extra UNUSED, int flags UNUSED) {
  return malloc_usable_size(block);
}
size_t sallocx(void *block, int flags UNUSED) { return malloc_usable_size(block); }
size_t nallocx(size_t size, int flags UNUSED) { return size; }
void dallocx(void *block, int flags UNUSED) { free(block); }
void sdallocx(void *block, size_t size UNUSED, int flags UNUSED) { free(block); }

void *mi_malloc(size_t size) { return malloc(size); }
void *mi_malloc_small(size_t size) { return malloc(size); }
void *mi_mallocn(size_t count, size_t size) { return malloc(times(count, size)); }
void *mi_malloc_aligned(size_t size, size_t alignment) { return allocate(size, alignment, 0); }
void *mi_zalloc(size_t size) { return calloc(1, size); }
void *mi_zalloc_small(size_t size) { return calloc(1, size); }
void *mi_zalloc_aligned(size_t size, size_t alignment) { return allocate(size, alignment, 1); }
void *mi_calloc(size_t count, size_t size) { return calloc(count, size); }
void *mi_calloc_aligned(size_t count, size_t size, size_t alignment) {
  return allocate(times(count, size), alignment, 1);
}
void *mi_realloc(void *old, size_t size) { return resize(old, size, 0, 0); }
void *mi_reallocn(void *old, size_t count, size_t size) { return resize(old, times(count, size), 0, 0); }
void *mi_realloc_aligned(void *old, size_t size, size_t alignment) { return resize(old, size, alignment, 0); }
void *mi_rezalloc(void *old, size_t size) { return resize(old, size, 0, 1); }
void *mi_recalloc(void *old, size_t count, size_t size) { return resize(old, times(count, size), 0, 1); }
void *mi_memalign(size_t alignment, size_t size) { return allocate(size, alignment, 0); }
void *mi_aligned_alloc(size_t alignment, size_t size) { return allocate(size, alignment, 0); }
int mi_posix_memalign(void **block, size_t alignment, size_t size) { return posix_memalign(block, alignment, size); }
char *mi_strdup(const char *text) { return text ? strdup(text) : NULL; }
char *mi_strndup(const char *text, size_t most) { return text ? strndup(text, most) : NULL; }
size_t mi_usable_size(void *block) { return malloc_usable_size(block); }
size_t mi_malloc_usable_size(void *block) { return malloc_usable_size(block); }
size_t mi_good_size(size_t size) { return size; }
void mi_free(void *block) { free(block); }
void mi_free_size(void *block, size_t size UNUSED) { free(block); }
void mi_free_aligned(void *block, size_t alignment UNUSED) { free(block); }
void mi_free_size_aligned(void *block, size_t size UNUSED, size_t alignment UNUSED) { free(block); }

void *tc_malloc(size_t size) { return malloc(size); }
void *tc_malloc_skip_new_handler(size_t size) { return malloc(size); }
void *tc_calloc(size_t count, size_t size) { return calloc(count, size); }
void *tc_realloc(void *old, size_t size) { return realloc(old, size); }
void *tc_memalign(size_t alignment, size_t size) { return allocate(size, alignment, 0); }
int tc_posix_memalign(void **block, size_t alignment, size_t size) { return posix_memalign(block, alignment, size); }
size_t tc_malloc_size(void *block) { return malloc_usable_size(block); }
void tc_free(void *block) { free(block); }
void tc_free_sized(void *block, size_t size UNUSED) { free(block); }
