/*
 * Which resource each word of memory holds, and the notes that are made when such a holder goes.
 *
 * There is a cell for every four bytes. A descriptor takes one. A pointer takes two, and if it lies in a block, the
 * second says how it was stored.
 */
#include "ledger.h"

enum { PAGE_BITS = 16, PAGES = 1 << 24, CELLS = (1 << PAGE_BITS) / 4 };
enum { MOST_BYTES_GIVEN_UP = 128, TICKS_IN_REGISTERS = 100, STREAM_MARK = 0xfbad };

#define ID_BITS ((1U << 28) - 1)
#define IS_POINTER (1U << 28)
/* A function saved its caller's register here, which may have been stale. */
#define IS_SAVED (1U << 29)
/* A function that the frame's own had called stored it. */
#define IS_MEMBER (1U << 30)
#define IS_ARGUMENT (1U << 31)

Bool is_exiting;
struct edge *edges;

static UInt **pages;

static inline UInt *cell_at(Addr address) {
  UInt *page = pages && address >> PAGE_BITS < PAGES ? pages[address >> PAGE_BITS] : NULL;
  return page ? &page[address / 4 % CELLS] : NULL;
}

static UInt *make_cell(Addr address) {
  if (!pages) pages = sparse_table(PAGES * sizeof *pages);
  tl_assert(address >> PAGE_BITS < PAGES);
  if (!pages[address >> PAGE_BITS]) pages[address >> PAGE_BITS] = VG_(calloc)("cells", CELLS, sizeof(UInt));
  return cell_at(address);
}

Bool holds(Addr address, UInt id) { return cell_at(address) && (*cell_at(address) & ID_BITS) == id; }

static inline Addr page_end(Addr address) { return (address | ((1 << PAGE_BITS) - 1)) + 1; }

/* Moves `address` to the next cell that holds something. */
static inline UInt *next_holder(Addr *address, Addr end) {
  for (Addr at = *address & ~(Addr)3; at < end && at >> PAGE_BITS < PAGES; at = page_end(at)) {
    Addr stop = page_end(at) < end ? page_end(at) : end, here = at;
    for (UInt *cell = cell_at(at); cell && here < stop; cell++, here += 4)
      if (*cell) return *address = here, cell;
  }
  return NULL;
}

#define EACH_HOLDER(cell, at, start, end) \
  Addr at = start;                        \
  for (UInt * cell, was; (cell = next_holder(&at, end)) && (was = *cell); at += was & IS_POINTER ? 8 : 4)

/* Returns the resource, unless it has been released. */
static struct resource *clear(UInt *cell) {
  UInt id = *cell & ID_BITS;
  if (*cell & IS_POINTER) cell[1] = 0;
  *cell = 0;
  struct resource *resource = &resources[id];
  resource->seen = now;
  if (--resource->holders == 0 && resource->kind == RESOURCE_NONE) retire(id);
  return resource->is_released ? NULL : resource;
}

/* `depth` is that of the function to which the note belongs. */
static void note(struct resource *resource, UInt depth, Stack stack, enum moment moment) {
  struct frame *frame = &running->frames[depth];
  struct note *last = &resource->last;
  struct ways *ways = ways_of(resource - resources, EVENT_LAST);
  if (last->frame_began > frame->began) {
    if (ways) ways[EVENT_PREVIOUS] = *ways;
    resource->previous = last->stack;
    resource->was_dismantled = resource->shed > last->frame_began;
  }
  *last = (struct note){++now, frame->began, stack, moment, .lines = frame->lines};
  if (ways) ways->count = 0, ways->lines = frame->lines;
}

static Bool was_given(UInt depth, const struct resource *resource) {
  struct frame *frames = running->frames;
  Addr bottom = depth == running->depth ? running->lowest : frames[depth + 1].top;
  EACH_HOLDER(cell, at, bottom, frames[depth].top) {
    if (was & IS_ARGUMENT && &resources[was & ID_BITS] == resource)
      return !(was & IS_POINTER) || *(Addr *)at == resource->start;
  }
  return False;
}

