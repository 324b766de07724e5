// A project that is written with its fix: lines that start with `+` are to be added, and those with `-` removed.
import { join } from 'node:path';
import { expect } from 'vitest';
import { project } from './project.js';

const side = (files: Record<string, string>, dropped: string) =>
  Object.fromEntries(
    Object.entries(files).map(([path, text]) => [
      path,
      text
        .replace(/^\n/, '')
        .replace(new RegExp(`^\\${dropped}.*\r?\n`, 'gm'), '')
        .replace(/^[-+]/gm, ''),
    ]),
  );

export const unfixed = (files: Record<string, string>) => side(files, '+');

/** Checks it with no base, applies `fixes.patch`, and expects just the marked changes. */
export async function expectFixes(files: Record<string, string>, ...flags: string[]) {
  const repo = project(unfixed(files));
  const checked = await repo.withFaults('--base=none', '--fixes', ...flags);
  if (checked.fresh.some(({ fix }) => fix)) repo.git('apply', join(checked.out, 'fixes.patch'));
  expect(
    Object.fromEntries(Object.keys(files).map((path) => [path, repo.read(path)])),
    checked.stderr,
  ).toEqual(side(files, '-'));
  return checked;
}

export const makefile = (compile: string) =>
  `test: tests/test_lib\n\t./tests/test_lib\ntests/test_lib: $(wildcard src/* tests/*.c*)\n\t${compile} -Isrc -o $@ $(wildcard src/*.c* tests/*.c*)\n`;

const HEADERS =
  '#include <fcntl.h>\n#include <stdio.h>\n#include <stdlib.h>\n#include <string.h>\n#include <unistd.h>\n';
export const inC = (
  declarations: string,
  library: string,
  test: string,
  compile = 'cc -O1 -Wall -Wextra',
) => ({
  Makefile: makefile(compile),
  'src/lib.h': `${declarations}\n`,
  'src/lib.c': `${HEADERS}#include "lib.h"\n${library}\n`,
  'tests/test_lib.c': `#include <assert.h>\n${HEADERS}#include "lib.h"\n${test}\n`,
});

export const inCpp = (header: string, source: string, test: string) => ({
  Makefile: makefile('c++ -O1'),
  'src/lib.h': header,
  'src/lib.cpp': `#include "lib.h"\n${source}`,
  'tests/test_lib.cpp': `#include "lib.h"\n${test}`,
});
