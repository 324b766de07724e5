/* Under Valgrind, keeps what one program of one process did apart from what it inherited, and from what follows an
 * exec. */
#define _GNU_SOURCE
#include "preload.h"
#include <dirent.h>
#include <fcntl.h>
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>

static int searches_early;

/*
 * Valgrind names its file after the process id, so an exec would overwrite what was found before it. The new name also
 * tells a process that ran the program's code from one that only passed from vfork to exec.
 */
static void keep_report(void) {
  char from[PATH_MAX + 32], to[PATH_MAX + 32];
  snprintf(from, sizeof from, "%s/%d" SUFFIX_XML, run, (int)real_id());
  for (int n = 0;; n++) {
    snprintf(to, sizeof to, "%s/%d.%d" SUFFIX_XML, run, (int)real_id(), n);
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
  if (checks_heap) {
    keep_roots((char *)&bottom);
    grindgate_inherit();
  }
  if (searches_early) expect_kill();
}

void keep_reports_apart(int searches_before_exec) {
  searches_early = searches_before_exec;
  keep_report();
  if (searches_early) expect_kill();
  pthread_atfork(NULL, NULL, in_forked_child);
}
