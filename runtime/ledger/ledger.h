/*
 * The ledger is a Valgrind tool. It follows each block, descriptor, mapping and thread from its acquisition to its
 * fate.
 *
 * It sees every store, call and return. So it knows which words of memory hold each resource, and notes on the resource
 * where the latest of them was overwritten, freed or left behind by a return. At exit it finds what nothing leads to
 * any more. The latest note on such a resource is where it was lost. Start reading at holders.c.
 */
#pragma once
#include "pub_tool_basics.h"

#include "../protocol.h"
#include "pub_tool_aspacemgr.h"
#include "pub_tool_debuginfo.h"
#include "pub_tool_guest.h"
#include "pub_tool_hashtable.h"
#include "pub_tool_libcassert.h"
#include "pub_tool_libcbase.h"
#include "pub_tool_libcfile.h"
#include "pub_tool_libcprint.h"
#include "pub_tool_libcproc.h"
#include "pub_tool_machine.h"
#include "pub_tool_mallocfree.h"
#include "pub_tool_options.h"
#include "pub_tool_threadstate.h"
#include "pub_tool_tooliface.h"
#include "pub_tool_vki.h"
#include "pub_tool_vkiscnums.h"

#include "processor.h"

enum { LINES_KEPT = 8, EDGES_KEPT = 6, ORDINALS_KEPT = 32, WAYS_KEPT = 16, HOPS_KEPT = 3 };

/* A call stack: one instruction, under the stack of its callers. 0 is the empty stack. */
typedef UInt Stack;

struct node {
  Addr pc;
  Stack callers;
  Bool is_projects, has_projects, is_shared;
  /* How many resources were acquired here, and by which thread. `is_shared` if by several. */
  UInt acquired, thread;
  /* How many times this call was made, of those in which something was acquired or noted. */
  UInt calls;
  /* Something that was given up here was released after all. */
  Bool is_taken_back;
};

/* The low bits of the lines that a function ran last, the latest first. */
struct lines {
  UShort at[LINES_KEPT];
};

struct frame {
  /* Its memory ends here, and began there when it last made a call. */
  Addr top, bottom;
  /* The call that made it, and that call's stack once somebody has asked for it. */
  Addr call;
  Stack stack;
  Bool is_projects;
  ULong began;
  struct lines lines;
};

struct thread {
  ThreadId id;
  struct frame *frames;
  UInt depth, room;
  /* The bounds of its stack, and the lowest address on it that may hold a resource. */
  Addr bottom, top, lowest;
  /* When it made its last call, and when the function that returned last was called. */
  ULong last_call, callee_began;
};

/* The moment at which one holder of a resource went. */
struct note {
  ULong time, frame_began;
  Stack stack;
  UChar moment;
  /* The holder was part of an object on the stack: another function had stored it there. */
  Bool is_member;
  /* What overwrote it was another resource. */
  Bool is_replaced;
  /* For an overwritten variable: the function that had it, whose `lines` these are. */
  Stack variable;
  struct lines lines;
};

struct resource {
  /* Its address, or its number, or its `pthread_t`. */
  Addr start;
  SizeT size;
  UChar kind, fate, given_up_by;
  Bool is_released, is_inherited, is_ignored, was_in_projects_hands, is_given_up_for_sure, has_ended, is_in_register;
  UInt holders, ordinal;
  Stack acquired, released;
  struct note last;
  /* Where it was last taken out of an object, and whether it has been returned or stored elsewhere since. */
  struct note detached;
  Bool is_handed_on;
  /* It has been lost, and what is seen of it now was left in a register. */
  Bool is_stale;
  /* The last note from another function than that of `last`. */
  Stack previous;
  /* The function of `previous` released something that this one held. */
  Bool was_dismantled;
  /* Where it was first stored into an object, and where Rust code gave it up, and through which function. */
  Stack stored, given_up, giver;
  /* Where its first words last grew by one, as a count of references does, and their sum. */
  Stack counted;
  UInt tally;
  /* The block in which it was stored last, and when. */
  UInt container;
  ULong linked, shed, seen;
  /* The word in which an object keeps it, or else a variable. */
  Addr kept_at;
  /* Its place among the records of ways.c, or 0. */
  UInt ways;
  /* At exit: the lost resource that leads to it, or the static that does. Before: the next in a queue. */
  UInt next;
  Addr root;
};

/* What is known of the value of a store. Any other value is the address from which it was loaded. */
enum { FROM_ANYWHERE, FROM_ARITHMETIC, FROM_ARGUMENT, FROM_SAVED_REGISTER, FROM_NO_HOLDER, FROM_ADDRESSES };

/* tool.c */
extern const HChar *project_folder, *report_folder;
extern Bool checks_accesses;
/* In a trial: when the call was made to fail, and its stack. */
extern ULong trial_began;
extern Stack failed_call;

/* tables.c */
/* Finds the record that starts with these bytes, or adds one whose other bytes are zero. */
void *record_for(VgHashTable *table, const void *key, SizeT key_size, SizeT size);
/* The records in turn, after VG_(HT_ResetIter). */
void *next_record(VgHashTable *table);
/* Zeroes that take up memory only where they are written to. */
void *sparse_table(SizeT size);

