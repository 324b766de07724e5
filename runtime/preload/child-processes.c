/*
 * Keeps a test's processes checked when they would slip away: one that is started with a cleared environment gets our
 * variables back, and one that is about to exec or to be killed first has its heap searched.
 *
 * The exec functions may run after vfork, so they must leave nothing allocated.
 */
#define _GNU_SOURCE
#include "../common/valgrind-requests.h"
#include "preload.h"
#include <dlfcn.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <spawn.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

/* Valgrind keeps the last real-time signal for itself, and programs count up from the first. */
#define END_SIGNAL (SIGRTMAX - 2)
enum { MOST_VARIABLES = 16, POLL_MICROSECONDS = 5000, POLLS_TO_ANSWER = 600, POLLS_TO_END = 12000 };

typedef int exec_function(const char *, char *const[], char *const[]);
typedef int spawn_function(pid_t *, const char *, const posix_spawn_file_actions_t *, const posix_spawnattr_t *,
                           char *const[], char *const[]);

static exec_function *next_execve, *next_execvpe;
static spawn_function *next_posix_spawn, *next_posix_spawnp;
static int (*next_kill)(pid_t, int);
/* gcc overlooks that the condition comes first. Other spellings cost other instructions, which a test's count includes.
 */
#pragma GCC diagnostic ignored "-Wsequence-point"
#define NEXT(name) (next_##name ? next_##name : (next_##name = dlsym(RTLD_NEXT, #name)))

static char *variables[MOST_VARIABLES], variable_text[1 << 16], our_preloads[4 * PATH_MAX];
static int variable_count;
/* The process whose heap is to be searched. The child of a vfork is another, and has no heap of its own. */
static pid_t searched;

void remember_variables(void) {
  NEXT(execve);
  NEXT(execvpe);
  NEXT(posix_spawn);
  NEXT(posix_spawnp);
  NEXT(kill);
  char *free_text = variable_text;
  for (char **item = environ; *item && variable_count < MOST_VARIABLES; item++)
    if (starts_with(*item, VARIABLE_PREFIX) && !starts_with(*item, VARIABLE_PAD "=") &&
        free_text + strlen(*item) < variable_text + sizeof variable_text)
      free_text = stpcpy(variables[variable_count++] = free_text, *item) + 1;

  for (const char *item = getenv("LD_PRELOAD"); *item; item += strspn(item, ": ")) {
    size_t length = strcspn(item, ": "), used = strlen(our_preloads);
    const char *name = memrchr(item, '/', length);
    if (name && starts_with(name, "/" PLACE_LIBRARY))
      snprintf(our_preloads + used, sizeof our_preloads - used, "%s%.*s", used ? ":" : "", (int)length, item);
    item += length;
  }
}

static size_t length_of(char *const list[]) {
  size_t length = 0;
  while (list && list[length]) length++;
  return length;
}

/* `room` has a place for each given variable and each of ours. `text` takes the new LD_PRELOAD. */
static char *const *with_our_variables(char *const given[], char **room, char *text, size_t size) {
  if (variable_count == 0) return given;
  const char *preloads = "";
  size_t count = 0;
  int has_run = 0;
  for (char *const *item = given; item && *item; item++) {
    has_run |= starts_with(*item, VARIABLE_RUN "=");
    if (starts_with(*item, "LD_PRELOAD=")) preloads = *item + strlen("LD_PRELOAD=");
    else room[count++] = *item;
  }
  const char *missing = strstr(preloads, "/" PLACE_LIBRARY "preload.so") ? "" : our_preloads;
  if (has_run && !*missing) return given;
  for (int n = 0; !has_run && n < variable_count; n++) room[count++] = variables[n];
  snprintf(text, size, "LD_PRELOAD=%s%s%s", preloads, *preloads && *missing ? ":" : "", missing);
  room[count++] = text;
  room[count] = NULL;
  return room;
}

#define RESTORE(given)                                                   \
  char *room[length_of(given) + MOST_VARIABLES + 2], text[2 * PATH_MAX]; \
  given = with_our_variables(given, room, text, sizeof text)

/* A static or 32-bit program loads no library of ours, so only the process that starts it can tell us of it. */
static void note_start(pid_t pid, const char *path, char *const argv[], char *const env[]) {
  if (variable_count == 0 || !strchr(path, '/') || starts_with(path, "/usr/") || starts_with(path, "/bin/")) return;
  char link[32], program[PATH_MAX];
  int fd = open(path, O_PATH | O_CLOEXEC);
  if (fd < 0) return;
  snprintf(link, sizeof link, "/proc/self/fd/%d", fd);
  link_target(link, program);
  close(fd);
  if (!starts_with(program, root)) return;
  note_path(FILE_STARTED, program);
  record_for(pid, program, argv, env);
}

