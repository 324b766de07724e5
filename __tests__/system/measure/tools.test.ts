// Plays the pull request of each example.
import { readdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { example, project, temporary, type Project } from '../../support/project.js';
import { c, main, WORK_FILES } from '../../support/sources.js';

function without(repo: Project, program: string) {
  repo.env.PATH = temporary();
  for (const name of readdirSync('/usr/bin'))
    if (name !== program) symlinkSync(join('/usr/bin', name), join(repo.env.PATH, name));
  return repo;
}

describe('gprof', () => {
  it('gives exact calls and the call graph for both sides', async () => {
    const result = await example('call-counts').patch().check('--tools=gprof');
    const { functions, arcs } = result.tests[0].gprof;
    expect(functions.slice(0, 2)).toMatchObject([
      { name: 'light', calls: { base: 1000, head: 2000 } },
      { name: 'heavy', calls: { base: 1000, head: 1000 } },
    ]);
    expect(arcs[0]).toEqual({ caller: 'main', callee: 'light', calls: { base: 1000, head: 2000 } });
    expect(result).toMatchObject({ code: 0, stdout: expect.stringContaining('seconds (noisy)') });
  });

  it('leaves the counts alone: loops of 100,000 and 400,000 cost 1:4', async () => {
    const [{ functions }] = (await example('call-counts').check('--base=none')).tests;
    expect(functions.map(({ name }) => name)).toEqual(['heavy', 'light', 'main']);
    expect(functions[0].instructions.head / functions[1].instructions.head).toBeCloseTo(4, 3);
  });

  it('says when a run is too short to sample, and when the optimiser removed the calls', async () => {
    const repo = project({
      'test_a.c': main('  keep(twice(argc));', 'static int twice(int n) { return 2 * n; }'),
    });
    const [{ gprof }] = (await repo.check('--tools=gprof', '--base=none', '--build-args=-O2')).tests;
    expect(gprof.notes).toEqual([
      expect.stringContaining('too short to sample'),
      expect.stringContaining('the optimiser removed them'),
    ]);
  });

  it('gives exit 2 and the install command when it is missing', async () => {
    expect(await without(project(WORK_FILES), 'gprof').check('--tools=gprof')).toMatchObject({
      code: 2,
      reasons: [expect.stringContaining('apt-get install binutils')],
    });
  });
});

describe('a crash', () => {
  it('has the signal, the faulting line, the arguments, and that the memory is read-only', async () => {
    const repo = example('crash').patch();
    const result = await repo.check();
    expect(result).toMatchObject({ code: 1, tests: [{ outcome: 'crashed' }] });
    expect(result.findings).toMatchObject([
      {
        kind: 'crash',
        ...repo.at('shout.c', 'toupper'),
        message: expect.stringMatching(/SIGSEGV.*read-only/),
        stack: [{ arguments: 'text="hello", letters=2' }, { function: 'main' }],
      },
    ]);
  });

  it("has Valgrind's stack where there is no GDB", async () => {
    const repo = without(example('crash').patch(), 'gdb');
    const { findings } = await repo.memcheck();
    expect(findings).toMatchObject([{ kind: 'crash', ...repo.at('shout.c', 'toupper') }]);
    expect(findings[0].stack[0].arguments).toBeUndefined();
  });

  it('masks and bounds the values of arguments', async () => {
    const repo = project({
      'test_a.c': main(
        `  log_in("hunter2", getenv("DEPLOY"), "${'words '.repeat(50)}");`,
        'void log_in(char *password, char *value, char *text) { *text = 0; }',
      ),
    });
    repo.env.DEPLOY = 'from the environment';
    const { findings } = await repo.memcheck('--base=none');
    expect(findings[0].stack[0].arguments).toMatch(
      /^password=\*\*\*, value="\*\*\*", text="words .{30,45}…$/,
    );
  });
});

describe.each(['helgrind', 'drd'])('%s', (tool) => {
  it('passes a correct producer and consumer, and blocks one without its mutex, with both stacks', async () => {
    const repo = example('threads');
    expect(await repo.check('--tools', tool)).toMatchObject({ code: 0, findings: [] });
    const result = await repo.patch().check('--tools', tool);
    expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining(`Repeating base ${tool}`) });
    expect(result.findings[0]).toMatchObject({ kind: 'race', file: 'queue.c' });
    expect(result.findings.some(({ related }) => related.length > 0)).toBe(true);
    expect(await repo.commit().edit('queue.c', /^/, '\n\n').check('--tools', tool)).toMatchObject({
      code: 0,
      fresh: [],
    });
  });
});

it('blocks a new lock-order fault', async () => {
  const both = (first: string, second: string) =>
    `  pthread_mutex_lock(&${first});\n  pthread_mutex_lock(&${second});\n  pthread_mutex_unlock(&a);\n  pthread_mutex_unlock(&b);\n`;
  const program = (rest: string) => ({
    'test_a.c': main(both('a', 'b') + rest, '#include <pthread.h>\npthread_mutex_t a, b;'),
  });
  const { findings } = await project(program(''))
    .write(program(both('b', 'a')))
    .check('--tools=helgrind');
  expect(findings).toMatchObject([{ kind: 'lock-order', blocking: true, file: 'test_a.c' }]);
  expect(findings[0].related.length).toBeGreaterThan(1);
});