/* A function that is told to unlink a resource leaves it to the one that told it. */
static void detach(struct resource *resource, Addr holder, Stack stack, enum moment moment) {
  UInt id = resource - resources, depth = projects_frame(running->depth);
  note(resource, depth, stack, moment);
  find_ways(id, holder, stack);
  if (ways_of(id, EVENT_LAST)) *ways_of(id, EVENT_DETACHED) = *ways_of(id, EVENT_LAST);
  resource->detached = resource->last;
  resource->is_handed_on = False;
  while (depth > 0 && resource->holders > 0 && was_given(depth, resource)) {
    UInt caller = projects_frame(depth - 1);
    resource->detached.stack = stack_at(depth - 1, running->frames[depth].call);
    resource->detached.frame_began = running->frames[depth = caller].began;
    resource->detached.moment = MOMENT_CALL;
  }
}

static void overwrite(UInt *cell, Addr address, Addr pc) {
  Bool is_saved = (*cell & IS_SAVED) != 0;
  struct resource *resource = clear(cell);
  if (!resource || is_saved) return;
  Bool is_local = is_on_stack(running, address);
  UInt depth = is_local ? frame_with(address) : 0;
  /* A library's own variables say nothing, and its frames fill with stale registers. */
  if (is_local && !running->frames[depth].is_projects) return;
  Stack stack = stack_at(running->depth, pc);
  if (is_local && depth == projects_frame(running->depth)) {
    note(resource, depth, stack, MOMENT_OVERWRITE);
    find_ways(resource - resources, address, stack);
  } else detach(resource, address, stack, MOMENT_OVERWRITE);
  resource->last.is_replaced = held_by_value(*(UWord *)(address & ~(Addr)7) >> address % 8 * 8) != 0;
  if (!is_local) return;
  resource->last.variable = depth == running->depth ? stack : stack_at(depth, running->frames[depth + 1].call);
  resource->last.lines = running->frames[depth].lines;
}

static UInt edge_for(Stack stored, Stack counted) {
  static VgHashTable *known;
  static UInt count = 1, room;
  if (!known) known = VG_(HT_construct)("edges");
  struct {
    struct edge edge;
    UInt number;
  } *record = record_for(known, &(struct edge){stored, counted}, sizeof(struct edge), sizeof *record);
  if (record->number) return record->number;
  if (count >= room) edges = VG_(realloc)("edges", edges, (room = count * 2) * sizeof *edges);
  edges[count] = record->edge;
  return record->number = count++;
}

/* Rust has its strong count in a block's first word, and C++ in its second. */
static inline void watch_count(Addr address, Addr pc) {
  UInt id = pointed_to(address);
  struct resource *block = &resources[id];
  if (!id || address - block->start >= 12 || block->size < 16 || block->kind != RESOURCE_BLOCK) return;
  UInt tally = *(UInt *)block->start + *(UInt *)(block->start + 8);
  if (tally == block->tally + 1 && block->was_in_projects_hands) block->counted = stack_at(running->depth, pc);
  block->tally = tally;
}

/* At exit the C library makes another list of the streams that are open, to free their buffers. */
static Bool is_listed_at_exit(Addr address, const struct resource *resource) {
  return is_exiting && !running->frames[running->depth].is_projects && !is_on_stack(running, address) &&
         resource->kind == RESOURCE_BLOCK && resource->size >= sizeof(UInt) &&
         *(UInt *)resource->start >> 16 == STREAM_MARK;
}

static Bool is_in_kept_register(const struct resource *resource) {
  for (UInt n = 0; n < COUNT_OF(KEPT); n++)
    if (register_of(running->id, KEPT[n]) == resource->start) return True;
  return False;
}

/*
 * A result travels in a register, and `new` keeps its block in one while the constructor runs. After any other end of
 * its last holder, no register that has it outlives a call.
 */
