import { expect, it } from 'vitest';
import { expectFixes, inC, makefile } from '../../support/marked-fixes.js';

it('releases what an exit skips, as the function does elsewhere', async () => {
  const { fresh } = await expectFixes(
    inC(
      'int port_of(const char *); int first_byte(const char *); int lines_in(const char *); size_t widest(const char **); long tail_of(const char *);',
      `
int port_of(const char *address) {
  char *copy = strdup(address);
  if (!copy) return -2;
  char *colon = strchr(copy, ':');
-  if (colon == copy) return -1; /* no host */
+  if (colon == copy) {
+    free(copy);
+    return -1; /* no host */
+  }
  if (strlen(copy) > 80) {
    free(copy);
    return -3;
  }
  int port = colon ? atoi(colon + 1) : 80;
  free(copy);
  return port;
}

int first_byte(const char *path) {
  unsigned char byte;
  int fd = open(path, O_RDONLY);
  if (fd < 0) return -1;
  if (read(fd, &byte, 1) != 1) {
+    close(fd);
    return -2;
  }
  close(fd);
  return byte;
}

int lines_in(const char *path) {
  int status = -1;
  char *line = NULL;
  FILE *file = fopen(path, "r");
  if (!file) goto done;
  line = malloc(80);
  if (!line) goto done;
  if (!fgets(line, 80, file)) {
-    return 0;
+    status = 0;
+    goto done;
  }
  status = 1;
done:
  free(line);
  if (file) fclose(file);
  return status;
}

size_t widest(const char **words) {
  size_t most = 0;
  for (; *words; words++) {
    char *word = strdup(*words);
    if (!word) return 0;
    if (word[strspn(word, " ")] == '#') {
+      free(word);
      continue;
    }
    if (strcspn(word, " ") > most) most = strcspn(word, " ");
    free(word);
  }
  return most;
}

long tail_of(const char *text) {
  char *copy = strdup(text);
  if (!copy) return 0;
  char *dot = strrchr(copy, '.');
-  return dot ? atol(dot + 1) : 0;
+  long result = dot ? atol(dot + 1) : 0;
+  free(copy);
+  return result;
}`,
      `int main(void) {
  assert(port_of("a:8") == 8 && port_of(":8") == -1);
  assert(first_byte("/dev/zero") == 0 && first_byte("/dev/null") == -2);
  assert(lines_in("/dev/null") == 0 && lines_in("Makefile") == 1);
  assert(widest((const char *[]){"one", "#two", "three", NULL}) == 5);
  assert(tail_of("1.25") == 25);
  return 0;
}`,
    ),
  );
  expect(fresh.find((finding) => finding.function === 'port_of').fix).toMatchObject({
    provenBy: ['tests/test_lib'],
    failedCalls: 1,
    notRun: [
      { file: 'src/lib.c', from: 10, to: 10 },
      { file: 'src/lib.c', from: 14, to: 15 },
    ],
  });
});

