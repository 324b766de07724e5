import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { c, main } from '../../support/sources.js';

const FREE_LEFT = '    free(left);\n';
const COPY = c(`void copy(const char *text) {
  char *left = strdup(text), *right = NULL;
  if (!left) return;
  if (*text == '!' && !(right = strdup(text))) {
${FREE_LEFT}    return;
  }
  keep(left);
  keep(right);
  free(right);
  free(left);
}`);

/** Only the 23rd of its 25 commands makes the second copy. */
const script = (copy: string, lastWord = '') =>
  project({
    Makefile: 'CFLAGS = -O2\ntool: tool.c copy.c\ncheck: tool\n\t./run.sh\n',
    'copy.c': copy,
    'tool.c': main('  copy(argv[1]);', 'void copy(const char *);'),
    'run.sh': `#!/bin/sh\nset -e\nfor word in $(seq 22) ! a b; do ./tool $word ${lastWord}; done\n`,
  });

it('makes calls fail in the one late command that reaches them, and spares the base its memcheck', async () => {
  const repo = script(COPY).edit('copy.c', FREE_LEFT, '');
  const result = await repo.check();
  expect(result).toMatchObject({ code: 0, fresh: [{ ...repo.at('copy.c', '*left ='), blocking: false }] });
  expect(result.notices).not.toContainEqual(expect.stringContaining('no time'));
  expect(result.stderr).toContain('base memcheck make check: not needed');
});

it('searches every command when they differ from run to run', async () => {
  // The trials get only 2 of the 22 commands, so that the search ends well within its time.
  const many = '1 ! $(test -n "$GRINDGATE_PLAN" || seq 20)';
  const repo = script(COPY, '$$').edit('run.sh', '$(seq 22) ! a b', many).commit();
  expect((await repo.edit('copy.c', FREE_LEFT, '').check()).fresh).toMatchObject([
    repo.at('copy.c', '*left ='),
  ]);
});

it('finds a line that the optimiser hides, whichever command runs it', async () => {
  const choose =
    "  int size = 3;\n  if (*text == 'a')\n    size = 4;\n  if (*text == 'z')\n    size = 5;\n  keep(size);\n";
  const repo = script(COPY).edit('copy.c', '  free(right);', `${choose}  free(right);`);
  const { reach } = await repo.check('--tools=callgrind');
  expect(reach).toMatchObject({ changed: 6, run: 5, notRun: [{ from: repo.at('copy.c', 'size = 5').line }] });
  expect(reach.approximate).toBeUndefined();
});