static Bool is_stale(struct resource *resource) {
  const struct note *last = &resource->last;
  Bool is_left = !resource->holders && last->moment != MOMENT_CALL && last->time < running->last_call;
  return resource->is_stale |= is_left && !is_in_kept_register(resource);
}

static void hold(Addr address, UInt held, UWord source, Addr pc) {
  struct resource *resource = &resources[held & ID_BITS];
  if (is_listed_at_exit(address, resource)) return;
  UInt *cell = make_cell(address);
  Bool is_local = is_on_stack(running, address), is_saved = is_local && is_stale(resource);
  resource->holders++;
  *cell = held;
  if (is_local) {
    if (address < running->lowest) running->lowest = address;
    UInt depth = frame_with(address);
    *cell |= is_saved || source == FROM_SAVED_REGISTER ? IS_SAVED : source == FROM_ARGUMENT ? IS_ARGUMENT : 0;
    if (*cell & IS_SAVED || !running->frames[depth].is_projects) return;
    resource->was_in_projects_hands = True;
    if (!holds(resource->kept_at, held & ID_BITS)) resource->kept_at = address;
    if (!resource->is_given_up_for_sure) resource->given_up = 0;
    if (depth == projects_frame(running->depth)) return;
    *cell |= IS_MEMBER;
  } else {
    UInt container = pointed_to(address);
    resource->is_stale = False;
    if (container && container == (held & ID_BITS)) {
      /* Only a pointer that an object has to itself as a whole makes a cycle. */
      if (*(Addr *)address != resource->start) return (void)clear(cell);
    } else if (container) resource->container = container;
    if (container && held & IS_POINTER) cell[1] = edge_for(stack_at(running->depth, pc), resource->counted);
    resource->linked = ++now;
  }
  resource->kept_at = address;
  if (!resource->stored) resource->stored = stack_at(running->depth, pc);
  resource->is_handed_on = True;
}

/* A number is a descriptor only if it is a copy of one. One that nothing has held for a while can have no copy. */
static inline UInt descriptor_in(UInt value, UWord source) {
  UInt id = value - DESCRIPTOR_FIRST <= DESCRIPTOR_LAST - DESCRIPTOR_FIRST ? descriptors[value] : 0;
  if (!id || source == FROM_ARITHMETIC) return 0;
  const struct resource *resource = &resources[id];
  if (source >= FROM_ADDRESSES) return holds(source, id) ? id : 0;
  Bool is_gone = !resource->holders && resource->was_in_projects_hands && now - resource->seen > TICKS_IN_REGISTERS;
  return is_gone ? 0 : id;
}

UInt held_by_value(UWord value) {
  return pointed_to(value) ?: descriptor_in(value, FROM_ANYWHERE) ?: descriptor_in(value >> 32, FROM_ANYWHERE);
}

static inline void update(Addr address, UInt held, UWord source, Addr pc) {
  UInt *cell = cell_at(address), old = cell ? *cell : 0;
  if ((old & (ID_BITS | IS_POINTER)) == held && !(old & IS_SAVED)) return;
  if (old) overwrite(cell, address, pc);
  if (held) hold(address, held, source, pc);
}

/* It is called after the store, and reads the whole words that it touched. */
void stored(Addr address, UWord size, UWord source, Addr pc) {
  if (size <= 8 && !is_on_stack(running, address)) watch_count(address, pc);
  for (Addr word = address & ~(Addr)7, end = address + size; word < end; word += 8) {
    UWord value = source == FROM_NO_HOLDER ? 0 : *(UWord *)word;
    UInt *cell = cell_at(word), pointee = pointed_to(value);
    if (pointee) {
      if (cell && cell[1] && !(*cell & IS_POINTER)) overwrite(cell + 1, word + 4, pc);
      update(word, pointee | IS_POINTER, source, pc);
      continue;
    }
    if (cell && *cell & IS_POINTER) overwrite(cell, word, pc);
    if (address < word + 4) update(word, descriptor_in(value, source), source, pc);
    if (end > word + 4) update(word + 4, descriptor_in(value >> 32, source), source, pc);
  }
}

