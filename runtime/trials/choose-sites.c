/*
 * Chooses the calls that get a trial. A site is a call with its few innermost callers in the product, and the innermost
 * one in focus. Each is tried when it is first met, and once more if it comes round in a loop, where the earlier
 * rounds' results are at stake.
 */
#define _GNU_SOURCE
#include "../common/objects.h"
#include "../common/paths.h"
#include "trials.h"
#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unwind.h>

enum {
  MOST_OBJECTS = 256,
  KEY_FRAMES = 4,
  GLANCED_FRAMES = 6,
  GLANCED_WORDS = 96,
  MOST_FRAMES = 200,
  MOST_HOOK_FRAMES = 2
};
enum { NAMED_FRAMES = 12, MOST_DEPTH = 3, MOST_UNDER_A_CALL = 1000 };

static struct plan *plan;
static char code_folder[PATH_MAX];
/* The key of the site that fails in the test itself, for a debugger. */
static unsigned replayed;
static struct object {
  word base, start, end, range_count;
  const struct range *ranges;
  int is_cpp_library;
} objects[MOST_OBJECTS];
static int object_count;
/* All of the project's code lies between these. */
static word own_start = -1, own_end;

static const struct object *known_object(word address) {
  for (const struct object *object = objects; object < objects + object_count; object++)
    if (address >= object->start && address < object->end) return object;
  return NULL;
}

static void *map_file(const char *path, int is_shared, word *size) {
  struct stat file;
  long fd = kernel(SYS_open, (long)path, is_shared ? O_RDWR : O_RDONLY, 0, 0);
  if (fd < 0) return NULL;
  *size = fstat(fd, &file) == 0 ? file.st_size : 0;
  void *bytes =
      mmap(NULL, *size, PROT_READ | (is_shared ? PROT_WRITE : 0), is_shared ? MAP_SHARED : MAP_PRIVATE, fd, 0);
  close(fd);
  return bytes == MAP_FAILED ? NULL : bytes;
}

static int add_object(struct dl_phdr_info *loaded, size_t size UNUSED, void *data UNUSED) {
  struct object object = {
      .base = loaded->dlpi_addr, .start = -1, .is_cpp_library = strstr(loaded->dlpi_name, "c++") != NULL};
  for (const ElfW(Phdr) *part = loaded->dlpi_phdr; part < loaded->dlpi_phdr + loaded->dlpi_phnum; part++) {
    if (part->p_type != PT_LOAD || !(part->p_flags & PF_X)) continue;
    if (object.start == (word)-1) object.start = object.base + part->p_vaddr;
    object.end = object.base + part->p_vaddr + part->p_memsz;
  }
  if (object_count == MOST_OBJECTS || !object.end || known_object(object.start)) return 0;
  char path[NOTES_PATH_BYTES];
  if (notes_on(loaded, code_folder, path)) {
    object.ranges = map_file(path, 0, &object.range_count);
    object.range_count /= sizeof *object.ranges;
  }
  if (object.ranges && !own_end) say_here(MESSAGE_WATCHING "\n");
  if (object.ranges && object.start < own_start) own_start = object.start;
  if (object.ranges && object.end > own_end) own_end = object.end;
  objects[object_count] = object;
  __atomic_add_fetch(&object_count, 1, __ATOMIC_RELEASE);
  return 0;
}

static const struct object *object_at(word address) {
  if (!known_object(address)) dl_iterate_phdr(add_object, NULL);
  return known_object(address);
}

static const struct range *range_in(const struct object *object, word address) {
  for (word low = 0, high = object && object->ranges ? object->range_count : 0; low < high;) {
    const struct range *middle = object->ranges + (low + high) / 2;
    if (address - object->base < middle->start) high = middle - object->ranges;
    else if (address - object->base >= middle->end) low = middle - object->ranges + 1;
    else return middle;
  }
  return NULL;
}

static unsigned mix(unsigned hash, word value) { return (hash ^ value ^ value >> 32) * 0x9e3779b1 + (hash >> 15); }

struct site {
  /* `focus_call` is the call that the innermost function in focus is making. */
  unsigned key, route, focus_call, whole_stack, depth, names[NAMED_FRAMES];
  int frames, product_frames, hook_frames, is_in_focus, is_off_path, wants_slot, is_inlined, has_left_product, throws,
      is_constructing;
  /* Holds the address to which the product's outermost frame returns. */
  word *slot;
};

