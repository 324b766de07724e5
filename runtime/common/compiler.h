/* Short names that all libraries use. */
#pragma once

/* Holds an address. */
typedef unsigned long word;

/* Other files of the library may use it. The program can neither see it nor replace it with a symbol of its own. */
#define HIDDEN __attribute__((visibility("hidden")))
#define UNUSED __attribute__((unused))
