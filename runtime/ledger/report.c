/* Writes a process's ledger, as one JSON object on each line. src/run/tools/ledger/ reads it. */
#include "ledger.h"

static VgFile *file;

#define PRINT(...) VG_(fprintf)(file, __VA_ARGS__)

static void print_text(const HChar *text) {
  PRINT("\"");
  for (; *text; text++)
    if (*text == '"' || *text == '\\' || (UChar)*text < ' ') PRINT("\\u%04x", (UInt)*text);
    else PRINT("%c", *text);
  PRINT("\"");
}

/* Each instruction is described once, with the functions that are inlined at it. */
static void describe(VgHashTable *described, Addr pc) {
  struct {
    Addr pc;
    Bool is_done;
  } *record = record_for(described, &pc, sizeof pc, sizeof *record);
  if (record->is_done) return;
  record->is_done = True;
  DiEpoch epoch = VG_(current_DiEpoch)();
  const HChar *object;
  const DebugInfo *loaded = VG_(find_DebugInfo)(epoch, pc);
  Addr address = pc - (loaded ? VG_(DebugInfo_get_text_bias)(loaded) : 0);
  PRINT("{\"is\":\"code\",\"pc\":%lu,\"address\":%lu,\"object\":", pc, address);
  print_text(VG_(get_objname)(epoch, pc, &object) ? object : "");
  InlIPCursor *inlined = VG_(new_IIPC)(epoch, pc);
  const HChar *separator = ",\"frames\":[";
  do {
    PRINT("%s", separator);
    print_text(VG_(describe_IP)(epoch, pc, inlined));
    separator = ",";
  } while (VG_(next_IIPC)(inlined));
  VG_(delete_IIPC)(inlined);
  PRINT("]}\n");
}

static VgHashTable *described, *mentioned;

static void print_stack(const HChar *name, Stack stack) {
  if (!stack) return;
  PRINT(",\"%s\":%u", name, stack);
  record_for(mentioned, &stack, sizeof stack, sizeof stack);
}

static void print_mentioned_stacks(void) {
  VgHashTable *printed = VG_(HT_construct)("printed");
  VG_(HT_ResetIter)(mentioned);
  for (Stack *first; (first = next_record(mentioned));)
    for (Stack stack = *first; stack; stack = nodes[stack].callers) {
      Stack *record = record_for(printed, &stack, sizeof stack, 2 * sizeof stack);
      if (record[1]++) break;
      describe(described, nodes[stack].pc);
      PRINT("{\"is\":\"stack\",\"id\":%u,\"pc\":%lu,\"callers\":%u,\"calls\":%u}\n", stack, nodes[stack].pc,
            nodes[stack].callers, nodes[stack].calls);
    }
}

static void print_lines(const HChar *name, const struct lines *lines) {
  PRINT(",\"%s\":[", name);
  for (UInt n = 0; n < LINES_KEPT && lines->at[n]; n++) PRINT("%s%d", n ? "," : "", lines->at[n]);
  PRINT("]");
}

static void print_story(const struct story *story) {
  print_stack("last", story->last);
  print_stack("detached", story->detached);
  print_stack("previous", story->previous);
  print_stack("counted", story->counted);
  print_stack("variable", story->variable);
  print_stack("stored", story->stored);
  print_stack("givenUp", story->given_up);
  print_stack("giver", story->giver);
  PRINT(",\"moment\":%d,\"detachedMoment\":%d,\"givenUpBy\":%d,\"isMember\":%d,\"wasDismantled\":%d,\"isTakenBack\":%d",
        story->moment, story->detached_moment, story->given_up_by, story->is_member, story->was_dismantled,
        story->is_taken_back);
  PRINT(",\"isReplaced\":%d,\"isHandedOn\":%d,\"isGivenUpForSure\":%d,\"wasTaken\":%d", story->is_replaced,
        story->is_handed_on, story->is_given_up_for_sure, story->was_taken);
  print_lines("lines", &story->lines);
  PRINT(",\"cycle\":[");
  for (UInt n = 0; n < EDGES_KEPT && story->cycle[n].target; n++) {
    PRINT("%s{\"n\":%u", n ? "," : "", n);
    print_stack("writer", story->cycle[n].writer);
    print_stack("counted", story->cycle[n].counted);
    print_stack("target", story->cycle[n].target);
    PRINT("}");
  }
  PRINT("]");
}

static void print_ways(const HChar *name, const struct ways *ways) {
  if (!ways) return;
  PRINT(",\"%s\":[", name);
  for (const struct way *way = ways->list; way < ways->list + ways->count; way++) {
    PRINT("%s{\"slot\":%d,\"frameSize\":%u,\"isInside\":%d", way == ways->list ? "" : ",", way->slot, way->frame_size,
          way->is_inside);
    print_stack("stack", way->function);
    PRINT(",\"steps\":[");
    for (UInt n = 0; n < way->length; n++)
      PRINT("%s{\"offset\":%u,\"room\":%u}", n ? "," : "", way->offsets[n], way->rooms[n]);
    PRINT("]}");
  }
  PRINT("]");
}

