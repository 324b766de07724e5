/*
 * A server: one started Valgrind, with one program loaded and none of its code run, that forks for each command.
 * Valgrind names a child's files after VARIABLE_RUN, so they go to the folder of the run that asked.
 *
 * Callgrind counts calls even where it counts no instructions, and a child inherits those counts. So this file keeps to
 * the C library's functions that call no others: `wait4` and not `waitpid`, and nothing like `printf`.
 */
#define _GNU_SOURCE
#include "start.h"
#include <fcntl.h>
#include <limits.h>
#include <link.h>
#include <poll.h>
#include <stddef.h>
#include <string.h>
#include <sys/prctl.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

enum { MOST_CHILDREN = 64, IDLE_MILLISECONDS = 10000, FIRST_SPARE_DESCRIPTOR = 512 };
enum { WATCHED_LISTENER, WATCHED_ENDINGS, WATCHED_ASKERS, WATCHED_COUNT = WATCHED_ASKERS + MOST_CHILDREN };

/* From glibc 2.34. Callgrind dumps its counts at `fork`, and not at this. */
extern pid_t _Fork(void) __attribute__((weak));

static struct command command;
static int received[MOST_DESCRIPTORS + 1], received_count;
static struct pollfd watched[WATCHED_COUNT];
static pid_t children[WATCHED_COUNT];

/* Shows in Valgrind's trace of system calls where the loader's work ends, and where the program's begins. */
static void mark_trace(void) { access(PLACE_FORK_MARK, F_OK); }

/* Writes a line for each library: 1 if it has a constructor besides the compiler's own, and its path. */
static int name_library(struct dl_phdr_info *object, size_t size UNUSED, void *data UNUSED) {
  int has_constructor = 0;
  for (const ElfW(Phdr) *part = object->dlpi_phdr; part < object->dlpi_phdr + object->dlpi_phnum; part++)
    for (const ElfW(Dyn) *item = (void *)(object->dlpi_addr + part->p_vaddr); part->p_type == PT_DYNAMIC && item->d_tag;
         item++)
      has_constructor |= item->d_tag == DT_INIT_ARRAYSZ && item->d_un.d_val > sizeof(void *);
  /* The program has no name here, and the kernel's own library no file. */
  if (!*object->dlpi_name || strncmp(object->dlpi_name, "linux-", strlen("linux-")) == 0) return 0;
  write(LOADED, has_constructor ? "1" : "0", 1);
  write(LOADED, object->dlpi_name, strlen(object->dlpi_name) + 1);
  return 0;
}

/* Its name marks the descriptors as none of the program's. */
__attribute__((noinline)) static void grindgate_inherit(void) {
  fchdir(received[command.descriptor_count]);
  for (int n = 0; n < received_count; n++) {
    int spare = fcntl(received[n], F_DUPFD, FIRST_SPARE_DESCRIPTOR);
    close(received[n]);
    received[n] = spare;
  }
  for (int n = 0; n < received_count; n++) {
    if (n < command.descriptor_count) dup2(received[n], command.descriptors[n]);
    close(received[n]);
  }
}

static int receive(int asker) {
  static char control[CMSG_SPACE(sizeof received)];
  struct iovec start = {&command, offsetof(struct command, text)};
  struct msghdr message = {
      .msg_iov = &start, .msg_iovlen = 1, .msg_control = control, .msg_controllen = sizeof control};
  ssize_t length = recvmsg(asker, &message, MSG_WAITALL);
  struct cmsghdr *rights = length > 0 ? CMSG_FIRSTHDR(&message) : NULL;
  received_count = rights ? (rights->cmsg_len - CMSG_LEN(0)) / sizeof(int) : 0;
  if (rights) memcpy(received, CMSG_DATA(rights), received_count * sizeof(int));
  return length == (ssize_t)start.iov_len && received_count == command.descriptor_count + 1 &&
         recv(asker, command.text, command.size, MSG_WAITALL) == command.size;
}

static char *after(char *text, int count) {
  while (count-- > 0) text += strlen(text) + 1;
  return text;
}

static char *asked_run_variable(void) {
  char *text = after(command.text, command.argc);
  while (strncmp(text, VARIABLE_RUN "=", strlen(VARIABLE_RUN "=")) != 0) text = after(text, 1);
  return text;
}

/* Returns the place of the closing zero. */
static char *add_number(char *text, int number) {
  if (number >= 10) text = add_number(text, number / 10);
  *text++ = '0' + number % 10;
  *text = 0;
  return text;
}

/* Valgrind's files name the server's command and parent, so PID.forked gives the true ones. */
static void describe_child(const char *server, const char *run) {
  static char text[PATH_MAX + 64];
  strcpy(add_number(stpcpy(stpcpy(text, run), "/"), getpid()), SUFFIX_FORKED);
  int file = openat(AT_FDCWD, text, O_WRONLY | O_CREAT | O_TRUNC, 0600);
  write(file, text,
        stpcpy(add_number(add_number(text, command.asker) + 1, command.askers_parent) + 1, server) + 1 - text);
  write(file, command.text, after(command.text, command.argc) - command.text);
  close(file);
}

