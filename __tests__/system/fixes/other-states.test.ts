// Each release here would pass the test beside it. The last cases get the form that is right in the other state too.
import { expect, it } from 'vitest';
import { expectFixes, inC, inCpp, makefile } from '../../support/marked-fixes.js';
import { project } from '../../support/project.js';
import { manifest } from '../../support/sources.js';

it('leaves alone a member of a union, a field that may be closed already, and an object that may be sliced', async () => {
  const { fresh } = await expectFixes(
    inCpp(
      `struct Cell { bool isText; union { long number; char *text; }; };
Cell *cell_of(const char *text);
void cell_free(Cell *cell);

struct Journal {
    Journal();
    ~Journal();
    void seal();
    int fd;
};

struct Shape { int sides = 0; };
struct Named : Shape { char name[32] = ""; };
struct Canvas {
    explicit Canvas(bool isNamed);
    ~Canvas();
    Shape *shape;
};
`,
      `#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <fcntl.h>
#include <unistd.h>

Cell *cell_of(const char *text) {
    Cell *cell = (Cell *)calloc(1, sizeof *cell);
    cell->isText = !atol(text);
    if (cell->isText) cell->text = strdup(text);
    else cell->number = atol(text);
    return cell;
}

void cell_free(Cell *cell) {
    free(cell);
}

Journal::Journal() : fd(open("/dev/null", O_RDONLY)) {}

Journal::~Journal() {
    puts("done");
}

void Journal::seal() {
    close(fd);
}

Canvas::Canvas(bool isNamed) : shape(isNamed ? new Named : new Shape) {}

Canvas::~Canvas() {
    puts("done");
}
`,
      `int main() {
    Cell *cell = cell_of("word");
    cell_free(cell);
    Journal journal;
    Canvas canvas(false);
}
`,
    ),
    '--error-paths=none',
  );
  expect(fresh).toHaveLength(3);
});

it('leaves alone what Rust has handed out or copied out', async () => {
  const { fresh } = await expectFixes({
    'Cargo.toml': manifest('sample'),
    '.gitignore': 'target\nCargo.lock\n',
    'src/lib.rs': `
pub struct Tally {
    total: *mut u64,
}

impl Tally {
    pub fn new() -> Tally {
        Tally { total: Box::into_raw(Box::new(0)) }
    }

    pub fn finish(self) -> Box<u64> {
        unsafe { Box::from_raw(self.total) }
    }
}

pub fn through_heap<T>(value: T) -> T {
    let cell = Box::into_raw(Box::new(value));
    let copy = unsafe { std::ptr::read(cell) };
    copy
}

#[test]
fn works() {
    assert!(!Tally::new().total.is_null());
    assert_eq!(through_heap(7), 7);
}
`,
  });
  expect(fresh).toHaveLength(2);
});

it('mends an assignment that may be to itself, a constructor that throws, and an erased entry', async () => {
  await expectFixes(
    inCpp(
      `#include <map>

struct Row {
    explicit Row(int size);
    Row(const Row &) = delete;
    Row &operator=(const Row &other);
    ~Row();
    int size;
    int *cells;
};

void drop_first(std::map<int, Row *> &rows);
void add_row(std::map<int, Row *> &rows);
`,
      `#include <stdexcept>

Row::Row(int size) : size(size), cells(new int[size]()) {
    if (size > 8) {
+        delete[] cells;
        throw std::length_error("too long");
    }
    if (size == 0) {
        delete[] cells;
        throw std::length_error("empty");
    }
}

Row &Row::operator=(const Row &other) {
    const int *from = other.cells;
    size = other.size;
+    int *old_cells = cells;
    cells = new int[size];
    for (int i = 0; i < size; i++) {
        cells[i] = from[i];
    }
+    delete[] old_cells;
    return *this;
}

Row::~Row() {
    delete[] cells;
}

void add_row(std::map<int, Row *> &rows) {
    rows[1] = new Row(1);
}

void drop_first(std::map<int, Row *> &rows) {
    auto first = rows.begin();
+    delete first->second;
    rows.erase(first);
}
`,
      `#include <stdexcept>

static void copies() {
    Row one(2);
    Row other(3);
    one = other;
}

static void refuses() {
    try {
        Row row(9);
    } catch (const std::length_error &) {
    }
}

int main() {
    copies();
    refuses();
    std::map<int, Row *> rows;
    add_row(rows);
    drop_first(rows);
}
`,
    ),
    '--error-paths=none',
  );
});

