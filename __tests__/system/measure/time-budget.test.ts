import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { withScript } from '../../support/forks.js';
import { cli, project, start, withReport } from '../../support/project.js';
import { FREE, main, WORK_FILES } from '../../support/sources.js';

const ENDLESS = main('  pause();');

it('blocks a leak in the test that reaches the change, and names the tests that did not fit', async () => {
  const repo = project({
    ...WORK_FILES,
    Makefile: 'all: test_a test_b test_work\ntest_work: work.o\n',
    'test_a.c': ENDLESS,
    'test_b.c': ENDLESS,
  }).edit('work.c', FREE, '');
  const result = await repo.check('--time-budget=30', '--jobs=1');
  expect(result).toMatchObject({
    code: 1,
    fresh: [{ kind: 'leak-definite', file: 'work.c', blocking: true }],
    slowest: { tests: [{ test: expect.stringMatching(/test_[ab]/) }, {}, {}] },
  });
  expect(result.stderr).toMatch(/\[1\/3\] head memcheck test_work: passed/);
  expect(result.stderr).toMatch(
    /^\[\d+ s\] Running the tests of the head, 1 of 3 runs done: memcheck test_[ab] \(\d+ s\)/m,
  );
  expect(result.unchecked).toEqual(
    expect.arrayContaining(
      ['test_a', 'test_b'].map((test) => ({ test, why: expect.stringContaining('`time-budget` ran out') })),
    ),
  );
});

it('gives what an endless test has shown when the time runs out, and says what would help', async () => {
  const body = '  char *held = malloc(5);\n  work(24);\n  for (;;) keep(held);';
  const repo = project({ ...WORK_FILES, 'test_work.c': main(body, 'int work(int);') }).edit(
    'work.c',
    FREE,
    '',
  );
  const result = await repo.check('--time-budget=20');
  expect(result, result.stdout).toMatchObject({
    code: 0,
    findings: [{ ...repo.at('work.c', 'malloc'), bytes: 24, blocking: false }],
    unchecked: [{ test: 'test_work', why: expect.stringContaining('Its findings are from that time') }],
    slowest: { setting: 'time-budget' },
  });
});

it('does not spend the time on watching a recipe that runs long', async () => {
  const Makefile = 'all: test_work\ntest_work: work.o\ncheck: all\n\t./test_work now\n\tsleep 600\n';
  const repo = project({ ...WORK_FILES, Makefile }).edit('work.c', FREE, '');
  expect(await repo.memcheck('--time-budget=45')).toMatchObject({
    code: 1,
    fresh: [{ file: 'work.c', tests: ['test_work now'] }],
    unchecked: [{ test: 'make check' }],
  });
});

it('warns of a leak that there was no time to look for on the base, and is then not green', async () => {
  const repo = project({ ...WORK_FILES, Makefile: 'test_work: work.o\nwork.o: slow\nslow:\n\tsleep 600\n' });
  const result = await repo
    .edit('Makefile', 'sleep 600', 'true')
    .edit('work.c', FREE, '')
    .memcheck('--time-budget=15s');
  expect(result).toMatchObject({
    code: 0,
    fresh: [{ kind: 'leak-definite', blocking: false }],
    unchecked: [{ test: 'test_work', why: expect.stringContaining('could not be confirmed') }],
  });
});

it('claims nothing of a base that the time did not reach', async () => {
  // Only the head has the comment, so only the base's build waits.
  const Makefile = 'test_work: work.o\nwork.o: slow\nslow:\n\tgrep -q Remark work.c || sleep 600\n';
  const repo = project({ ...WORK_FILES, Makefile })
    .edit('work.c', FREE, '')
    .commit();
  const { fresh } = await repo.edit('work.c', /$/, '// Remark\n').memcheck('--time-budget=15s');
  expect(fresh).toMatchObject([
    {
      blocking: false,
      notes: [expect.stringContaining('may be old'), 'Where it was lost was not measured.'],
    },
  ]);
  expect(fresh[0].revealed).toBeUndefined();
});

it('is an error when the head is not built in the time', async () => {
  const repo = project({ Makefile: 'all:\n\tsleep 600\n' });
  expect(await repo.check('--time-budget=3')).toMatchObject({
    code: 2,
    reasons: [expect.stringContaining('ran out before the head was built')],
  });
});

it('measures the same sample of many processes on both commits, and blocks on what it shows', async () => {
  const tool = main(
    '  char *copy = strdup(argv[1]);\n  if (getenv("LD_PRELOAD")[0] == 47 && strstr(getenv("LD_PRELOAD"), "vgpreload")) usleep(200000);\n  keep(malloc(3));\n  free(copy);',
  );
  const repo = project(withScript('for n in $(seq 200); do ./tool $((n % 50)); done', tool));
  const result = await repo.edit('tool.c', '  free(copy);', '  keep(copy);').memcheck('--time-budget=45');
  const measured = Number(/a sample of (\d+) of its 200 processes/.exec(result.unchecked[0].why)[1]);
  expect(result).toMatchObject({
    code: 1,
    findings: [
      { status: 'new', blocks: measured, ...repo.at('tool.c', 'strdup') },
      { status: 'existing', blocks: measured },
    ],
  });
});

it('writes the report that it has when it is cancelled, and does not pass', async () => {
  const repo = project({ 'test_a.c': main('') });
  const started = join(repo.home, 'started');
  repo.write({
    'test_a.c': main('  keep(malloc(7));', 'char large[1 << 20] = {1};'),
    'test_b.c': main(`  close(creat("${started}", 0600));\n  pause();`),
  });
  const out = join(repo.home, 'out');
  const { child, done } = start(
    [process.execPath, cli(), 'check', '--tools=memcheck', '--jobs=1', '--out', out],
    repo.dir,
    repo.env,
  );
  await expect.poll(() => existsSync(started), { timeout: 60_000 }).toBe(true);
  child.kill('SIGINT');
  expect(withReport(await done, out)).toMatchObject({
    code: 130,
    verdict: 'error',
    fresh: [{ bytes: 7 }],
    unchecked: expect.arrayContaining([
      { test: 'test_b', why: 'The check was cancelled before it had finished.' },
    ]),
  });
  expect(readFileSync(join(out, 'report.md'), 'utf8')).toContain('was cancelled');
});
