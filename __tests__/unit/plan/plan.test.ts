import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BuildError, ForkFailed } from '../../../src/model/errors.js';
import { evidenceOf, leakAt, runOf } from '../../support/evidence.js';
import { imagine, testOf } from '../../support/imagined-machine.js';

const MEMCHECK = { tools: 'memcheck' };
const LEAK = { observations: [leakAt('a.c', 3)] };
const leaksOnHead = (name: string) => (asked) =>
  asked.tree === 'head' && asked.kind === 'memcheck' && asked.test === name ? LEAK : undefined;

describe('the first runs', () => {
  it('count a clean test on both commits, and screen it only on the head', async () => {
    const { runs, report } = await imagine({ tests: [testOf('a')] });
    expect(runs).toEqual(['head memcheck a', 'head callgrind a', 'base callgrind a']);
    expect(report.verdict).toBe('pass');
  });

  it('start with the largest program, and end with the serial tests, one at a time', async () => {
    const serial = { isSerial: true, size: 9000 };
    const tests = [
      testOf('first', serial),
      testOf('small'),
      testOf('second', serial),
      testOf('large', { size: 5000 }),
    ];
    const { offered } = await imagine({ tests, flags: { ...MEMCHECK, shortcuts: 'none' } });
    expect(offered.filter(([test]) => test).slice(0, 4)).toEqual([
      ['large', 'small'],
      ['small'],
      ['first'],
      ['second'],
    ]);
  });

  it('do not count a test that fails', async () => {
    const { runs } = await imagine({
      tests: [testOf('a'), testOf('b')],
      shows: ({ test }) => (test === 'a' ? { outcome: 'failed' } : {}),
    });
    expect(runs).toContain('head callgrind b');
    expect(runs).not.toContain('head callgrind a');
  });

  it('take a stored run whose inputs are as they were, and build no base for it', async () => {
    const stored = evidenceOf([runOf('a', { inputs: { paths: [], digest: 'same' } })], []).base;
    const answers = (kind: string) => (kind === 'inputs' ? 'same' : undefined);
    const { requests, runs, evidence } = await imagine({
      tests: [testOf('a')],
      flags: MEMCHECK,
      stored,
      answers,
    });
    expect(runs).toEqual(['head inputs a']);
    expect(requests.filter(({ kind }) => kind === 'build')).toMatchObject([{ tree: 'head' }]);
    expect(evidence.head.runs).toMatchObject([{ reused: true }]);
  });

  it('give the same report, in whatever order they end', async () => {
    const story = {
      tests: ['a', 'b', 'c', 'd', 'e', 'f'].map((name) => testOf(name)),
      shows: leaksOnHead('c'),
    };
    const { report } = await imagine(story);
    expect(report).toMatchObject({ verdict: 'fail', findings: [{ status: 'new', tests: ['c'] }] });
    await fc.assert(
      fc.asyncProperty(fc.infiniteStream(fc.nat()), async (numbers) => {
        const pick = (count: number) => numbers.next().value % count;
        expect((await imagine({ ...story, pick })).report).toEqual(report);
      }),
      { seed: 1, numRuns: 25 },
    );
  });
});

