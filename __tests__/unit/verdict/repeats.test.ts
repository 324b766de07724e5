import { describe, expect, it } from 'vitest';
import { evidenceOf, judged, leakAt, runOf } from '../../support/evidence.js';

const failed = { outcome: 'failed', failures: [{ message: 'wrong', stack: [] }] } as const;
const hung = { outcome: 'timed-out', failures: [{ message: 'slow', stack: [] }] } as const;
const seeing = (kind: string, count = 1) => ({ observations: [{ ...leakAt('a.c', 1, count), kind }] });
const counting = (instructions: number) => ({
  tool: 'callgrind',
  program: 'same',
  metrics: { instructions },
});

/** The attempts that are asked for, by side. Each argument lists what is special about the attempts so far. */
function asked(base: object[], head: object[]) {
  const runs = (attempts: object[]) => attempts.map((rest) => runOf('test', rest));
  return Object.fromEntries(
    judged(evidenceOf(runs(base), runs(head))).repeats.map(({ side, attempts }) => [side, attempts]),
  );
}

it.each([
  ['a clean test', [{}], [{}], {}],
  ['a failure', [{}], [failed], { head: 3, base: 3 }],
  ['a failure that has had its attempts', [{}, {}, {}], [failed, failed, failed], {}],
  ['a failure in one attempt of three', [{}, {}, {}], [failed, {}, {}], { head: 5 }],
  ['a failure in two attempts of three', [{}, {}, {}], [failed, failed, {}], { head: 5, base: 8 }],
  ['a failure on the base alone', [failed], [{}], { base: 2 }],
  ['a new timeout', [{}], [hung], { head: 2 }],
  ['an old timeout', [hung], [hung], {}],
  ['a leak that no change explains', [{}], [seeing('leak-definite')], { base: 3 }],
  ['an uninitialised value', [{}], [seeing('uninitialised')], { head: 2, base: 3 }],
  ['a leak that grew', [seeing('leak-definite')], [seeing('leak-definite', 2)], { head: 3, base: 3 }],
  ['a new race', [{ tool: 'drd' }], [{ tool: 'drd', ...seeing('race') }], { head: 3, base: 3 }],
  ['another count from the same program', [counting(100)], [counting(101)], { head: 3, base: 3 }],
])('asks for the attempts that settle %s', (_, base, head, attempts) => {
  expect(asked(base, head)).toEqual(attempts);
});

it('changes nothing that it is given, so comparing again gives the same answer', () => {
  const evidence = evidenceOf(
    [runOf('test'), runOf('gone')],
    [runOf('test', { ...failed, ...seeing('leak-definite') })],
  );
  const before = structuredClone(evidence);
  const first = judged(evidence);
  expect(judged(evidence)).toEqual({ ...first, commits: expect.anything() });
  expect(evidence).toEqual(before);
});

it('tells failures apart by how the process ended, whatever it printed last', () => {
  const ended = (message: string, rest: object) => [
    runOf('test', { outcome: 'crashed', failures: [{ message, stack: [], ...rest }] }),
  ];
  const statusOf = (head) =>
    judged(evidenceOf(ended('one thing', { signal: 'SIGSEGV' }), head)).report.findings[0].status;
  expect(statusOf(ended('another thing', { signal: 'SIGSEGV' }))).toBe('existing');
  expect(statusOf(ended('one thing', { signal: 'SIGABRT' }))).toBe('new');
});

it('repeats the base for a leak in changed code only if two tests write files and share one', () => {
  const text = (body: string) => [['a.c', `void f(void) { ${body} }`]] as [string, string][];
  const changes = {
    files: [
      { base: 'a.c', head: 'a.c', hunks: [{ baseStart: 1, baseCount: 1, headStart: 1, headCount: 1 }] },
    ],
    texts: { base: text('g();'), head: text('g(1);') },
  };
  const repeats = (path: string) => {
    const [own, other] = [{ inputs: { paths: ['out.txt'] } }, runOf('other', { inputs: { paths: [path] } })];
    return judged(
      evidenceOf(
        [runOf('test', own), other],
        [runOf('test', { ...own, ...seeing('leak-definite') }), other],
        changes,
      ),
    ).repeats;
  };
  expect(repeats('other.txt')).toEqual([]);
  expect(repeats('out.txt')).toMatchObject([{ side: 'base', test: 'test', attempts: 3 }]);
});

describe('counts that moved', () => {
  const count = (test: string, instructions: number, steady = true) =>
    runOf(test, {
      tool: 'callgrind',
      metrics: { instructions },
      profile: { functions: [], edges: [] },
      steady,
    });
  const base = [count('large', 90_000), count('middle', 9000), count('other', 9000), count('small', 100)];
  const head = [count('large', 99_000), count('middle', 9900), count('other', 9900), count('small', 200)];
  const again = (runs: typeof head) => judged(evidenceOf(base, runs)).repeats.map(({ test }) => test);

  it('are taken at their word if they are steady, but for the largest in instructions and in percent', () => {
    expect(again(head)).toEqual(['large', 'small']);
    expect(again([...head, head[0], head[3]])).toEqual([]);
    expect(again(head.with(1, count('middle', 9900, false)))).toEqual(['large', 'middle', 'small']);
  });

  it('are all repeated once a steady one has varied', () => {
    expect(again([...head, count('large', 99_001), head[3]])).toEqual(['middle', 'other']);
  });
});
