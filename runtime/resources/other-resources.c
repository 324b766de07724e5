/*
 * Loaded under memcheck and under the ledger, for what neither sees by itself: the mappings and threads that a program
 * asks for, and the blocks that it keeps on purpose.
 *
 * The ledger is told of each. Under memcheck they are only counted, which says whether the ledger is needed.
 */
#define _GNU_SOURCE
#include "../common/paths.h"
#include "../common/valgrind-requests.h"
#include "../protocol.h"
#include <dlfcn.h>
#include <pthread.h>
#include <stdarg.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/syscall.h>
#include <unistd.h>

#define NEXT(name) ((__typeof__(&name))dlsym(RTLD_NEXT, #name))
#define ADD(count, change) __atomic_add_fetch(&(count), change, __ATOMIC_RELAXED)

static long mapped_pages, joinable_threads;

static long pages_in(size_t size) { return (size + getpagesize() - 1) / getpagesize(); }

/* Our other libraries map memory too. */
static int is_ours(void *caller) {
  Dl_info object;
  return dladdr(caller, &object) && starts_with(strrchr(object.dli_fname, '/') ?: "", "/" PLACE_LIBRARY);
}

#define CALLER __builtin_return_address(0)

static void *note_mapping(void *start, size_t size, int flags, void *caller) {
  if (start == MAP_FAILED || is_ours(caller)) return start;
  if (!(flags & MAP_FIXED)) ADD(mapped_pages, pages_in(size));
  ask_valgrind(LEDGER_MAPPED, (unsigned long)start, size);
  return start;
}

/* An allocator may call these while `dlsym` is calling it, so they go straight to the kernel. */
void *mmap(void *wanted, size_t size, int protection, int flags, int fd, off_t offset) {
  return note_mapping((void *)syscall(SYS_mmap, wanted, size, protection, flags, fd, offset), size, flags, CALLER);
}

void *mmap64(void *wanted, size_t size, int protection, int flags, int fd, off64_t offset)
    __attribute__((alias("mmap")));

void *mremap(void *old, size_t old_size, size_t size, int flags, ...) {
  va_list rest;
  va_start(rest, flags);
  void *start = (void *)syscall(SYS_mremap, old, old_size, size, flags, va_arg(rest, void *));
  va_end(rest);
  if (start != MAP_FAILED) ADD(mapped_pages, -pages_in(old_size));
  return note_mapping(start, size, 0, CALLER);
}

int munmap(void *start, size_t size) {
  int result = syscall(SYS_munmap, start, size);
  if (result == 0 && !is_ours(CALLER)) ADD(mapped_pages, -pages_in(size));
  return result;
}

__attribute__((noinline)) static void note_thread(pthread_t *thread, const pthread_attr_t *attributes) {
  int state = PTHREAD_CREATE_JOINABLE;
  if (attributes) pthread_attr_getdetachstate(attributes, &state);
  if (state != PTHREAD_CREATE_JOINABLE) return;
  ADD(joinable_threads, 1);
  ask_valgrind(LEDGER_STARTING_THREAD, (unsigned long)thread);
}

int pthread_create(pthread_t *thread, const pthread_attr_t *attributes, void *(*run)(void *), void *argument) {
  note_thread(thread, attributes);
  /* A tail call, so that a user's suppression finds no frame of ours in the stack. */
  return NEXT(pthread_create)(thread, attributes, run, argument);
}

static int note_release(pthread_t thread, int error) {
  if (error) return error;
  ADD(joinable_threads, -1);
  ask_valgrind(LEDGER_RELEASED_THREAD, thread);
  return 0;
}

int pthread_detach(pthread_t thread) { return note_release(thread, NEXT(pthread_detach)(thread)); }
int pthread_join(pthread_t thread, void **result) { return note_release(thread, NEXT(pthread_join)(thread, result)); }
int pthread_tryjoin_np(pthread_t thread, void **result) {
  return note_release(thread, NEXT(pthread_tryjoin_np)(thread, result));
}
int pthread_timedjoin_np(pthread_t thread, void **result, const struct timespec *until) {
  return note_release(thread, NEXT(pthread_timedjoin_np)(thread, result, until));
}

/* Memcheck finds the block through a list whose pages it searches. LeakSanitizer takes any pointer into the block. */
void __lsan_ignore_object(const void *block) {
  static const void **free_slot, **end;
  static char is_busy;
  while (__atomic_test_and_set(&is_busy, __ATOMIC_ACQUIRE)) sched_yield();
  if (free_slot == end) {
    void *page = (void *)syscall(SYS_mmap, 0, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    if (page != MAP_FAILED) end = (free_slot = page) + 4096 / sizeof *free_slot;
  }
  if (free_slot != end) *free_slot++ = block;
  __atomic_clear(&is_busy, __ATOMIC_RELEASE);
  ask_valgrind(LEDGER_IGNORE, (unsigned long)block);
}

static void say(const char *format, ...) {
  va_list values;
  va_start(values, format);
  ask_valgrind(REQUEST_PRINT, (unsigned long)format, (unsigned long)&values);
  va_end(values);
}

static void forget_parents(void) { mapped_pages = joinable_threads = 0; }

__attribute__((constructor)) static void watch_forks(void) { pthread_atfork(NULL, NULL, forget_parents); }

__attribute__((destructor)) static void say_what_is_left(void) {
  if (mapped_pages > 0 || joinable_threads > 0) say(MESSAGE_LEFT " %ld %ld\n", mapped_pages, joinable_threads);
}
