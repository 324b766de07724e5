/*
 * Measures what a test asks of the allocator and of the C library's string functions. What those really cost also
 * depends on the state of the heap, and on where in a page each string lies.
 *
 * Each call spins in one of the two `demand` functions, for a time that follows from its bytes alone and is near to its
 * usual cost. The TypeScript side reads their counts, and leaves out the rest of this library.
 */
#define _GNU_SOURCE
#include "../common/compiler.h"
#include <ctype.h>
#include <dlfcn.h>
#include <stddef.h>
#include <wchar.h>

typedef unsigned char byte;
typedef struct {
  byte bytes[64];
} __attribute__((may_alias)) chunk;
enum {
  ALLOCATOR_TURNS = 10,
  STRING_TURNS = 5,
  BYTES_PER_TURN = 16,
  ALLOCATED_PER_TURN = 256,
  LARGEST_SIZE = 1 << 14,
  LONG_COPY = 4096
};

/* Whether `realloc` has to copy depends on the heap. */
static __thread __attribute__((tls_model("initial-exec"))) int is_allocating;

__attribute__((noinline)) void grindgate_allocator_demand(size_t turns) {
  while (turns--) __asm__ volatile("");
}

__attribute__((noinline)) void grindgate_string_demand(size_t turns) {
  while (turns--) __asm__ volatile("nop");
}

static size_t touch(size_t bytes) {
  if (!is_allocating) grindgate_string_demand(STRING_TURNS + (bytes + BYTES_PER_TURN - 1) / BYTES_PER_TURN);
  return bytes;
}

/* glibc copies and fills long blocks with one repeated instruction, which Valgrind counts once for each byte. */
static void write_bytes(size_t bytes) { touch(bytes < LONG_COPY ? bytes : bytes * 4); }

/* A larger block is a little more work. The bytes left over count towards the next call, so that no size is a step up.
 */
static void ask_for(size_t size) {
  static __thread __attribute__((tls_model("initial-exec"))) size_t bytes;
  bytes = bytes % ALLOCATED_PER_TURN + (size < LARGEST_SIZE ? size : LARGEST_SIZE);
  grindgate_allocator_demand(ALLOCATOR_TURNS + bytes / ALLOCATED_PER_TURN);
}

/* An older `dlsym` allocates, and copes if that fails. */
static void *find(const char *name) {
  static __thread __attribute__((tls_model("initial-exec"))) volatile int is_finding;
  if (is_finding) return NULL;
  is_finding = 1;
  void *found = dlsym(RTLD_NEXT, name);
  is_finding = 0;
  return found;
}

