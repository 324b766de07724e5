import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { libcPath } from '../../../src/system/libc.js';
import { project, type Files } from '../../support/project.js';
import { c, main } from '../../support/sources.js';

const FLAGS = 'CFLAGS = -O2 -w -U_FORTIFY_SOURCE -D_FORTIFY_SOURCE=3';
const fortified = (files: Files, targets: string) =>
  project({ Makefile: `${FLAGS}\n${targets}\n`, ...files });

const OVERFLOWS = [
  'memcpy(to, text, length + 1)',
  'memmove(to, text, length + 1)',
  'memset(to, 1, length + 1)',
  'strcpy(to, text)',
  'strcat(to, text)',
  'strncpy(to, text, length + 1)',
  'sprintf(to, "%s%d", text, 1)',
  'snprintf(to, length + 9, "%s%d", text, 1)',
  'fgets(to, length + 1, file)',
];
const writing = (call: string, destination: string) =>
  `  const char *text = argv[0];\n  size_t length = strlen(text);\n  FILE *file = fmemopen(argv[0], length, "r");\n  ${destination}\n  keep(${call});\n  keep(to);\n  fclose(file);`;
const testsOf = (body: (call: string) => string) => {
  const names = OVERFLOWS.map((_, at) => `test_${at}`);
  return fortified(
    Object.fromEntries(OVERFLOWS.map((call, at) => [`${names[at]}.c`, main(body(call))])),
    `all: ${names.join(' ')}`,
  );
};

it('reports an overflow of a heap block at its line, and goes on to the leak after it', async () => {
  const repo = testsOf((call) => writing(call, 'char *to = calloc(1, length);'));
  const { findings } = await repo.memcheck('--base=none');
  expect(findings.filter(({ kind }) => kind !== 'leak-definite')).toMatchObject(
    OVERFLOWS.map((call, at) => ({ kind: 'invalid-write', ...repo.at(`test_${at}.c`, call), related: [{}] })),
  );
  expect(findings).toHaveLength(OVERFLOWS.length * 2);
});

it('still blocks an overflow of an array on the stack, as one finding at its line', async () => {
  const repo = testsOf((call) => writing(call, 'char to[8] = "";'));
  const { findings } = await repo.memcheck('--base=none');
  expect(findings.toSorted((a, b) => a.file.localeCompare(b.file))).toMatchObject(
    OVERFLOWS.map((call, at) => ({
      blocking: true,
      message: expect.stringContaining('Buffer overflow'),
      ...repo.at(`test_${at}.c`, call),
    })),
  );
});

it('blocks on a size that is too large even if nothing is written there, since that ends the program natively', async () => {
  const call = 'snprintf(to, length + 9, "%d", argc)';
  const repo = fortified({ 'test_a.c': main(writing(call, 'char *to = calloc(1, length);')) }, 'test_a:');
  expect((await repo.memcheck('--base=none')).findings).toMatchObject([
    { kind: 'crash', ...repo.at('test_a.c', call) },
  ]);
});

const IN_CHILD = main(
  '  char to[4];\n  if (fork() == 0) strcpy(to, argv[0]), exit(puts(to));\n  wait(NULL);',
  '#include <sys/wait.h>',
);

it('finds an overflow in a child whose end nobody looks at, and takes it for old against a baseline that lacks it', async () => {
  const repo = fortified({ 'test_a.c': IN_CHILD }, 'test_a:');
  expect(await repo.check('--base=none', '--save-baseline=old.json', '--tools=memcheck')).toMatchObject({
    code: 1,
    findings: [{ kind: 'invalid-write', ...repo.at('test_a.c', 'strcpy') }],
  });
  const baseline = JSON.parse(repo.read('old.json'));
  baseline.snapshot.runs = Array(3).fill({ ...baseline.snapshot.runs[0], observations: [] });
  repo.write({ 'test_a.c': `${IN_CHILD}\nint unrelated(void) { return 1; }\n` });
  repo.write({ 'old.json': JSON.stringify(baseline) });
  expect(await repo.memcheck('--baseline=old.json')).toMatchObject({
    code: 0,
    findings: [{ status: 'existing' }],
  });
});

it('makes the fortified form of every call fail whose plain form it does', async () => {
  const format = c(`#include <stdarg.h>
char *both(const char *format, ...) {
  char *text, *held = malloc(9);
  va_list values;
  va_start(values, format);
  keep(held);
  if (!held || vasprintf(&text, format, values) < 0) return free(held), NULL;
  return free(held), text;
}`);
  const repo = fortified(
    {
      'both.c': `#define _GNU_SOURCE\n${format}`,
      'test_a.c': main('  free(both("%d", 1));', 'char *both(const char *, ...);'),
    },
    'test_a: test_a.c both.c',
  ).edit('both.c', 'free(held), NULL', 'NULL');
  expect((await repo.check()).findings).toMatchObject([{ message: expect.stringContaining('`vasprintf`') }]);

  const exported = (path: string) =>
    execFileSync('nm', ['-D', '--defined-only', path], { encoding: 'utf8' }).match(/(?<= [TWi] )\w+/g);
  const library = readdirSync(repo.libraries)
    .filter((name) => !name.startsWith('partial'))
    .map((name) => join(repo.libraries, name))
    .find((path) => readFileSync(path).includes('grindgate unanswered'));
  const ours = new Set(exported(library));
  const twins = exported(libcPath()).filter((name) => ours.has(/^__(\w+)_(chk|2)$/.exec(name)?.[1]));
  expect(twins).toContain('__read_chk');
  expect(twins.filter((name) => !ours.has(name))).toEqual([]);
});