static void say(const char *format, ...) {
  va_list values;
  va_start(values, format);
  ask_valgrind(REQUEST_PRINT, (unsigned long)format, (unsigned long)&values);
  va_end(values);
}

/* This file exists while the process will answer END_SIGNAL. */
static char *ready_file(pid_t pid, char *path) {
  snprintf(path, PATH_MAX + 32, "%s/%d" SUFFIX_READY, run, (int)pid);
  return path;
}

/* Valgrind makes its whole report for a process that kills itself. */
static void end_now(int signal UNUSED) {
  char path[PATH_MAX + 32];
  unlink(ready_file(real_id(), path));
  say(MESSAGE_KILLED "\n");
  NEXT(kill)(real_id(), SIGKILL);
}

void expect_kill(void) {
  char path[PATH_MAX + 32];
  if (!searched) signal(END_SIGNAL, end_now);
  searched = real_id();
  close(open(ready_file(searched, path), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
}

static int replace(exec_function *exec, const char *path, char *const argv[], char *const env[]) {
  char ready[PATH_MAX + 32];
  RESTORE(env);
  note_start(real_id(), path, argv, env);
  if (searched != real_id()) return exec(path, argv, env);
  ask_valgrind(REQUEST_LEAK_SEARCH, 0, 0);
  say(MESSAGE_SEARCHED "\n");
  unlink(ready_file(searched, ready));
  exec(path, argv, env);
  int error = errno;
  say(MESSAGE_RESUMED "\n");
  expect_kill();
  errno = error;
  return -1;
}

int execve(const char *path, char *const argv[], char *const env[]) { return replace(NEXT(execve), path, argv, env); }
int execvpe(const char *name, char *const argv[], char *const env[]) { return replace(NEXT(execvpe), name, argv, env); }
int execv(const char *path, char *const argv[]) { return replace(NEXT(execve), path, argv, environ); }
int execvp(const char *name, char *const argv[]) { return replace(NEXT(execvpe), name, argv, environ); }

static int replace_listed(exec_function *exec, const char *path, const char *first, va_list rest, int has_env) {
  size_t count = 0;
  va_list counted;
  va_copy(counted, rest);
  for (const char *word = first; word; word = va_arg(counted, char *)) count++;
  va_end(counted);
  char *argv[count + 1];
  argv[0] = (char *)first;
  for (size_t n = 1; n <= count; n++) argv[n] = va_arg(rest, char *);
  return replace(exec, path, argv, has_env ? va_arg(rest, char **) : environ);
}

#define LISTED(name, exec, has_env)                                      \
  int name(const char *path, const char *first, ...) {                   \
    va_list rest;                                                        \
    va_start(rest, first);                                               \
    int result = replace_listed(NEXT(exec), path, first, rest, has_env); \
    va_end(rest);                                                        \
    return result;                                                       \
  }
LISTED(execl, execve, 0)
LISTED(execle, execve, 1)
LISTED(execlp, execvpe, 0)

#define SPAWN(name)                                                                      \
  int name(pid_t *pid, const char *path, const posix_spawn_file_actions_t *actions,      \
           const posix_spawnattr_t *attributes, char *const argv[], char *const env[]) { \
    RESTORE(env);                                                                        \
    pid_t child;                                                                         \
    int error = NEXT(name)(pid ?: &child, path, actions, attributes, argv, env);         \
    if (!error) note_start(pid ? *pid : child, path, argv, env);                         \
    return error;                                                                        \
  }
SPAWN(posix_spawn)
SPAWN(posix_spawnp)

/* A process that has ended has no executable, even before its parent has waited for it. */
static int is_searched(pid_t pid) {
  char link[32], program[PATH_MAX];
  snprintf(link, sizeof link, "/proc/%d/exe", (int)pid);
  link_target(link, program);
  return strstr(program, "/memcheck-") || strstr(program, "/ledger-");
}

int kill(pid_t pid, int signal) {
  char ready[PATH_MAX + 32];
  if (signal != SIGKILL || pid <= 0 || !*run || access(ready_file(pid, ready), F_OK) != 0 || pid == real_id() ||
      !is_searched(pid) || NEXT(kill)(pid, END_SIGNAL) != 0)
    return NEXT(kill)(pid, signal);
  for (int polls = 0; is_searched(pid); polls++) {
    if (polls > (access(ready, F_OK) == 0 ? POLLS_TO_ANSWER : POLLS_TO_END)) return NEXT(kill)(pid, SIGKILL);
    usleep(POLL_MICROSECONDS);
  }
  return 0;
}
