// Tests that fail, crash or time out.
import { describe, expect, it } from 'vitest';
import { NTH_RUN, replay, scenario, type Replayed } from '../support/scenario.js';
import { main, minunit, MINUNIT_H } from '../support/sources.js';

const attempts = ({ evidence: { base, head } }: Replayed) => ({
  base: base.runs.length,
  head: head.runs.length,
});

describe('a test that starts to fail', () => {
  const suite = (holds: string) => ({
    'minunit.h': MINUNIT_H,
    'test_a.c': minunit({ test_first: '', test_sum: `mu_assert("the sum is wrong", ${holds});` }),
  });
  const repo = scenario(suite('1')).write(suite('0'));

  it('blocks at its assertion, under `fail-on: tests`, after three attempts on each commit', async () => {
    const result = await repo.memcheck();
    expect(result).toMatchObject({
      code: 1,
      fresh: [{ kind: 'test-failure', cases: ['test_sum'], ...repo.at('test_a.c', 'the sum') }],
      unchecked: [],
    });
    expect(attempts(result)).toEqual({ base: 3, head: 3 });
  });

  it('is named as unchecked when `fail-on` lets it pass', async () => {
    expect((await repo.memcheck()).under({ failOn: ['leaks', 'fds', 'errors'] })).toMatchObject({
      code: 0,
      unchecked: [{ why: expect.stringContaining('It fails in `test_sum`') }],
    });
  });

  /** Its recorded attempts, in another order and number: F failed, and P passed. */
  async function going(base: string, head: string) {
    const { evidence } = await repo.memcheck();
    const runs = (outcomes: string) =>
      [...outcomes].map((letter) => ({ ...evidence[letter === 'F' ? 'head' : 'base'].runs[0] }));
    return replay({
      ...evidence,
      base: { ...evidence.base, runs: runs(base) },
      head: { ...evidence.head, runs: runs(head) },
    });
  }

  it("blocks if most of the head's five attempts fail, and none of the base's eight", async () => {
    expect(await going('PPPPPPPP', 'FPFPF')).toMatchObject({ code: 1 });
    await expect(going('PPP', 'FPF')).rejects.toThrow(/5 memcheck runs of test_a on head, 8 .* on base/);
  });

  it('is only flaky if most attempts pass, as when it collided with another test', async () => {
    expect(await going('PPP', 'FPPPP')).toMatchObject({
      code: 0,
      findings: [{ flaky: true }],
      tests: [{ flaky: true }],
    });
  });
});

it('does not block a failure that the base has too', async () => {
  const repo = scenario({ 'test_a.c': main('  return 3;'), 'test_other.c': main('') });
  expect(await repo.memcheck()).toMatchObject({
    code: 0,
    unchecked: [{ why: expect.stringContaining('fails on both commits') }],
    findings: [{ status: 'existing', kind: 'test-failure' }],
  });
});

it('takes a failure that comes and goes on the base too for flaky', async () => {
  expect(await scenario({ 'test_a.c': main('  return nth_run() % 2;', NTH_RUN) }).memcheck()).toMatchObject({
    code: 0,
    findings: [{ kind: 'test-failure', flaky: true, blocking: false }],
    tests: [{ flaky: true }],
  });
});

it('calls nothing fixed that only a chance failure of the base had abandoned', async () => {
  const repo = scenario({
    'test_a.c': main('  keep(malloc(5));\n  keep(calloc(1, 7));'),
  }).edit('test_a.c', 'keep(calloc(1, 7));', 'free(calloc(1, 7));');
  const { evidence, findings } = await repo.memcheck();
  expect(findings).toMatchObject([{ status: 'existing' }, { status: 'fixed' }]);
  const [run] = evidence.base.runs;
  const passed = { ...run, observations: run.observations.filter(({ bytes }) => bytes === 5) };
  evidence.base.runs = [{ ...run, outcome: 'failed' }, passed, passed];
  expect(replay(evidence).findings.filter(({ status }) => status === 'fixed')).toEqual([]);
});

it('blocks a test that hangs natively too, with one attempt, and lists none of its leaks', async () => {
  const repo = scenario({ 'test_a.c': main('') }).write({
    'test_a.c': main('  keep(malloc(5));\n  pause();'),
  });
  const result = await repo.memcheck('--timeout=6');
  expect(result).toMatchObject({ code: 1, findings: [{ kind: 'timeout' }] });
  expect(attempts(result)).toEqual({ base: 1, head: 1 });
  expect(result.under({ failOn: ['leaks', 'errors'] }).findings).toMatchObject([{ blocking: false }]);
});

describe('a test without a framework is known by what it prints', () => {
  const printing = (line: string) => main(`  puts("${line}");\n  return 1;`);
  const checked = () =>
    scenario({
      'value.c': 'int value(void) { return 3; }\n',
      'test_value.c': main('  printf("FAIL: got %d\\n", value());\n  return 1;', 'int value(void);'),
      'test_edited.c': printing('FAIL: check 7'),
      'test_total.c': printing('1 of 3 failed'),
      'test_ordinal.c': printing('FAIL #3: a == b'),
    })
      .edit('value.c', '3', '4')
      .edit('test_edited.c', 'check 7', 'check 8')
      .edit('test_total.c', 'of 3', 'of 4')
      .edit('test_ordinal.c', '#3', '#4')
      .memcheck();

  it.each([
    ['another value makes a new failure', 'test_value', 'new'],
    ['in an edited test, another number may be a line number', 'test_edited', 'existing'],
    ['a total may change', 'test_total', 'existing'],
    ["an assertion's number may change when the tests are edited", 'test_ordinal', 'existing'],
  ])('%s', async (_, test, status) => {
    expect((await checked()).findings.filter(({ tests }) => tests.includes(test))).toMatchObject([
      { status },
    ]);
  });
});
