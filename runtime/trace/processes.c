/*
 * Notes each program that is started twice: in the process that starts it, and in the program itself. One without the
 * second note, such as a static program, is one that the trace cannot see into.
 */
#include "events.h"
#include <link.h>
#include <stdarg.h>

enum { MAY_EXECUTE = 1, MOST_SEGMENTS = 8 };

typedef int exec_function(const char *, char *const[], char *const[]);
typedef int spawn_function(int *, const char *, const void *, const void *, char *const[], char *const[]);
extern const ElfW(Ehdr) __ehdr_start HIDDEN;

DECLARE_NEXT(execve)
DECLARE_NEXT(execvpe)
DECLARE_NEXT(fexecve)
DECLARE_NEXT(posix_spawn)
DECLARE_NEXT(posix_spawnp)
DECLARE_NEXT(system)
DECLARE_NEXT(popen)
DECLARE_NEXT(dlclose)

/* AddressSanitizer would end a program in which this library is loaded before its own. */
const char *__asan_default_options(void) { return "verify_asan_link_order=0"; }

static int note_library(struct dl_phdr_info *object, size_t size UNUSED, void *unused UNUSED) {
  if (object->dlpi_addr == (ElfW(Addr)) & __ehdr_start) return 0;
  for (const char *letter = object->dlpi_name; *letter; letter++)
    if (*letter == '/') return note_path(EVENT_LOADED, AT_FDCWD, object->dlpi_name), 0;
  return 0;
}

/* The loader does not call `open`. Nor may dlopen be wrapped, since it searches in the folders of its caller. */
__attribute__((destructor)) static void note_libraries(void) { dl_iterate_phdr(note_library, 0); }

int dlclose(void *library) {
  note_libraries();
  return ((int (*)(void *))NEXT(dlclose))(library);
}

__attribute__((constructor)) static void note_start(int argc, char **argv) {
  int error = errno;
  char program[PATH_MAX];
  long length = syscall(SYS_readlinkat, AT_FDCWD, "/proc/self/exe", program, PATH_MAX - 1L);
  program[length < 0 ? 0 : length] = 0;
  note(EVENT_BEGAN, 0, program);
  /* For a script, this is the link by which its first line names the interpreter. */
  if (argc > 0 && *argv[0] == '/') note(EVENT_FOUND, 0, argv[0]);
  for (int n = 1; n < argc; n++) note(EVENT_ARGUMENT, 0, argv[n]);
  note_path(EVENT_INPUT, 0, "");
  note_path(EVENT_OUTPUT, 1, "");
  note_libraries();
  /* An older C library lacks some of the functions, and the program must not find that error. */
  dlerror();
  errno = error;
}

/* The C library's own search of PATH passes through no function of ours. */
static const char *search_path(const char *name, char found[PATH_MAX]) {
  word name_length = length_of(name);
  for (word n = 0; n < name_length; n++)
    if (name[n] == '/') return name;
  const char *folder = value_in(environ, "PATH=");
  for (folder = folder ? folder : "/bin:/usr/bin";; folder++) {
    word length = 0;
    while (folder[length] && folder[length] != ':') length++;
    if (length + name_length + 2 <= PATH_MAX) {
      append(append(append(found, folder, length), "/", length > 0), name, name_length);
      if (syscall(SYS_faccessat, AT_FDCWD, found, MAY_EXECUTE) == 0) return found;
      note_path(EVENT_MISSED, AT_FDCWD, found);
    }
    folder += length;
    if (!*folder) return name;
  }
}

static int has_musl_loader(long fd, const ElfW(Ehdr) * header) {
  ElfW(Phdr) segments[MOST_SEGMENTS];
  long count = syscall(SYS_pread64, fd, segments, sizeof segments, header->e_phoff) / (long)sizeof *segments;
  char loader[32];
  for (long n = 0; n < count && n < header->e_phnum; n++)
    if (segments[n].p_type == PT_INTERP &&
        syscall(SYS_pread64, fd, loader, sizeof loader, segments[n].p_offset) == sizeof loader)
      return after(loader, "/lib/ld-musl") != 0;
  return 0;
}

