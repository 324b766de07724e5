/* During a build, writes down each start of one of the project's programs. That is how we learn what `make check` runs.
 */
#define _GNU_SOURCE
#include "preload.h"
#include <fcntl.h>
#include <poll.h>
#include <regex.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

static char recording[PATH_MAX + 32];
static pid_t recorded;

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
      fprintf(file, "%d:%lld ", n,
              S_ISREG(named.st_mode) ? named.st_mtim.tv_sec * 1000000000LL + named.st_mtim.tv_nsec : 0);
}

static void mark_recording(const char *suffix) {
  close(open(strcat(recording, suffix), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
}

static void record_success(int status, void *data UNUSED) {
  if (status == 0 && real_id() == recorded) mark_recording(SUFFIX_PASSED);
}

static int write_recording(const char *path, int fed, const char *program, char *const argv[], char *const env[]) {
  char cwd[PATH_MAX];
  int argc = 0;
  while (argv[argc]) argc++;
  FILE *file = getcwd(cwd, sizeof cwd) ? fopen(path, "we") : NULL;
  if (!file) return 0;
  record_files(file, argc, argv);
  fprintf(file, "%c%s%c%s%c%d%c%s%c", 0, fed ? WORD_FED : "", 0, cwd, 0, argc, 0, program, 0);
  for (int n = 1; n < argc; n++) fwrite(argv[n], strlen(argv[n]) + 1, 1, file);
  for (char *const *variable = env; variable && *variable; variable++)
    fwrite(*variable, strlen(*variable) + 1, 1, file);
  return fclose(file) == 0;
}

void record_for(pid_t pid, const char *program, char *const argv[], char *const env[]) {
  char path[PATH_MAX + 32];
  if (!getenv(VARIABLE_RECORD) || !refuses_preloads(program)) return;
  snprintf(path, sizeof path, "%s/%010d" SUFFIX_RECORDING, run, (int)pid);
  write_recording(path, has_input(), program, argv, env);
}

void record(const char *folder, char *program, int argc, char **argv) {
  char output[PATH_MAX];
  int fed = has_input();
  snprintf(recording, sizeof recording, "%s/%010d" SUFFIX_RECORDING, folder, (int)(recorded = real_id()));
  if (!write_recording(recording, fed, program, argv, environ)) return;

  /* A test whose output nobody reads need not run now. recipes/skipped.ts finds out if it was a generator after all. */
  regex_t test_name;
  const char *pattern = getenv(VARIABLE_TEST_NAME), *timeout = getenv(VARIABLE_TIMEOUT);
  link_target("/proc/self/fd/1", output);
  if (argc == 1 && !fed && starts_with(output, root) && strstr(output, "/" PLACE_PIPES "/") && pattern && *pattern &&
      regcomp(&test_name, pattern, REG_EXTENDED | REG_ICASE | REG_NOSUB) == 0 &&
      regexec(&test_name, program, 0, NULL, 0) == 0) {
    mark_recording(SUFFIX_SKIPPED);
    _exit(0);
  }
  if (is_listed(program, getenv(VARIABLE_PRETEND))) _exit(0);
  on_exit(record_success, NULL);
  if (timeout) alarm((unsigned)atoi(timeout));
}