#define ALLOCATOR(type, name, parameters, arguments, size, written)     \
  type name parameters {                                                \
    static type(*real) parameters;                                      \
    if (!real && !(real = find(#name))) return (type)0;                 \
    size_t asked = size;                                                \
    ask_for(asked);                                                     \
    if (written && asked < 1UL << 30) touch(asked);                     \
    int outer UNUSED __attribute__((cleanup(leave))) = is_allocating++; \
    return real arguments;                                              \
  }

static void leave(int *outer) { is_allocating = *outer; }

ALLOCATOR(void *, malloc, (size_t size), (size), size, 0)
ALLOCATOR(void *, calloc, (size_t count, size_t size), (count, size), (count * size), 1)
ALLOCATOR(void *, realloc, (void *block, size_t size), (block, size), size, block)
ALLOCATOR(void *, aligned_alloc, (size_t alignment, size_t size), (alignment, size), size, 0)
ALLOCATOR(void *, memalign, (size_t alignment, size_t size), (alignment, size), size, 0)
ALLOCATOR(int, posix_memalign, (void **block, size_t alignment, size_t size), (block, alignment, size), size, 0)
ALLOCATOR(void, free, (void *block), (block), 0, 0)

/* Valgrind sends the C library's function of that name here, its own calls included. Functions that share code share a
 * number. */
#define REPLACE(number, name) _vgr3##number##0ZU_libcZdsoZa_##name
#define ALSO(number, name, first)                                 \
  extern __typeof__(REPLACE(number, first)) REPLACE(number, name) \
      __attribute__((alias("_vgr3" #number "0ZU_libcZdsoZa_" #first)));

static size_t span_before(const byte *text, int end, size_t most) {
  size_t at = 0;
  while (at < most && text[at] != (byte)end) at++;
  return at;
}

static size_t length_of(const byte *text) { return span_before(text, 0, -1); }

static byte *fill(byte *to, int value, size_t count) {
  chunk filled;
  size_t at = 0;
  write_bytes(count);
  for (size_t n = 0; count >= sizeof filled && n < sizeof filled; n++) filled.bytes[n] = value;
  for (; count - at >= sizeof filled; at += sizeof filled) *(chunk *)(to + at) = filled;
  for (; at < count; at++) to[at] = value;
  return to;
}

static byte *move(byte *to, const byte *from, size_t count) {
  size_t at = 0;
  write_bytes(count);
  if (to > from && to < from + count)
    while (count--) to[count] = from[count];
  else {
    for (; count - at >= sizeof(chunk) && (to > from || (size_t)(from - to) >= sizeof(chunk)); at += sizeof(chunk))
      *(chunk *)(to + at) = *(chunk *)(from + at);
    for (; at < count; at++) to[at] = from[at];
  }
  return to;
}

static int compare(const byte *a, const byte *b, size_t most, int ends_at_zero, int ignores_case) {
  size_t at = 0;
  int difference = 0;
  for (; at < most; at++)
    if ((difference = ignores_case ? tolower(a[at]) - tolower(b[at]) : a[at] - b[at]) || (ends_at_zero && !a[at]))
      break;
  touch(at);
  return difference;
}

static const byte *find_or_end(const byte *text, int wanted) {
  size_t at = 0;
  while (text[at] && text[at] != (byte)wanted) at++;
  return text + touch(at);
}

static const byte *find_last(const byte *bytes, int wanted, size_t count) {
  size_t left = count;
  while (left && bytes[left - 1] != (byte)wanted) left--;
  touch(count - left);
  return left ? bytes + left - 1 : NULL;
}

static size_t span_of(const byte *text, const byte *set, int is_in_set) {
  size_t at = 0;
  while (text[at] && (span_before(set, text[at], length_of(set)) < length_of(set)) == is_in_set) at++;
  return touch(at * 8) / 8;
}

static byte *copy_padded(byte *to, const byte *from, size_t size) {
  size_t length = span_before(from, 0, size);
  return fill(move(to, from, length) + length, 0, size - length);
}

static byte *copy_text(byte *to, const byte *from) { return move(to, from, length_of(from) + 1) + length_of(from); }

size_t REPLACE(001, strlen)(const byte *text) { return touch(length_of(text)); }
size_t REPLACE(002, strnlen)(const byte *text, size_t most) { return touch(span_before(text, 0, most)); }
int REPLACE(003, strcmp)(const byte *a, const byte *b) { return compare(a, b, -1, 1, 0); }
int REPLACE(004, strncmp)(const byte *a, const byte *b, size_t most) { return compare(a, b, most, 1, 0); }
int REPLACE(005, strcasecmp)(const byte *a, const byte *b) { return compare(a, b, -1, 1, 1); }
int REPLACE(006, strncasecmp)(const byte *a, const byte *b, size_t most) { return compare(a, b, most, 1, 1); }
int REPLACE(007, memcmp)(const byte *a, const byte *b, size_t count) { return compare(a, b, count, 0, 0); }
ALSO(007, bcmp, memcmp)
ALSO(007, __memcmpeq, memcmp)
const byte *REPLACE(008, strchrnul)(const byte *text, int wanted) { return find_or_end(text, wanted); }
const byte *REPLACE(009, strchr)(const byte *text, int wanted) {
  return *(text = find_or_end(text, wanted)) == (byte)wanted ? text : NULL;
}
ALSO(009, index, strchr)
const byte *REPLACE(010, strrchr)(const byte *text, int wanted) {
  return find_last(text, wanted, touch(length_of(text)) + 1);
}
ALSO(010, rindex, strrchr)
const byte *REPLACE(011, memrchr)(const byte *bytes, int wanted, size_t count) {
  return find_last(bytes, wanted, count);
}
const byte *REPLACE(012, rawmemchr)(const byte *bytes, int wanted) {
  return bytes + touch(span_before(bytes, wanted, -1));
}
byte *REPLACE(013, memset)(byte *to, int value, size_t count) { return fill(to, value, count); }
byte *REPLACE(014, memmove)(byte *to, const byte *from, size_t count) { return move(to, from, count); }
ALSO(014, memcpy, memmove)
extern __typeof__(REPLACE(014, memmove)) _vgr30140ZZ_libcZdsoZa_memcpyZAZa
    __attribute__((alias("_vgr30140ZU_libcZdsoZa_memmove")));
byte *REPLACE(015, mempcpy)(byte *to, const byte *from, size_t count) { return move(to, from, count) + count; }
byte *REPLACE(016, stpcpy)(byte *to, const byte *from) { return copy_text(to, from); }
byte *REPLACE(017, strcpy)(byte *to, const byte *from) { return copy_text(to, from), to; }
byte *REPLACE(018, strcat)(byte *to, const byte *from) { return copy_text(to + touch(length_of(to)), from), to; }
byte *REPLACE(019, stpncpy)(byte *to, const byte *from, size_t size) { return copy_padded(to, from, size); }
byte *REPLACE(020, strncpy)(byte *to, const byte *from, size_t size) { return copy_padded(to, from, size), to; }
/* These fortified ones run on into the plain function's code, without a call that Valgrind could send here. */
byte *__memcpy_chk(byte *to, const byte *from, size_t count, size_t room UNUSED) { return move(to, from, count); }
byte *__mempcpy_chk(byte *to, const byte *from, size_t count, size_t room UNUSED) {
  return move(to, from, count) + count;
}
byte *__memset_chk(byte *to, int value, size_t count, size_t room UNUSED) { return fill(to, value, count); }
extern __typeof__(__memcpy_chk) __memmove_chk __attribute__((alias("__memcpy_chk")));
size_t REPLACE(021, strspn)(const byte *text, const byte *set) { return span_of(text, set, 1); }
size_t REPLACE(022, strcspn)(const byte *text, const byte *set) { return span_of(text, set, 0); }
const byte *REPLACE(023, strpbrk)(const byte *text, const byte *set) {
  return *(text += span_of(text, set, 0)) ? text : NULL;
}

const byte *REPLACE(024, memchr)(const byte *bytes, int wanted, size_t count) {
  size_t at = touch(span_before(bytes, wanted, count));
  return at < count ? bytes + at : NULL;
}

byte *REPLACE(025, strncat)(byte *to, const byte *from, size_t most) {
  size_t length = span_before(from, 0, most);
  move(to + touch(length_of(to)), from, length)[length] = 0;
  return to;
}

const byte *REPLACE(026, strstr)(const byte *text, const byte *wanted) {
  for (size_t at = 0;; at++) {
    size_t same = 0;
    while (wanted[same] && text[at + same] == wanted[same]) same++;
    if (!wanted[same] || !text[at]) return touch(at * 4), wanted[same] ? NULL : text + at;
  }
}

size_t REPLACE(027, wcslen)(const wchar_t *text) {
  size_t at = 0;
  while (text[at]) at++;
  return touch(at * sizeof *text) / sizeof *text;
}
