// What blocks, what warns, and what is no finding.
import { describe, expect, it } from 'vitest';
import { parse } from 'yaml';
import { GATES, type Gate } from '../../src/model/names.js';
import { evidenceOf, leakAt, runOf } from '../support/evidence.js';
import { replay, scenario, type Replayed } from '../support/scenario.js';
import { c, FREE, main, WORK_FILES } from '../support/sources.js';

const blocking = ({ findings }: Replayed) =>
  findings.filter((finding) => finding.blocking).map(({ kind }) => kind);

/** The values of `fail-on` that each make this kind block. */
const gatesOf = (result: Replayed, kind: string): Gate[] =>
  GATES.filter((gate) => blocking(result.under({ failOn: [gate] })).includes(kind));

describe('a defect of each kind', () => {
  const DEFECTS = `void run(void) {
  keep(malloc(100));
  keep(open("/dev/null", O_RDONLY));
  volatile char *read = malloc(4);
  keep(read[4]);
  volatile char *written = malloc(4);
  written[4] = 1;
  if (read[0]) puts("set");
  free((char *)read), free((char *)written);
  char *volatile twice = malloc(4);
  free(twice);
  free(twice);
}`;
  const KINDS = [
    'invalid-write',
    'invalid-free',
    'invalid-read',
    'uninitialised',
    'leak-definite',
    'fd-leak',
  ];
  const test = { 'test_a.c': main('  run();', 'void run(void);') };
  const added = () =>
    scenario({ ...test, 'lib.c': c('void run(void) {\n}') })
      .write({ 'lib.c': c(DEFECTS) })
      .memcheck();

  it('blocks by default, the worst first', async () => {
    const result = await added();
    expect([result.verdict, blocking(result)]).toEqual(['fail', KINDS]);
  });

  it.each([
    ['leak-definite', 'leaks'],
    ['fd-leak', 'fds'],
    ['invalid-read', 'errors'],
    ['invalid-write', 'errors'],
    ['invalid-free', 'errors'],
    ['uninitialised', 'errors'],
  ])('%s blocks under `fail-on: %s` alone', async (kind, gate) => {
    expect(gatesOf(await added(), kind)).toEqual([gate]);
  });

  it('is still shown under `fail-on: none`', async () => {
    const { code, fresh } = (await added()).under({ failOn: [] });
    expect([code, fresh.length]).toEqual([0, KINDS.length]);
  });

  it('is accepted by the `ignore` entry that it offers, which accepts no other', async () => {
    const result = await added();
    for (const { kind, ignoreEntry } of result.findings)
      expect(blocking(result.under(parse(ignoreEntry)))).toEqual(KINDS.filter((other) => other !== kind));
  });

  it.each([
    [{ kind: 'leak' }, 1],
    [{ kind: 'errors' }, 4],
    [{ function: 'run' }, 6],
    [{ file: '*.c', kind: 'fd-leak' }, 1],
    [{ test: 'test_a' }, 6],
    [{ test: 'test_b' }, 0],
  ])('is accepted by what an `ignore` entry names: %j accepts %i', async (entry, count) => {
    const { findings } = (await added()).under({ ignore: [{ ...entry, reason: 'known' }] });
    expect(findings.filter(({ ignored }) => ignored === 'known')).toHaveLength(count);
  });

  describe('that the base has too', () => {
    const kept = () =>
      scenario({ ...test, 'lib.c': c(DEFECTS) })
        .edit('lib.c', 'void run', 'int unused;\n$&')
        .memcheck();

    it('never blocks', async () => {
      expect((await kept()).under({ failOn: [...GATES] })).toMatchObject({
        code: 0,
        findings: KINDS.map((kind) => ({ kind, status: 'existing' })),
      });
    });
  });

  it('is new when there is no base, and the report says so', async () => {
    const result = await scenario(WORK_FILES).edit('work.c', FREE, '').commit().memcheck('--base=none');
    expect(result).toMatchObject({ code: 1, base: null, findings: [{ status: 'new' }] });
    expect(result.stdout).toMatch(/no base/i);
  });
});

