// A project whose one program is started many times, and the means to tell whether those starts were forked.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import type { Checked, Files } from './project.js';
import { main } from './sources.js';

/** How many of the head's processes under memcheck a server forked. Only a server's options name the variable. */
export const forkedCount = ({ out }: Checked) =>
  globSync('tool-output/head/*/memcheck.*.xml', { cwd: out }).filter((path) =>
    readFileSync(join(out, path), 'utf8').includes('%q{GRINDGATE_RUN}'),
  ).length;

/** Its count depends on where its arguments, its variables and its stack lie within a page. */
export const TOOL = main(
  `  char line[5000], *copy = strdup(argv[argc - 1]);
  for (int n = 0; n < argc; n++) keep(strlen(argv[n]) + strcmp(argv[n], copy));
  for (int at = 0; at < 4096; at += 16) keep(strcmp(strcpy(line + at, copy), copy));
  for (long n = (long)line % 4096 + (long)argv[0] % 4096; n > 0; n--) keep(n);
  keep(strlen(getenv("WORD") ?: "") + !!getenv("NO_SUCH_VARIABLE"));
  if (strcmp(copy, "descriptor") == 0) open("/dev/null", O_RDONLY);
  if (strcmp(copy, "overflow") == 0) copy[9] = 0;
  if (strcmp(copy, "child") == 0 && fork() == 0) exit(!malloc(7));
  wait(NULL);
  if (strcmp(copy, "echo") == 0) fputs(fgets(line, sizeof line, stdin), stdout);
  if (strcmp(copy, "three") == 0) write(3, "three", 5);
  if (strcmp(copy, "create") == 0) close(creat("made", 0666));
  if (strcmp(copy, "abort") == 0) abort();
  if (strcmp(copy, "leak") != 0) free(copy);
  return argc == 4 ? 7 : 0;`,
  '#include <sys/wait.h>',
);

export const withScript = (script: string, tool = TOOL): Files => ({
  Makefile: 'CFLAGS = -g\nall: tool\n',
  'tool.c': tool,
  'run.sh': `#!/bin/sh\nset -e\n${script}\n`,
  '.grindgate.yml': 'tests: run.sh\n',
});

export const MANY_STARTS = withScript(`./tool first
./tool leak
WORD=some-longer-word ./tool of a-rather-long-argument-that-moves-all-the-others four descriptor
"$PWD/tool" overflow
./tool child
test "$(echo hello | ./tool echo)" = hello
test "$(./tool three 3>&1)" = three
(mkdir -p inner; cd inner; umask 077; ../tool create; test "$(stat -c %a made)" = 600; rm made)
./tool a b c || test $? = 7
./tool abort || test $? = 134`);

/** What a user is told, without what differs between any two checks. */
export const results = ({ code, findings, tests, unchecked }: Checked) => ({
  code,
  findings,
  tests,
  unchecked,
});
