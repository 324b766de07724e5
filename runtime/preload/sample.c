/*
 * Chooses which of a test's many processes are measured when time is short. The others run natively.
 *
 * Starts are alike if they have the same program, options and first word. Each such kind is thinned out on its own.
 *
 * A start is named by a hash of its command and by how often that command has started before.
 */
#define _GNU_SOURCE
#include "launcher.h"
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/file.h>
#include <time.h>

enum { ALWAYS_MEASURED = 2, MOST_HALVINGS = 10 };

/* The names of temporary files differ from run to run. One argument may hold several paths. */
static int is_temporary(const char *text) {
  for (const char *ours = text; *ours && (ours = strstr(ours, root)); ours++)
    if (starts_with(ours + strlen(root), "/" PLACE_IO "/")) return 1;
  return !strstr(text, root) && strstr(text, "/tmp/");
}

static int occurrences(const char *text, const char *part) {
  int count = 0;
  for (; (text = strstr(text, part)); text++) count++;
  return count;
}

/* From the given time on, the share that is measured is halved at each step. */
static int is_kept(const char *times, int earlier_starts) {
  char *rest;
  struct timespec now;
  read_real_clock(&now);
  long late = now.tv_sec * 1000L + now.tv_nsec / 1000000 - strtol(times, &rest, 10), halvings = 1 + late / atol(rest);
  if (late < 0) return 1;
  return halvings <= MOST_HALVINGS && (earlier_starts < ALWAYS_MEASURED || earlier_starts % (1 << halvings) == 0);
}

int is_in_sample(const char *program, char **command) {
  const char *sample = read_run_file(FILE_SAMPLE);
  if (!sample) return 1;
  unsigned long long arguments = EMPTY_HASH, kind = is_temporary(program) ? 0 : HASHED_TEXT(EMPTY_HASH, program);
  for (char **word = command + 1; *word; word++) {
    size_t letters = strspn(*word, "-_abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");
    if (**word == '-' || (word == command + 1 && !(*word)[letters])) kind = hashed(kind, *word, letters);
    if (!is_temporary(*word)) arguments = HASHED_TEXT(arguments, *word);
  }
  char path[PATH_MAX + 32], kind_hash[32], hash[64], name[96];
  sprintf(kind_hash, "%016llx-", kind);
  sprintf(hash, "%s%016llx", kind_hash, arguments);

  snprintf(path, sizeof path, "%s/" FILE_STARTS, run);
  int log = open(path, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600);
  flock(log, LOCK_EX);
  const char *starts = read_run_file(FILE_STARTS) ?: "";
  sprintf(name, "\n%s %d\n", hash, occurrences(starts, hash));
  int is_measured = starts_with(sample, WORD_THIN " ")
                        ? is_kept(sample + strlen(WORD_THIN " "), occurrences(starts, kind_hash))
                        : !*starts || starts_with(sample, WORD_ALL) || strstr(sample, name) != NULL;
  dprintf(log, "%s %d %d\n", hash, is_measured, (int)real_id());
  close(log);
  return is_measured;
}

static char *native_mark(char *path) {
  snprintf(path, PATH_MAX + 32, "%s/%d" SUFFIX_NATIVE, run, (int)real_id());
  return path;
}

void run_natively(char **command) {
  char path[PATH_MAX + 32];
  close(open(native_mark(path), O_WRONLY | O_CREAT | O_CLOEXEC, 0600));
  execv(*command, command);
  perror(*command);
  _exit(126);
}

int was_left_out(void) {
  char path[PATH_MAX + 32];
  return unlink(native_mark(path)) == 0;
}
