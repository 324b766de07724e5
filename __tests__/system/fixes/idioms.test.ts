// Ways of writing that are common in real projects.
import { expect, it } from 'vitest';
import { expectFixes, inC, inCpp } from '../../support/marked-fixes.js';

it('keeps the start of a block whose pointer moves, even where no test moves it', async () => {
  await expectFixes(
    inC(
      'size_t trimmed(const char *); int fields_in(const char *);',
      `
size_t trimmed(const char *text) {
  char *copy = strdup(text);
+  char *copy_start = copy;
  if (!copy) return 0;
  while (*copy == ' ') copy++;
  size_t length = strcspn(copy, "#");
+  free(copy_start);
  return length;
}

int fields_in(const char *text) {
  int count = 0;
  char *rest = strdup(text);
+  char *rest_start = rest;
  while (strsep(&rest, ",")) count++;
+  free(rest_start);
  return count;
}`,
      'int main(void) {\n  assert(trimmed("ab#c") == 2 && fields_in("a,b") == 2);\n  return 0;\n}',
    ),
  );
});

it('opens up a macro that returns, and empties first what a failed call may leave unset', async () => {
  await expectFixes(
    inC(
      'int digits_in(const char *); int word_size(const char *);',
      `
#define TRY(call) \\
  do { \\
    if ((call) < 0) return -1; \\
  } while (0)

static int check(const char *text) {
  return *text == '?' ? -1 : 0;
}

int digits_in(const char *text) {
  char *copy = strdup(text);
  if (!copy) return -2;
-  TRY(check(copy));
+  if (check(copy) < 0) {
+    free(copy);
+    return -1;
+  }
  int count = strspn(copy, "0123456789");
  free(copy);
  return count;
}

static int read_word(const char *text, char **word) {
  if (!*text) return -1;
  *word = strdup(text);
  return *word ? check(*word) : -1;
}

int word_size(const char *text) {
-  char *word;
+  char *word = NULL;
  if (read_word(text, &word) < 0) {
+    free(word);
    return -1;
  }
  int size = strcspn(word, " ");
  free(word);
  return size;
}`,
      'int main(void) {\n  assert(digits_in("?") == -1 && digits_in("12") == 2 && word_size("?") == -1);\n  return 0;\n}',
    ),
  );
});

it('gives a block back to the allocator that it came from, or offers nothing', async () => {
  const { fresh } = await expectFixes(
    inC(
      `struct heap { void *(*alloc)(struct heap *, size_t); void (*free)(struct heap *, void *); };
extern struct heap standard;
int sum_of(struct heap *, int count);
int mean_of(int count);`,
      `
static void *from_malloc(struct heap *heap, size_t size) {
  (void)heap;
  return calloc(1, size);
}

static void to_malloc(struct heap *heap, void *block) {
  (void)heap;
  free(block);
}

struct heap standard = {from_malloc, to_malloc};
void *(*resize)(void *, size_t);

int largest(struct heap *from, int *values) {
  int value = values[0];
  from->free(from, values);
  return value;
}

int sum_of(struct heap *from, int count) {
  int *values = from->alloc(from, count * sizeof *values);
  if (!values) return -1;
  int sum = values[count - 1];
+  from->free(from, values);
  return sum;
}

static void *by_default(void *block, size_t size) {
  return realloc(block, size);
}

int mean_of(int count) {
  if (!resize) resize = by_default;
  int *values = resize(NULL, count * sizeof *values);
  return values ? count : -1;
}`,
      'int main(void) {\n  assert(sum_of(&standard, 2) == 0 && mean_of(2) == 2);\n  return 0;\n}',
      'cc -O0 -Wall -Wextra',
    ),
  );
  expect(fresh.map(({ fix }) => fix !== undefined).sort()).toEqual([false, true]);
});

