/*
 * Loaded into every process of a test, and of a Make build.
 *
 * A script runs natively, at full speed. When it starts one of the project's programs, by whatever means,
 * this library wakes in that program and starts it again under Valgrind. During a build it writes down the
 * project's programs instead, which is how we learn what `make check` runs.
 */
#define _GNU_SOURCE
#include "preload.h"
#include <dirent.h>
#include <fcntl.h>
#include <fnmatch.h>
#include <link.h>
#include <poll.h>
#include <pthread.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/auxv.h>
#include <sys/mman.h>
#include <sys/stat.h>

#ifndef __GLIBC__
#error grindgate needs glibc
#endif

extern char **environ;
char run[PATH_MAX], root[PATH_MAX];
int checks_heap;
static int is_projects, is_measured, searches_early, linked_libraries;
static char recording[PATH_MAX + 32];
static pid_t recorded;

/* Adds a path, with its closing zero, to a file of the run's. */
void note_path(const char *file, const char *path) {
  char list[PATH_MAX + 32];
  snprintf(list, sizeof list, "%s/%s", run, file);
  int fd = open(list, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600);
  if (fd < 0) return;
  write(fd, path, strlen(path) + 1);
  close(fd);
}

/*
 * Valgrind names its file after the process id, so an exec would overwrite what was found before it. The new name also
 * tells a process that ran the program's code from one that only passed from vfork to exec.
 */
static void keep_report(void) {
  char from[PATH_MAX + 32], to[PATH_MAX + 32];
  snprintf(from, sizeof from, "%s/%d.xml", run, (int)real_id());
  for (int n = 0;; n++) {
    snprintf(to, sizeof to, "%s/%d.%d.xml", run, (int)real_id(), n);
    if (access(to, F_OK) != 0) break;
  }
  rename(from, to);
}

/* What the parent could reach at the fork is the parent's to free: a copy of the stack keeps it reachable. */
__attribute__((noinline)) static void keep_roots(char *bottom) {
  pthread_attr_t attributes;
  void *start;
  size_t size;
  if (pthread_getattr_np(pthread_self(), &attributes) != 0) return;
  pthread_attr_getstack(&attributes, &start, &size);
  pthread_attr_destroy(&attributes);
  if (bottom < (char *)start || bottom >= (char *)start + size) return;
  size = (size_t)((char *)start + size - bottom);
  void *copy = mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
  if (copy != MAP_FAILED) memcpy(copy, bottom, size);
}

/* Opening each descriptor again gives it a stack that names this function, which marks it as inherited. */
__attribute__((noinline)) static void grindgate_inherit(void) {
  DIR *open_now = opendir("/proc/self/fd");
  if (!open_now) return;
  long limit = sysconf(_SC_OPEN_MAX);
  for (struct dirent *item; (item = readdir(open_now));) {
    int fd = atoi(item->d_name);
    if (fd <= 2 || fd >= limit || fd == dirfd(open_now)) continue;
    int flags = fcntl(fd, F_GETFD), spare = dup(fd);
    if (spare < 0) continue;
    dup2(spare, fd);
    close(spare);
    fcntl(fd, F_SETFD, flags);
  }
  closedir(open_now);
}

static void in_forked_child(void) {
  __builtin_unwind_init(); /* puts the caller's registers on the stack */
  void *volatile bottom = NULL;
  keep_report();
  if (!checks_heap) return;
  keep_roots((char *)&bottom);
  grindgate_inherit();
  if (searches_early) expect_kill();
}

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
  return name && strchr(name, '/') && stat(name, &named) == 0 && stat(program, &real) == 0 && named.st_ino == real.st_ino &&
         named.st_dev == real.st_dev;
}

/* AddressSanitizer would end a program in which this library is loaded before its own. */
const char *__asan_default_options(void) { return "verify_asan_link_order=0"; }

/* Valgrind cannot run it. It runs natively, so that a script goes on to its other programs. */
extern char __asan_init[] __attribute__((weak)), __tsan_init[] __attribute__((weak)), __msan_init[] __attribute__((weak)),
  __lsan_init[] __attribute__((weak));
static int is_sanitized(void) { return __asan_init || __tsan_init || __msan_init || __lsan_init; }