static void become_child(const char *server, const char *run) {
  if (command.leads_session) setsid();
  else setpgid(0, 0);
  describe_child(server, run);
  for (int n = 0; n < WATCHED_COUNT; n++)
    if (watched[n].fd >= 0) close(watched[n].fd);
  for (int fd = 0; fd <= 2; fd++) close(fd);
  grindgate_inherit();
  umask(command.umask);
  for (int number = 1; number < NSIG; number++)
    if (sigismember(&command.ignored, number) == 1) signal(number, SIG_IGN);
  pthread_sigmask(SIG_SETMASK, &command.blocked, NULL);
  mark_trace();
}

static void hang_up(int slot) {
  close(watched[slot].fd);
  watched[slot].fd = -1;
}

static void report_endings(void) {
  struct signalfd_siginfo ending;
  read(watched[WATCHED_ENDINGS].fd, &ending, sizeof ending);
  int status;
  for (pid_t child; (child = wait4(-1, &status, WNOHANG, NULL)) > 0;)
    for (int slot = WATCHED_ASKERS; slot < WATCHED_COUNT; slot++) {
      if (children[slot] != child) continue;
      children[slot] = 0;
      if (watched[slot].fd < 0) continue;
      send(watched[slot].fd, &status, sizeof status, MSG_NOSIGNAL);
      hang_up(slot);
    }
}

static pid_t fork_once(void) { return _Fork ? _Fork() : fork(); }

/*
 * At one fork, Valgrind moves its log or its XML to a new name, and never both. So the child is a grandchild, which the
 * server adopts. The process between them is killed, since an exit would have Valgrind make a whole report.
 */
static pid_t fork_twice(void) {
  int ids[2];
  pid_t child = -1;
  if (pipe(ids) != 0) return -1;
  pid_t between = fork_once();
  if (between == 0 && (child = fork_once()) != 0) {
    write(ids[1], &child, sizeof child);
    for (;;) pause();
  }
  close(ids[1]);
  if (between > 0) {
    read(ids[0], &child, sizeof child);
    kill(between, SIGKILL);
  }
  close(ids[0]);
  return child;
}

/* Returns whether this is the child. An asker that gets no answer starts a Valgrind of its own. */
static int take_command(const char *folder, char **run_variable, int most_variables, int writes_xml) {
  int slot = WATCHED_ASKERS, asker = accept(LISTENER, NULL, NULL);
  while (slot < WATCHED_COUNT && children[slot]) slot++;
  pid_t child = -1;
  if (receive(asker) && slot < WATCHED_COUNT && command.envc <= most_variables) {
    *run_variable = asked_run_variable();
    child = writes_xml ? fork_twice() : fork_once();
  }
  if (child == 0) {
    close(asker);
    become_child(folder, strchr(*run_variable, '=') + 1);
    return 1;
  }
  while (received_count > 0) close(received[--received_count]);
  if (child < 0) {
    close(asker);
    return 0;
  }
  children[slot] = child;
  watched[slot].fd = asker;
  send(asker, &child, sizeof child, MSG_NOSIGNAL);
  return 0;
}

const struct command *serve(const char *folder, char **run_variable, int most_variables, int writes_xml) {
  mark_trace();
  sigset_t signals;
  sigfillset(&signals);
  pthread_sigmask(SIG_SETMASK, &signals, NULL);
  sigemptyset(&signals);
  sigaddset(&signals, SIGCHLD);
  for (int slot = 0; slot < WATCHED_COUNT; slot++) watched[slot] = (struct pollfd){.fd = -1, .events = POLLIN};
  watched[WATCHED_LISTENER].fd = LISTENER;
  watched[WATCHED_ENDINGS].fd = signalfd(-1, &signals, SFD_NONBLOCK);
  if (watched[WATCHED_ENDINGS].fd < 0 || prctl(PR_SET_CHILD_SUBREAPER, 1, 0, 0, 0) != 0) _exit(1);
  dl_iterate_phdr(name_library, NULL);
  write(LOADED, "", 1);
  close(LOADED);

  for (;;) {
    int is_busy = 0;
    for (int slot = WATCHED_ASKERS; slot < WATCHED_COUNT; slot++) is_busy |= children[slot];
    int ready = poll(watched, WATCHED_COUNT, is_busy ? -1 : IDLE_MILLISECONDS);
    if (ready == 0) _exit(0);
    if (ready < 0) continue;
    /* The asker stands for the child, so one that was killed takes the child with it. */
    for (int slot = WATCHED_ASKERS; slot < WATCHED_COUNT; slot++)
      if (watched[slot].revents) {
        kill(children[slot], SIGKILL);
        hang_up(slot);
      }
    if (watched[WATCHED_ENDINGS].revents) report_endings();
    if (watched[WATCHED_LISTENER].revents && take_command(folder, run_variable, most_variables, writes_xml))
      return &command;
  }
}
