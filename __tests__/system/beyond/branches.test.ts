import { expect, it } from 'vitest';
import { project, type Checked, type Project } from '../../support/project.js';
import { c, crate, main } from '../../support/sources.js';

/** Exactly the lines that end in `// leaks` are marked. */
function expectMarks(repo: Project, file: string, { reach }: Checked) {
  const lines = repo.read(file).split('\n');
  const marked = [...reach.notRun, ...(reach.exitsNotTaken ?? [])].filter(({ risk }) => risk);
  expect(marked.map(({ to, risk }) => [to, risk]).sort()).toEqual(
    lines.flatMap((line, at) => (line.endsWith('// leaks') ? [[at + 1, 'leaves-holding']] : [])).sort(),
  );
}

const HELPERS = `struct doc { int size; char *text; };
static struct doc *load(int size) { struct doc *made = calloc(1, sizeof *made); made->size = size; made->text = strdup(""); return made; }
static void finish(struct doc *doc) { free(doc->text); free(doc); }
static int fetch(struct doc **doc) { *doc = load(1); return 0; }
static int null_device(void) { return open("/dev/null", O_RDONLY); }
static struct doc *last;`;

const inC = (body: string) =>
  project({
    Makefile: 'test_lib: test_lib.c lib.c\n\t$(CC) -g -O2 -o $@ $^\ncheck: test_lib\n\t./test_lib\n',
    'lib.c': c(`${HELPERS}\nint work(int size) {\n${body}\n}`),
    'test_lib.c': main('  work(1);', 'int work(int);'),
  });

it('marks the untested exits that would lose something, whatever its functions are called, and no others', async () => {
  const repo = inC('  return size;').edit(
    'lib.c',
    '  return size;',
    `  struct doc *doc = load(size), *other;
  if (!doc)
    return -1;
  if (doc->size == 2)
    return -2; // leaks
  if (size == 3) return -3; // leaks
  if (size == 4) {
    finish(doc);
    return -4;
  }
  if (size == 5) {
    free(doc);
    return -5; // leaks
  }
  if (size == 6)
    goto out;
  if (size == 7) {
    last = doc;
    return 7;
  }
  int status = fetch(&other);
  if (status != 0)
    goto out;
  finish(other);
  int device = null_device();
  if (size == 8)
    goto out; // leaks
  close(device);
out:
  finish(doc);
  return size;`,
  );
  const result = await repo.check();
  expectMarks(repo, 'lib.c', result);
  expect(result.reach.notRun[0].heldFrom).toBe(repo.at('lib.c', 'load(size)').line);
});

it('marks an old exit that would lose what the change acquires', async () => {
  const repo = inC('  keep(size);\n  if (size > 9)\n    return -1; // leaks\n  return size;')
    .edit('lib.c', '  keep(size);', '  struct doc *doc = load(size);\n$&')
    .edit('lib.c', '  return size;', '  finish(doc);\n$&');
  expectMarks(repo, 'lib.c', await repo.check());
});

it('tells a raw pointer from a box in Rust', async () => {
  const test = '#[test]\nfn works() {\n    assert_eq!(work(1), 1);\n}\n';
  const repo = project(crate(`pub fn work(size: usize) -> usize {\n    size\n}\n${test}`)).write({
    'src/lib.rs': `fn make(size: usize) -> *mut usize {
    Box::into_raw(Box::new(size))
}
pub fn work(size: usize) -> usize {
    let owned = Box::new(size);
    if size == 2 {
        return 0;
    }
    let raw = make(*owned);
    if size == 3 {
        return 0; // leaks
    }
    *unsafe { Box::from_raw(raw) }
}
${test}`,
  });
  expectMarks(repo, 'src/lib.rs', await repo.check());
});

it('no longer marks a removed release once a changed input has run its line and lost nothing', async () => {
  const repo = project({
    Makefile: 'test_lib: test_lib.c lib.c\n\t$(CC) -g -o $@ $^\ncheck: test_lib\n\t./test_lib\n',
    'lib.c': c(`int length(const char *text) {
  char *copy = NULL;
  if (!*text) {
    free(copy);
    return -1;
  }
  return strlen(text);
}`),
    'test_lib.c': main('  length("abc");', 'int length(const char *);'),
  }).edit('lib.c', '    free(copy);\n', '');
  const risksWith = async (...flags: string[]) =>
    (await repo.check(...flags)).reach.notRun.map(({ risk }) => risk);
  expect(await risksWith('--error-paths=none')).toEqual(['release-removed']);
  expect(await risksWith()).toEqual([undefined]);
});
