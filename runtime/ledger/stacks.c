/* Each thread's running functions, followed through calls and returns, and one number for each call stack. */
#include "ledger.h"

struct node *nodes;
struct thread *running;
/* It ticks at each call and each note. */
ULong now = 1;
Bool result_is_fresh;

static UInt node_count = 1, node_room;
static VgHashTable *children;
static struct thread *threads;

Bool is_projects_line(Addr pc, UInt *line) {
  const HChar *file, *folder;
  if (!VG_(get_filename_linenum)(VG_(current_DiEpoch)(), pc, &file, &folder, line)) return False;
  const HChar *path = *file == '/' ? file : folder;
  SizeT length = VG_(strlen)(project_folder);
  return VG_(strncmp)(path, project_folder, length) == 0 && (path[length] == '/' || !path[length]);
}

static Stack add_node(Stack callers, Addr pc) {
  UInt line;
  Bool is_projects = is_projects_line(pc, &line);
  /* A recursion would make stacks without number, so it is folded to its first round. */
  for (Stack at = callers; is_projects && at; at = nodes[at].callers)
    if (nodes[at].pc == pc) return at;
  if (node_count >= node_room) nodes = VG_(realloc)("nodes", nodes, (node_room = node_count * 2) * sizeof *nodes);
  Bool has_projects = is_projects || (callers && nodes[callers].has_projects);
  nodes[node_count] = (struct node){pc, callers, .is_projects = is_projects, .has_projects = has_projects};
  return node_count++;
}

static Stack node_for(Stack callers, Addr pc) {
  static struct child {
    Addr pc;
    Stack callers, stack;
  } recent[1 << 14];
  struct child *quick = &recent[(pc + callers * 31) % COUNT_OF(recent)], key = {pc, callers, 0};
  if (quick->pc == pc && quick->callers == callers) return quick->stack;
  if (!children) children = VG_(HT_construct)("stacks");
  struct child *child = record_for(children, &key, offsetof(struct child, stack), sizeof key);
  if (!child->stack) child->stack = add_node(callers, pc);
  return (*quick = *child).stack;
}

static Stack callers_of(UInt depth) {
  struct frame *frames = running->frames;
  UInt known = depth;
  while (known > 0 && !frames[known].stack) known--;
  for (; known < depth; known++) {
    Stack stack = frames[known + 1].stack = node_for(frames[known].stack, frames[known + 1].call);
    nodes[stack].calls++;
  }
  return frames[depth].stack;
}

Stack stack_at(UInt depth, Addr pc) { return node_for(callers_of(depth), pc); }

Stack current_stack(void) { return stack_at(running->depth, VG_(get_IP)(running->id)); }

Stack without_callers(Stack stack) { return node_for(0, nodes[stack].pc); }

struct thread *thread_of(ThreadId id) {
  if (!threads) threads = VG_(calloc)("threads", VG_N_THREADS, sizeof *threads);
  return &threads[id];
}

void switch_to(ThreadId id, ULong blocks) {
  (void)blocks;
  running = thread_of(id);
  if (running->top) return;
  Addr top = VG_(thread_get_stack_max)(id) + 1;
  *running = (struct thread){id, .room = 64, .bottom = top - VG_(thread_get_stack_size)(id), .top = top, .lowest = top};
  running->frames = VG_(calloc)("frames", running->room, sizeof *running->frames);
  running->frames[0].top = top;
}

static void pop(Addr pc, enum moment moment, UWord result) {
  leave_frame(pc, moment, result);
  running->callee_began = running->frames[running->depth--].began;
}

/* An exception, a `longjmp` or a thread's end leaves functions without a return. */
static void unwind_below(Addr top) {
  /* Each was left at the call that it had made. */
  for (Addr pc = 0; running->depth > 0 && running->frames[running->depth].top < top;) {
    Addr call = running->frames[running->depth].call;
    pop(pc ?: call, MOMENT_EXCEPTION, 0);
    pc = call;
  }
}

void end_thread(ThreadId id) {
  switch_to(id, 0);
  unwind_below(~(Addr)0);
  /* Its thread-local variables lie above its stack, in the same mapping. */
  const NSegment *mapping = VG_(am_find_nsegment)(running->top - 1);
  Bool has_own_mapping = id != 1 && mapping && !resource_near(running->top - 1);
  drop_holders(running->lowest, has_own_mapping ? mapping->end + 1 : running->top, current_stack());
  VG_(free)(running->frames);
  *running = (struct thread){0};
}

UInt frame_with(Addr address) {
  UInt outer = 0, inner = running->depth;
  if (address < running->frames[inner].top) return inner;
  while (inner - outer > 1) {
    UInt middle = (outer + inner) / 2;
    *(address < running->frames[middle].top ? &outer : &inner) = middle;
  }
  return outer;
}

UInt projects_frame(UInt depth) {
  while (depth > 0 && !running->frames[depth].is_projects) depth--;
  return depth;
}

void ran_line(UWord line) {
  struct frame *frame = &running->frames[running->depth];
  UShort *lines = frame->lines.at;
  frame->is_projects = True;
  if (!line || lines[0] == (UShort)line) return;
  for (UInt n = LINES_KEPT - 1; n > 0; n--) lines[n] = lines[n - 1];
  lines[0] = line;
}

/* Functions that run on another stack, as coroutines do, are not followed. */
void made_call(Addr pc, Addr sp) {
  if (!is_on_stack(running, sp)) return;
  Addr top = sp + BYTES_PUSHED_BY_A_CALL;
  unwind_below(top + 1);
  running->frames[running->depth].bottom = top;
  if (++running->depth == running->room)
    running->frames = VG_(realloc)("frames", running->frames, (running->room *= 2) * sizeof *running->frames);
  running->frames[running->depth] = (struct frame){top, sp, pc, .began = running->last_call = ++now};
  /* Another thread may store into the caller's frame. */
  if (top < running->lowest) running->lowest = top;
}

void returned(Addr pc, Addr sp, UWord result) {
  if (!is_on_stack(running, sp)) return;
  unwind_below(sp);
  if (running->depth > 0 && running->frames[running->depth].top == sp)
    pop(pc, MOMENT_RETURN, result_is_fresh ? result : 0);
  result_is_fresh = False;
}
