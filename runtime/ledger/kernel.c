/*
 * The resources that the kernel gives: descriptors, mappings and threads.
 *
 * A 3 or a 4 is found all over memory, so the low descriptors are taken up first, and the program's own get rare
 * numbers.
 */
#include "ledger.h"

/* The core has it, but its headers for tools do not. */
extern Int VG_(fcntl)(Int fd, Int command, Addr argument);

UInt descriptors[DESCRIPTOR_LAST + 1];

static Bool was_open_at_start[DESCRIPTOR_LAST + 1];

static Bool is_open(UWord fd) { return VG_(fcntl)(fd, VKI_F_GETFD, 0) >= 0; }

static void take_up(Int first, Int last) {
  Int null = VG_(fd_open)("/dev/null", VKI_O_RDONLY, 0);
  for (Int fd = first; null >= 0 && fd <= last; fd++) {
    if (fd != null && is_open(fd)) continue;
    VG_(dup2)(null, fd);
    VG_(fcntl)(fd, VKI_F_SETFD, VKI_FD_CLOEXEC);
  }
  if (null >= 0 && (null < first || null > last)) VG_(close)(null);
}

void take_low_descriptors(void) {
  for (Int fd = DESCRIPTOR_FIRST; fd <= DESCRIPTOR_LAST; fd++) was_open_at_start[fd] = is_open(fd);
  take_up(3, DESCRIPTOR_FIRST - 1);
}

static void note_if_closed(UWord fd) {
  /* A daemon closes them all. */
  if (fd >= 3 && fd < DESCRIPTOR_FIRST && !is_open(fd)) take_up(fd, fd);
  if (fd < DESCRIPTOR_FIRST || fd > DESCRIPTOR_LAST || is_open(fd)) return;
  was_open_at_start[fd] = False;
  if (!descriptors[fd]) return;
  release(descriptors[fd]);
  retire(descriptors[fd]);
  descriptors[fd] = 0;
}

static void note_if_opened(UWord fd) {
  if (fd < DESCRIPTOR_FIRST || fd > DESCRIPTOR_LAST || descriptors[fd] || was_open_at_start[fd] || !is_open(fd)) return;
  descriptors[fd] = acquire(RESOURCE_DESCRIPTOR, fd, 0);
}

/* The number is the same on every processor, and older Valgrinds have no name for it. */
enum { CLOSE_RANGE = 436 };

/* For each thread: the system call that it is in, its own record, and that of the thread which it is starting. */
static struct { UInt call, own, started; } * states;

static void before_call(ThreadId id, UInt number, UWord *arguments, UInt count) {
  (void)arguments, (void)count;
  if (!states) states = VG_(calloc)("states", VG_N_THREADS, sizeof *states);
  states[id].call = number;
  if (number == __NR_execve) write_report();
  if (number != __NR_exit) return;
  struct resource *own = &resources[states[id].own];
  if (states[id].own && own->kind == RESOURCE_THREAD) own->has_ended = True;
  end_thread(id);
}

/* Whatever the call was, a result that names a descriptor which has just come to be open is one. */
static void after_call(ThreadId id, UInt number, UWord *arguments, UInt count, SysRes result) {
  (void)count;
  if (number == __NR_exit) return;
  switch_to(id, 0);
  if (number == __NR_close) note_if_closed((UInt)arguments[0]);
  else if (number == CLOSE_RANGE)
    for (UWord fd = 3; fd <= DESCRIPTOR_LAST; fd++) note_if_closed(fd);
  else if (!sr_isError(result)) note_if_opened(sr_Res(result));
}

static void kernel_wrote(CorePart part, ThreadId id, Addr start, SizeT size) {
  if (part != Vg_CoreSysCall || !states || !thread_of(id)->top) return;
  if (!VG_(am_is_valid_for_client)(start, size, VKI_PROT_READ | VKI_PROT_WRITE)) return;
  switch_to(id, 0);
  UInt call = states[id].call;
  Bool gives_descriptors = call == __NR_pipe2 || call == __NR_socketpair || call == __NR_recvmsg;
#ifdef __NR_pipe
  gives_descriptors |= call == __NR_pipe;
#endif
  for (Addr at = VG_ROUNDUP(start, 4); gives_descriptors && at + 4 <= start + size; at += 4)
    note_if_opened(*(UInt *)at);
  stored(start, size, gives_descriptors ? FROM_ANYWHERE : FROM_ARITHMETIC, VG_(get_IP)(id));
}

void mapped(Addr start, SizeT size) {
  /* A mapping over part of another, such as a guard page, goes when that one does. */
  if (pointed_to(start)) return;
  size = VG_PGROUNDUP(size);
  claim_memory(start, start + size, acquire(RESOURCE_MAPPING, start, size));
}

/* A program may map more than it needs and trim both ends, or give a mapping back in parts. */
static void unmapped(Addr start, SizeT size) {
  Addr end = start + size;
  Bool is_running = running && running->top;
  for (Addr at = start; is_running && at < end; at += VKI_PAGE_SIZE) {
    UInt id = pointed_to(at);
    if (!id || resources[id].kind != RESOURCE_MAPPING) continue;
    struct resource *mapping = &resources[id];
    Addr own_end = mapping->start + mapping->size;
    if (start <= mapping->start && end >= own_end) release(id);
    else if (start <= mapping->start) mapping->size = own_end - (mapping->start = end);
    else if (end >= own_end) mapping->size = start - mapping->start;
    claim_memory(at, VG_MIN(end, own_end), 0);
    if (mapping->is_released) retire(id);
  }
  drop_holders(start, end, is_running ? current_stack() : 0);
}

/* The C library fills in the handle before it makes the thread, which may detach itself at once. */
void starting_thread(Addr *handle) {
  states[running->id].started = acquire(RESOURCE_THREAD, (Addr)handle, 0);
  resources[states[running->id].started].is_ignored = True;
}

static void made_thread(ThreadId parent, ThreadId child) {
  *thread_of(child) = (struct thread){0};
  if (!states || !(states[child].own = states[parent].started)) return;
  struct resource *thread = &resources[states[child].own];
  thread->start = *(Addr *)thread->start;
  thread->is_ignored = False;
  states[parent].started = 0;
}

void released_thread(Addr handle) {
  for (UInt id = resource_count; id-- > 1;)
    if (resources[id].kind == RESOURCE_THREAD && !resources[id].is_released && resources[id].start == handle)
      return release(id);
}

void watch_kernel(void) {
  VG_(needs_syscall_wrapper)(before_call, after_call);
  VG_(track_post_mem_write)(kernel_wrote);
  VG_(track_die_mem_munmap)(unmapped);
  VG_(track_copy_mem_remap)(move_holders);
  VG_(track_pre_thread_ll_create)(made_thread);
}