it('releases an entry where it is unlinked, and what a callee would have taken had it worked', async () => {
  await expectFixes(
    inC(
      `struct job { struct job *next; int is_done; };
struct entry { char *name; };
struct table { char **names; int count; };
struct job *job_before(struct job *next, int is_done);
void sweep(struct job *head);
void define(struct table *, const char *name);`,
      `
struct job *job_before(struct job *next, int is_done) {
  struct job *job = malloc(sizeof *job);
  if (job) *job = (struct job){next, is_done};
  return job;
}

void sweep(struct job *before) {
  while (before->next) {
    struct job *job = before->next;
    if (job->is_done) {
      before->next = job->next;
+      free(job);
    } else {
      before = job;
    }
  }
}

static int add(struct table *table, const struct entry *entry) {
  char **names = realloc(table->names, (table->count + 1) * sizeof *names);
  if (!names) return 1;
  table->names = names;
  names[table->count++] = entry->name;
  return 0;
}

void define(struct table *table, const char *name) {
  struct entry entry = {strdup(name)};
  if (!entry.name) return;
-  add(table, &entry);
+  if (add(table, &entry) != 0) free(entry.name);
}`,
      `int main(void) {
  struct job last = {0}, head = {job_before(&last, 1), 0};
  sweep(&head);
  struct table table = {0};
  define(&table, "a");
  free(table.names[0]);
  free(table.names);
  return 0;
}`,
    ),
    '--error-paths=allocations',
  );
});

it("calls an object's own clean-up before a loop sets it up again, and never inside another loop", async () => {
  const { fresh } = await expectFixes(
    inC(
      `struct reader { struct { char *start, *next; } buffer; };
void reader_init(struct reader *); void reader_delete(struct reader *); char *label(void);`,
      `
#define BUFFER_DEL(owner, buffer) (free((buffer).start), (buffer).start = NULL)

void reader_init(struct reader *reader) {
  memset(reader, 0, sizeof *reader);
  reader->buffer.next = reader->buffer.start = malloc(8);
}

void reader_delete(struct reader *reader) {
  BUFFER_DEL(reader, reader->buffer);
}

char *label(void) {
  return strdup("label");
}`,
      `static void reads(void) {
  struct reader reader;
  for (int round = 0; round < 2; round++) {
    for (int step = 0;; step++) {
      reader_init(&reader);
      if (step == 1) {
+        reader_delete(&reader);
        break;
      }
      reader_delete(&reader);
    }
  }
}

static void labels(void) {
  char *text = label();
  assert(text);
  for (int round = 0; round < 2; round++) {
    switch (round) {
    case 1:
      puts("last");
      break;
    }
  }
+  free(text);
}

int main(void) {
  reads();
  labels();
  return 0;
}`,
    ),
  );
  expect(fresh.filter(({ fix }) => !fix)).toEqual([]);
});

it('mends a class behind a typedef, a constructor whose callee throws, and a test that a string names', async () => {
  await expectFixes(
    inCpp(
      `template <typename Item> struct BasicPool {
    BasicPool() : items(new Item[4]) {}
    BasicPool(const BasicPool &) = delete;
    ~BasicPool() {
+        delete[] items;
    }
    Item *items;
};
typedef BasicPool<int> Pool;

struct Query {
    explicit Query(const char *text);
    Query(const Query &) = delete;
    ~Query();
    void compile(const char *text);
    int *steps;
};
int *count();

struct Link {
    Link *next;
    ~Link() { delete next; }
};
Link *chain(int length);
`,
      `
Query::Query(const char *text) : steps(nullptr) {
-    compile(text);
+    try {
+        compile(text);
+    } catch (...) {
+        delete[] steps;
+        throw;
+    }
}

Query::~Query() {
    delete[] steps;
}

void Query::compile(const char *text) {
    steps = new int[4];
    if (!*text) throw 1;
}

int *count() {
    return new int(1);
}

Link *chain(int length) {
    Link *link = new Link{nullptr};
    while (length-- > 2) link = new Link{link};
    if (length < 0) {
+        delete link;
        return nullptr;
    }
    return link;
}
`,
      `#include <cstdio>
#define TEST_CASE(name) static void first()

TEST_CASE("counts") {
    int *number(count());
    std::printf("%d", *number);
+    delete number;
}

int main() {
    first();
    delete chain(0);
    Pool pool;
    std::printf("%p%s", static_cast<void *>(pool.items), "");
    try {
        Query query("");
    } catch (int) {
        std::puts("refused");
    }
}
`,
    ),
  );
});