it("mends destructors and setters with the project's own functions", async () => {
  await expectFixes(
    inC(
      `struct tag { char *name; };
struct doc { char *title, *author; struct tag *tag; char **lines; size_t count; FILE *log; };
struct range { int *cells; char *label; };
struct doc *doc_new(void); void doc_free(struct doc *); void doc_title(struct doc *, const char *); void doc_add(struct doc *, const char *);
struct tag *tag_new(const char *); void tag_free(struct tag *); void range_init(struct range *); void range_clear(struct range *);`,
      `
struct tag *tag_new(const char *name) {
  struct tag *tag = malloc(sizeof *tag);
  if (tag) tag->name = strdup(name);
  return tag;
}

void tag_free(struct tag *tag) {
  if (!tag) return;
  free(tag->name);
  free(tag);
}

struct doc *doc_new(void) {
  struct doc *doc = calloc(1, sizeof *doc);
  if (!doc) return NULL;
  doc->tag = tag_new("new");
  doc->lines = calloc(8, sizeof *doc->lines);
  doc->log = fopen("/dev/null", "w");
  return doc;
}

void doc_add(struct doc *doc, const char *line) { doc->lines[doc->count++] = strdup(line); }

void doc_title(struct doc *doc, const char *title) {
+  char *old_title = doc->title;
  doc->title = strdup(title);
+  free(old_title);
}

void doc_free(struct doc *doc) {
  free(doc->title);
+  for (size_t i = 0; i < doc->count; i++) free(doc->lines[i]);
  free(doc->lines);
+  tag_free(doc->tag);
+  if (doc->log) fclose(doc->log);
  free(doc);
}

void range_init(struct range *range) {
  range->cells = calloc(4, sizeof *range->cells);
  range->label = strdup("range");
}

void range_clear(struct range *range) {
  free(range->cells);
+  free(range->label);
+  range->label = NULL;
}`,
      `int main(void) {
  struct doc *doc = doc_new();
  doc_title(doc, "one");
  doc_title(doc, "two");
  doc_add(doc, "first");
  doc_add(doc, "second");
  doc_free(doc);
  struct range range;
  range_init(&range);
  range_clear(&range);
  return 0;
}`,
    ),
  );
});

it('mends what only a failed call shows', async () => {
  const { fresh } = await expectFixes(
    inC(
      `struct pair { char *key; }; struct vec { int *items; size_t size, room; };
struct pair *pair_new(const char *); void pair_free(struct pair *); int vec_push(struct vec *, int); char *twice(const char *);`,
      `
struct pair *pair_new(const char *key) {
  struct pair *pair = malloc(sizeof *pair);
  if (!pair) return NULL;
  pair->key = strdup(key);
-  if (!pair->key) return NULL;
+  if (!pair->key) {
+    free(pair);
+    return NULL;
+  }
  return pair;
}

void pair_free(struct pair *pair) {
  free(pair->key);
  free(pair);
}

int vec_push(struct vec *vec, int item) {
  if (vec->size == vec->room) {
+    size_t old_room = vec->room;
    vec->room = vec->room * 2 + 1;
-    vec->items = realloc(vec->items, vec->room * sizeof *vec->items);
-    if (!vec->items) return -1;
+    int *new_items = realloc(vec->items, vec->room * sizeof *vec->items);
+    if (!new_items) {
+      vec->room = old_room;
+      return -1;
+    }
+    vec->items = new_items;
  }
  vec->items[vec->size++] = item;
  return 0;
}

char *twice(const char *text) {
  char *both = strdup(text);
  if (!both) return NULL;
-  both = realloc(both, 2 * strlen(text) + 1);
-  if (both == NULL) return NULL;
+  char *new_both = realloc(both, 2 * strlen(text) + 1);
+  if (new_both == NULL) {
+    free(both);
+    return NULL;
+  }
+  both = new_both;
  return strcat(both, text);
}`,
      `int main(void) {
  struct vec vec = {0};
  for (int n = 0; n < 4; n++) assert(vec_push(&vec, n) == 0);
  free(vec.items);
  pair_free(pair_new("key"));
  free(twice("text"));
  return 0;
}`,
    ),
    '--error-paths=allocations',
  );
  expect(fresh.map(({ fix }) => fix.failedCalls > 0)).toEqual([true, true, true]);
});

it('mends a test that forgets, and leaves its assertions as they were', async () => {
  await expectFixes(
    inC(
      'struct queue; struct queue *queue_new(void); char *queue_text(const struct queue *); void queue_delete(struct queue *);',
      `
struct queue { int *items; };
struct queue *queue_new(void) { return calloc(1, sizeof(struct queue)); }
char *queue_text(const struct queue *queue) { return strdup(queue->items ? "some" : "empty"); }
void queue_delete(struct queue *queue) {
  free(queue->items);
  free(queue);
}`,
      `static void test_text(void) {
  struct queue *queue = queue_new();
-  assert(!strcmp(queue_text(queue), "empty"));
+  char *text_result = queue_text(queue);
+  assert(!strcmp(text_result, "empty"));
+  free(text_result);
+  queue_delete(queue);
  queue = queue_new();
  assert(queue);
+  queue_delete(queue);
}

int main(void) {
  test_text();
  return 0;
}`,
    ),
  );
});

