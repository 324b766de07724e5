/*
 * The ways from a function's variables to the word that held a resource last. With the debug info, each of them is an
 * expression such as `list->head->name`, which a fix can release. src/run/tools/ledger/holders.ts names them.
 */
#include "ledger.h"

enum { MOST_RESOURCES = 1 << 17, FRAMES_SEARCHED = 3, WORDS_AT_EACH_END = 48, LARGEST_OBJECT = 4096 };

Bool keeps_ways;

struct ways *ways_of(UInt id, enum event event) {
  static struct ways(*all)[EVENTS];
  if (!keeps_ways || id >= MOST_RESOURCES) return NULL;
  if (!all) all = sparse_table(MOST_RESOURCES * sizeof *all);
  return &all[id][event];
}

static void add(struct ways *ways, UInt depth, Stack stack, Addr slot, struct way way) {
  const struct frame *frame = &running->frames[depth];
  if (ways->count == WAYS_KEPT) return;
  way.function = stack;
  way.slot = slot - frame->top;
  way.frame_size = frame->top - frame->bottom;
  ways->list[ways->count++] = way;
}

void add_variable(UInt id, Stack stack, Addr slot, Bool is_inside) {
  struct ways *ways = ways_of(id, EVENT_LAST);
  if (ways) add(ways, running->depth, stack, slot, (struct way){.is_inside = is_inside});
}

/* A word on the way, and the memory in which a pointer to its object may point. */
struct step {
  Addr word, start, end;
};

static struct step step_at(Addr word) {
  /* A block that is being freed is no longer pointed to. */
  const struct resource *block = &resources[resource_near(word)];
  Bool is_in_block = block != resources && word - block->start < block->size;
  return is_in_block ? (struct step){word, block->start, block->start + block->size}
                     : (struct step){word, word - LARGEST_OBJECT, 0};
}

/* Follows each block back to where a pointer to it was stored. Returns the number of steps. */
static UInt steps_back(Addr word, struct step *steps) {
  for (UInt count = 1;; count++) {
    const struct step *step = &steps[count - 1];
    steps[count - 1] = step_at(word);
    UInt block = step->end ? resource_near(word) : 0;
    word = resources[block].kept_at;
    if (count == STEPS_KEPT || !block || !holds(word, block) || *(Addr *)word > step->word) return count;
  }
}

/* The way that starts with a pointer to the object of one of the steps. */
static struct way way_from(Addr pointer, const struct step *steps, UInt first) {
  struct way way = {.length = first + 1};
  for (UInt n = 0; n <= first; n++) {
    const struct step *step = &steps[first - n];
    way.offsets[n] = step->word - pointer;
    way.rooms[n] = step->end ? step->end - pointer : 0;
    pointer = *(Addr *)step->word;
  }
  return way;
}

static void search_frame(struct ways *ways, UInt depth, Stack stack, const struct step *steps, UInt count) {
  const struct frame *frame = &running->frames[depth];
  /* A function that calls nothing may keep its variables below the stack pointer. */
  Addr bottom = depth == running->depth ? frame->bottom - RED_ZONE : frame->bottom;
  Addr near = WORDS_AT_EACH_END * sizeof(Addr);
  if (!is_on_stack(running, bottom)) return;
  for (UInt n = 0; n < count; n++) {
    Addr word = steps[n].word;
    if (word >= bottom && word < frame->top)
      add(ways, depth, stack, word, n ? way_from(*(Addr *)word, steps, n - 1) : (struct way){0});
    for (Addr slot = frame->top - sizeof slot; slot >= bottom; slot -= sizeof slot) {
      if (frame->top - slot > near && slot - bottom > near) slot = (bottom + near) & -sizeof slot;
      Addr pointer = *(Addr *)slot;
      if (pointer >= steps[n].start && pointer <= word) add(ways, depth, stack, slot, way_from(pointer, steps, n));
    }
  }
}

void find_ways(UInt id, Addr word, Stack stack) {
  struct ways *ways = ways_of(id, EVENT_LAST);
  struct step steps[STEPS_KEPT];
  if (!ways) return;
  UInt count = steps_back(word, steps), depth = projects_frame(running->depth);
  running->frames[running->depth].bottom = VG_(get_SP)(running->id);
  for (UInt n = 0; n < FRAMES_SEARCHED && depth > 0; n++, depth = projects_frame(depth - 1))
    search_frame(ways, depth, depth == running->depth ? stack : running->frames[depth + 1].stack, steps, count);
}
