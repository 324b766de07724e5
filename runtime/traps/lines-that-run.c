/*
 * Loaded for a native run, to tell at full speed which of some lines a test runs. It puts a trap at each of their
 * addresses. A trap that springs is written down and taken away.
 */
#define _GNU_SOURCE
#include "../common/compiler.h"
#include "../common/objects.h"
#include "../common/paths.h"
#include "../protocol.h"
#include <errno.h>
#include <fcntl.h>
#include <link.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <sys/syscall.h>

#if defined __x86_64__
typedef uint8_t instruction;
#define TRAP 0xcc
#define COUNTER(context) (context)->uc_mcontext.gregs[REG_RIP]
enum { BYTES_PAST_TRAP = 1 };
#else
typedef uint32_t instruction;
#define TRAP 0xd4200000
#define COUNTER(context) (context)->uc_mcontext.pc
enum { BYTES_PAST_TRAP = 0 };
#endif

enum { MOST_TRAPS = 1 << 16 };

static struct trap {
  uint64_t object, address;
  instruction *place, original;
} traps[MOST_TRAPS];
static int trap_count;
static char sprung[PATH_MAX];

/* A test may have closed every descriptor, or stand in front of `open`. */
static void write_down(const uint64_t record[2]) {
  long fd = syscall(SYS_openat, AT_FDCWD, sprung, O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0600);
  syscall(SYS_write, fd, record, 2 * sizeof *record);
  syscall(SYS_close, fd);
}

static void put(instruction *place, instruction code) {
  *place = code;
  __builtin___clear_cache((char *)place, (char *)(place + 1));
}

static void on_trap(int number, siginfo_t *details UNUSED, void *given) {
  ucontext_t *context = given;
  instruction *place = (instruction *)(COUNTER(context) - BYTES_PAST_TRAP);
  for (struct trap *trap = traps; trap < traps + trap_count; trap++) {
    if (trap->place != place) continue;
    int error = errno;
    put(place, trap->original);
    write_down((uint64_t[]){trap->object, trap->address});
    COUNTER(context) = (word)place;
    errno = error;
    return;
  }
  signal(number, SIG_DFL);
  raise(number);
}

static int set_trap(uint64_t object, word base, uint64_t address) {
  instruction *place = (instruction *)(base + address);
  word page = getpagesize();
  if (trap_count == MOST_TRAPS || mprotect((void *)((word)place & -page), page, PROT_READ | PROT_WRITE | PROT_EXEC))
    return 0;
  traps[trap_count++] = (struct trap){object, address, place, *place};
  put(place, TRAP);
  return 1;
}

static int watch(struct dl_phdr_info *loaded, size_t size UNUSED, void *folder) {
  char path[NOTES_PATH_BYTES];
  uint64_t object;
  int fd = notes_on(loaded, folder, path) ? open(path, O_RDONLY) : -1, is_whole = 1;
  if (fd < 0 || read(fd, &object, sizeof object) != sizeof object) return 0;
  sigaction(SIGTRAP, &(struct sigaction){.sa_sigaction = on_trap, .sa_flags = SA_SIGINFO}, NULL);
  for (uint64_t address; read(fd, &address, sizeof address) == sizeof address;)
    is_whole &= set_trap(object, loaded->dlpi_addr, address);
  close(fd);
  if (is_whole) write_down((uint64_t[]){object, 0});
  return 0;
}

__attribute__((constructor)) static void grindgate_traps(void) {
  if (!getenv(VARIABLE_RUN) || !getenv(VARIABLE_TRAPS)) return;
  snprintf(sprung, sizeof sprung, "%s/" FILE_SPRUNG, getenv(VARIABLE_RUN));
  dl_iterate_phdr(watch, getenv(VARIABLE_TRAPS));
}