static void print_holder(Addr address) {
  const HChar *object = "", *name;
  PtrdiffT offset;
  VG_(DebugInfo_sect_kind)(&object, address);
  PRINT(",\"holderObject\":");
  print_text(object ?: "");
  PRINT(",\"holderName\":");
  print_text(VG_(get_datasym_and_offset)(VG_(current_DiEpoch)(), address, &name, &offset) ? name : "");
}

static void print_path(Int fd) {
  HChar link[32], path[1024];
  VG_(sprintf)(link, "/proc/self/fd/%d", fd);
  SSizeT length = VG_(readlink)(link, path, sizeof path - 1);
  path[length > 0 ? length : 0] = 0;
  PRINT(",\"path\":");
  print_text(path);
}

static void print_entry(const struct entry *entry) {
  const struct entry_key *key = &entry->key;
  const struct node *node = &nodes[key->acquired];
  PRINT(
      "{\"is\":\"entry\",\"kind\":%d,\"fate\":%d,\"isIndirect\":%d,\"count\":%u,\"bytes\":%llu,\"indirectBytes\":%llu",
      key->kind, key->fate, key->is_indirect, entry->count, entry->bytes, entry->indirect_bytes);
  print_stack("acquired", key->acquired);
  /* The order in which threads take turns is chance. */
  PRINT(",\"of\":%u,\"ordinals\":[", node->acquired);
  for (UInt n = 0; !node->is_shared && n < entry->count && n < ORDINALS_KEPT; n++)
    PRINT("%s%u", n ? "," : "", entry->ordinals[n]);
  PRINT("]");
  if (key->root) print_holder(key->root);
  if (key->kind == RESOURCE_DESCRIPTOR) print_path(entry->first);
  print_story(&key->story);
  const struct ways *ways = key->fate == FATE_LOST ? ways_of(entry->root, EVENT_LAST) : NULL;
  print_ways("ways", ways);
  if (ways) print_lines("waysLines", &ways->lines);
  if (ways) print_stack("taken", resources[entry->root].detached.stack);
  if (ways && key->story.previous) print_ways("previousWays", &ways[EVENT_PREVIOUS]);
  if (ways && key->story.previous) print_lines("previousLines", &ways[EVENT_PREVIOUS].lines);
  if (key->story.detached) print_ways("detachedWays", ways_of(entry->root, EVENT_DETACHED));
  PRINT("}\n");
}

#define EACH(type, record, table)      \
  if (table) VG_(HT_ResetIter)(table); \
  for (type * record; table && (record = next_record(table));)

/* A process that calls exec writes one file before it, and the next program writes another. */
static VgFile *open_next_file(void) {
  HChar path[VKI_PATH_MAX + 64];
  for (Int n = 0; n < 1000; n++) {
    VG_(snprintf)(path, sizeof path, "%s/%d.%d" SUFFIX_LEDGER, report_folder, VG_(getpid)(), n);
    VgFile *opened = VG_(fopen)(path, VKI_O_CREAT | VKI_O_EXCL | VKI_O_WRONLY, 0600);
    if (opened) return opened;
  }
  return NULL;
}

void open_report(void) { file = file ?: open_next_file(); }

void write_report(void) {
  VgHashTable *entries = find_fates();
  open_report();
  if (!file) return;
  described = VG_(HT_construct)("described");
  mentioned = VG_(HT_construct)("mentioned");
  EACH(struct entry, entry, entries) print_entry(entry);
  EACH(struct release, release, releases) {
    PRINT("{\"is\":\"release\",\"kind\":%u,\"count\":%u", release->kind, release->count);
    print_stack("acquired", release->acquired);
    print_stack("released", release->released);
    PRINT("}\n");
  }
  EACH(struct bad_access, access, bad_accesses) {
    PRINT("{\"is\":\"access\",\"kind\":%u,\"count\":%u", access->kind, access->count);
    print_stack("stack", access->stack);
    print_stack("acquired", access->acquired);
    print_stack("released", access->released);
    PRINT("}\n");
  }
  if (failed_call) {
    PRINT("{\"is\":\"trial\"");
    print_stack("stack", failed_call);
    PRINT("}\n");
  }
  print_mentioned_stacks();
  PRINT("{\"is\":\"end\"}\n");
  VG_(fclose)(file);
  file = NULL;
  /* If an exec fails, the process goes on, and none of this may be told twice. */
  inherit_all(0);
}
