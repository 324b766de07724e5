// Where a block was lost, measured with the real compilers.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { c, main } from '../../support/sources.js';

const lostAt = (repo, file: string, text: string, rest = {}) => ({
  lostIn: expect.objectContaining({ ...repo.at(file, text), ...rest }),
});

describe.each(['gcc', 'clang'])('with %s', (compiler) => {
  const makefile = (ending: string) => {
    const program = ending === 'c' ? compiler : { gcc: 'g++', clang: 'clang++' }[compiler];
    return `test_a: test_a.${ending}\n\t${program} -O2 -w $< lib.${ending} -o $@\n`;
  };

  it('names the return, the destructor and the overwriting function, at -O2', async () => {
    const repo = project({
      Makefile: makefile('c'),
      'lib.c': c(`char *make(void) {
  return malloc(8);
}
double parse(int mode) {
  char *copy = make(); /* parse */
  keep(copy);
  if (mode == 1)
    return 1.5;
  free(copy);
  return 2.5;
}
void scan(int depth) {
  char *work = malloc(16);
  keep(work);
  while (depth--) {
    if (depth == 2) {
      puts("two");
      return; /* scan */
    }
  }
  free(work);
}
char **box_new(void) {
  char **box = malloc(sizeof *box);
  *box = malloc(32);
  return box;
}
static void xfree(void *block) { free(block); }
void box_free(char **box) {
  keep(box);
  xfree(box);
}
void replace(void) {
  char *name = malloc(64);
  keep(name);
  name = NULL;
  free(make());
}`),
      'test_a.c': main(
        '  scan(5);\n  box_free(box_new());\n  replace();\n  if (parse(1) != 1.5) return 1;',
        'double parse(int); void scan(int), box_free(char **), replace(void); char **box_new(void);',
      ),
    });
    expect((await repo.memcheck('--base=none')).findings).toMatchObject([
      // clang keeps a copy of the pointer in the frame until the function returns.
      compiler === 'gcc'
        ? lostAt(repo, 'lib.c', 'name = NULL', { function: 'replace', moment: 'overwrite' })
        : { lostIn: { function: 'replace' } },
      lostAt(repo, 'lib.c', '  xfree(box)', { function: 'box_free' }),
      lostAt(repo, 'lib.c', '/* scan */', { function: 'scan', moment: 'return' }),
      lostAt(repo, 'lib.c', 'return 1.5', { function: 'parse', moment: 'return' }),
    ]);
  });

  it('follows a block from its constructor through a smart pointer', async () => {
    const repo = project({
      Makefile: makefile('cpp'),
      'lib.cpp': `#include <memory>
struct Cell { int value = 1; };
static Cell *make() {
  auto owner = std::make_unique<Cell>();
  return owner.release();
}
int peek() {
  Cell *volatile cell = make();
  return cell->value; /* lost */
}
`,
      'test_a.cpp': main('  peek();', 'int peek();'),
    });
    expect((await repo.memcheck('--base=none')).findings).toMatchObject([
      lostAt(repo, 'lib.cpp', '/* lost */', { moment: 'return' }),
    ]);
  });

  it('names the function that an exception left, and not the test that caught it', async () => {
    const repo = project({
      Makefile: makefile('cpp'),
      'lib.cpp': c(
        'struct Node { int value; Node() : value(1) {} };\nNode *parse(int size) {\n  Node *root = new Node;\n  keep(root);\n  if (size > 1)\n    throw size;\n  return root;\n}',
      ),
      'test_a.cpp': main('  try { parse(2); } catch (int) {}', 'struct Node *parse(int);'),
    });
    expect((await repo.memcheck('--base=none')).findings).toMatchObject([
      { ...repo.at('lib.cpp', 'new Node'), ...lostAt(repo, 'lib.cpp', 'throw', { moment: 'exception' }) },
    ]);
  });
});

it('finds a loss after 200,000 calls, and says it in the terminal, the comment and the page', async () => {
  const repo = project({
    'lib.c': c(
      'int step(int n) {\n  char *block = malloc(8);\n  keep(block);\n  if (n == 199990)\n    return 1;\n  free(block);\n  return 0;\n}',
    ),
    'test_a.c': main('  for (int n = 0; n < 200000; n++) step(n);', 'int step(int);'),
  });
  const { stdout, out } = await repo.memcheck('--base=none');
  const [from, to] = ['malloc', 'return 1'].map((text) => `lib.c:${repo.at('lib.c', text).line}`);
  expect(stdout).toContain(`Allocated at ${from}, lost when step returned at ${to}.`);
  expect(readFileSync(join(out, 'report.md'), 'utf8')).toContain(
    `Allocated at \`${from}\`, **lost when \`step\` returned at \`${to}\`**.`,
  );
  expect(readFileSync(join(out, 'report.html'), 'utf8')).toContain(
    `<b>lost when <code>step</code> returned at <code>${to}</code></b>`,
  );
});

it('follows the descriptors of a daemon that has closed all that it inherited', async () => {
  const repo = project({
    'lib.c': c(`static void serve(void) {
  int request = open("/dev/zero", O_RDONLY);
  close(request);
} /* end */
void become_daemon(void) {
  for (int fd = 0; fd < 1024; fd++) close(fd);
  dup(dup(open("/dev/null", O_RDWR)));
  int journal = open("/dev/null", O_WRONLY);
  serve();
  exit(journal < 0);
}`),
    'test_lib.c': main(
      '  if (fork() == 0) become_daemon();\n  wait(NULL);',
      '#include <sys/wait.h>\nvoid become_daemon(void);',
    ),
  }).edit('lib.c', '  close(request);\n', '');
  expect((await repo.memcheck()).findings).toMatchObject([
    { kind: 'fd-leak', blocking: true, ...lostAt(repo, 'lib.c', '/* end */', { function: 'serve' }) },
  ]);
});
