import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project, type Checked } from '../../support/project.js';
import { c, crate, main } from '../../support/sources.js';

/** The lines that end in `// ran` or `// never` are the changed ones with code. */
function expectMarks({ reach }: Checked, files: Record<string, string>) {
  const marked = (mark: string) =>
    Object.entries(files).flatMap(([file, text]) =>
      text.split('\n').flatMap((line, at) => (line.endsWith(mark) ? `${file}:${at + 1}` : [])),
    );
  const isNotRun = (place: string) => {
    const [file, line] = place.split(':');
    return reach.notRun.some((range) => range.file === file && range.from <= +line && +line <= range.to);
  };
  const [ran, never] = [marked('// ran'), marked('// never')];
  expect([...ran, ...never].filter(isNotRun)).toEqual(never);
  expect(reach).toMatchObject({ run: ran.length, changed: ran.length + never.length });
}

const HEAD = {
  'sign.h': `static inline int clamp(int value) {
  if (value > 99) { // ran
    puts("large"); // never
    return 99; // never
  }
  return value * 3; // ran
}
`,
  'count.c': c(`#include "sign.h"
static int calls;
__attribute__((constructor)) static void start(void) {
  calls = getpid();
}
int count(const char *text) {
  int size;
  char *copy = strdup(text); // ran
  /* A comment. */
  if (copy[0] == '#') { // ran
    puts("comment"); // never
    return 0; // never
  }
#ifdef _WIN32
  puts("elsewhere");
#endif
  size = clamp(strlen(copy)); // ran
  free(copy); // ran
  return size + !calls; // ran
}`),
  'unlinked.c': 'int puts(const char *);\nvoid unused(void) {\n  puts("no test links this"); // never\n}\n',
};

it.each([
  ['gcc', '-O0'],
  ['gcc', '-O2'],
  ['clang', '-O2'],
])('says which changed lines ran, with %s %s', async (compiler, level) => {
  const repo = project({
    Makefile: `test_count: test_count.c count.c\n\t${compiler} ${level} -o $@ $^\n`,
    'count.c': 'int count(const char *text) { return 3; }\n',
    'test_count.c': main('  count("a");', 'int count(const char *);'),
  });
  const result = await repo.write(HEAD).edit('test_count.c', '"a"', '"b"').check('--error-paths=none');
  expectMarks(result, HEAD);
  expect(result.code).toBe(0);
  expect(result.reach.notRun[0]).toMatchObject({
    file: 'count.c',
    risk: 'leaves-holding',
    heldFrom: repo.at('count.c', 'strdup').line,
  });
  expect(readFileSync(join(result.out, 'report.md'), 'utf8').split('\n')[2]).toBe(
    'The tests ran 7 of the 12 changed lines.',
  );
});

it('says it of Rust too, without the tests in the same file', async () => {
  const head = {
    'src/lib.rs': `pub fn work(size: usize) -> usize {
    let bytes = vec![0u8; size]; // ran
    if bytes.len() > 9 { // ran
        println!("large"); // never
    }
    bytes.len() // ran
}
pub fn mix(value: usize) -> usize {
    value.wrapping_mul(31) // ran
}
pub fn unused<T: std::fmt::Debug>(value: T) {
    println!("{value:?}"); // never
}
#[test]
fn works() {
    assert_eq!(mix(work(2)), 62);
}
`,
  };
  expectMarks(await project(crate('#[test]\nfn nothing() {}\n')).write(head).check(), head);
});

it('points to a release that is removed from a branch which no test takes', async () => {
  const repo = project({
    Makefile: 'test_a: test_a.c a.c\n',
    'a.c': c(
      'int work(int size) {\n  char *block = malloc(size);\n  if (size > 9) {\n    free(block);\n    return 1;\n  }\n  free(block);\n  return 0;\n}',
    ),
    'test_a.c': main('  work(1);', 'int work(int);'),
  }).edit('a.c', '    free(block);\n', '');
  expect((await repo.check()).reach).toMatchObject({
    run: 0,
    notRun: [{ from: repo.at('a.c', 'return 1').line, risk: 'release-removed' }],
  });
});

it('lists an exit that stands on the line of its condition, if it may leak and no test takes it', async () => {
  const repo = project({
    'count.c': 'int count(const char *text) { return 3; }\n',
    'test_count.c': main('  count("a");\n  count("");', 'int count(const char *);'),
  }).write({
    'count.c': c(
      'int count(const char *text) {\n  char *copy = strdup(text);\n  if (*copy == 0) return 1;\n  if (*copy == 35) return 2;\n  free(copy);\n  return 3;\n}',
    ),
  });
  const { reach } = await repo.check('--tools=callgrind');
  expect(reach).toMatchObject({
    notRun: [],
    exitsNotTaken: [{ from: repo.at('count.c', 'return 2').line, risk: 'leaves-holding' }],
  });
});