it('writes tabs, braces on their own lines, CRLF and C89 where the file has them', async () => {
  const crlf = (text: string) => text.replace(/^\n/, '').replaceAll('\n', '\r\n');
  await expectFixes({
    Makefile: makefile('cc -std=c89 -pedantic -Wall -Werror'),
    'src/lib.c': crlf(`
#include <fcntl.h>
#include <stdlib.h>
+#include <unistd.h>

int can_read(const char *path)
{
\tint fd = open (path, O_RDONLY);
\tif (fd < 0)
\t{
\t\treturn 0;
\t}
+\tclose (fd);
\treturn 1;
}

int square(int side)
{
\tint *cells = calloc (2, sizeof *cells);
\tif (cells == NULL)
\t\treturn -1;
\tcells[0] = side;
\tif (side < 0)
+\t{
+\t\tfree (cells);
\t\treturn 0;
+\t}
-\treturn cells[0] * side;
+\t{
+\t\tint result = cells[0] * side;
+\t\tfree (cells);
+\t\treturn result;
+\t}
}
`),
    'tests/test_lib.c':
      'int can_read(const char *), square(int);\nint main(void) { return !can_read("/dev/null") || square(-1) || square(2) != 4; }\n',
  });
});

it('offers nothing that is wrong on a path which no test takes', async () => {
  const { fresh } = await expectFixes(
    inC(
      `struct opt { char *name; }; struct list { void *first; };
struct opt *opt_builtin(void), *opt_named(const char *); void opt_free(struct opt *);
int remember(struct list *, const char *, int keeps); int width(const char *); void list_free(struct list *); struct list *list_of(void *);`,
      `
struct opt *opt_builtin(void) {
  struct opt *opt = calloc(1, sizeof *opt);
  opt->name = "help";
  return opt;
}

struct opt *opt_named(const char *name) {
  struct opt *opt = calloc(1, sizeof *opt);
  opt->name = strdup(name);
  return opt;
}

void opt_free(struct opt *opt) { free(opt); }

int remember(struct list *list, const char *text, int keeps) {
  char *copy = strdup(text);
  puts(copy);
  if (list && keeps) list->first = copy;
  return 0;
}

int width(const char *text) {
  char small[4], *room = small;
  if (strlen(text) >= sizeof small) room = malloc(strlen(text) + 1);
  strcpy(room, text);
  return puts(room);
}

struct list *list_of(void *first) {
  struct list *list = malloc(sizeof *list);
  list->first = first;
  return list;
}

void list_free(struct list *list) { free(list); }`,
      `int main(void) {
  struct list list = {0};
  opt_free(opt_named("name"));
  remember(&list, "text", 0);
  width("long enough");
  list_free(list_of(malloc(8)));
  return 0;
}`,
    ),
    '--error-paths=none',
  );
  expect(fresh).toHaveLength(4);
});

