/* A record for each resource, and the map from an address to the block or mapping that has it. */
#include "ledger.h"

enum { CHUNK_BITS = 16, CHUNKS = 1 << 24, GRAIN = 16, GRAINS = (1 << CHUNK_BITS) / GRAIN };

struct resource *resources;
UInt resource_count = 1;
VgHashTable *releases;

static UInt resource_room, first_retired;
/* A chunk has one owner, as an odd number, or a table with one for each grain. */
static UWord *owners;

UInt acquire(enum resource_kind kind, Addr start, SizeT size) {
  UInt id = first_retired ?: resource_count++;
  if (first_retired) first_retired = resources[id].next;
  if (id >= resource_room)
    resources = VG_(realloc)("resources", resources, (resource_room = id * 2) * sizeof *resources);
  Stack stack = current_stack();
  struct node *node = &nodes[stack];
  node->is_shared |= node->thread && node->thread != running->id;
  node->thread = running->id;
  resources[id] = (struct resource){start, size, kind, .ordinal = node->acquired++, .acquired = stack};
  resources[id].last = (struct note){++now, .stack = stack, .moment = MOMENT_CALL};
  start_ways(&resources[id]);
  return id;
}

void release(UInt id) {
  struct resource *resource = &resources[id];
  struct release key = {resource->acquired, current_stack(), resource->kind, 0};
  resource->is_released = True;
  end_ways(resource);
  resource->released = key.released;
  if (resource->container) resources[resource->container].shed = ++now;
  Stack giver = resource->is_given_up_for_sure ? without_callers(resource->given_up) : 0;
  if (giver) nodes[giver].is_taken_back = True;
  if (resource->kind == RESOURCE_BLOCK || resource->kind == RESOURCE_MAPPING)
    drop_holders(resource->start, resource->start + resource->size, key.released);
  if (!releases) releases = VG_(HT_construct)("releases");
  if (!resource->is_inherited && nodes[key.acquired].has_projects)
    ((struct release *)record_for(releases, &key, offsetof(struct release, count), sizeof key))->count++;
}

void retire(UInt id) {
  struct resource *resource = &resources[id];
  resource->kind = RESOURCE_NONE;
  if (resource->holders > 0) return;
  resource->next = first_retired;
  first_retired = id;
}

void claim_memory(Addr start, Addr end, UInt id) {
  if (!owners) owners = sparse_table(CHUNKS * sizeof *owners);
  for (Addr at = start; at < end && at >> CHUNK_BITS < CHUNKS;) {
    UWord *chunk = &owners[at >> CHUNK_BITS];
    Addr next = (at | ((1 << CHUNK_BITS) - 1)) + 1;
    Bool has_table = *chunk && !(*chunk & 1);
    if (next - at == 1 << CHUNK_BITS && next <= end) {
      if (has_table) VG_(free)((void *)*chunk);
      *chunk = (UWord)id << 1 | 1;
      at = next;
      continue;
    }
    if (!has_table) {
      UInt *table = VG_(malloc)("owners", GRAINS * sizeof *table);
      for (UInt n = 0; n < GRAINS; n++) table[n] = *chunk >> 1;
      *chunk = (UWord)table;
    }
    for (; at < next && at < end; at += GRAIN) ((UInt *)*chunk)[at / GRAIN % GRAINS] = id;
  }
}

UInt resource_near(Addr address) {
  UWord chunk = owners && address >> CHUNK_BITS < CHUNKS ? owners[address >> CHUNK_BITS] : 0;
  return !chunk || chunk & 1 ? chunk >> 1 : ((UInt *)chunk)[address / GRAIN % GRAINS];
}

UInt pointed_to(Addr address) {
  UInt id = resource_near(address);
  if (!id || resources[id].is_released) return 0;
  return address - resources[id].start < (resources[id].size ?: 1) ? id : 0;
}

/* In a forked child, what the parent acquired is the parent's to release. */
void inherit_all(ThreadId id) {
  (void)id;
  for (UInt n = 1; n < resource_count; n++) resources[n].is_inherited = True;
  releases = bad_accesses = NULL;
}
