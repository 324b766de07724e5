import { before, renderMakeProject } from './make-project.js';
import {
  add,
  addTested,
  COMMON,
  createModel,
  edit,
  HERE,
  editedDefect,
  unit,
  type Language,
} from './model.js';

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
    'Tree *tree_new(int depth) {\n  Tree *node = calloc(1, sizeof *node);\n  node->label = strdup("node");\n  if (depth > 0) {\n    node->left = tree_new(depth - 1);\n    node->right = tree_new(depth - 1);\n  }\n  return node;\n}',
    'void tree_free(Tree *node) {\n  if (!node) return;\n  tree_free(node->left);\n  tree_free(node->right);\n  free(node->label);\n  free(node);\n}',
    'int lose_tree(void) {\n  Tree *whole = tree_new(2);\n  keep(whole);\n  return whole->left != NULL;\n}',
    'int tidy_tree(void) {\n  Tree *tree = tree_new(3);\n  keep(tree);\n  tree_free(tree);\n  return 1;\n}',
    'int lose_rarely(void) {\n  char *rare = malloc(40);\n  return fill(rare, 40);\n}',
    'int run_all(int size) {\n  int all = lose_local(size);\n  all += lose_wrapped(size);\n  all += lose_record();\n  return all;\n}',
  ],
});

const PRELUDE = `${['fcntl', 'stdio', 'stdlib', 'string', 'unistd'].map((name) => `#include <${name}.h>\n`).join('')}
#define keep(p) __asm__ volatile("" : : "g"(p) : "memory")
typedef struct { char *name; int size; } Record;
typedef struct Tree { struct Tree *left, *right; char *label, *extra; } Tree;
`;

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
      'lose_tree()',
      'tidy_tree()',
    ];
    return createModel(level, random, calls, functions);
  },

  render: (model) => renderMakeProject(model, PRELUDE, 'c'),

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
    "gives a leaked tree's nodes another field": (model) => {
      edit(model, 'tree_new', '  if (depth', '  node->extra = malloc(6);\n$&');
      edit(model, 'tree_free', '  free(node);', '  free(node->extra);\n$&');
    },
    'deepens a leaked tree': (model) => edit(model, 'lose_tree', 'tree_new(2)', 'tree_new(4)'),
    'adds a function that calls an old leak, with its test': (model) =>
      addTested(
        model,
        'int summary(void) {\n  Record *brief = record_new("brief");\n  record_free(brief);\n  return 1 + lose_file() + lose_tree();\n}',
      ),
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
    'a deleted free': editedDefect(
      'leak-definite',
      ['tidy_buffer', '  free(buffer);\n', ''],
      ['tidy_buffer', 'char *buffer'],
    ),
    'an early return': editedDefect(
      'leak-definite',
      ['tidy_buffer', '  free(', '  if (size == 1) return 1;\n  free('],
      ['tidy_buffer', 'char *buffer'],
    ),
    'an object never destroyed': editedDefect(
      'leak-definite',
      ['tidy_record', '  record_free(made);\n', ''],
      ['tidy_record', '*made'],
    ),
    'a subtree that is cut off': editedDefect(
      'leak-definite',
      ['tidy_tree', '  tree_free', '  tree->left = NULL;\n$&'],
      ['tree_new', 'calloc'],
    ),
    'a destructor that skips a field': editedDefect(
      'leak-definite',
      ['tree_free', '  free(node->label);\n', ''],
      ['tree_new', 'node->label'],
    ),
    'a new function that leaks on its error path, with its test': {
      kind: 'leak-definite',
      plant: (model) =>
        addTested(
          model,
          `int parse_name(void) {\n  Record *parsed = record_new("!");${HERE}\n  keep(parsed);\n  if (parsed->name[0] == '!')\n    return 2;\n  record_free(parsed);\n  return 1;\n}`,
        ),
    },
    'a new test that forgets to free': {
      kind: 'leak-definite',
      plant: (model) => model.cases.push(['test_careless', `record_new("careless")->size${HERE}`]),
    },
    'an unclosed file': editedDefect(
      'fd-leak',
      ['tidy_file', '  fclose(file);\n', ''],
      ['tidy_file', '*file'],
    ),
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
