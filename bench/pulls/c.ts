import { minunit, MINUNIT_H } from '../../__tests__/support/sources.js';
import { groupBy } from '../../src/model/collections.js';
import { add, COMMON, createModel, edit, HERE, unit, type Language, type Model } from './model.js';

const functions = (size: number): Record<string, string[]> => ({
  memory: [
    'void *xmalloc(size_t size) {\n  void *block = malloc(size);\n  if (!block) abort();\n  return block;\n}',
    'int fill(char *buffer, int size) {\n  memset(buffer, 1, size);\n  keep(buffer);\n  return buffer[size - 1];\n}',
  ],
  store: [
    'Record *record_new(const char *name) {\n  Record *record = xmalloc(sizeof *record);\n  record->name = strdup(name);\n  record->size = 1;\n  return record;\n}',
    'void record_free(Record *record) {\n  free(record->name);\n  free(record);\n}',
    `int lose_local(int size) {\n  char *scratch = malloc(${size});\n  int total = fill(scratch, 8);\n  return total + size;\n}`,
    `int lose_wrapped(int size) {\n  char *header = xmalloc(${size});\n  return fill(header, 4) * size;\n}`,
    'int lose_record(void) {\n  Record *entry = record_new("old");\n  keep(entry);\n  return entry->size;\n}',
    'int lose_each(void) {\n  int sum = 0;\n  for (int n = 0; n < 3; n++) {\n    char *item = malloc(16);\n    sum += fill(item, 16);\n  }\n  return sum;\n}',
    'int lose_file(void) {\n  int descriptor = open("/dev/null", O_RDONLY);\n  return descriptor > 0;\n}',
    `int tidy_buffer(int size) {\n  char *buffer = malloc(${size});\n  int result = fill(buffer, 8);\n  free(buffer);\n  return result + size;\n}`,
    'int tidy_file(void) {\n  FILE *file = fopen("/dev/null", "r");\n  int empty = fgetc(file) == EOF;\n  fclose(file);\n  return empty;\n}',
    'int tidy_record(void) {\n  Record *made = record_new("tidy");\n  keep(made);\n  int size = made->size;\n  record_free(made);\n  return size;\n}',
    'int run_all(int size) {\n  int all = lose_local(size);\n  all += lose_wrapped(size);\n  all += lose_record();\n  return all;\n}',
  ],
});