it('gives back a counted reference, and mends the function that was to release its argument', async () => {
  await expectFixes(
    inC(
      `struct value { long kind, count; struct value *first; }; struct job { char *name; int done; };
struct value *value_new(void), *value_pair(void); void value_set(struct value *, struct value *), value_unref(struct value *);
struct job *job_new(int); int job_finish(struct job *); void set_locale(const char *);`,
      `
struct value *value_new(void) {
  struct value *value = calloc(1, sizeof *value);
  if (value) value->count = 1;
  return value;
}

void value_unref(struct value *value) {
  if (!value || --value->count > 0) return;
  value_unref(value->first);
  free(value);
}

void value_set(struct value *parent, struct value *child) {
  if (child) child->count++;
  parent->first = child;
}

struct value *value_pair(void) {
  struct value *pair = value_new();
  if (!pair) return NULL;
  struct value *child = value_new();
  value_set(pair, child);
+  value_unref(child);
  return pair;
}

struct job *job_new(int done) {
  struct job *job = calloc(1, sizeof *job);
  if (job) job->done = done;
  return job;
}

int job_finish(struct job *job) {
  if (job->done) {
+    free(job);
    return 1;
  }
  puts("finished");
  free(job);
  return 0;
}

char *locale;
void set_locale(const char *name) {
+  char *old_locale = locale;
  locale = strdup(name);
+  free(old_locale);
}`,
      `int main(void) {
  value_unref(value_pair());
  struct value *list = value_new();
-  value_set(list, value_new());
+  struct value *new_result2 = value_new();
+  value_set(list, new_result2);
+  value_unref(new_result2);
  value_unref(list);
  struct job *job = job_new(1);
  assert(job_finish(job) == 1);
  set_locale("C");
  set_locale("POSIX");
  return 0;
}`,
    ),
  );
});

it('mends an object inside another, an argument that was copied, and what was not stored', async () => {
  await expectFixes(
    inC(
      `struct link { struct link *next; }; struct chain { struct link *first; }; struct book { struct chain read, unread; };
struct text { char *bytes; };
struct book *book_new(void); void book_free(struct book *);
void text_init(struct text *), text_show(struct text *); void shorten(const char *, char **);`,
      `
static void chain_clear(struct chain *chain) {
  for (struct link **at = &chain->first, *link; (link = *at); free(link)) *at = link->next;
}

struct book *book_new(void) {
  static struct book empty;
  struct book *book = malloc(sizeof *book);
  if (!book) return NULL;
  *book = empty;
  book->read.first = calloc(1, sizeof(struct link));
  book->unread.first = calloc(1, sizeof(struct link));
  return book;
}

void book_free(struct book *book) {
  chain_clear(&book->read);
+  chain_clear(&book->unread);
  free(book);
}

void text_init(struct text *text) {
  text->bytes = calloc(1, 4);
}

static char *take(struct text *text) {
  char *bytes = text->bytes;
  text->bytes = NULL;
  return bytes;
}

static void show(const char *bytes) {
  puts(bytes);
}

void text_show(struct text *text) {
-  show(take(text));
+  char *take_result = take(text);
+  show(take_result);
+  free(take_result);
}

void shorten(const char *name, char **result) {
  char *whole = strdup(name);
  if (!whole) return;
  *result = strndup(whole, 2);
  if (!*result) {
    *result = whole;
  }
+  if (*result != whole) free(whole);
}`,
      `int main(void) {
  book_free(book_new());
  struct text text;
  text_init(&text);
  text_show(&text);
  char *name = NULL;
  shorten("long", &name);
  free(name);
  return 0;
}`,
    ),
  );
});

it('finds and mends a field that a failed realloc overwrites, though an earlier call made its block', async () => {
  await expectFixes(
    inC(
      'struct text { char *bytes; }; void text_init(struct text *); int text_grow(struct text *);',
      `
void text_init(struct text *text) {
  text->bytes = calloc(1, 4);
}

int text_grow(struct text *text) {
-  text->bytes = realloc(text->bytes, 64);
-  if (!text->bytes) return -1;
+  char *new_bytes = realloc(text->bytes, 64);
+  if (!new_bytes) return -1;
+  text->bytes = new_bytes;
  return 0;
}`,
      `int main(void) {
  struct text text;
  text_init(&text);
  assert(text_grow(&text) == 0);
  free(text.bytes);
  return 0;
}`,
    ),
    '--error-paths=allocations',
  );
});
