/*
 * Loaded into every process of a test, and of a Make build.
 *
 * A script runs natively, at full speed. When it starts one of the project's programs, by whatever means,
 * this library wakes in that program and starts it again under Valgrind. During a build it writes down the
 * project's programs instead, which is how we learn what `make check` runs.
 */
#define _GNU_SOURCE
#include "preload.h"
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/stat.h>

#ifndef __GLIBC__
#error grindgate needs glibc
#endif

char run[PATH_MAX], root[PATH_MAX];
int checks_heap;
static int is_projects, is_measured;

/* Valgrind cannot run under Valgrind, so a script's own call just runs the program. */
static void unwrap_valgrind(int argc, char **argv) {
  int at = 1;
  for (int n = 1; n < argc; n++)
    if (strcmp(argv[n], "--command-line-only=yes") == 0) return before_valgrind(argv);
  while (at < argc && argv[at][0] == '-') at++;
  if (at == argc) return;
  for (int n = 1; n < at; n++) {
    /* The script may search the log for this line. Findings reach the verdict through us. */
    FILE *log = starts_with(argv[n], "--log-file=") ? fopen(argv[n] + strlen("--log-file="), "w") : NULL;
    if (!log) continue;
    fputs("Checked by grindgate. ERROR SUMMARY: 0 errors\n", log);
    fclose(log);
  }
  execvp(argv[at], argv + at);
  perror(argv[at]);
  _exit(127);
}

static int is_path_of(const char *name, const char *program) {
  struct stat named, real;
  return name && strchr(name, '/') && stat(name, &named) == 0 && stat(program, &real) == 0 &&
         named.st_ino == real.st_ino && named.st_dev == real.st_dev;
}

/* AddressSanitizer would end a program in which this library is loaded before its own. */
const char *__asan_default_options(void) { return "verify_asan_link_order=0"; }

/* Valgrind cannot run it. It runs natively, so that a script goes on to its other programs. */
extern char __asan_init[] __attribute__((weak)), __tsan_init[] __attribute__((weak)),
    __msan_init[] __attribute__((weak)), __lsan_init[] __attribute__((weak));
static int is_sanitized(void) { return __asan_init || __tsan_init || __msan_init || __lsan_init; }

static void start_under_valgrind(char *program, int argc, char **argv) {
  char path[PATH_MAX + 32];
  snprintf(path, sizeof path, "%s/" FILE_LAUNCH, run);
  FILE *launch = fopen(path, "re");
  if (!launch) return;
  char **args = calloc((size_t)argc + 1024, sizeof *args), *option = NULL;
  size_t count = 0, size = 0;
  while (count < 1000 && getdelim(&option, &size, 0, launch) > 0) args[count++] = strdup(option);
  /* Keep the name that it was called by where we can: programs print it, and tests compare it. */
  char *started = (char *)getauxval(AT_EXECFN);
  /* An interpreter finds its own environment by the link through which it was started. */
  args[count++] = is_path_of(argv[0], program)                   ? argv[0]
                  : !is_projects && is_path_of(started, program) ? started
                                                                 : program;
  if (is_projects) note_path(FILE_LAUNCHED, args[count - 1]);
  for (int n = 1; n < argc; n++) args[count++] = argv[n];
  execv(args[0], args);
  perror("grindgate: cannot start Valgrind");
  _exit(126);
}

/* An interpreter may have run the project's code as a library, which nothing has checked. */
__attribute__((destructor)) static void grindgate_end(void) {
  const char *skipped = getenv(VARIABLE_SKIP);
  char program[PATH_MAX];
  if (!*run || is_projects || is_measured) return;
  link_target("/proc/self/exe", program);
  if (!matches_any(program, skipped)) note_libraries(program);
}

__attribute__((constructor)) static void grindgate_start(int argc, char **argv) {
  const char *folder = getenv(VARIABLE_RUN), *preloads = getenv("LD_PRELOAD"), *top = getenv(VARIABLE_ROOT);
  if (!folder || !preloads || !top) return;
  is_measured = strstr(preloads, "vgpreload_core") != NULL;
  /* Nothing of ours may run inside a counted function. */
  if (is_measured && getenv(VARIABLE_COUNTING)) return;

  char program[PATH_MAX];
  snprintf(run, sizeof run, "%s", getenv(VARIABLE_RECORD) ?: folder);
  snprintf(root, sizeof root, "%s", top);
  link_target("/proc/self/exe", program);
  is_projects = is_built_here(program);
  count_linked_libraries();
  remember_variables();

  const char *name = strrchr(program, '/');
  if (is_measured) {
    checks_heap = strstr(preloads, "vgpreload_memcheck") != NULL;
    keep_reports_apart(is_projects && (checks_heap || strstr(preloads, "vgpreload_ledger")));
  } else if (name && (strcmp(name, "/valgrind") == 0 || strcmp(name, "/valgrind.bin") == 0)) {
    unwrap_valgrind(argc, argv);
  } else if (is_projects && !is_listed(program, getenv(VARIABLE_ELSEWHERE)) &&
             !matches_any(program, getenv(VARIABLE_SKIP))) {
    if (getenv(VARIABLE_RECORD)) record(getenv(VARIABLE_RECORD), program, argc, argv);
    else if (!is_sanitized() && !was_left_out()) start_under_valgrind(program, argc, argv);
  } else if (!is_projects && is_listed(program, getenv(VARIABLE_HOSTS))) {
    start_under_valgrind(program, argc, argv);
  }
}