static _Unwind_Reason_Code read_frame(struct _Unwind_Context *context, void *argument) {
  struct site *site = argument;
  word address = _Unwind_GetIP(context), *slot = (word *)_Unwind_GetCFA(context) - 1;
  if (!address || ++site->frames > MOST_FRAMES) return _URC_END_OF_STACK;
  if (site->wants_slot) site->slot = *slot == address ? slot : NULL;
  site->wants_slot = 0;
  site->whole_stack = mix(site->whole_stack, address);
  const struct object *object = object_at(address - 1);
  const struct range *range = range_in(object, address - 1);
  if (!range || site->has_left_product) return _URC_NO_REASON;

  site->route = mix(site->route, range->name);
  if (range->flags & RANGE_TEST) {
    /* The product may allocate through a hook that the test gave it. */
    site->has_left_product = site->product_frames > 0 || ++site->hook_frames > MOST_HOOK_FRAMES;
    /* What a constructor leaves in its object seems to be held, until the exception has passed through the object's
     * owner. */
    site->is_inlined = site->wants_slot = site->throws && site->is_constructing;
    return _URC_NO_REASON;
  }
  if (site->product_frames < NAMED_FRAMES) {
    int is_repeat = 0;
    for (int n = 0; n < site->product_frames; n++) is_repeat |= site->names[n] == range->name;
    site->depth += is_repeat && site->depth < MOST_DEPTH;
    site->names[site->product_frames] = range->name;
  }
  word offset = address - object->base - range->start;
  int is_innermost_in_focus = range->flags & RANGE_IN_FOCUS && !site->is_in_focus;
  if (site->product_frames++ < KEY_FRAMES || is_innermost_in_focus)
    site->key = mix(mix(site->key, range->name), offset);
  if (is_innermost_in_focus) site->focus_call = mix(range->name, offset);
  site->is_off_path |= range->flags & RANGE_OFF_PATH;
  site->is_in_focus |= range->flags & RANGE_IN_FOCUS && !site->is_off_path;
  site->has_left_product = site->is_inlined = (range->flags & RANGE_INLINED_IN_TEST) != 0;
  site->is_constructing = (range->flags & RANGE_CONSTRUCTOR) != 0;
  site->wants_slot = 1;
  return _URC_NO_REASON;
}

static int is_own_code(word address) {
  const struct object *object = known_object(address);
  return object && object->ranges;
}

static int is_early_or_rare(unsigned count, unsigned early) { return count < early || (count & (count - 1)) == 0; }

/*
 * Unwinding every call would take far longer than the test. A call is known well enough by the depth of the stack and
 * the return addresses near its top, and is unwound the first few times, and then ever more seldom.
 */
static int is_worth_unwinding(word caller) {
  static unsigned counts[1 << 16];
  const word *top = __builtin_frame_address(0);
  unsigned hash = mix(0, caller);
  for (int n = 0, found = 0; n < GLANCED_WORDS && found < GLANCED_FRAMES; n++)
    if (top[n] >= own_start && top[n] < own_end && is_own_code(top[n])) hash = mix(hash, top[n]), found++;
  /* A recursion makes the same call at ever new depths. */
  return is_early_or_rare(++counts[mix(hash, (word)top) >> 16], 4) && is_early_or_rare(++counts[hash >> 16], 32);
}

static int is_first_to_claim(unsigned key) {
  for (unsigned step = 0; step < 64; step++) {
    unsigned found = __sync_val_compare_and_swap(&plan->tried[((key >> 8) + step) % PLAN_SLOTS], 0, key);
    if (found == 0 || found == key) return found == 0;
  }
  return 0;
}

static int is_among_routes(const struct site *site, unsigned count) {
  for (unsigned n = 0; n < count; n++)
    if (plan->routes[n] == site->route) return 1;
  return 0;
}

static int is_on_wanted_route(const struct site *site) {
  return plan->route_count == plan->sure_count || is_among_routes(site, plan->route_count);
}

/*
 * Hundreds of sites may lie under one call, and the function that makes it sees much the same failure from each. Those
 * that come late have more to undo, so the sample thins out and does not end.
 */
static int is_in_sample(const struct site *site) {
  if (!plan->samples || is_among_routes(site, plan->sure_count)) return 1;
  unsigned count = 1;
  while (count < MOST_UNDER_A_CALL && !is_first_to_claim(mix(site->focus_call, count) | 1)) count++;
  return count < MOST_UNDER_A_CALL && is_early_or_rare(count, 0);
}

/* For a debugger to stop at. */
__attribute__((noinline)) static void grindgate_fault(void) { __asm__ volatile(""); }

