/*
 * Gives a program without AddressSanitizer the hooks of that one's allocator, for runtime/detours/. Like that one, it
 * leaves a gap after each block and does not soon reuse a freed one, or other pointers would seem to lead there.
 */
#include <errno.h>
#include <malloc.h>
#include <stdint.h>
#include <string.h>

enum { GAP = 8, BLOCKS_WAITING = 4096, LARGEST_WAITING = 1 << 14 };

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_memalign(size_t, size_t);
void __libc_free(void *);

static void (*after_allocation)(const void *, size_t), (*before_release)(const void *);

int __sanitizer_install_malloc_and_free_hooks(void (*allocated)(const void *, size_t), void (*released)(const void *)) {
  after_allocation = allocated;
  before_release = released;
  return 1;
}

static size_t with_gap(size_t size) { return size > SIZE_MAX - GAP ? size : size + GAP; }

static void *told(void *block, size_t size) {
  if (block && after_allocation) after_allocation(block, size);
  return block;
}

void *malloc(size_t size) { return told(__libc_malloc(with_gap(size)), size); }
void *memalign(size_t alignment, size_t size) { return told(__libc_memalign(alignment, with_gap(size)), size); }
void *aligned_alloc(size_t alignment, size_t size) { return memalign(alignment, size); }

void *calloc(size_t count, size_t size) {
  return __builtin_mul_overflow(count, size, &size)        ? errno = ENOMEM,
                                                      NULL : told(__libc_calloc(1, with_gap(size)), size);
}

int posix_memalign(void **block, size_t alignment, size_t size) {
  void *made = memalign(alignment, size);
  return made ? *block = made, 0 : ENOMEM;
}

void free(void *block) {
  static void *waiting[BLOCKS_WAITING];
  static unsigned turn;
  if (block && before_release) before_release(block);
  if (block && malloc_usable_size(block) <= LARGEST_WAITING)
    block = __atomic_exchange_n(&waiting[__atomic_fetch_add(&turn, 1, __ATOMIC_RELAXED) % BLOCKS_WAITING], block,
                                __ATOMIC_ACQ_REL);
  __libc_free(block);
}

void *realloc(void *old, size_t size) {
  void *block = old && !size ? NULL : malloc(size);
  if (block && old) memcpy(block, old, size < malloc_usable_size(old) ? size : malloc_usable_size(old));
  if (block || !size) free(old);
  return block;
}
