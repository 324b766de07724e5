/* At exit: who still holds each unreleased resource, and for those that nobody does, which were lost first-hand. */
#include "ledger.h"

/* The resources that a search has come upon, and the one that it is looking into. */
static UInt *queue, queued, looking_into;
static enum fate wanted;

static Bool has_contents(const struct resource *resource) {
  return resource->kind == RESOURCE_BLOCK || resource->kind == RESOURCE_MAPPING;
}

static void search(holder_visitor *visit) {
  for (UInt next = 0; next < queued; next++) {
    const struct resource *resource = &resources[looking_into = queue[next]];
    if (has_contents(resource)) visit_holders(resource->start, resource->start + resource->size, visit);
  }
}

static void mark(UInt id, enum fate fate, Addr root) {
  if (!id || resources[id].fate != FATE_LOST) return;
  resources[id].fate = fate;
  resources[id].root = root;
  queue[queued++] = id;
}

#pragma GCC diagnostic ignored "-Wunused-parameter"

static void mark_child(Addr address, UInt id, UInt edge) {
  mark(id, resources[looking_into].fate, resources[looking_into].root);
}

static enum fate holder_at(Addr address, UInt id) {
  for (ThreadId thread = 1; thread < VG_N_THREADS; thread++)
    if (is_on_stack(thread_of(thread), address)) return FATE_FRAME;
  const HChar *object = "";
  VgSectKind section = VG_(DebugInfo_sect_kind)(&object, address);
  if (section != Vg_SectData && section != Vg_SectBSS) return FATE_ELSEWHERE;
  if (VG_(strncmp)(object, project_folder, VG_(strlen)(project_folder)) == 0) return FATE_STATIC;
  /* `strtok` and `getopt` keep their place in a text that is not theirs. */
  Bool is_libc = VG_(strstr)(object, "/libc.so") || VG_(strstr)(object, "/libc-");
  return is_libc && has_contents(&resources[id]) && *(Addr *)address != resources[id].start ? FATE_LOST : FATE_LIBRARY;
}

static void mark_root(Addr address, UInt id, UInt edge) {
  if (resources[id].fate != FATE_LOST || pointed_to(address)) return;
  enum fate fate = holder_at(address, id);
  if (fate == wanted) mark(id, fate, fate == FATE_FRAME || fate == FATE_ELSEWHERE ? 0 : address);
  if (fate == FATE_LOST) resources[id].root = address;
}

/* A thread that the process's end stops is gone by the time of the search. */
void keep_registers(ThreadId id) {
  for (UInt n = 0; thread_of(id)->top && n < COUNT_OF(KEPT); n++) {
    UInt held = held_by_value(register_of(id, KEPT[n]));
    if (held) resources[held].is_in_register = True;
  }
}

static Bool is_open_question(UInt id) { return resources[id].kind != RESOURCE_NONE && !resources[id].is_released; }

/* What a library keeps is its own, even if the program has a pointer to it too. */
static void mark_held(void) {
  static const enum fate ORDER[] = {FATE_IGNORED, FATE_LIBRARY, FATE_STATIC, FATE_ELSEWHERE, FATE_FRAME};
  for (UInt n = 0; n < COUNT_OF(ORDER); n++) {
    wanted = ORDER[n];
    queued = 0;
    for (UInt id = 1; id < resource_count; id++) {
      const struct resource *resource = &resources[id];
      Bool is_running = resource->kind == RESOURCE_THREAD && !resource->has_ended;
      if (is_open_question(id) &&
          (wanted == FATE_IGNORED ? resource->is_ignored
                                  : wanted == FATE_FRAME && (is_running || resource->is_in_register)))
        mark(id, wanted, 0);
    }
    if (wanted != FATE_IGNORED) visit_holders(0, ~(Addr)0, mark_root);
    search(mark_child);
  }
}

static void take_along(Addr address, UInt id, UInt edge) {
  if (resources[id].fate != FATE_LOST || resources[id].next) return;
  resources[id].next = queue[0];
  queue[queued++] = id;
}

/* Returns whether it is a root: no earlier one had taken it along. */
static Bool gather_under(UInt id) {
  if (resources[id].next) return False;
  queued = 0;
  resources[id].next = queue[queued++] = id;
  search(take_along);
  return True;
}

static Int latest_first(const void *one, const void *other) {
  ULong a = resources[*(const UInt *)one].last.time, b = resources[*(const UInt *)other].last.time;
  return a < b ? 1 : a > b ? -1 : 0;
}

/*
 * Gives each lost resource the root that it was lost with. In a cycle, that is the one whose holder went last. A search
 * may later turn out to have started below another root, so the starts are searched from again, the last one first.
 */
static void find_roots(void) {
  UInt *lost = VG_(malloc)("lost", resource_count * sizeof *lost), count = 0, starts = 0;
  for (UInt id = 1; id < resource_count; id++)
    if (is_open_question(id) && resources[id].fate == FATE_LOST) lost[count++] = id;
  VG_(ssort)(lost, count, sizeof *lost, latest_first);
  UInt *started = VG_(malloc)("starts", (count + 1) * sizeof *started);
  for (UInt n = 0; n < count; n++)
    if (gather_under(lost[n])) started[starts++] = lost[n];
  for (UInt n = 0; n < count; n++) resources[lost[n]].next = 0;
  while (starts > 0) gather_under(started[--starts]);
  VG_(free)(lost);
  VG_(free)(started);
}

/* For each resource on a way from a root: the one before it, and the pointer between them. */
static struct step {
  UInt from;
  UInt edge;
} * steps;

