/* What the files of the preload share. wake.c is the place to start reading. */
#pragma once
#include "../common/compiler.h"
#include "../common/paths.h"
#include "../protocol.h"
#include <limits.h>
#include <string.h>
#include <sys/syscall.h>
#include <unistd.h>

/* The counting run pins what these functions give. */
#define real_id() ((pid_t)syscall(SYS_getpid))
#define read_real_clock(now) syscall(SYS_clock_gettime, CLOCK_MONOTONIC, now)

#pragma GCC visibility push(hidden)
/* child-processes.c */
void remember_variables(void);
void expect_kill(void);

/* launcher.c */
void before_valgrind(char **argv);

/* loaded-libraries.c */
void count_linked_libraries(void);
/* Writes down those of the project's libraries that this program has loaded. */
void note_libraries(char *program);

/* own-report.c */
/* Has this process, and each that it forks, leave a report of its own doings. */
void keep_reports_apart(int searches_before_exec);

/* programs.c */
/* Each of the list's paths ends its line. The list may be NULL. */
int is_listed(const char *program, const char *list);
/* The patterns have commas between them, and may be NULL. */
int matches_any(const char *program, const char *patterns);
int is_built_here(const char *program);
int refuses_preloads(const char *program);
int has_our_loader(const char *program);
/* Whether what is loaded of an ELF file holds a symbol or a text that ends in one of these. */
int mentions_any(const char *path, const char *const *endings);

/* recording.c */
/* Writes down this process's command. It does not return if the program need not run. */
void record(const char *folder, char *program, int argc, char **argv);
/* Writes down the start of a program that cannot do so itself. */
void record_for(pid_t pid, const char *program, char *const argv[], char *const env[]);

/* run-folder.c */
/* Adds a path, with its closing zero, to a file of the run's. */
void note_path(const char *file, const char *path);
/* Returns NULL if the file is missing or empty. */
char *read_run_file(const char *name);

/* sample.c */
/* This process is not in the sample, and runs natively. */
int was_left_out(void);

/* wake.c */
/* The folder for this run's files, and the folder under which the project's programs are. */
extern char run[PATH_MAX], root[PATH_MAX];
/* This process runs under memcheck. */
extern int checks_heap;
#pragma GCC visibility pop