/* The caller at this depth has it in a register. */
static void hand_back(UInt id, UInt depth, Addr pc, ULong callee_began) {
  struct resource *resource = &resources[id];
  if (is_stale(resource)) return;
  if (callee_began <= resource->detached.time) resource->is_handed_on = True;
  note(resource, depth, stack_at(depth, pc), MOMENT_CALL);
  resource->seen = now;
}

void used_result(UWord value, Addr pc) {
  UInt id = held_by_value(value);
  if (id) hand_back(id, running->depth, pc, running->callee_began);
}

void leave_frame(Addr pc, enum moment moment, UWord result) {
  UInt depth = running->depth;
  struct frame *frame = &running->frames[depth];
  EACH_HOLDER(cell, at, running->lowest, frame->top) {
    struct resource *resource = clear(cell);
    Bool is_inside = resource && was & IS_POINTER && *(Addr *)at != resource->start;
    /* Or a later frame would come upon it, and copy it with an unset field. */
    if (moment == MOMENT_RETURN) VG_(memset)((void *)at, 0, was & IS_POINTER ? 8 : 4);
    if (!resource || was & IS_SAVED || !frame->is_projects) continue;
    Bool is_noted = resource->last.frame_began == frame->began && resource->last.moment == moment;
    if (!is_noted) note(resource, depth, stack_at(depth, pc), moment);
    resource->last.is_member |= (was & IS_MEMBER) != 0;
    add_variable(was & ID_BITS, resource->last.stack, at, is_inside);
  }
  if (running->lowest < frame->top) running->lowest = frame->top;
  UInt id = frame->is_projects ? held_by_value(result) : 0;
  if (id) hand_back(id, depth - 1, frame->call, frame->began);
}

void drop_holders(Addr start, Addr end, Stack stack) {
  EACH_HOLDER(cell, at, start, end) {
    struct resource *resource = clear(cell);
    if (resource && stack && !(was & IS_SAVED)) detach(resource, at, stack, MOMENT_FREE);
  }
}

void move_holders(Addr from, Addr to, SizeT size) {
  EACH_HOLDER(cell, at, from, from + size) {
    resources[was & ID_BITS].kept_at = to + (at - from);
    for (UInt n = 0; n < (was & IS_POINTER ? 2U : 1U); n++) {
      make_cell(to + (at - from))[n] = cell[n];
      cell[n] = 0;
    }
  }
}

static void give_up(UInt id, UWord how, Addr pc, Bool is_sure) {
  if (!id) return;
  struct resource *resource = &resources[id];
  if (resource->is_given_up_for_sure && !is_sure) return;
  resource->given_up = stack_at(running->depth - 1, running->frames[running->depth].call);
  resource->giver = stack_at(running->depth, pc);
  resource->given_up_by = how;
  resource->is_given_up_for_sure = is_sure;
}

/* Rust code calls `forget`, `leak` or `into_raw`. A large value is passed by its address, and its size is not known. */
void gave_up(UWord how, UWord first, UWord second, Addr pc) {
  if (running->depth == 0 || !running->frames[running->depth - 1].is_projects) return;
  if (!is_on_stack(running, first)) return give_up(held_by_value(first) ?: held_by_value(second), how, pc, True);
  Addr top = running->frames[frame_with(first)].top;
  UInt count = 0;
  EACH_HOLDER(cell, at, first, first + MOST_BYTES_GIVEN_UP < top ? first + MOST_BYTES_GIVEN_UP : top) {
    give_up(was & ID_BITS, how, pc, count++ == 0 && at - first < 3 * sizeof(Addr));
  }
}

void visit_holders(Addr start, Addr end, holder_visitor *visit) {
  EACH_HOLDER(cell, at, start, end) {
    if (!resources[was & ID_BITS].is_released) visit(at, was & ID_BITS, was & IS_POINTER ? cell[1] : 0);
  }
}