static UInt pointer_to_itself;

static void step_to(Addr address, UInt id, UInt edge) {
  if (id == looking_into && id == queue[0]) pointer_to_itself = edge;
  if (id == looking_into) return;
  if (resources[id].fate != FATE_LOST || resources[id].next != queue[0] || steps[id].from) return;
  steps[id] = (struct step){looking_into, edge};
  if (id != queue[0]) queue[queued++] = id;
}

static void find_cycle(UInt root, struct story *story) {
  queued = 0;
  queue[queued++] = root;
  pointer_to_itself = 0;
  search(step_to);
  /* That may be a weak pointer, as with `shared_from_this`, so a longer way goes first. */
  if (!steps[root].from && pointer_to_itself) steps[root] = (struct step){root, pointer_to_itself};
  UInt way[EDGES_KEPT], count = 0;
  for (UInt id = root; steps[root].from && count < EDGES_KEPT && (count == 0 || id != root); id = steps[id].from) {
    UInt at = count++;
    for (; at > 0 && resources[way[at - 1]].linked < resources[id].linked; at--) way[at] = way[at - 1];
    way[at] = id;
  }
  for (UInt n = 0; n < count; n++) {
    UInt edge = steps[way[n]].edge;
    story->cycle[n].writer = edge ? edges[edge].stored : 0;
    story->cycle[n].counted = edge ? edges[edge].counted : 0;
    story->cycle[n].target = resources[way[n]].acquired;
  }
}

static void tell(const struct resource *resource, struct story *story) {
  const struct note *last = &resource->last, *detached = &resource->detached;
  story->last = last->stack;
  story->moment = last->moment;
  story->is_member = last->is_member;
  story->was_taken = detached->stack && detached->frame_began == last->frame_began;
  story->is_replaced = last->is_replaced;
  story->is_given_up_for_sure = resource->is_given_up_for_sure;
  story->variable = last->variable;
  if (last->moment == MOMENT_RETURN || last->moment == MOMENT_EXCEPTION || last->variable) story->lines = last->lines;
  /* Within one function, the last note says it all. */
  if (detached->stack && detached->frame_began > last->frame_began) {
    story->detached = detached->stack;
    story->detached_moment = detached->moment;
    story->is_handed_on = resource->is_handed_on;
  }
  story->previous = resource->previous;
  story->was_dismantled = resource->was_dismantled;
  story->stored = resource->stored;
  story->counted = resource->counted;
  story->given_up = resource->given_up;
  story->giver = resource->given_up ? resource->giver : 0;
  story->given_up_by = resource->given_up ? resource->given_up_by : GIVING_UP_NONE;
  Stack giver = resource->given_up ? without_callers(resource->given_up) : 0;
  story->is_taken_back = giver && nodes[giver].is_taken_back;
}

static struct entry *enter(VgHashTable *entries, UInt id, const struct story *story) {
  const struct resource *resource = &resources[id];
  struct entry_key key;
  VG_(memset)(&key, 0, sizeof key);
  key.acquired = resource->acquired;
  key.kind = resource->kind;
  key.fate = resource->fate;
  key.root = resource->root;
  key.is_indirect = resource->fate == FATE_LOST && resource->next != id;
  if (story) VG_(memcpy)(&key.story, story, sizeof *story);
  else if (resource->fate == FATE_FRAME) key.story.previous = resource->last.stack;
  struct entry *entry = record_for(entries, &key, sizeof key, sizeof *entry);
  if (entry->count == 0) entry->first = resource->start, entry->root = resource->next;
  /* The lowest ordinals are kept, in order. */
  UInt at = VG_MIN(entry->count, (UInt)ORDINALS_KEPT);
  for (; at > 0 && entry->ordinals[at - 1] > resource->ordinal; at--)
    if (at < ORDINALS_KEPT) entry->ordinals[at] = entry->ordinals[at - 1];
  if (at < ORDINALS_KEPT) entry->ordinals[at] = resource->ordinal;
  entry->count++;
  entry->bytes += resource->size;
  return entry;
}

VgHashTable *find_fates(void) {
  VgHashTable *entries = VG_(HT_construct)("entries");
  queue = VG_(malloc)("queue", resource_count * sizeof *queue);
  steps = VG_(calloc)("steps", resource_count, sizeof *steps);
  for (UInt id = 1; id < resource_count; id++)
    if (is_open_question(id)) resources[id].fate = FATE_LOST, resources[id].next = 0, resources[id].root = 0;
  mark_held();
  find_roots();
  for (UInt id = 1; id < resource_count; id++) {
    const struct resource *resource = &resources[id];
    if (!is_open_question(id)) continue;
    Bool is_told = nodes[resource->acquired].has_projects && !resource->is_inherited;
    if (resource->fate != FATE_LOST && is_told && !trial_began) enter(entries, id, NULL);
    if (resource->fate != FATE_LOST || resource->next != id || resource->last.time < trial_began) continue;
    struct story story;
    VG_(memset)(&story, 0, sizeof story);
    tell(resource, &story);
    find_cycle(id, &story);
    struct entry *root = is_told ? enter(entries, id, &story) : NULL;
    for (UInt n = 1; n < queued; n++) {
      const struct resource *child = &resources[queue[n]];
      if (nodes[child->acquired].has_projects && !child->is_inherited) enter(entries, queue[n], &story);
      if (root) root->indirect_bytes += child->size;
    }
  }
  VG_(free)(queue);
  VG_(free)(steps);
  return entries;
}