it('mends the product, and not the test, when a reference is kept too long', async () => {
  await expectFixes(
    {
      Makefile: makefile('cc -O1'),
      'src/lib.h': `struct value { long kind, count; };
struct slot { struct value *value; };
struct value *value_new(void);
void value_unref(struct value *), slot_set(struct slot *, struct value *);
`,
      'src/lib.c': `#include <stdlib.h>
#include "lib.h"

struct value *value_new(void) {
  struct value *value = calloc(1, sizeof *value);
  value->count = 1;
  return value;
}

void value_unref(struct value *value) {
  if (!value || --value->count > 0) return;
  free(value);
}

void slot_set(struct slot *slot, struct value *value) {
  value->count++;
+  struct value *old_value = slot->value;
  slot->value = value;
+  value_unref(old_value);
}
`,
      'tests/test_lib.c': `#include "lib.h"

int main(void) {
  struct slot slot = {0};
  struct value *one = value_new();
  struct value *other = value_new();
  slot_set(&slot, one);
  slot_set(&slot, other);
  value_unref(one);
  value_unref(other);
  value_unref(slot.value);
  return 0;
}
`,
    },
    '--error-paths=none',
  );
});

it('writes no index that only one run gave', async () => {
  const { fresh } = await expectFixes(
    {
      Makefile: makefile('cc -O1'),
      'src/lib.h': `struct queue { char **words; int count; };
void queue_add(struct queue *, const char *), queue_restart(struct queue *);
`,
      'src/lib.c': `#include <string.h>
#include "lib.h"

void queue_add(struct queue *queue, const char *word) {
  if (queue->count * sizeof(*queue->words) > 99) return;
  queue->words[queue->count++] = strdup(word);
}

void queue_restart(struct queue *queue) {
  queue->count = 0;
}
`,
      'tests/test_lib.c': `#include <stdlib.h>
#include "lib.h"

int main(void) {
  struct queue queue = {calloc(4, sizeof(char *)), 0};
  queue_add(&queue, "one");
  queue_restart(&queue);
  queue_add(&queue, "other");
  free(*queue.words);
  free(queue.words);
  return 0;
}
`,
    },
    '--error-paths=none',
  );
  expect(fresh).toHaveLength(1);
});

it.each([
  ['puts it back if nothing else about the field changed', '', true],
  [
    'leaves it out if the change lends the field too',
    'void tag_lend(struct tag *tag, char *text) { tag->name = text; }\n',
    false,
  ],
])('where the change removed a release that a flag guards, %s', async (_, added, isFixed) => {
  const release = '    free(tag->name);\n';
  const source = `#include <stdlib.h>
#include <string.h>
#include "lib.h"

struct tag *tag_new(const char *name) {
  struct tag *tag = calloc(1, sizeof *tag);
  tag->name = strdup(name);
  return tag;
}

void tag_free(struct tag *tag) {
  if (!tag->is_borrowed) {
${release}  }
  free(tag);
}

`;
  const repo = project({
    Makefile: makefile('cc -O1'),
    'src/lib.h':
      'struct tag { int is_borrowed; char *name; };\nstruct tag *tag_new(const char *);\nvoid tag_free(struct tag *);\n',
    'src/lib.c': source,
    'tests/test_lib.c': '#include "lib.h"\nint main(void) { tag_free(tag_new("a")); }\n',
  }).write({ 'src/lib.c': source.replace(release, '') + added });
  const { fresh } = await repo.check('--fixes');
  expect(fresh.map(({ fix }) => fix?.patch.includes(`+${release}`) ?? false)).toEqual([isFixed]);
});

it('names a block as the losing statement does, and not by another way that led to it in this run', async () => {
  await expectFixes(
    inC(
      'struct note { char *text; struct note *next; };\nvoid push(struct note **, const char *);',
      `
void push(struct note **first, const char *text) {
  struct note *note = malloc(sizeof *note);
  if (!note) return;
  *note = (struct note){strdup(text), *first};
  *first = note;
  struct note **last = first;
  while ((*last)->next) last = &(*last)->next;
  if (*last == note) return;
+  free((*last)->text);
  free(*last);
  *last = NULL;
}`,
      `int main(void) {
  struct note *first = NULL;
  push(&first, "a");
  push(&first, "b");
  free(first->text);
  free(first);
  return 0;
}`,
    ),
  );
});

