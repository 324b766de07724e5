/* This program must start in the usual way. */
#define __libc_start_main start_main_of_ours
#include "../../runtime/start/entry.c"
#include "../../runtime/start/fork-server.c"
#include "check.h"

TEST("takes its own library off the end of a list") {
  char preloads[] = "LD_PRELOAD=a.so:/io/grindgate-start.so", *variables[] = {preloads, NULL};
  undo_addition(variables, "LD_PRELOAD=", "/grindgate-start.so");
  CHECK_TEXT(variables[0], "LD_PRELOAD=a.so");
}

TEST("takes away a variable that held nothing else") {
  char folders[] = "LD_LIBRARY_PATH=/io/small-libc-named", *variables[] = {folders, "Z=1", NULL};
  undo_addition(variables, "LD_LIBRARY_PATH=", "/io/small-libc");
  CHECK_TEXT(variables[0], "Z=1");
  CHECK(!variables[1]);
}

TEST("leaves a list to which nothing was added") {
  char folders[] = "LD_LIBRARY_PATH=/a:/b", *variables[] = {folders, NULL};
  undo_addition(variables, "LD_LIBRARY_PATH=", "/io/small-libc");
  CHECK_TEXT(variables[0], "LD_LIBRARY_PATH=/a:/b");
}

TEST("finds the run's variable after an argument and a variable that look like it") {
  static const char TEXT[] = VARIABLE_RUN "=argument\0" VARIABLE_RUN "NER=1\0" VARIABLE_RUN "=/run";
  memcpy(command.text, TEXT, sizeof TEXT);
  command.argc = 1;
  CHECK_TEXT(asked_run_variable(), VARIABLE_RUN "=/run");
}

TEST("writes down a forked child's true parent, server and arguments") {
  char path[32];
  command.asker = 120;
  command.askers_parent = 7;
  command.argc = 2;
  memcpy(command.text, "tool\0-v\0A=1", sizeof "tool\0-v\0A=1");
  describe_child("/server", ".");
  sprintf(path, "%d" SUFFIX_FORKED, getpid());
  const char *expected[] = {"120", "7", "/server", "tool", "-v", "", NULL}, *field = file_text(path);
  for (int n = 0; expected[n]; n++, field += strlen(field) + 1) CHECK_TEXT(field, expected[n]);
}
