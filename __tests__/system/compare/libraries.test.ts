// What happens inside the machine's libraries, or shows only there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { project } from '../../support/project.js';
import { main } from '../../support/sources.js';

const linking = (library: string, test: string, file = 'test_a.c') =>
  project({ Makefile: `LDLIBS = -Wl,--no-as-needed ${library}\ntest_a:\n`, [file]: test });

it("does not block on tcmalloc's start-up, or on `new` and `delete` under it, and still finds a leak", async () => {
  const body =
    '  int *one = new int, *many = new int[3];\n  keep(one);\n  keep(many);\n  delete one;\n  delete[] many;\n  free(strdup(argv[0]));';
  const repo = linking('-ltcmalloc', main(body), 'test_a.cpp');
  expect(await repo.memcheck('--base=none')).toMatchObject({ code: 0 });
  expect((await repo.edit('test_a.cpp', 'delete one;', '').memcheck()).fresh).toMatchObject([
    { kind: 'leak-definite', blocking: true },
  ]);
});

it('places unset bytes that are flushed at exit at their origin, and its `ignore` entry accepts no other finding', async () => {
  const repo = linking('', main('  char *row = malloc(32);\n  fwrite(row, 32, 1, stdout);\n  free(row);'));
  const [finding] = (await repo.memcheck('--base=none')).findings;
  expect(finding).toMatchObject({ kind: 'uninitialised', ...repo.at('test_a.c', 'malloc') });
  repo
    .write({ '.grindgate.yml': finding.ignoreEntry })
    .edit('test_a.c', 'free(row);', 'if (*row) keep(row);\n  $&');
  const result = await repo.memcheck('--base=none');
  expect(result.findings).toMatchObject([
    { blocking: true, ...repo.at('test_a.c', 'if (*row)') },
    { id: finding.id, ignored: expect.any(String) },
  ]);
  // Code scanning would keep an alert open for an accepted finding.
  const { runs } = JSON.parse(readFileSync(join(result.out, 'report.sarif'), 'utf8'));
  expect(runs[0].results).toMatchObject([{ level: 'error' }]);
});
