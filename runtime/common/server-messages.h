/* What preload/hand-over.c and start/fork-server.c say to each other. */
#pragma once
#include <signal.h>
#include <sys/types.h>

enum { MOST_DESCRIPTORS = 64, MOST_TEXT = 1 << 18, SPARE_VARIABLES = 128 };
/* A server starts with its socket, and with a pipe on which it names what it has loaded. */
enum { LISTENER = 3, LOADED = 4 };

/* A command to run. Its descriptors travel with it. */
struct command {
  pid_t asker, askers_parent;
  /* Such a process takes the first terminal that it opens for its own. */
  int leads_session;
  mode_t umask;
  sigset_t blocked, ignored;
  /* The descriptors' numbers. One more is sent after them, for the current folder. */
  int descriptor_count, descriptors[MOST_DESCRIPTORS];
  int argc, envc, size;
  /* The arguments and then the variables, each with its closing zero. */
  char text[MOST_TEXT];
};

/* The server answers with two numbers: the child's process id, and later its wait status. */