it('leaves alone what a Rust method keeps only sometimes, and releases a field as `Drop` does', async () => {
  const { fresh } = await expectFixes({
    'Cargo.toml': manifest('sample'),
    'src/lib.rs': `
use std::alloc::{alloc_zeroed, dealloc, Layout};

pub struct Buffer {
    start: *mut u8,
    layout: Layout,
    pub waiting: Vec<*mut u32>,
}

fn allocate(size: usize) -> (*mut u8, Layout) {
    let layout = Layout::from_size_align(size, 8).unwrap();
    (unsafe { alloc_zeroed(layout) }, layout)
}

impl Buffer {
    pub fn new() -> Buffer {
        let (start, layout) = allocate(8);
        Buffer { start, layout, waiting: Vec::new() }
    }

    pub fn bytes(&self) -> &[u8] {
        unsafe { std::slice::from_raw_parts(self.start, self.layout.size()) }
    }

    pub fn grow(&mut self) {
        let (start, layout) = allocate(64);
+        unsafe { dealloc(self.start, self.layout) };
        self.start = start;
        self.layout = layout;
    }

    pub fn schedule(&mut self, is_late: bool) {
        let job = Box::into_raw(Box::new(1));
        self.dispatch(job, is_late);
    }

    fn dispatch(&mut self, job: *mut u32, is_late: bool) {
        if is_late {
            self.waiting.push(job);
        }
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        unsafe { dealloc(self.start, self.layout) };
    }
}
`,
    'tests/api.rs':
      '#[test]\nfn works() {\n    let mut buffer = sample::Buffer::new();\n    buffer.grow();\n    buffer.schedule(false);\n    assert_eq!(buffer.bytes().len(), 64);\n}\n',
  });
  expect(fresh.map(({ fix }) => fix !== undefined).sort()).toEqual([false, true]);
});

it('blocks a new caller that keeps a counted reference, and mends that caller', async () => {
  const files = (added: string, call: string) =>
    inC(
      `struct font { int references, size; long glyphs; };
struct cache { struct font *font; };
void cache_fill(struct cache *), cache_clear(struct cache *);
int size_of(struct cache *);`,
      `
void font_unref(struct font *font) {
  if (--font->references == 0) free(font);
}

struct font *font_of(struct cache *cache) {
  cache->font->references++;
  return cache->font;
}

void cache_fill(struct cache *cache) {
  cache->font = calloc(1, sizeof *cache->font);
  cache->font->references = 1;
}

void cache_clear(struct cache *cache) {
  font_unref(cache->font);
  cache->font = NULL;
}
${added}`,
      `int main(void) {\n  struct cache cache;\n  cache_fill(&cache);\n${call}  cache_clear(&cache);\n  return 0;\n}`,
    );
  const sizeOf =
    'int size_of(struct cache *cache) {\n  struct font *font = font_of(cache);\n  int size = font->size;\n  return size;\n}';
  const repo = project(files('', '')).write(files(sizeOf, '  assert(size_of(&cache) == 0);\n'));
  expect(await repo.memcheck('--fixes')).toMatchObject({
    code: 1,
    fresh: [{ fix: { patch: expect.stringContaining('+  font_unref(font);\n   return size;') } }],
  });
});

it('leaves alone a field that another path hands on', async () => {
  const { fresh } = await expectFixes(
    inC(
      'struct archive { char *comment; };\nvoid archive_open(struct archive *, int keeps_comment);',
      `
struct index { char *comment; };

void archive_open(struct archive *archive, int keeps_comment) {
  struct index *index = malloc(sizeof *index);
  index->comment = strdup("comment");
  if (keeps_comment) archive->comment = index->comment;
  free(index);
}`,
      'int main(void) {\n  struct archive archive = {0};\n  archive_open(&archive, 0);\n  return 0;\n}',
      'cc -O0 -Wall',
    ),
    '--error-paths=none',
  );
  expect(fresh).toHaveLength(1);
});
