/* The program's allocator. Like memcheck's, it keeps a gap around each block, and does not soon reuse a freed one. */
#include "ledger.h"
#include "pub_tool_replacemalloc.h"

enum { GAP = 16, MOST_BYTES_WAITING = 20000000, MOST_BLOCKS_WAITING = 100000 };

VgHashTable *bad_accesses;

static UInt first_freed, last_freed, blocks_waiting;
static SizeT bytes_waiting;

static void claim(const struct resource *block, UInt id) {
  claim_memory(block->start - GAP, block->start + block->size + GAP, id);
}

/* It is zeroed, or what an earlier block left there could be copied and taken for a pointer. */
static void *allocate(SizeT size, SizeT alignment) {
  void *block = (SSizeT)size < 0 ? NULL : VG_(cli_malloc)(VG_MAX(alignment, VG_(clo_alignment)), size);
  if (!block) return NULL;
  /* A large block is mostly fresh pages, which a write would make real. */
  for (UWord *word = block; (Addr)word < (Addr)block + size; word++)
    if (*word) *word = 0;
  UInt id = acquire(RESOURCE_BLOCK, (Addr)block, size);
  claim(&resources[id], id);
  return block;
}

static UInt block_at(void *pointer) {
  UInt id = pointed_to((Addr)pointer);
  return id && resources[id].kind == RESOURCE_BLOCK && resources[id].start == (Addr)pointer ? id : 0;
}

static void reuse_oldest(void) {
  UInt id = first_freed;
  first_freed = resources[id].next;
  bytes_waiting -= resources[id].size;
  blocks_waiting--;
  claim(&resources[id], 0);
  VG_(cli_free)((void *)resources[id].start);
  retire(id);
}

/* Memcheck counts bad accesses by their four innermost frames. Here each whole stack has its own count. */
static void count_bad_access(enum access_kind kind, Stack stack, const struct resource *block) {
  struct bad_access key = {stack, block->acquired, block->released, kind, 0};
  if (!bad_accesses) bad_accesses = VG_(HT_construct)("accesses");
  ((struct bad_access *)record_for(bad_accesses, &key, offsetof(struct bad_access, count), sizeof key))->count++;
}

void accessed(Addr address, UWord size, UWord kind, Addr pc) {
  const struct resource *block = &resources[resource_near(address)];
  if (block == resources || block->kind != RESOURCE_BLOCK) return;
  if (!block->is_released && address >= block->start && address + size <= block->start + block->size) return;
  count_bad_access(kind, stack_at(running->depth, pc), block);
}

static void on_free(ThreadId thread, void *pointer) {
  (void)thread;
  UInt id = block_at(pointer), near = resource_near((Addr)pointer);
  if (!id && checks_accesses)
    count_bad_access(ACCESS_FREE, current_stack(), near ? &resources[near] : &(struct resource){0});
  if (!id) return;
  release(id);
  resources[id].next = 0;
  *(first_freed ? &resources[last_freed].next : &first_freed) = id;
  last_freed = id;
  bytes_waiting += resources[id].size;
  blocks_waiting++;
  while (bytes_waiting > MOST_BYTES_WAITING || blocks_waiting > MOST_BLOCKS_WAITING) reuse_oldest();
}

static void *on_realloc(ThreadId thread, void *old, SizeT size) {
  if (!old) return allocate(size, 0);
  UInt id = block_at(old);
  void *block = id && size ? allocate(size, 0) : NULL;
  if (block) {
    SizeT kept = VG_MIN(size, resources[id].size);
    VG_(memcpy)(block, old, kept);
    move_holders((Addr)old, (Addr)block, kept);
  }
  if (block || !size || !id) on_free(thread, old);
  return block;
}

#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wunused-parameter"
#ifdef HAS_ORIGINAL_ALIGNMENT
#define ALIGNMENT SizeT alignment, SizeT original
#else
#define ALIGNMENT SizeT alignment
#endif
static void *on_malloc(ThreadId thread, SizeT size) { return allocate(size, 0); }
static void *on_aligned_new(ThreadId thread, SizeT size, ALIGNMENT) { return allocate(size, alignment); }
static void *on_memalign(ThreadId thread, ALIGNMENT, SizeT size) { return allocate(size, alignment); }
static void *on_calloc(ThreadId thread, SizeT count, SizeT size) {
  return __builtin_mul_overflow(count, size, &size) ? NULL : allocate(size, 0);
}
static void on_aligned_delete(ThreadId thread, void *pointer, SizeT alignment) { on_free(thread, pointer); }
static SizeT usable_size(ThreadId thread, void *pointer) {
  return block_at(pointer) ? resources[block_at(pointer)].size : 0;
}
#pragma GCC diagnostic pop

void replace_allocator(void) {
  // clang-format off
  VG_(needs_malloc_replacement)(on_malloc, on_malloc, on_aligned_new, on_malloc, on_aligned_new, on_memalign, on_calloc,
                                on_free, on_free, on_aligned_delete, on_free, on_aligned_delete, on_realloc,
                                usable_size, GAP);
  // clang-format on
}
