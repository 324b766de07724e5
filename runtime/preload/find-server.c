/*
 * Finds or starts the server for a command. Commands share one only if they agree in all that a forked child cannot be
 * given later. Each such key has a folder, made at the first start. The second start makes the server.
 */
#define _GNU_SOURCE
#include "../common/server-messages.h"
#include "launcher.h"
#include <fcntl.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <sys/personality.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/un.h>
#include <sys/wait.h>

static const char *const READ_AT_START[] = {"LD_", "GLIBC_", "MALLOC_", "VALGRIND_", NULL};
static const char *const SURROUNDINGS[] = {"/",
                                           "/proc/self/ns/mnt",
                                           "/proc/self/ns/net",
                                           "/proc/self/ns/pid",
                                           "/proc/self/ns/user",
                                           "/proc/self/ns/ipc",
                                           "/proc/self/ns/uts",
                                           NULL};
/* With these a program could tell that it was forked: its parent, its group and its /proc files are the server's. */
static const char *const TELLING[] = {"getppid",   "getpgrp", "getpgid",  "getsid",   "setsid", "killpg",
                                      "tcsetpgrp", "daemon",  "/cmdline", "/environ", NULL};

/* Whoever starts a program knows it by the id of the process that stands in for it. */
static const char *const TELLING_A_SCRIPT[] = {"getpid", NULL};

/* A server's children write to the folder of whichever run asks. */
static char *for_any_run(char *option) {
  char *folder = strstr(option, run), *general;
  if (!folder) return option;
  asprintf(&general, "%.*s/%%q{" VARIABLE_RUN "}%s", (int)(folder - option), option, folder + strlen(run));
  return general;
}

static unsigned long long with_file(unsigned long long key, const char *path) {
  struct stat file = {0};
  stat(path, &file);
  long state[] = {file.st_dev, file.st_ino, file.st_ctim.tv_sec, file.st_ctim.tv_nsec};
  return hashed(HASHED_TEXT(key, path), state, sizeof state);
}

/*
 * A script may build a library again, or put another before it, between two commands. So the loader is asked each time
 * what it would load, as `ldd` does. None of the program's code runs. Returns 0 if there is no answer.
 */
static unsigned long long libraries_key(char *program) {
  unsigned long long key = 0;
  int ends[2];
  if (pipe2(ends, O_CLOEXEC) != 0) return 0;
  pid_t child = fork();
  if (child == 0) {
    dup2(ends[1], 1);
    close(2);
    setenv("LD_TRACE_LOADED_OBJECTS", "1", 1);
    execl(program, program, NULL);
    _exit(1);
  }
  close(ends[1]);
  FILE *listing = fdopen(ends[0], "r");
  char *line = NULL;
  for (size_t size = 0; getline(&line, &size, listing) > 0;) {
    char *path = strstr(line, " => "), *address = strrchr(line, '(');
    if (address && address > line) address[-1] = 0;
    key = with_file(key ?: EMPTY_HASH, path ? path + strlen(" => ") : line + 1);
  }
  fclose(listing);
  waitpid(child, NULL, 0);
  return key;
}

static unsigned long long key_of(const struct start *start, unsigned long long libraries) {
  unsigned long long key = HASHED_TEXT(with_file(libraries, start->program), start->small_libc);
  for (char **option = start->argv + 1; option < start->command; option++) {
    const char *general = for_any_run(*option);
    key = HASHED_TEXT(key, general);
  }
  for (char **variable = environ; *variable; variable++)
    for (const char *const *name = READ_AT_START; *name; name++)
      if (starts_with(*variable, *name)) key = HASHED_TEXT(key, *variable);
  struct stat file = {0};
  for (const char *const *path = SURROUNDINGS; *path; path++)
    if (stat(*path, &file) == 0) key = hashed(key, &file.st_ino, sizeof file.st_ino);
  struct rlimit limit;
  for (int resource = 0; getrlimit(resource, &limit) == 0; resource++) key = hashed(key, &limit, sizeof limit);
  cpu_set_t cores = {0};
  sched_getaffinity(0, sizeof cores, &cores);
  long numbers[] = {start->is_test_itself,
                    getuid(),
                    geteuid(),
                    getgid(),
                    getegid(),
                    getpriority(PRIO_PROCESS, 0),
                    personality(-1),
                    prctl(PR_GET_SECCOMP),
                    prctl(PR_GET_NO_NEW_PRIVS, 0, 0, 0, 0)};
  return hashed(hashed(key, &cores, sizeof cores), numbers, sizeof numbers);
}

static int could_tell(const struct start *start, const char *path) {
  return mentions_any(path, TELLING) || (!start->is_test_itself && mentions_any(path, TELLING_A_SCRIPT));
}