/* The loader of a 32-bit program would print an error about this library, and that of musl would give up. */
static int is_foreign(const char *program) {
  long fd = syscall(SYS_openat, AT_FDCWD, program, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
  if (fd < 0) return 0;
  ElfW(Ehdr) header;
  int foreign = syscall(SYS_read, fd, &header, sizeof header) == sizeof header &&
                after((const char *)header.e_ident, ELFMAG) &&
                (header.e_ident[EI_CLASS] != __ehdr_start.e_ident[EI_CLASS] ||
                 header.e_machine != __ehdr_start.e_machine || has_musl_loader(fd, &header));
  syscall(SYS_close, fd);
  return foreign;
}

static void copy_without_us(char *to, const char *preloads) {
  to = append(to, "LD_PRELOAD=", PATH_MAX);
  while (*preloads) {
    word length = 0;
    int is_ours = 0;
    for (; preloads[length] && preloads[length] != ':' && preloads[length] != ' '; length++)
      is_ours |= after(preloads + length, "/" PLACE_LIBRARY "trace.so") != 0;
    if (preloads[length]) length++;
    if (!is_ours) to = append(to, preloads, length);
    preloads += length;
  }
}

/* A call of exec, or of posix_spawn if it has a `child`. */
struct start {
  void *function;
  int searches;
  int *child;
  const void *actions, *attributes;
};

static int start(struct start how, const char *name, char *const argv[], char *const env[]) {
  int error = errno;
  char found[PATH_MAX];
  const char *program = how.searches ? search_path(name, found) : name, *preloads = value_in(env, "LD_PRELOAD=");
  /* `ldd` would list this library as one of the program's. */
  int leaves = preloads && (value_in(env, "LD_TRACE_LOADED_OBJECTS=") || is_foreign(program));
  word count = 0;
  while (leaves && env[count]) count++;
  char *others[count + 1], text[leaves ? length_of(preloads) + sizeof "LD_PRELOAD=" : 1];
  if (leaves) {
    copy_without_us(text, preloads);
    for (word n = 0; n <= count; n++) others[n] = env[n] && after(env[n], "LD_PRELOAD=") ? text : env[n];
    env = others;
  }
  note_path(syscall(SYS_faccessat, AT_FDCWD, program, 0) == 0 ? EVENT_FOUND : EVENT_MISSED, AT_FDCWD, program);
  errno = error;

  if (how.child) {
    error = ((spawn_function *)how.function)(how.child, name, how.actions, how.attributes, argv, env);
    if (!error) note(EVENT_SPAWNED, *how.child, "");
    return error;
  }
  note(EVENT_EXEC, 0, "");
  ((exec_function *)how.function)(name, argv, env);
  note(EVENT_EXEC_FAILED, 0, "");
  return -1;
}

#define BY_PATH ((struct start){NEXT(execve), 0, 0, 0, 0})
#define BY_NAME ((struct start){NEXT(execvpe), 1, 0, 0, 0})

int execve(const char *path, char *const argv[], char *const env[]) { return start(BY_PATH, path, argv, env); }
int execvpe(const char *name, char *const argv[], char *const env[]) { return start(BY_NAME, name, argv, env); }
int execv(const char *path, char *const argv[]) { return start(BY_PATH, path, argv, environ); }
int execvp(const char *name, char *const argv[]) { return start(BY_NAME, name, argv, environ); }

static int start_listed(struct start how, const char *name, const char *first, va_list rest, int has_env) {
  word count = 0;
  va_list counted;
  va_copy(counted, rest);
  for (const char *argument = first; argument; argument = va_arg(counted, char *)) count++;
  va_end(counted);
  char *argv[count + 1];
  argv[0] = (char *)first;
  for (word n = 1; n <= count; n++) argv[n] = va_arg(rest, char *);
  return start(how, name, argv, has_env ? va_arg(rest, char **) : environ);
}

#define TRACE_LISTED(name, how, has_env)                        \
  int name(const char *path, const char *first, ...) {          \
    va_list rest;                                               \
    va_start(rest, first);                                      \
    int result = start_listed(how, path, first, rest, has_env); \
    va_end(rest);                                               \
    return result;                                              \
  }
TRACE_LISTED(execl, BY_PATH, 0)
TRACE_LISTED(execle, BY_PATH, 1)
TRACE_LISTED(execlp, BY_NAME, 0)

#define TRACE_SPAWN(name, searches)                                                                                 \
  int name(int *child, const char *path, const void *actions, const void *attributes, char *const argv[],           \
           char *const env[]) {                                                                                     \
    int own;                                                                                                        \
    return start((struct start){NEXT(name), searches, child ? child : &own, actions, attributes}, path, argv, env); \
  }
TRACE_SPAWN(posix_spawn, 0)
TRACE_SPAWN(posix_spawnp, 1)

int fexecve(int fd, char *const argv[], char *const env[]) {
  note(EVENT_EXEC, 0, "");
  ((int (*)(int, char *const[], char *const[]))NEXT(fexecve))(fd, argv, env);
  note(EVENT_EXEC_FAILED, 0, "");
  return -1;
}

/* These start a shell from inside the C library. It tells of itself, unless our variables have been taken away. */
static void before_shell(void) {
  if (!value_in(environ, VARIABLE_TRACE "=") || !value_in(environ, "LD_PRELOAD=")) note_gap();
}

int system(const char *command) {
  before_shell();
  return ((int (*)(const char *))NEXT(system))(command);
}

void *popen(const char *command, const char *mode) {
  before_shell();
  return ((void *(*)(const char *, const char *))NEXT(popen))(command, mode);
}