it('gives peak heap, bytes and allocations with a limit, and keeps the snapshot that the test asks for', async () => {
  const result = await example('heap').patch().check();
  expect(result).toMatchObject({
    code: 1,
    regressions: [{ metric: 'peak-heap', base: 10_000, head: 40_000 }],
    tests: [
      { metrics: { 'total-bytes': { base: 10_000, head: 40_000 }, allocations: { base: 10, head: 10 } } },
    ],
  });
  expect(readdirSync(join(result.out, 'tool-output/head/test_pages'))).toContain('all-pages.massif');
});

it('finds with asan the stack and global overflows that memcheck cannot see', async () => {
  const repo = example('stack-overflow').patch();
  for (const protector of ['-fno-stack-protector', '-fstack-protector-strong'])
    expect(await repo.memcheck(`--build-args=${protector}`, '--error-paths=none')).toMatchObject({ code: 0 });
  expect(await repo.check()).toMatchObject({
    code: 1,
    findings: [
      {
        kind: 'invalid-write',
        ...repo.at('digits.c', 'digits[count] ='),
        message: expect.stringContaining('stack-buffer-overflow'),
      },
    ],
  });
  repo.commit().write({ 'test_table.c': main('  return table[argc + 3];', 'int table[4];') });
  expect((await repo.check()).findings).toMatchObject([
    { status: 'new', kind: 'invalid-read', file: 'test_table.c' },
    { status: 'existing', file: 'digits.c' },
  ]);
});

describe('error paths', () => {
  it('shows the leaks that are new when an allocation fails and when the disk is full', async () => {
    const repo = example('error-paths').patch();
    expect(await repo.memcheck('--error-paths=none')).toMatchObject({ code: 0 });
    const leakAt = (text: string, fault: string) => ({
      status: 'new',
      ...repo.at('note.c', text),
      related: [{ label: expect.stringContaining(fault) }],
    });
    expect(await repo.memcheck()).toMatchObject({
      code: 1,
      findings: [
        leakAt('calloc', 'ENOSPC'),
        leakAt('malloc', 'calloc fails'),
        { status: 'existing', kind: 'crash' },
      ],
    });
  });

  it('shows a new crash, and says where the budget ended', async () => {
    const repo = example('error-paths').edit('note.c', '  if (!line) return -1;\n', '  *line = 0;\n');
    const result = await repo.memcheck('--error-paths=allocations', '--error-path-budget=1');
    expect(result.fresh[0]).toMatchObject({ kind: 'crash', ...repo.at('note.c', '*line = 0') });
    expect(result.notices).toContainEqual(expect.stringContaining('`error-path-budget` left out'));
  });
});

describe('benchmarks', () => {
  it('simulates the caches for one function, and blocks on cycles though the instructions are the same', async () => {
    const result = await example('benchmark').patch().check();
    expect(result).toMatchObject({ code: 1, regressions: [{ metric: 'cycles' }] });
    const [{ instructions, metrics, functions }] = result.tests;
    const head = Object.fromEntries(Object.entries(metrics).map(([name, pair]) => [name, pair.head]));
    expect(instructions.head).toBe(instructions.base);
    expect(functions.map(({ name }) => name)).toEqual(['grid_sum']);
    expect(head.cycles).toBe(head['l1-hits'] + 5 * head['ll-hits'] + 35 * head['ram-hits']);
    expect(head['reads-writes']).toBe(head['l1-hits'] + head['ll-hits'] + head['ram-hits']);
    expect(head['ll-hits']).toBeGreaterThanOrEqual(512 * 511);
    expect(head['branch-mispredicts']).toBeGreaterThan(500);
  });

  it('takes a function that no test ran for an error', async () => {
    expect(await example('benchmark').check('--functions=grid_sun', '--base=none')).toMatchObject({
      code: 2,
      reasons: [expect.stringContaining('names grid_sun')],
    });
  });

  it("obeys callgrind.h's requests, and makes a row of each named dump", async () => {
    const body =
      '  spin(99999);\n  CALLGRIND_ZERO_STATS;\n  spin(1000);\n  CALLGRIND_DUMP_STATS_AT("counted");\n  CALLGRIND_TOGGLE_COLLECT;\n  spin(99999);\n  CALLGRIND_TOGGLE_COLLECT;\n  CALLGRIND_DUMP_STATS_AT("paused");';
    const repo = project({
      'spin.c': c('void spin(int n) { while (n--) keep(n); }'),
      'test_a.c': main(body, '#include <valgrind/callgrind.h>\nvoid spin(int);'),
    });
    const [counted, paused] = (await repo.check('--tools=callgrind', '--base=none')).tests[0].cases;
    expect([counted.name, paused.name]).toEqual(['counted', 'paused']);
    expect(counted.instructions.head).toBeGreaterThan(1000);
    expect(counted.instructions.head).toBeLessThan(10_000);
    expect(paused.instructions.head).toBeLessThan(100);
  });
});
