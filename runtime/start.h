/* What start.c and forks.c share. They make one library. */
#pragma once
#include "handover.h"

#pragma GCC visibility push(hidden)
/* Returns only in a child, which has the command's descriptors, folder and signals by then. */
const struct command *serve(const char *folder, char **run_variable, int most_variables, int writes_xml);
#pragma GCC visibility pop