const PRELUDE = `${['fcntl', 'stdio', 'stdlib', 'string', 'unistd'].map((name) => `#include <${name}.h>\n`).join('')}
#define keep(p) __asm__ volatile("" : : "g"(p) : "memory")
typedef struct { char *name; int size; } Record;
`;

const mark = (model: Model, name: string, text: string): void => edit(model, name, text, `${text}${HERE}`);
const before = (model: Model, name: string, lines: string): void =>
  edit(model, name, /^ {2}return/m, `${lines}\n$&`);

export const c: Language = {
  name: 'C',
  create(level, random) {
    const calls = [
      'run_all(1)',
      'lose_each()',
      'lose_file()',
      'tidy_buffer(1)',
      'tidy_file()',
      'tidy_record()',
    ];
    return createModel(level, random, calls, functions);
  },

  render({ units, cases, level, extraTest }) {
    const prototypes = units.map(({ text }) => `${/^\w.*\)/m.exec(text)?.[0] ?? ''};\n`).join('');
    const test = (some: Model['cases']): string =>
      minunit(
        Object.fromEntries(
          some.map(([name, call]) => [name, `mu_assert("it gives a result", ${call} > 0);`]),
        ),
        '#include "api.h"',
      );
    const sources = [...groupBy(units, ({ file }) => file)].map(([file, some]) => [
      `src/${file}.c`,
      `#include "api.h"\n\n${some.map(({ text }) => text).join('\n\n')}\n`,
    ]);
    return {
      ...Object.fromEntries(sources),
      Makefile: `CFLAGS = -O${level} -w -Isrc\nall: $(patsubst %.c,%,$(wildcard tests/*.c))\ntests/%: tests/%.c\n\t$(CC) $(CFLAGS) $< src/*.c -o $@\n`,
      'src/api.h': PRELUDE + prototypes,
      'tests/minunit.h': MINUNIT_H,
      'tests/main_tests.c': test(cases),
      ...(extraTest && { 'tests/extra_tests.c': test([['test_extra', 'run_all(3) + lose_each()']]) }),
    };
  },

  refactors: {
    ...COMMON,
    'reformats the code': (model) => {
      for (const item of model.units)
        item.text = item.text.replace(/\) \{\n/g, ')\n{\n').replace(/ = (?=\w+\((?!.*@))/g, ' =\n      ');
    },
    'extracts the allocation': (model) => {
      const [allocation = ''] = /[mc]alloc\(.*\)/.exec(unit(model, 'lose_local').text) ?? [];
      edit(model, 'lose_local', allocation, 'make_room()');
      add(
        model,
        'store',
        `char *make_room(void) {\n  char *room = ${allocation};\n  room[0] = 0;\n  return room;\n}`,
      );
    },
    'inlines a function into its caller': (model) => {
      const body = /\{\n(.*)\n {2}return entry/s.exec(unit(model, 'lose_record').text)?.[1] ?? '';
      edit(model, 'run_all', /.*lose_record\(\);/, `${body}\n  all += entry->size;`);
      edit(model, 'lose_record', /\{\n.*\}/s, '{\n  return 1;\n}');
    },
    'puts a layer between the callers': (model) => {
      edit(model, 'run_all', 'lose_wrapped(size)', 'dispatch(size)');
      add(
        model,
        'store',
        'int dispatch(int size) {\n  if (size < 0) return 0;\n  return 1 + lose_wrapped(size);\n}',
      );
    },
    'allocates through the wrapper': (model) => edit(model, 'lose_each', 'malloc(16)', 'xmalloc(32)'),
    'mends one old leak': (model) => before(model, 'lose_file', '  close(descriptor);'),
  },

  defects: {
    'a second leak in a leaking function': {
      kind: 'leak-definite',
      plant: (model) => before(model, 'lose_local', `  char *spare = malloc(24);${HERE}\n  keep(spare);`),
    },
    'a leak that replaces one of its size': {
      kind: 'leak-definite',
      plant: (model) =>
        before(
          model,
          'lose_local',
          `  free(scratch);\n  char *other = ${/malloc\(\d+\)/.exec(unit(model, 'lose_local').text)?.[0] ?? ''};${HERE}\n  total += fill(other, 8);`,
        ),
    },
    'a new caller of the wrapper': {
      kind: 'leak-definite',
      plant: (model) => before(model, 'tidy_file', `  char *label = xmalloc(12);${HERE}\n  keep(label);`),
    },
    'more blocks from a known leak': {
      kind: 'leak-definite',
      plant: (model) => edit(model, 'lose_each', /n < 3(.*\n.*)/, `n < 5$1${HERE}`),
    },
    'a deleted free': {
      kind: 'leak-definite',
      plant: (model) => (
        edit(model, 'tidy_buffer', '  free(buffer);\n', ''),
        mark(model, 'tidy_buffer', 'char *buffer')
      ),
    },
    'an early return': {
      kind: 'leak-definite',
      plant: (model) => (
        edit(model, 'tidy_buffer', '  free(', '  if (size == 1) return 1;\n  free('),
        mark(model, 'tidy_buffer', 'char *buffer')
      ),
    },
    'an object never destroyed': {
      kind: 'leak-definite',
      plant: (model) => (
        edit(model, 'tidy_record', '  record_free(made);\n', ''),
        mark(model, 'tidy_record', '*made')
      ),
    },
    'an unclosed file': {
      kind: 'fd-leak',
      plant: (model) => (
        edit(model, 'tidy_file', '  fclose(file);\n', ''),
        mark(model, 'tidy_file', '*file')
      ),
    },
    'a write past a block': {
      kind: 'invalid-write',
      plant: (model) =>
        edit(model, 'tidy_buffer', /malloc\((\d+)\);/, `$&\n  ((volatile char *)buffer)[$1] = 1;${HERE}`),
    },
    'a use after free': {
      kind: 'invalid-read',
      plant: (model) =>
        before(model, 'tidy_buffer', `  if (((volatile char *)buffer)[2] == 7) puts("seven");${HERE}`),
    },
    'a double free': {
      kind: 'invalid-free',
      plant: (model) => before(model, 'tidy_buffer', `  keep(buffer);\n  free(buffer);${HERE}`),
    },
    'a branch on an uninitialised value': {
      kind: 'uninitialised',
      plant: (model) =>
        edit(model, 'tidy_buffer', '  free(', `  if (buffer[12] == 7) puts("seven");${HERE}\n  free(`),
    },
  },
};
