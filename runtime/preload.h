/* What the files of the preload share. They make one library. */
#pragma once
#include "link-target.h"
#include <limits.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The counting run pins what these functions give. */
#define real_id() ((pid_t)syscall(SYS_getpid))
#define read_real_clock(now) syscall(SYS_clock_gettime, CLOCK_MONOTONIC, now)

#pragma GCC visibility push(hidden)
/* The folder for this run's files, and the folder under which the project's programs are. */
extern char run[PATH_MAX], root[PATH_MAX];
/* This process runs under memcheck. */
extern int checks_heap;

void remember_variables(void);
void expect_kill(void);
int is_built_here(const char *program);
int refuses_preloads(const char *program);
/* During a build, writes down the start of a program that cannot do so itself. */
void record_for(pid_t pid, const char *program, char *const argv[], char *const env[]);
void before_valgrind(char **argv);
/* This process is not in the sample, and runs natively. */
int was_left_out(void);
void note_path(const char *file, const char *path);
#pragma GCC visibility pop

static inline int starts_with(const char *text, const char *start) {
  return start && *start && strncmp(text, start, strlen(start)) == 0;
}
