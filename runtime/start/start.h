/* What entry.c and fork-server.c share. The steady library has both in it too. */
#pragma once
#include "../common/compiler.h"
#include "../common/server-messages.h"
#include "../protocol.h"

#pragma GCC visibility push(hidden)
/* Returns only in a child, which has the command's descriptors, folder and signals by then. */
const struct command *serve(const char *folder, char **run_variable, int most_variables, int writes_xml);
/* The steady library has work to do once the constructors have run. */
__attribute__((weak)) void before_main(void);
#pragma GCC visibility pop
