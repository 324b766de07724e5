/*
 * At exit, each descriptor that holders.c finds in a static variable gets a line in PID.held: its number, 1 if the static
 * itself holds it, the static's offset, and its library.
 */
static char held_folder[PATH_MAX];

/* The program may clear its environment. */
__attribute__((constructor)) static void note_folder(void) {
  snprintf(held_folder, sizeof held_folder, "%s", getenv("GRINDGATE_RUN") ?: "");
}

__attribute__((destructor)) static void report_holders(void) {
  char path[PATH_MAX + 32];
  if (!is_watching || !find_holders(NULL, NULL)) return;
  snprintf(path, sizeof path, "%s/%d.held", held_folder, (int)getpid());
  int file = open(path, O_WRONLY | O_CREAT | O_TRUNC | O_CLOEXEC, 0600);
  for (int fd = FIRST; fd <= LAST; fd++)
    if (holders[fd].library) dprintf(file, "%d %d %lu %s\n", fd, holders[fd].direct, holders[fd].offset, holders[fd].library);
  close(file);
}