/* Returns whether this process is now the trial. `is_control` is set if it is the control instead. */
static int try_site(const struct site *site, unsigned key, enum call_kind kind, enum outcome outcome,
                    const char *call) {
  if (replayed == key) return replayed = 0, grindgate_fault(), 1;
  if (!plan->samples && !is_on_wanted_route(site)) return 0;
  /* The sample is drawn from all routes, so that it is the same whichever are wanted. */
  if (!plan->milliseconds || !is_first_to_claim(key) || !is_in_sample(site) || !is_on_wanted_route(site) ||
      __atomic_sub_fetch(&plan->sites_left, 1, __ATOMIC_RELAXED) < 0)
    return 0;
  int ending = fork_trial(site->slot, plan->milliseconds, plan, sizeof *plan);
  if (ending >= ENDING_CANNOT_ISOLATE)
    say_here(MESSAGE_UNANSWERED " %d %u %d %d %s\n", ending, site->route, kind, outcome, call);
  if (ending == ENDING_SHOWS_SOMETHING) {
    is_control = !(ending = fork_trial(site->slot, plan->milliseconds, plan, sizeof *plan));
    if (!is_control) lost_before = lost_bytes();
  }
  if (ending) return 0;
  say_here("%s %u %d %u %d %d %s\n", is_control ? MESSAGE_CONTROL : MESSAGE_TRIAL, key, site->is_inlined, site->route,
           kind, outcome, call);
  *site->slot = (word)grindgate_return;
  return !is_control;
}

static enum outcome choose(enum call_kind kind, enum call_trait trait, const char *call, word caller) {
  static unsigned last_stacks[1 << 13];
  const struct object *object = object_at(caller);
  /* How a library copes with a failure of its own is not the project's doing. Rust's allocator just aborts. */
  int is_ours =
      object && (kind == CALL_ALLOCATION ? range_in(object, caller) != NULL : object->ranges || object->is_cpp_library);
  if (!is_ours || !is_worth_unwinding(caller + trait)) return OUTCOME_SUCCEEDS;

  struct site site = {.throws = kind == CALL_THROWING};
  _Unwind_Backtrace(read_frame, &site);
  if (!site.slot || site.wants_slot || !(kind & (plan->everywhere | (site.is_in_focus ? plan->in_focus : 0))))
    return OUTCOME_SUCCEEDS;
  if (is_among_routes(&site, plan->samples ? plan->sure_count : plan->route_count))
    site.key = mix(site.key, site.route);
  if (trait == TRAIT_HAS_BLOCK) site.key = mix(site.key, trait);
  if (site.depth) plan->saw_recursion = 1;
  if (site.depth && plan->tells_depths) site.key = mix(site.key, site.depth);
  int is_loop = last_stacks[site.key >> 19] == site.whole_stack;
  last_stacks[site.key >> 19] = site.whole_stack;
  for (enum outcome outcome = OUTCOME_FAILS;
       outcome <= (trait == TRAIT_MAY_END_EARLY ? OUTCOME_ENDS_EARLY : OUTCOME_FAILS) && !is_control; outcome++)
    if (try_site(&site, mix(mix(site.key, outcome), is_loop) | 1, kind, outcome, call)) return outcome;
  return OUTCOME_SUCCEEDS;
}

enum outcome outcome_of(enum call_kind kind, enum call_trait trait, const char *call, void *caller) {
  if (!plan || is_busy) return OUTCOME_SUCCEEDS;
  if (return_slot) {
    /* A `longjmp` has passed over the return. */
    if ((word *)__builtin_frame_address(0) > return_slot) natively(leave, ENDING_JUMPED_OUT);
    return OUTCOME_SUCCEEDS;
  }
  if (!(kind & (plan->everywhere | plan->in_focus))) return OUTCOME_SUCCEEDS;
  int error = errno;
  is_busy = 1;
  enum outcome outcome = choose(kind, trait, call, (word)caller - 1);
  is_busy = 0;
  errno = error;
  return outcome;
}

__attribute__((constructor)) static void read_plan(void) {
  const char *preloads = getenv("LD_PRELOAD"), *path = getenv(VARIABLE_PLAN);
  word size;
  is_under_ledger = preloads && strstr(preloads, "vgpreload_ledger");
  if (!path || !strchr(path, '/') || !(is_under_ledger || (preloads && strstr(preloads, "vgpreload_memcheck")))) return;
  snprintf(code_folder, sizeof code_folder, "%.*s/" PLACE_CODE, (int)(strrchr(path, '/') - path), path);
  replayed = strtoul(getenv(VARIABLE_FAULT) ?: "0", NULL, 10);
  dl_iterate_phdr(add_object, NULL);
  plan = map_file(path, 1, &size);
}
