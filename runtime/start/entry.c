/*
 * The first code that runs in a program which preload/launcher.c started with a shortcut. It hides the shortcut: the
 * program gets the arguments and variables that a plain Valgrind would give it, at the same places within a page, since
 * the C library's string functions take more or fewer instructions depending on those.
 *
 * Not even the C library's constructors have run yet. Nothing here may use `environ`, or allocate.
 */
#define _GNU_SOURCE
#include "start.h"
#include <alloca.h>
#include <dlfcn.h>
#include <elf.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <unistd.h>

typedef int start_function(void *, int, char **, void *, void *, void *, void *);
enum { PAGE = 4096, RANDOM_BYTES = 16 };

static start_function *next_start;
/* The list that the loader passes to each constructor, and in which Valgrind looks up %q{GRINDGATE_RUN}. */
static char **loaders_variables;
/* What `main` gets: arguments, variables and the auxiliary vector, one after the other. */
static char **vector;
static int argument_count;
static word *auxiliary, auxiliary_bytes, stack_shift;

static int count_of(char **list) {
  int count = 0;
  while (list[count]) count++;
  return count;
}

static word bytes_of(char **list) {
  word bytes = 0;
  while (*list) bytes += strlen(*list++) + 1;
  return bytes;
}

static char **find(char **variables, const char *start) {
  while (*variables && strncmp(*variables, start, strlen(start)) != 0) variables++;
  return variables;
}