static void start_under_valgrind(char *program, int argc, char **argv) {
  char path[PATH_MAX + 32];
  snprintf(path, sizeof path, "%s/launch", run);
  FILE *launch = fopen(path, "re");
  if (!launch) return;
  char **args = calloc((size_t)argc + 1024, sizeof *args), *word = NULL;
  size_t count = 0, size = 0;
  while (count < 1000 && getdelim(&word, &size, 0, launch) > 0) args[count++] = strdup(word);
  /* Keep the name that it was called by where we can: programs print it, and tests compare it. */
  char *started = (char *)getauxval(AT_EXECFN);
  /* An interpreter finds its own environment by the link through which it was started. */
  args[count++] = is_path_of(argv[0], program) ? argv[0] : !is_projects && is_path_of(started, program) ? started : program;
  if (is_projects) note_path("launched", args[count - 1]);
  for (int n = 1; n < argc; n++) args[count++] = argv[n];
  execv(args[0], args);
  perror("grindgate: cannot start Valgrind");
  _exit(126);
}

/* A parallel make gives its jobs a closed, empty pipe, which is no input. */
static int has_input(void) {
  struct stat input;
  struct pollfd ready = {0, POLLIN, 0};
  if (fstat(0, &input) != 0 || S_ISCHR(input.st_mode)) return 0;
  return !(S_ISFIFO(input.st_mode) && poll(&ready, 1, 0) == 1 && !(ready.revents & POLLIN));
}

/* Each argument that names a file or folder, as its position, a colon, and when a file was last written. */
static void record_files(FILE *file, int argc, char *const argv[]) {
  struct stat named;
  for (int n = 1; n < argc; n++)
    if (stat(argv[n], &named) == 0)
      fprintf(file, "%d:%lld ", n, S_ISREG(named.st_mode) ? named.st_mtim.tv_sec * 1000000000LL + named.st_mtim.tv_nsec : 0);
}

/* Each of the list's paths ends its line. */
static int is_listed(const char *program, const char *list) {
  for (const char *line = list, *end; line && (end = strchr(line, '\n')); line = end + 1)
    if (end - line == strlen(program) && starts_with(line, program)) return 1;
  return 0;
}

