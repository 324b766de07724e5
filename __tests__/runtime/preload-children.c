#include "../../runtime/preload/child-processes.c"
#include "../../runtime/preload/programs.c"
#include "../../runtime/preload/recording.c"
#include "../../runtime/preload/run-folder.c"
#include "check.h"

char run[PATH_MAX] = ".", root[PATH_MAX] = "/work/root";

#define OURS "/io/grindgate-preload.so:/io/grindgate-resources.so"

/* The variables that a child gets, each followed by a space. */
static const char *childs_variables(char *const given[]) {
  static char all[1024];
  environ = (char *[]){VARIABLE_RUN "=/run", VARIABLE_PAD "=...", "HOME=/home",
                       "LD_PRELOAD=/lib/vgpreload_core.so " OURS ":/lib/users.so", NULL};
  remember_variables();
  environ = NULL;
  RESTORE(given);
  for (char *end = all; *given; given++) end = stpcpy(stpcpy(end, *given), " ");
  return all;
}

TEST("gives our variables and libraries, and no others, to a child whose environment was cleared") {
  CHECK_TEXT(childs_variables(NULL), VARIABLE_RUN "=/run LD_PRELOAD=" OURS " ");
}

TEST("keeps a library that the test preloads, in front of ours") {
  CHECK_TEXT(childs_variables((char *[]){"LD_PRELOAD=mock.so", VARIABLE_RUN "=/run", "A=1", NULL}),
             VARIABLE_RUN "=/run A=1 LD_PRELOAD=mock.so:" OURS " ");
}

TEST("leaves alone an environment that still has ours") {
  CHECK_TEXT(childs_variables((char *[]){"LD_PRELOAD=" OURS, VARIABLE_RUN "=/run", NULL}),
             "LD_PRELOAD=" OURS " " VARIABLE_RUN "=/run ");
}

TEST("records a command's named files, input, folder, arguments and variables, in that order") {
  char folder[PATH_MAX];
  CHECK(getcwd(folder, sizeof folder) && mkdir("data", 0700) == 0);
  CHECK(write_recording("recording", 1, "/t/tool", (char *[]){"tool", "-v", "data", NULL}, (char *[]){"A=1", NULL}));
  const char *expected[] = {"2:0 ", WORD_FED, folder, "3", "/t/tool", "-v", "data", "A=1", NULL};
  const char *field = file_text("recording");
  for (int n = 0; expected[n]; n++, field += strlen(field) + 1) CHECK_TEXT(field, expected[n]);
}

TEST("takes a pipe for input, unless it is closed and empty") {
  int ends[2];
  char byte;
  CHECK(pipe(ends) == 0 && dup2(ends[0], 0) == 0 && write(ends[1], "x", 1) == 1 && close(ends[1]) == 0);
  CHECK(has_input());
  CHECK(read(0, &byte, 1) == 1 && !has_input());
}