describe('a known defect that an unchanged case shows more often', () => {
  const grown = () =>
    scenario({
      'lib.c': c(`static void once(void) {
  volatile char *block = malloc(10);
  block[10] = 1;
  keep(open("/dev/null", O_RDONLY));
}
void run(void) {
  for (volatile int n = 0; n < 2; n++)
    once();
}`),
      'test_a.c': main('  run();', 'void run(void);'),
    })
      .edit('lib.c', 'n < 2', 'n < 5')
      .memcheck();

  it.each([
    ['leak-definite', 'leaks'],
    ['fd-leak', 'fds'],
    ['invalid-write', 'errors'],
  ])('%s blocks under `fail-on: %s`', async (kind, gate) => {
    expect(gatesOf(await grown(), kind)).toEqual([gate]);
  });

  it('shows only the growth, after three attempts on each commit', async () => {
    const { fresh, evidence } = await grown();
    expect(fresh[1]).toMatchObject({
      bytes: 30,
      blocks: 3,
      notes: [expect.stringContaining('grew from 2 to 5')],
    });
    expect([evidence.base.runs.length, evidence.head.runs.length]).toEqual([3, 3]);
  });

  it("does not block unless the head's lowest count is above the base's highest", async () => {
    const { evidence } = await grown();
    evidence.head.runs[1].observations = evidence.base.runs[0].observations;
    expect(replay(evidence)).toMatchObject({ code: 0, fresh: [] });
  });
});

describe('what is not lost for certain', () => {
  const repo = scenario({ 'test_a.c': main('') }).write({
    'test_a.c': main(
      `  inside = (char *)malloc(64) + 8;
  whole = malloc(32);
  log_file = fopen("/dev/null", "w");
  volatile size_t most = -1;
  keep(malloc(most));
  char *volatile live = malloc(16);
  exit(0);`,
      'char *inside, *whole;\nFILE *log_file;',
    ),
  });
  const at = async (text: string) => {
    const result = await repo.memcheck();
    const found = result.findings.find(({ line }) => line === repo.at('test_a.c', text).line);
    return found && { kind: found.kind, gates: gatesOf(result, found.kind) };
  };

  it('passes by default', async () => {
    expect(await repo.memcheck()).toMatchObject({ code: 0, fresh: { length: 3 } });
  });

  it('warns of possibly lost memory, which `possible-leaks` blocks', async () => {
    expect(await at('malloc(64)')).toEqual({ kind: 'leak-possible', gates: ['possible-leaks'] });
  });

  it('warns of a descriptor that a static variable holds, which `reachable` blocks beside `fds`', async () => {
    expect(await at('fopen')).toEqual({ kind: 'fd-leak', gates: [] });
    expect(blocking((await repo.memcheck()).under({ failOn: ['fds', 'reachable'] }))).toEqual(['fd-leak']);
  });

  it('only warns of a deliberate fault', async () => {
    expect(await at('malloc(most)')).toMatchObject({ gates: [] });
  });

  it('makes no finding of what a global or a live frame holds at exit', async () => {
    expect([await at('malloc(32)'), await at('malloc(16)')]).toEqual([undefined, undefined]);
  });

  it('blocks reachable memory under `fail-on: reachable`', async () => {
    expect((await repo.memcheck('--fail-on=reachable')).findings).toContainEqual(
      expect.objectContaining({
        kind: 'leak-reachable',
        blocking: true,
        ...repo.at('test_a.c', 'malloc(32)'),
      }),
    );
  });
});

it('makes no finding of an inherited descriptor, or of what the C library keeps for itself', async () => {
  const body =
    '  puts(setlocale(LC_ALL, "C.UTF-8") ? "set" : "unset");\n  keep(getpwuid(0));\n  time_t now = 0;\n  keep(localtime(&now));';
  const repo = scenario({
    'test_a.c': main(body, '#include <locale.h>\n#include <pwd.h>\n#include <time.h>'),
  });
  expect(await repo.memcheck('--base=none')).toMatchObject({ code: 0, findings: [], unchecked: [] });
});