static void record_success(int status, void *unused) {
  if (status != 0 || real_id() != recorded) return;
  close(open(strcat(recording, ".passed"), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
}

static int write_recording(const char *path, int fed, const char *program, char *const argv[], char *const env[]) {
  char cwd[PATH_MAX];
  int argc = 0;
  while (argv[argc]) argc++;
  FILE *file = getcwd(cwd, sizeof cwd) ? fopen(path, "we") : NULL;
  if (!file) return 0;
  record_files(file, argc, argv);
  fprintf(file, "%c%s%c%s%c%d%c%s%c", 0, fed ? "fed" : "", 0, cwd, 0, argc, 0, program, 0);
  for (int n = 1; n < argc; n++) fwrite(argv[n], strlen(argv[n]) + 1, 1, file);
  for (char *const *variable = env; variable && *variable; variable++) fwrite(*variable, strlen(*variable) + 1, 1, file);
  return fclose(file) == 0;
}

void record_for(pid_t pid, const char *program, char *const argv[], char *const env[]) {
  char path[PATH_MAX + 32];
  if (!getenv("GRINDGATE_RECORD") || !refuses_preloads(program)) return;
  snprintf(path, sizeof path, "%s/%010d", run, (int)pid);
  write_recording(path, has_input(), program, argv, env);
}

static void record(const char *folder, char *program, int argc, char **argv) {
  char output[PATH_MAX];
  int fed = has_input();
  snprintf(recording, sizeof recording, "%s/%010d", folder, (int)(recorded = real_id()));
  if (!write_recording(recording, fed, program, argv, environ)) return;

  /* A test whose output nobody reads need not run now. Anything else might be generating a source file. */
  regex_t test_name;
  const char *pattern = getenv("GRINDGATE_TEST_NAME"), *timeout = getenv("GRINDGATE_TIMEOUT");
  link_target("/proc/self/fd/1", output);
  if (argc == 1 && !fed && starts_with(output, root) && strstr(output, "/io/pipes/") && pattern && *pattern &&
      regcomp(&test_name, pattern, REG_EXTENDED | REG_ICASE | REG_NOSUB) == 0 &&
      regexec(&test_name, program, 0, NULL, 0) == 0)
    _exit(0);
  if (is_listed(program, getenv("GRINDGATE_PRETEND"))) _exit(0);
  on_exit(record_success, NULL);
  if (timeout) alarm((unsigned)atoi(timeout));
}

/* A recipe that clears up may take away a file that it made for a test. */
static void record_removals(int argc, char **argv) {
  char path[PATH_MAX];
  for (int n = 1; n < argc; n++)
    if (realpath(argv[n], path) && starts_with(path, root)) note_path("removed", path);
}

/* A test may copy or compile a program into a folder of its own choice. Its debug info still names our folder. */
int is_built_here(const char *program) {
  if (starts_with(program, root)) return 1;
  struct stat file;
  int fd = starts_with(program, "/tmp/") || starts_with(program, "/var/tmp/") ? open(program, O_RDONLY | O_CLOEXEC) : -1;
  if (fd < 0) return 0;
  void *bytes = fstat(fd, &file) == 0 ? mmap(NULL, file.st_size, PROT_READ, MAP_PRIVATE, fd, 0) : MAP_FAILED;
  close(fd);
  if (bytes == MAP_FAILED) return 0;
  int names_root = memmem(bytes, file.st_size, root, strlen(root)) != NULL;
  munmap(bytes, file.st_size);
  return names_root;
}

static int matches(const char *program, const char *patterns) {
  for (const char *item = patterns; item && *item; item += strspn(item, ",")) {
    char pattern[PATH_MAX];
    size_t length = strcspn(item, ",");
    snprintf(pattern, sizeof pattern, "%.*s", (int)length, item);
    if (fnmatch(pattern, program, 0) == 0) return 1;
    item += length;
  }
  return 0;
}

static int count_library(struct dl_phdr_info *object, size_t size, void *unused) {
  linked_libraries++;
  return 0;
}

/* A system program may link the project's library by chance, through LD_LIBRARY_PATH. One that opens it means to. */
static int note_library(struct dl_phdr_info *object, size_t size, void *program) {
  char path[PATH_MAX];
  int is_opened = linked_libraries-- <= 0;
  if (strchr(object->dlpi_name, '/') && !starts_with(object->dlpi_name, "/lib") && !starts_with(object->dlpi_name, "/usr/") &&
      !strstr(object->dlpi_name, "/io/grindgate-") && realpath(object->dlpi_name, path) && starts_with(path, root) &&
      !strstr(path, "/io/small-libc-")) {
    note_path(is_opened ? "opened" : "linked", path);
    if (is_opened) note_path("hosts", program);
  }
  return 0;
}

/* An interpreter may have run the project's code as a library, which nothing has checked. */
__attribute__((destructor)) static void grindgate_end(void) {
  const char *skipped = getenv("GRINDGATE_SKIP");
  char program[PATH_MAX];
  if (!*run || is_projects || is_measured) return;
  link_target("/proc/self/exe", program);
  if (!matches(program, skipped)) dl_iterate_phdr(note_library, program);
}

__attribute__((constructor)) static void grindgate_start(int argc, char **argv) {
  const char *folder = getenv("GRINDGATE_RUN"), *preloads = getenv("LD_PRELOAD"), *top = getenv("GRINDGATE_ROOT");
  if (!folder || !preloads || !top) return;
  is_measured = strstr(preloads, "vgpreload_core") != NULL;
  /* Nothing of ours may run inside a counted function. */
  if (is_measured && getenv("GRINDGATE_COUNTING")) return;

  char program[PATH_MAX];
  snprintf(run, sizeof run, "%s", getenv("GRINDGATE_RECORD") ?: folder);
  snprintf(root, sizeof root, "%s", top);
  link_target("/proc/self/exe", program);
  is_projects = is_built_here(program);
  dl_iterate_phdr(count_library, NULL);
  remember_variables();

  const char *name = strrchr(program, '/');
  if (is_measured) {
    checks_heap = strstr(preloads, "vgpreload_memcheck") != NULL;
    /* loss.c makes searches of its own, and compares each with the one before. */
    searches_early = checks_heap && is_projects && !getenv("GRINDGATE_STEPS");
    keep_report();
    if (searches_early) expect_kill();
    pthread_atfork(NULL, NULL, in_forked_child);
  } else if (name && (strcmp(name, "/valgrind") == 0 || strcmp(name, "/valgrind.bin") == 0)) {
    unwrap_valgrind(argc, argv);
  } else if (is_projects && !is_listed(program, getenv("GRINDGATE_ELSEWHERE")) && !matches(program, getenv("GRINDGATE_SKIP"))) {
    if (getenv("GRINDGATE_RECORD")) record(getenv("GRINDGATE_RECORD"), program, argc, argv);
    else if (!is_sanitized() && !was_left_out()) start_under_valgrind(program, argc, argv);
  } else if (getenv("GRINDGATE_RECORD") && argc > 0 && strcmp(basename(argv[0]), "rm") == 0) {
    record_removals(argc, argv);
  } else if (!is_projects && is_listed(program, getenv("GRINDGATE_HOSTS"))) {
    start_under_valgrind(program, argc, argv);
  }
}
