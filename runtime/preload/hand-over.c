/* Gives a command to a server, and stands in for the forked child: it passes signals on, and ends as the child does. */
#define _GNU_SOURCE
#include "../common/server-messages.h"
#include "launcher.h"
#include <dirent.h>
#include <fcntl.h>
#include <poll.h>
#include <stddef.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <sys/signalfd.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <sys/wait.h>

/* The child parks the descriptors above this while it gives each its number. */
enum { HIGHEST_DESCRIPTOR = 500, LEAST_DESCRIPTOR_LIMIT = 1024 };

static struct command command;

static int add_texts(char **list, int *count) {
  for (; *list; list++, ++*count) {
    size_t size = strlen(*list) + 1;
    if (command.size + size > sizeof command.text) return 0;
    memcpy(command.text + command.size, *list, size);
    command.size += size;
  }
  return 1;
}

static int add_descriptors(void) {
  DIR *open_now = opendir("/proc/self/fd");
  int fits = open_now && sysconf(_SC_OPEN_MAX) >= LEAST_DESCRIPTOR_LIMIT;
  for (struct dirent *item; fits && (item = readdir(open_now));) {
    int fd = atoi(item->d_name);
    if (*item->d_name == '.' || fd == dirfd(open_now)) continue;
    fits = fd <= HIGHEST_DESCRIPTOR && command.descriptor_count < MOST_DESCRIPTORS;
    if (fits) command.descriptors[command.descriptor_count++] = fd;
  }
  if (open_now) closedir(open_now);
  return fits;
}

/* A shell's `exec` leaves its children to the program, which may wait for them. */
static int has_children(void) {
  siginfo_t unused;
  return waitid(P_ALL, 0, &unused, WEXITED | WNOHANG | WNOWAIT) == 0;
}

/* A fresh Valgrind puts a file of its own in the place of one that is closed. */
static int has_standard_streams(void) {
  return fcntl(0, F_GETFD) >= 0 && fcntl(1, F_GETFD) >= 0 && fcntl(2, F_GETFD) >= 0;
}

/* A server is in a session of its own, and a terminal cannot be passed on. */
static int has_terminal(void) {
  int terminal = open("/dev/tty", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
  return terminal >= 0 && close(terminal) == 0;
}

static int describe(char **argv) {
  command.asker = real_id();
  command.askers_parent = getppid();
  command.leads_session = getsid(0) == command.asker;
  umask(command.umask = umask(0));
  struct sigaction action;
  for (int number = 1; number < NSIG; number++)
    if (sigaction(number, NULL, &action) == 0 && action.sa_handler == SIG_IGN) sigaddset(&command.ignored, number);
  return !has_children() && !has_terminal() && has_standard_streams() && add_descriptors() &&
         add_texts(argv, &command.argc) && add_texts(environ, &command.envc);
}

static int send_command(int server) {
  int descriptors[MOST_DESCRIPTORS + 1], size = (command.descriptor_count + 1) * sizeof(int);
  memcpy(descriptors, command.descriptors, sizeof command.descriptors);
  int folder = descriptors[command.descriptor_count] = open(".", O_PATH | O_CLOEXEC);
  char control[CMSG_SPACE(sizeof descriptors)] __attribute__((aligned)) = {0};
  struct iovec all = {&command, offsetof(struct command, text) + command.size};
  struct msghdr message = {
      .msg_iov = &all, .msg_iovlen = 1, .msg_control = control, .msg_controllen = CMSG_SPACE(size)};
  struct cmsghdr *rights = CMSG_FIRSTHDR(&message);
  *rights = (struct cmsghdr){.cmsg_len = CMSG_LEN(size), .cmsg_level = SOL_SOCKET, .cmsg_type = SCM_RIGHTS};
  memcpy(CMSG_DATA(rights), descriptors, size);
  int is_sent = sendmsg(server, &message, MSG_NOSIGNAL) == (ssize_t)all.iov_len;
  close(folder);
  return is_sent;
}

static void end_with(int status) {
  if (WIFEXITED(status)) _exit(WEXITSTATUS(status));
  sigset_t none;
  sigemptyset(&none);
  setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
  signal(WTERMSIG(status), SIG_DFL);
  sigprocmask(SIG_SETMASK, &none, NULL);
  raise(WTERMSIG(status));
  _exit(128 + WTERMSIG(status));
}

static void stand_in(pid_t child, int server, const sigset_t *signals) {
  /* A reader must see the end of a pipe as soon as the child closes it. */
  for (int n = 0; n < command.descriptor_count; n++) close(command.descriptors[n]);
  struct pollfd watched[] = {{.fd = server, .events = POLLIN}, {.fd = signalfd(-1, signals, 0), .events = POLLIN}};
  struct signalfd_siginfo arrived;
  while (poll(watched, 2, -1) < 0 || watched[1].revents || !watched[0].revents)
    if (watched[1].revents && read(watched[1].fd, &arrived, sizeof arrived) > 0 && arrived.ssi_signo != SIGCHLD) {
      /* This process was stopped, and the child was not. */
      if (arrived.ssi_signo == SIGCONT) note_path(FILE_AFRESH, "");
      syscall(SYS_kill, child, arrived.ssi_signo);
    }
  int status;
  end_with(recv(server, &status, sizeof status, MSG_WAITALL) == sizeof status ? status : SIGKILL);
}

void hand_over(const struct start *start) {
  int server = describe(start->command) ? find_server(start) : -1;
  if (server < 0) return;
  sigset_t all;
  sigfillset(&all);
  sigprocmask(SIG_SETMASK, &all, &command.blocked);
  pid_t child;
  if (send_command(server) && recv(server, &child, sizeof child, MSG_WAITALL) == sizeof child)
    stand_in(child, server, &all);
  close(server);
  sigprocmask(SIG_SETMASK, &command.blocked, NULL);
}