// Valgrind reports these from 3.22, so they are made by hand.
it.each(['realloc-size-zero', 'invalid-size', 'invalid-size-and-alignment', 'invalid-alignment'])(
  'only warns of %s',
  (kind) => {
    const run = runOf('test', { observations: [{ ...leakAt('a.c', 1), kind }] });
    const result = replay(evidenceOf(Array(3).fill(runOf('test')), [run]));
    expect([result.fresh.length, gatesOf(result, kind)]).toEqual([1, []]);
  },
);

describe('a race', () => {
  const threads = () =>
    scenario({
      'count.c': c(`#include <pthread.h>
pthread_mutex_t lock = PTHREAD_MUTEX_INITIALIZER;
int total;
void *add(void *unused) {
  pthread_mutex_lock(&lock);
  total++;
  pthread_mutex_unlock(&lock);
  return unused;
}`),
      'test_a.c': main(
        '  pthread_t all[2];\n  for (int n = 0; n < 2; n++) pthread_create(all + n, NULL, add, NULL);\n  for (int n = 0; n < 2; n++) pthread_join(all[n], NULL);',
        '#include <pthread.h>\nvoid *add(void *);',
      ),
    }).edit('count.c', / {2}pthread_mutex_\w+\(&lock\);\n/g, '');

  it('blocks under `fail-on: errors`, after three attempts on each commit, and points to the deleted lock', async () => {
    const result = await threads().check('--tools=helgrind');
    expect(gatesOf(result, 'race')).toEqual(['errors']);
    expect(result.fresh[0].changedLines[0].message).toContain('pthread_mutex_');
    expect([result.evidence.base.runs.length, result.evidence.head.runs.length]).toEqual([3, 3]);
  });

  it('does not block if any attempt on the base shows it', async () => {
    const repo = threads().commit().edit('count.c', /$/, 'int unused;\n');
    const { evidence } = await repo.check('--tools=helgrind');
    const [shows] = evidence.base.runs;
    evidence.base.runs = [{ ...shows, observations: [] }, shows, { ...shows, observations: [] }];
    expect(replay(evidence)).toMatchObject({ code: 0, findings: [{ status: 'existing', flaky: true }] });
  });
});

describe('a leak that only a failed call shows', () => {
  const repo = scenario({
    'pair.c': c(`int pair(void) {
  char *first = malloc(8);
  if (!first) return -1;
  char *second = malloc(16);
  if (!second) {
    free(first);
    return -1;
  }
  keep(first); keep(second);
  free(first), free(second);
  return 0;
}`),
    'test_a.c': main('  pair();', 'int pair(void);'),
  }).edit('pair.c', '    free(first);\n', '');
  const checked = () => repo.check('--tools=memcheck', '--error-paths=allocations');

  it('warns', async () => {
    expect((await checked()).under({ errorPaths: [] })).toMatchObject({
      code: 0,
      fresh: [{ ...repo.at('pair.c', '*first'), message: expect.stringContaining('If this `malloc`') }],
    });
  });

  it('blocks if `error-paths` names that kind of call, and no other', async () => {
    const result = await checked();
    expect([result.code, result.under({ errorPaths: ['io'] }).code]).toEqual([1, 0]);
  });
});

it('warns of a leak that only a fuzz corpus shows, and blocks it if `error-paths` names corpora', async () => {
  const result = await scenario({
    ...WORK_FILES,
    Makefile: 'test_work: test_work.c work.c\n',
    'fuzz/fuzz_size.c':
      'int work(int);\nint LLVMFuzzerTestOneInput(const char *data, unsigned long size) { return !work(size); }\n',
    'fuzz/corpus/size/short': 'abc',
  })
    .edit('work.c', FREE, `  if (size == 3) return 1;\n${FREE}`)
    .check('--tools=memcheck', '--error-paths=corpora');
  expect(result).toMatchObject({ code: 1, fresh: [{ bytes: 3, tests: ['fuzz/fuzz_size.c'] }] });
  expect(result.under({ errorPaths: [] })).toMatchObject({ code: 0, fresh: [{ bytes: 3 }] });
});