static void *fresh_pages(word bytes) {
  return mmap(NULL, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
}

/* How far below the top of the stack Valgrind puts the first argument's text, and the stack pointer. It counts from the
 * last byte. */
struct depths {
  word text, stack;
};

static struct depths depths_for(char **argv, char **variables) {
  const char *platform = (char *)getauxval(AT_PLATFORM);
  word text =
      bytes_of(argv) + bytes_of(variables) + strlen(argv[0]) + 1 + RANDOM_BYTES + (platform ? strlen(platform) + 1 : 0);
  word pointers = (count_of(argv) + count_of(variables) + 3) * sizeof(word) + auxiliary_bytes;
  return (struct depths){(text + 3) & -4UL, (pointers + ((text + 7) & -8UL) + 16) & -16UL};
}

/* Takes the last folder or library off a list, and the variable away if that was all. */
static void undo_addition(char **variables, const char *start, const char *added) {
  char **item = find(variables, start), *colon = *item ? strrchr(*item, ':') : NULL;
  if (!*item || !strstr(colon ?: *item, added)) return;
  if (colon) *colon = 0;
  else memmove(item, item + 1, count_of(item) * sizeof *item);
}

static const char *listed(const char *text, int count, char **list) {
  for (int n = 0; n < count; n++, text += strlen(text) + 1) list[n] = (char *)text;
  list[count] = NULL;
  return text;
}

static char *copy_texts(char **list, char *to, char **copies) {
  for (; *list; list++) to = stpcpy(*copies++ = to, *list) + 1;
  *copies = NULL;
  return to;
}

static void lay_out(char **argv, char **variables, char **given, struct depths own) {
  struct depths wanted = depths_for(argv, variables);
  int given_count = count_of(given), variable_count = count_of(variables);
  char *text = fresh_pages(wanted.text + 2 * PAGE), *copies[variable_count + 1];
  text += ((word)given[0] + own.text - wanted.text) % PAGE;
  stack_shift = own.stack - wanted.stack;
  vector = fresh_pages(wanted.stack);
  argument_count = count_of(argv);
  copy_texts(variables, copy_texts(argv, text, vector), copies);
  memcpy(loaders_variables, copies, sizeof copies);
  memcpy(given, vector, (given_count < argument_count ? given_count : argument_count) * sizeof *given);
}

/*
 * Most of a child's time goes on translating the code that it runs. What the server has run once, every child inherits
 * translated. These calls leave no trace but in callgrind's counts of calls.
 */
static void warm_up(char **argv, char **variables, struct depths own, int checks_heap) {
  char *same[count_of(argv) + 1], text[128];
  memcpy(same, argv, sizeof same);
  lay_out(argv, variables, same, own);
  if (!checks_heap) return;
  snprintf(text, sizeof text, "%s/%d.%u %.*s %lu%c", "a word or two", getpid(), 0, 3, *argv, own.text, ':');
  (void)memrchr(text, '/', strcspn(text, ": ") + strspn(text, ": "));
  strncpy(text, *variables, sizeof text);
  strtol("10", NULL, 10);
  readlink("/proc/self/exe", text, sizeof text);
}

__attribute__((constructor)) static void grindgate_first(int argc UNUSED, char **argv, char **variables) {
  next_start = dlsym(RTLD_NEXT, "__libc_start_main");
  /* Valgrind's launcher is an ordinary program, and loads this library too. */
  if (!strstr(*find(variables, "LD_PRELOAD=") ?: "", "vgpreload_core") || !*find(variables, VARIABLE_START "=")) return;
  loaders_variables = variables;
  int room = count_of(variables);
  auxiliary = (word *)(variables + room + 1);
  do auxiliary_bytes += 2 * sizeof(word);
  while (auxiliary[auxiliary_bytes / sizeof(word) - 2] != AT_NULL);
  struct depths own = depths_for(argv, variables);

  undo_addition(variables, "LD_PRELOAD=", "/" PLACE_LIBRARY "start.so");
  undo_addition(variables, "LD_LIBRARY_PATH=", "/" PLACE_SMALL_LIBC);
  int is_server = *find(variables, VARIABLE_START "=" WORD_SERVER) != NULL;
  undo_addition(variables, VARIABLE_START "=", "");
  if (!is_server) return lay_out(argv, variables, argv, own);
  /* Only one library can come first. If another took that place, constructors have run that each command must run. */
  if (environ) _exit(1);

  char **run = find(variables, VARIABLE_RUN "="), *preloads = *find(variables, "LD_PRELOAD=");
  int checks_heap = strstr(preloads, "vgpreload_memcheck") != NULL;
  warm_up(argv, variables, own, checks_heap);
  const struct command *command = serve(strchr(*run, '=') + 1, run, room, checks_heap);
  char *asked_argv[command->argc + 1], *asked_variables[command->envc + 1];
  listed(listed(command->text, command->argc, asked_argv), command->envc, asked_variables);
  /* Valgrind has put its own libraries in front. */
  *find(asked_variables, "LD_PRELOAD=") = preloads;
  lay_out(asked_argv, asked_variables, argv, own);
}

__attribute__((noinline)) static word frame_of_callee(void *a UNUSED, int b UNUSED, char **c UNUSED, void *d UNUSED,
                                                      void *e UNUSED, void *f UNUSED, void *g UNUSED) {
  return (word)__builtin_frame_address(0);
}

static void finish_vector(void) {
  char **variables = vector + argument_count + 1;
  int count = count_of(loaders_variables);
  memcpy(variables, loaders_variables, count * sizeof *variables);
  memcpy(variables + count + 1, auxiliary, auxiliary_bytes);
  if (environ == loaders_variables) environ = variables;
  /* Valgrind reads this again at each fork, and a program may write over its own variables. */
  static char run_variable[PAGE];
  char **run = find(loaders_variables, VARIABLE_RUN "=");
  if (*run) *run = strncpy(run_variable, *run, sizeof run_variable - 1);
}

/* Within its page, `main`'s frame lies where it would without this function, with or without a shortcut. */
int __libc_start_main(void *main, int argc, char **argv, void *init, void *fini, void *loaders_fini, void *stack_end) {
  if (before_main) before_main();
  if (vector) finish_vector();
  word wanted = (word)__builtin_frame_address(0) + stack_shift;
  for (int step = 0; step < PAGE / 16; step++) {
    if ((frame_of_callee(main, argc, argv, init, fini, loaders_fini, stack_end) - wanted) % PAGE == 0) break;
    __asm__ volatile("" : : "r"(alloca(1)));
  }
  return next_start(main, vector ? argument_count : argc, vector ?: argv, init, fini, loaders_fini, stack_end);
}