/* stacks.c */
extern struct node *nodes;
extern struct thread *running;
extern ULong now;
Bool is_projects_line(Addr pc, UInt *line);
struct thread *thread_of(ThreadId id);
void switch_to(ThreadId id, ULong blocks);
void end_thread(ThreadId id);
/* The stack of an instruction in the running thread's frame at this depth. */
Stack stack_at(UInt depth, Addr pc);
Stack current_stack(void);
Stack without_callers(Stack stack);
/* The depth of the running thread's frame that has this address. */
UInt frame_with(Addr address);
/* The depth of the innermost frame of the project's, from this depth outwards. */
UInt projects_frame(UInt depth);
void ran_line(UWord line);
void made_call(Addr pc, Addr sp);
void returned(Addr pc, Addr sp, UWord result);
extern Bool result_is_fresh;
static inline Bool is_on_stack(const struct thread *thread, Addr address) {
  return address >= thread->bottom && address < thread->top;
}

/* resources.c */
extern struct resource *resources;
extern UInt resource_count;
UInt acquire(enum resource_kind kind, Addr start, SizeT size);
void release(UInt id);
/* Lets its record be used again, once nothing holds it. */
void retire(UInt id);
void claim_memory(Addr start, Addr end, UInt id);
/* The block or mapping at or beside an address, even one that was just freed. */
UInt resource_near(Addr address);
UInt pointed_to(Addr address);
void inherit_all(ThreadId id);
struct release {
  Stack acquired, released;
  UInt kind, count;
};
extern VgHashTable *releases;

/* holders.c */
extern Bool is_exiting;
void stored(Addr address, UWord size, UWord source, Addr pc);
void used_result(UWord value, Addr pc);
void gave_up(UWord how, UWord first, UWord second, Addr pc);
/* The running thread's innermost frame ends, at this instruction. */
void leave_frame(Addr pc, enum moment moment, UWord result);
/* This memory is gone. With a stack, what it held was lost there. */
void drop_holders(Addr start, Addr end, Stack stack);
void move_holders(Addr from, Addr to, SizeT size);
UInt held_by_value(UWord value);
Bool holds(Addr address, UInt id);
/* How a pointer came to be in a block: the stack that stored it, and that which had last added a reference. */
struct edge {
  Stack stored, counted;
};
extern struct edge *edges;
typedef void holder_visitor(Addr address, UInt id, UInt edge);
void visit_holders(Addr start, Addr end, holder_visitor *visit);

/* ways.c */
/* From a slot in a function's frame, each offset is added to the pointer that was found before it. */
struct way {
  Stack function;
  Int slot;
  UInt frame_size, offsets[HOPS_KEPT];
  /* The bytes from each of those pointers to the end of its block, or 0. */
  UInt rooms[HOPS_KEPT];
  UChar length;
  /* It points into the resource, and not to its start. */
  Bool is_inside;
};
struct ways {
  UInt count;
  /* Those of the innermost of the functions. */
  struct lines lines;
  struct way list[WAYS_KEPT];
};
/* The notes that a resource keeps. */
enum event { EVENT_LAST, EVENT_DETACHED, EVENT_PREVIOUS, EVENTS };
extern Bool keeps_ways;
void start_ways(struct resource *resource);
void end_ways(struct resource *resource);
/* Nothing if they are not kept, as when too many resources are live at once. */
struct ways *ways_of(UInt id, enum event event);
/* Each adds to the ways of the last note, which was made at this stack. */
void add_variable(UInt id, Stack stack, Addr slot, Bool is_inside);
void find_ways(UInt id, Addr word, Stack stack);

/* heap.c */
void replace_allocator(void);
void accessed(Addr address, UWord size, UWord kind, Addr pc);
struct bad_access {
  Stack stack, acquired, released;
  UInt kind, count;
};
extern VgHashTable *bad_accesses;

/* kernel.c */
extern UInt descriptors[DESCRIPTOR_LAST + 1];
void watch_kernel(void);
void take_low_descriptors(void);
void mapped(Addr start, SizeT size);
void starting_thread(Addr *handle);
void released_thread(Addr handle);

/* translate.c */
IRSB *translate(VgCallbackClosure *, IRSB *, const VexGuestLayout *, const VexGuestExtents *, const VexArchInfo *,
                IRType, IRType);

/* fates.c */
/* What is told of a lost resource, and of all that is lost with it. */
struct story {
  Stack last, detached, previous, stored, given_up, giver, variable, counted;
  UChar moment, detached_moment, given_up_by;
  Bool is_member, was_taken, is_replaced, is_handed_on, was_dismantled, is_given_up_for_sure, is_taken_back;
  struct lines lines;
  /* The shortest way by which it leads to itself, the latest edge first. */
  struct {
    Stack writer, counted, target;
  } cycle[EDGES_KEPT];
};
/* The unreleased resources that have all this in common. */
struct entry {
  struct entry_key {
    Stack acquired;
    UChar kind, fate;
    Bool is_indirect;
    Addr root;
    struct story story;
  } key;
  UInt count, ordinals[ORDINALS_KEPT];
  ULong bytes, indirect_bytes;
  Addr first;
  /* The resource that its first was lost with. */
  UInt root;
};
void keep_registers(ThreadId id);
VgHashTable *find_fates(void);

/* report.c */
/* A trial may open no file once it is confined. */
void open_report(void);
void write_report(void);
