import { before, renderMakeProject } from './make-project.js';
import { add, addTested, COMMON, createModel, edit, HERE, editedDefect, type Language } from './model.js';

const functions = (size: number): Record<string, string[]> => ({
  memory: [
    'int fill(char *buffer, int size) {\n  memset(buffer, 1, size);\n  keep(buffer);\n  return buffer[size - 1];\n}',
  ],
  store: [
    'Node::Node(int depth) {\n  label = new char[12];\n  if (depth > 0) {\n    left = new Node(depth - 1);\n    right = new Node(depth - 1);\n  }\n}',
    'Node::~Node() {\n  delete left;\n  delete right;\n  delete[] label;\n}',
    'Record *record_new(int size) {\n  Owner<Record> held(new Record);\n  held.pointer->size = size;\n  return held.release();\n}',
    'int checked(int size) {\n  if (size > 8) throw size;\n  return size;\n}',
    `int lose_local(int size) {\n  char *scratch = new char[${size}];\n  int total = fill(scratch, 8);\n  return total + size;\n}`,
    'int lose_wrapped(int size) {\n  Record *header = record_new(size);\n  keep(header);\n  return header->size;\n}',
    'int lose_record(void) {\n  Node *entry = new Node(2);\n  keep(entry);\n  return entry->left != nullptr;\n}',
    'int lose_each(void) {\n  int sum = 0;\n  for (int n = 0; n < 3; n++) {\n    char *item = new char[16];\n    sum += fill(item, 16);\n  }\n  return sum;\n}',
    'int lose_rarely(void) {\n  char *rare = new char[40];\n  return fill(rare, 40);\n}',
    `int tidy_buffer(int size) {\n  char *buffer = new char[${size}];\n  int result = fill(buffer, 8);\n  delete[] buffer;\n  return result + size;\n}`,
    'int try_buffer(void) {\n  try {\n    return tidy_buffer(9);\n  } catch (int) {\n    return 1;\n  }\n}',
    'int tidy_record(void) {\n  Owner<Record> made(record_new(1));\n  keep(made.pointer);\n  return made.pointer->size;\n}',
    'int tidy_tree(void) {\n  Node *tree = new Node(3);\n  keep(tree);\n  delete tree;\n  return 1;\n}',
    'int run_all(int size) {\n  int all = lose_local(size);\n  all += lose_wrapped(size);\n  all += lose_record();\n  return all;\n}',
  ],
});

const PRELUDE = `#include <stdio.h>
#include <string.h>

#define keep(p) __asm__ volatile("" : : "g"(p) : "memory")
struct Record { int size; };
struct Node {
  Node *left = nullptr, *right = nullptr;
  char *label, *extra = nullptr;
  explicit Node(int depth);
  ~Node();
};
template <class T> struct Owner {
  T *pointer;
  explicit Owner(T *given) : pointer(given) {}
  ~Owner() { delete pointer; }
  T *release() { T *given = pointer; pointer = nullptr; return given; }
};
`;

export const cpp: Language = {
  name: 'C++',
  create(level, random) {
    const model = createModel(
      level,
      random,
      ['run_all(1)', 'lose_each()', 'try_buffer()', 'tidy_record()', 'tidy_tree()'],
      functions,
    );
    for (const item of model.units) if (item.text.startsWith('Node::~')) item.name = '~Node';
    return model;
  },
  render: (model) => renderMakeProject(model, PRELUDE, 'cpp'),

  refactors: {
    ...COMMON,
    'moves an allocation to the initialiser list': (model) =>
      edit(model, 'Node', /\) \{\n {2}label(.*) = (new char\[12\]);/, ')\n    : label$1($2) {'),
    'turns a loop into a lambda': (model) =>
      edit(
        model,
        'lose_each',
        /for \((.*)\) \{\n(.*\n.*\n) {2}\}/,
        'auto visit = [&] {\n$2  };\n  for ($1) visit();',
      ),
    'extracts the allocation': (model) => {
      edit(model, 'lose_local', /new char\[\d+\]/, 'make_room()');
      add(
        model,
        'store',
        'char *make_room(void) {\n  char *room = new char[64];\n  room[0] = 0;\n  return room;\n}',
      );
    },
    "gives a leaked tree's nodes another field": (model) => {
      edit(model, 'Node', '  if (depth', '  extra = new char[6];\n$&');
      edit(model, '~Node', '  delete left;', '  delete[] extra;\n$&');
    },
    'adds a function that calls an old leak, with its test': (model) =>
      addTested(
        model,
        'int summary(void) {\n  Owner<Record> brief(record_new(2));\n  return brief.pointer->size + lose_record();\n}',
      ),
    'mends one old leak': (model) =>
      edit(model, 'lose_wrapped', '  return header->size;', '  delete header;\n  return size;'),
  },

  defects: {
    'a second leak in a leaking function': {
      kind: 'leak-definite',
      plant: (model) => before(model, 'lose_local', `  long *spare = new long(3);${HERE}\n  keep(spare);`),
    },
    'a leak that replaces a mended one': {
      kind: 'leak-definite',
      plant: (model) =>
        before(
          model,
          'lose_local',
          `  delete[] scratch;\n  long *other = new long(3);${HERE}\n  keep(other);`,
        ),
    },
    'more blocks from a known leak': {
      kind: 'leak-definite',
      plant: (model) => edit(model, 'lose_each', /n < 3(.*\n.*)/, `n < 5$1${HERE}`),
    },
    'an exception that skips a delete': editedDefect(
      'leak-definite',
      ['tidy_buffer', '  delete[]', '  result += checked(size);\n$&'],
      ['tidy_buffer', 'char *buffer'],
    ),
    'a destructor that skips a field': editedDefect(
      'leak-definite',
      ['~Node', '  delete[] label;\n', ''],
      ['Node', 'label'],
    ),
    'a tree that is never deleted': editedDefect(
      'leak-definite',
      ['tidy_tree', '  delete tree;\n', ''],
      ['tidy_tree', '*tree'],
    ),
    'a new function that drops a tree, with its test': {
      kind: 'leak-definite',
      plant: (model) =>
        addTested(
          model,
          `int peek(void) {\n  Node *peeked = new Node(1);${HERE}\n  keep(peeked);\n  return 1;\n}`,
        ),
    },
    'a new test that forgets to delete': {
      kind: 'leak-definite',
      plant: (model) => model.cases.push(['test_careless', `record_new(7)->size${HERE}`]),
    },
    'a use after delete': {
      kind: 'invalid-read',
      plant: (model) =>
        before(model, 'tidy_buffer', `  if (((volatile char *)buffer)[2] == 7) puts("seven");${HERE}`),
    },
  },
};
