/* Tables of records that are found by their first bytes, and tables that span the address space. */
#include "ledger.h"

struct link {
  struct link *next;
  UWord hash;
  const void *key;
  SizeT key_size;
};

static Word compare_keys(const void *one, const void *other) {
  const struct link *a = one, *b = other;
  return VG_(memcmp)(a->key, b->key, a->key_size);
}

void *record_for(VgHashTable *table, const void *key, SizeT key_size, SizeT size) {
  struct link wanted = {.key = key, .key_size = key_size};
  for (SizeT at = 0; at < key_size / sizeof(UInt); at++)
    wanted.hash = (wanted.hash + ((const UInt *)key)[at]) * 0x9E3779B97F4A7C15ULL;
  struct link *found = VG_(HT_gen_lookup)(table, &wanted, compare_keys);
  if (!found) {
    found = VG_(calloc)("record", 1, sizeof *found + size);
    *found = wanted;
    found->key = VG_(memcpy)(found + 1, key, key_size);
    VG_(HT_add_node)(table, found);
  }
  return found + 1;
}

void *next_record(VgHashTable *table) {
  struct link *link = VG_(HT_Next)(table);
  return link ? link + 1 : NULL;
}

/* The headers for tools have only a wrapper of it, whose type differs between versions. */
extern SysRes VG_(am_mmap_anon_float_valgrind)(SizeT size);

void *sparse_table(SizeT size) {
  SysRes mapping = VG_(am_mmap_anon_float_valgrind)(size);
  tl_assert(!sr_isError(mapping));
  return (void *)sr_Res(mapping);
}