describe('a forked start', () => {
  const forksAllowed = ({ requests }) =>
    requests.flatMap(({ kind, tree, mayFork }) => (kind === 'memcheck' && tree === 'head' ? mayFork : []));
  const forked =
    (rest = {}) =>
    (kind: string, { mayFork }) =>
      kind === 'memcheck' && mayFork ? { value: { run: runOf('a', rest) }, wasForked: true } : undefined;
  const check = (answers) => imagine({ tests: [testOf('a')], flags: MEMCHECK, answers });

  it('stands when its test passes and forks have proven themselves', async () => {
    expect(forksAllowed(await check(forked()))).toEqual([true]);
  });

  it('gives way to a fresh one when its test fails', async () => {
    const result = await check(forked({ outcome: 'crashed' }));
    expect(forksAllowed(result)).toEqual([true, false]);
    expect(result.report.verdict).toBe('pass');
  });

  it('gives way to a fresh one when the fork goes wrong', async () => {
    const result = await check((kind, { mayFork }) => {
      if (kind === 'memcheck' && mayFork) throw new ForkFailed();
    });
    expect(forksAllowed(result)).toEqual([true, false]);
  });

  it('gives way to a fresh one, with a notice, when forks fail their proof', async () => {
    const result = await check((kind, asked) =>
      asked.instrument === 'forked memcheck'
        ? { state: 'broken', why: 'It is broken.' }
        : forked()(kind, asked),
    );
    expect(forksAllowed(result)).toEqual([true, false]);
    expect(result.report.notices).toContainEqual(expect.stringMatching(/`fork` shortcut .* It is broken/));
  });
});

it("measures a test's interpreter on the base once the head has shown that it has one", async () => {
  const { requests } = await imagine({
    tests: [testOf('a')],
    flags: { ...MEMCHECK, shortcuts: 'none' },
    answers: (kind, { hosts }) =>
      kind === 'memcheck' && !hosts ? { value: { run: runOf('a'), hosts: ['/bin/python'] } } : undefined,
  });
  expect(requests.filter(({ kind }) => kind === 'memcheck').map(({ tree, hosts }) => [tree, hosts])).toEqual([
    ['head', undefined],
    ['head', ['/bin/python']],
    ['base', ['/bin/python']],
  ]);
});

it('steps back past a base that does not build, and says so', async () => {
  let commit = 'abc';
  const { report } = await imagine({
    tests: [testOf('a')],
    answers(kind, { tree }) {
      if (kind === 'build' && tree === 'base' && commit === 'abc') throw new BuildError('no rule');
      return kind === 'ancestor' ? { commit: (commit = 'parent'), notices: [] } : undefined;
    },
  });
  expect(report.notices[0]).toBe(
    'The base, abc, does not build (no rule), so its ancestor parent was used instead.',
  );
});

describe('with a time-budget', () => {
  const flags = { 'time-budget': '100' };

  it('ends an endless test early enough to confirm a leak on the base', async () => {
    const { report } = await imagine({
      tests: [testOf('endless', { size: 5000 }), testOf('leaky')],
      flags,
      shows: (asked) =>
        asked.test === 'endless' ? { seconds: 1000 } : { seconds: 5, ...leaksOnHead('leaky')(asked) },
    });
    expect(report).toMatchObject({ verdict: 'fail', findings: [{ blocking: true }] });
    expect(report.unchecked.map(({ test }) => test)).toContain('endless');
  });

  it('starts with the test that was built from a changed file', async () => {
    const { runs } = await imagine({
      tests: [testOf('far', { sources: ['far.c'] }), testOf('near', { sources: ['near.c'], size: 5000 })],
      flags,
      answers: (kind) =>
        kind === 'sources'
          ? evidenceOf([], [], { files: [{ base: 'near.c', head: 'near.c', hunks: [] }] }).changes
          : undefined,
    });
    expect(runs[0]).toBe('head memcheck near');
  });

  it('never blocks an old leak and never shows a new one green, wherever the time ends', async () => {
    const tests = [testOf('a'), testOf('b')];
    for (let budget = 1; budget < 30; budget++) {
      const story = { tests, flags: { 'time-budget': String(budget) } };
      const old = await imagine({
        ...story,
        shows: ({ kind }) => ({ seconds: 2, ...(kind === 'memcheck' && LEAK) }),
      });
      expect(old.report.verdict, `${budget} s`).not.toBe('fail');
      const { report } = await imagine({
        ...story,
        shows: (asked) => ({ seconds: 2, ...leaksOnHead('b')(asked) }),
      });
      expect(
        report.verdict !== 'pass' || report.unchecked.some(({ test }) => test === 'b'),
        `${budget} s`,
      ).toBe(true);
    }
  });
});