static void become_server(const struct start *start, const char *folder, int listener, int loaded) {
  setsid();
  listener = fcntl(listener, F_DUPFD, LOADED + 1);
  loaded = fcntl(loaded, F_DUPFD, LOADED + 1);
  int null = open("/dev/null", O_RDWR);
  for (int fd = 0; fd <= 2; fd++) dup2(null, fd);
  dup2(listener, LISTENER);
  dup2(loaded, LOADED);
  /* hand_over takes no command that has a descriptor above these. */
  for (int fd = LOADED + 1; fd < 1024; fd++) close(fd);
  for (int number = 1; number < NSIG; number++) signal(number, SIG_DFL);

  add_shortcuts(start->start_library, start->small_libc);
  setenv(VARIABLE_RUN, folder, 1);
  setenv(VARIABLE_START, WORD_SERVER, 1);
  /* A child's variables must fit into the server's list. */
  char name[32];
  for (int n = 0; n < SPARE_VARIABLES; n++) sprintf(name, VARIABLE_PREFIX "%d", n), setenv(name, "", 1);
  for (char **option = start->argv + 1; option < start->command; option++) *option = for_any_run(*option);
  *start->command = (char *)start->program;
  char launcher[PATH_MAX];
  link_target("/proc/self/exe", launcher);
  execv(launcher, start->argv);
  _exit(1);
}

/* A socket's path holds about 100 bytes, so it goes by way of the folder's descriptor. */
static int socket_at(int folder, const char *name, int (*attach)(int, __CONST_SOCKADDR_ARG, socklen_t)) {
  struct sockaddr_un address = {.sun_family = AF_UNIX};
  snprintf(address.sun_path, sizeof address.sun_path, "/proc/self/fd/%d/%s", folder, name);
  int fd = socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0);
  if (attach(fd, (struct sockaddr *)&address, sizeof address) == 0) return fd;
  close(fd);
  return -1;
}

/* Reads what the server has loaded, and returns the name for its socket, or NULL if it must not be used. */
static const char *vet(const struct start *start, FILE *loaded, const char *for_these_arguments) {
  const char *name = "any";
  char *line = NULL;
  size_t size = 0;
  while (getdelim(&line, &size, 0, loaded) > 0) {
    const char *path = line + 1, *last = strrchr(line, '/');
    if (!*line) return could_tell(start, start->program) ? NULL : name;
    if (!last) return NULL;
    if (starts_with(last, "/" PLACE_LIBRARY) || starts_with(last, "/vgpreload_") || starts_with(last, "/libc.so") ||
        starts_with(last, "/ld-"))
      continue;
    if (could_tell(start, path)) return NULL;
    /* The loader tells a library's constructors the server's number of arguments. */
    if (*line == '1' && !starts_with(path, "/lib") && !starts_with(path, "/usr/lib")) name = for_these_arguments;
  }
  return NULL;
}

static void start_server(const struct start *start, const char *path, int folder, const char *for_these_arguments) {
  unlinkat(folder, "starting", 0);
  int listener = socket_at(folder, "starting", bind), loaded[2];
  if (listen(listener, 64) != 0 || pipe2(loaded, O_CLOEXEC) != 0) return;
  /* By way of a second child, so that the command never has a child that it did not make. */
  pid_t child = fork();
  if (child == 0 && fork() == 0) become_server(start, path, listener, loaded[1]);
  if (child == 0) _exit(0);
  waitpid(child, NULL, 0);
  close(listener);
  close(loaded[1]);
  FILE *answer = fdopen(loaded[0], "r");
  renameat(folder, "starting", folder, vet(start, answer, for_these_arguments) ?: "refused");
  fclose(answer);
}

int find_server(const struct start *start) {
  /* Its empty entries stand for the current folder, which may hold other libraries for the next command. */
  for (const char *item = getenv("LD_LIBRARY_PATH"); item && *item; item = strchr(item, ':'), item += !!item)
    if (*item != '/') return -1;
  char path[PATH_MAX + 32], for_these_arguments[16];
  unsigned long long libraries = libraries_key((char *)start->program);
  snprintf(path, sizeof path, "%s/%016llx", start->servers, key_of(start, libraries));
  if (!libraries || mkdir(path, 0700) == 0) return -1;
  int argc = 0, connection = -1, folder = open(path, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
  while (start->command[argc]) argc++;
  sprintf(for_these_arguments, "%d", argc);
  flock(folder, LOCK_EX);
  for (int turn = 0; turn < 2 && connection < 0 && folder >= 0 && faccessat(folder, "refused", F_OK, 0) != 0; turn++) {
    if (turn > 0) start_server(start, path, folder, for_these_arguments);
    connection = socket_at(folder, "any", connect);
    if (connection < 0) connection = socket_at(folder, for_these_arguments, connect);
  }
  close(folder);
  return connection;
}
