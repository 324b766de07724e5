/* Gives a program without AddressSanitizer the hooks of that one's allocator, for runtime/detours/. */
#include <errno.h>
#include <stddef.h>

void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t),
    *__libc_memalign(size_t, size_t);
void __libc_free(void *);

static void (*after_allocation)(const void *, size_t), (*before_release)(const void *);

int __sanitizer_install_malloc_and_free_hooks(void (*allocated)(const void *, size_t), void (*released)(const void *)) {
  after_allocation = allocated;
  before_release = released;
  return 1;
}

static void *told(void *block, size_t size) {
  if (block && after_allocation) after_allocation(block, size);
  return block;
}

void *malloc(size_t size) { return told(__libc_malloc(size), size); }
void *calloc(size_t count, size_t size) { return told(__libc_calloc(count, size), count * size); }
void *memalign(size_t alignment, size_t size) { return told(__libc_memalign(alignment, size), size); }
void *aligned_alloc(size_t alignment, size_t size) { return memalign(alignment, size); }

int posix_memalign(void **block, size_t alignment, size_t size) {
  void *made = memalign(alignment, size);
  return made ? *block = made, 0 : ENOMEM;
}

void free(void *block) {
  if (block && before_release) before_release(block);
  __libc_free(block);
}

void *realloc(void *old, size_t size) {
  void *block = __libc_realloc(old, size);
  if (old && (block || !size) && before_release) before_release(old);
  return told(block, size);
}
