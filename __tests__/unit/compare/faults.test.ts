import fc from 'fast-check';
import { expect, it } from 'vitest';
import type { FollowUp } from '../../../src/model/follow-up.js';
import { newFindings } from '../../../src/model/report.js';
import { storedSnapshotSchema } from '../../../src/store/snapshot-versions.js';
import { evidenceOf, judged, runOf } from '../../support/evidence.js';

const CALLS = 5;
const BODY = Array.from({ length: CALLS }, (_, n) => `  char *block${n} = malloc(${n + 1});\n`).join('');
const SOURCE = `void make(void) {\n${BODY}}\n`;

/** Each pair is a block that is lost, and the call whose failure loses it. */
function search(tree: 'base' | 'head', shift: number, losses: number[][], gaps: string[] = []): FollowUp {
  const stack = (call: number) => [
    { own: true, file: 'a.c', line: shift + call + 2, function: 'make' },
    { own: true, file: 'tests/a.c', line: 1, function: 'main' },
  ];
  const trial = (call: number) => ({ call: 'malloc', kind: 'allocation' as const, stack: stack(call) });
  const observations = losses.map(([block, call]) => ({
    kind: 'leak-definite',
    message: '',
    stack: stack(block),
    related: [],
    count: 1,
    bytes: 1,
    trial: trial(call),
  }));
  const trials = gaps.length > 0 ? [] : Array.from({ length: CALLS }, (_, call) => trial(call));
  return { ask: 'faults', tree, test: 'test', run: runOf('test', { observations, trials, gaps }) };
}

/** The head has `shift` more lines above the function, and one more statement at its end. */
function reportOf(shift: number, followUps: FollowUp[], base = evidenceOf([runOf('test')], []).base) {
  const hunks = [
    { baseStart: 1, baseCount: 0, headStart: 1, headCount: shift },
    { baseStart: CALLS + 2, baseCount: 0, headStart: shift + CALLS + 2, headCount: 1 },
  ];
  const evidence = evidenceOf([runOf('test')], [runOf('test')], {
    files: [{ base: 'a.c', head: 'a.c', hunks }],
    texts: {
      base: [['a.c', SOURCE]],
      head: [['a.c', '\n'.repeat(shift) + SOURCE.replace('}', '  more();\n}')]],
    },
  });
  return judged({ ...evidence, base, followUps, policy: { ...evidence.policy, errorPaths: ['allocations'] } })
    .report;
}

const losses = fc.uniqueArray(fc.array(fc.nat(CALLS - 1), { minLength: 2, maxLength: 2 }), {
  selector: String,
});

it('blocks exactly the blocks that the base keeps under the same fault, and calls none fixed', () => {
  fc.assert(
    fc.property(losses, losses, fc.integer({ min: 1, max: 9 }), (old, now, shift) => {
      const report = reportOf(shift, [search('head', shift, now), search('base', 0, old)]);
      const added = now.filter((loss) => !old.map(String).includes(String(loss)));
      const lines = newFindings(report).flatMap(({ line, blocking }) => (blocking ? line : []));
      expect(new Set(lines)).toEqual(new Set(added.map(([block]) => shift + block + 2)));
      expect(report.findings.filter(({ status }) => status === 'fixed')).toEqual([]);
    }),
    { seed: 1, numRuns: 200 },
  );
});

it('does not block, and is not green, when the base had no time for the same fault', () => {
  expect(reportOf(1, [search('head', 1, [[0, 1]]), search('base', 0, [], ['No time.'])])).toMatchObject({
    verdict: 'pass',
    findings: [{ status: 'new', blocking: false }],
    unchecked: [{ test: 'test', why: expect.stringContaining('could not be compared') }],
  });
});

it.each([1, 2])(
  'knows an old leak from a version %i baseline that restarted its test for each allocation',
  (formatVersion) => {
    const observations = search('base', 0, [[0, 1]]).run.observations.map(({ trial, ...seen }) => ({
      ...seen,
      fault: '2',
      related: [{ label: 'The injected fault: allocation 2 fails', stack: trial.stack }],
    }));
    const { base } = evidenceOf([runOf('test'), runOf('test', { tool: 'error-paths', observations })], []);
    const stored = storedSnapshotSchema.parse({ ...base, formatVersion });
    expect(reportOf(1, [search('head', 1, [[0, 1]])], stored).findings).toMatchObject([
      { status: 'existing' },
    ]);
  },
);
