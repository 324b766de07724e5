#include "../../runtime/preload/programs.c"
#include "check.h"

char root[PATH_MAX] = "/work/root";

TEST("finds a program that is listed after one with a longer name") {
  CHECK(is_listed("/t/test_a", "/t/test_ab\n/t/test_a\n"));
  CHECK(is_listed("/t/test_a", "/old/t/test_a\n/t/test_a\n/t/test_b\n"));
}

TEST("does not take part of a listed path for the whole") {
  CHECK(!is_listed("/t/test_a", "/t/test_ab\n/old/t/test_a\n"));
  CHECK(!is_listed("/t/test_ab", "/t/test_a\n"));
  CHECK(!is_listed("/t/test_a", NULL));
}

TEST("tries every pattern, against the whole path") {
  CHECK(matches_any("/home/me/bin/rustc", "*/cargo,,*/rustc"));
  CHECK(!matches_any("/t/cargo_test", "*/cargo,*/rustc"));
  CHECK(!matches_any("/t/test", NULL));
}

TEST("takes what is under the root for the project's") {
  CHECK(is_built_here("/work/root/tree/test"));
  CHECK(!is_built_here("/usr/bin/env"));
}

TEST("can load libraries into a dynamic program and a script") {
  put_file("script", "#!/bin/sh\n");
  CHECK(!refuses_preloads("/proc/self/exe") && has_our_loader("/proc/self/exe"));
  CHECK(!refuses_preloads("script") && !has_our_loader("script"));
}

TEST("cannot load libraries into a program that names no loader") {
  ElfW(Ehdr) header = {.e_ident = ELFMAG, .e_phoff = sizeof header, .e_phentsize = sizeof(ElfW(Phdr))};
  CHECK(write(creat("static", 0700), &header, sizeof header) == sizeof header);
  CHECK(refuses_preloads("static") && !has_our_loader("static"));
}

TEST("finds any of several symbols in a program, by its end") {
  /* Put together here, or this program would hold it. */
  char absent[16];
  snprintf(absent, sizeof absent, "%s%d", "fnmatch", 9);
  CHECK(!mentions_any("/proc/self/exe", (const char *[]){absent, NULL}));
  CHECK(mentions_any("/proc/self/exe", (const char *[]){absent, "fnmatch", NULL}));
}
