import fc from 'fast-check';
import { expect, it } from 'vitest';
import { toneOf } from '../../../src/render/phrases.js';
import { SEEDED } from '../../support/damage.js';
import { evidenceOf, judged, leakAt, runOf, settle } from '../../support/evidence.js';

const leaking = (test: string, blocks: number) =>
  runOf(test, { observations: blocks > 0 ? [leakAt(`src/${test}.c`, 1, blocks)] : [] });

it('never blocks an innocent change, and never shows a guilty one green, whichever runs are left out', () => {
  const blocks = fc.integer({ min: 0, max: 2 });
  const test = fc.record({ base: blocks, head: blocks, lacks: fc.constantFrom('nothing', 'base', 'both') });
  fc.assert(
    fc.property(fc.array(test, { minLength: 1, maxLength: 4 }), (tests) => {
      const runs = (side: 'base' | 'head') => tests.map((item, at) => leaking(`t${at}`, item[side]));
      const evidence = evidenceOf(runs('base'), runs('head'));
      const omitted = evidence.head.runs.filter((_, at) => tests[at].lacks === 'both');
      evidence.base.runs = evidence.base.runs.filter((_, at) => tests[at].lacks === 'nothing');
      evidence.head.runs = evidence.head.runs.filter((run) => !omitted.includes(run));
      Object.assign(evidence.head, { stopped: 'time-budget', omitted });

      const { report } = settle(evidence);
      if (tests.some(({ base, head }) => head > base)) expect(toneOf(report)).not.toBe('pass');
      else expect(report.verdict).not.toBe('fail');
      if (tests.some(({ base, head, lacks }) => base === 0 && head > 0 && lacks === 'nothing'))
        expect(report.verdict).toBe('fail');
    }),
    SEEDED,
  );
});

it('does not compare two different samples', () => {
  const sampled = (blocks: number, digest: string) => ({
    ...leaking('t', blocks),
    sample: { measured: 5, started: 9, digest },
  });
  const verdictWith = (digest: string) => settle(evidenceOf([sampled(0, digest)], [sampled(2, 'a')])).report;
  expect(verdictWith('a').verdict).toBe('fail');
  expect(verdictWith('b')).toMatchObject({ verdict: 'pass', findings: [{ status: 'new', blocking: false }] });
  expect(toneOf(verdictWith('b'))).toBe('error');
});

it('blocks on a confirmed leak although the same test had no time to repeat its count', () => {
  const counted = (instructions: number) => runOf('t', { tool: 'callgrind', metrics: { instructions } });
  const evidence = evidenceOf([leaking('t', 0), counted(100)], [leaking('t', 1), counted(200)]);
  evidence.policy.limits = [{ metric: 'instructions', percent: 1 }];
  evidence.head.stopped = 'time-budget';
  expect(settle(evidence).report).toMatchObject({
    reasons: ['1 new leak'],
    regressions: [],
    unchecked: [{ test: 't' }],
  });
});

it.each([
  [[1, 1], 5, undefined],
  [[40, 1], 5, 'exclude'],
  [[25, 25, 25], 5, 'exclude'],
  [[15, 15, 15, 15, 15], 5, 'shard'],
  [[1, 1, 1, 1, 1], 100, 'build-args'],
])('advises on tests of %j seconds and builds of %i: %s', (seconds, building, setting) => {
  const runs = seconds.map((time, at) => runOf(`t${at}`, { seconds: time }));
  expect(judged({ ...evidenceOf(runs, runs), building }).report.slowest?.setting).toBe(setting);
});
