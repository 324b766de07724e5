/*
 * The ways from a function's variables to the word that held a resource last. With the debug info, each of them is an
 * expression such as `list->head->name`, which a fix can release. src/run/fixes/holders.ts names them.
 */
#include "ledger.h"

enum { MOST_RESOURCES = 1 << 16, FRAMES_SEARCHED = 3, WORDS_AT_EACH_END = 48, LARGEST_OBJECT = 4096 };

Bool keeps_ways;

static struct ways (*pool)[EVENTS];
static UInt pool_used, first_spare;

struct ways *ways_of(UInt id, enum event event) {
  return resources[id].ways ? &pool[resources[id].ways][event] : NULL;
}

void start_ways(struct resource *resource) {
  if (!keeps_ways || (!first_spare && pool_used + 1 == MOST_RESOURCES)) return;
  if (!pool) pool = sparse_table(MOST_RESOURCES * sizeof *pool);
  resource->ways = first_spare ?: ++pool_used;
  if (first_spare) first_spare = pool[first_spare][EVENT_LAST].count;
  pool[resource->ways][EVENT_LAST].count = 0;
}

/* A spare record's count is the number of the next spare. */
void end_ways(struct resource *resource) {
  if (!resource->ways) return;
  pool[resource->ways][EVENT_LAST].count = first_spare;
  first_spare = resource->ways;
  resource->ways = 0;
}

static void add_way(struct ways *ways, UInt depth, Stack stack, Addr slot, struct way way) {
  const struct frame *frame = &running->frames[depth];
  if (ways->count == WAYS_KEPT) return;
  way.function = stack;
  way.slot = slot - frame->top;
  way.frame_size = frame->top - frame->bottom;
  ways->list[ways->count++] = way;
}

void add_variable(UInt id, Stack stack, Addr slot, Bool is_inside) {
  struct ways *ways = ways_of(id, EVENT_LAST);
  if (ways) add_way(ways, running->depth, stack, slot, (struct way){.is_inside = is_inside});
}

/* A word on the way, and the memory in which a pointer to its object may point. */
struct hop {
  Addr word, start, end;
};

static struct hop hop_at(Addr word) {
  /* A block that is being freed is no longer pointed to. */
  const struct resource *block = &resources[resource_near(word)];
  Bool is_in_block = block != resources && word - block->start < block->size;
  return is_in_block ? (struct hop){word, block->start, block->start + block->size}
                     : (struct hop){word, word - LARGEST_OBJECT, 0};
}

/* Follows each block back to where a pointer to it was stored. Returns the number of hops. */
static UInt hops_back(Addr word, struct hop *hops) {
  for (UInt count = 1;; count++) {
    const struct hop *hop = &hops[count - 1];
    hops[count - 1] = hop_at(word);
    UInt block = hop->end ? resource_near(word) : 0;
    word = resources[block].kept_at;
    if (count == HOPS_KEPT || !block || !holds(word, block) || *(Addr *)word > hop->word) return count;
  }
}

/* The way that starts with a pointer to the object of one of the hops. */
static struct way way_from(Addr pointer, const struct hop *hops, UInt first) {
  struct way way = {.length = first + 1};
  for (UInt n = 0; n <= first; n++) {
    const struct hop *hop = &hops[first - n];
    way.offsets[n] = hop->word - pointer;
    way.rooms[n] = hop->end ? hop->end - pointer : 0;
    pointer = *(Addr *)hop->word;
  }
  return way;
}

static void search_frame(struct ways *ways, UInt depth, Stack stack, const struct hop *hops, UInt count) {
  const struct frame *frame = &running->frames[depth];
  /* A function that calls nothing may keep its variables below the stack pointer. */
  Addr bottom = depth == running->depth ? frame->bottom - RED_ZONE : frame->bottom;
  Addr near = WORDS_AT_EACH_END * sizeof(Addr);
  if (!is_on_stack(running, bottom)) return;
  for (UInt n = 0; n < count; n++) {
    Addr word = hops[n].word;
    if (word >= bottom && word < frame->top)
      add_way(ways, depth, stack, word, n ? way_from(*(Addr *)word, hops, n - 1) : (struct way){0});
    for (Addr slot = frame->top - sizeof slot; slot >= bottom; slot -= sizeof slot) {
      if (frame->top - slot > near && slot - bottom > near) slot = (bottom + near) & -sizeof slot;
      Addr pointer = *(Addr *)slot;
      if (pointer >= hops[n].start && pointer <= word) add_way(ways, depth, stack, slot, way_from(pointer, hops, n));
    }
  }
}

void find_ways(UInt id, Addr word, Stack stack) {
  struct ways *ways = ways_of(id, EVENT_LAST);
  struct hop hops[HOPS_KEPT];
  if (!ways) return;
  UInt count = hops_back(word, hops), depth = projects_frame(running->depth);
  running->frames[running->depth].bottom = VG_(get_SP)(running->id);
  for (UInt n = 0; n < FRAMES_SEARCHED && depth > 0; n++, depth = projects_frame(depth - 1))
    search_frame(ways, depth, depth == running->depth ? stack : running->frames[depth + 1].stack, hops, count);
}
