import fc from 'fast-check';
import { expect, it } from 'vitest';
import { SEEDED } from '../../support/damage.js';
import { changesOf, evidenceOf, judged, leakAt, runOf, settle } from '../../support/evidence.js';

const FUNCTIONS = 8;
const text = (order: number[], gap: number) =>
  order.map((n) => `${'\n'.repeat(gap)}void f${n}(void) {\n  char *p = malloc(8);\n  use(p);\n}\n`).join('');
const IN_ORDER = Array.from({ length: FUNCTIONS }, (_, n) => n);

/** The blocks that each function loses on each side; the head has the functions in another order, in another file. */
const scenario = fc.record({
  base: fc.array(fc.nat(2), { minLength: FUNCTIONS, maxLength: FUNCTIONS }),
  head: fc.array(fc.nat(2), { minLength: FUNCTIONS, maxLength: FUNCTIONS }),
  order: fc.shuffledSubarray(IN_ORDER, { minLength: FUNCTIONS }),
  gap: fc.nat(3),
});

function judge({ base, head, order, gap }) {
  const lineOf = (n: number) => order.indexOf(n) * (4 + gap) + gap + 2;
  const leaks = (blocks: number[], file: string, line: (n: number) => number) =>
    blocks.flatMap((count, n) => (count > 0 ? [leakAt(file, line(n), count)] : []));
  const evidence = evidenceOf(
    [runOf('test', { observations: leaks(base, 'old.c', (n) => n * 4 + 2) })],
    [runOf('test', { observations: leaks(head, 'new.c', lineOf) })],
    {
      files: [
        { base: 'old.c', head: null, hunks: [] },
        { base: null, head: 'new.c', hunks: [] },
      ],
      texts: { base: [['old.c', text(IN_ORDER, 0)]], head: [['new.c', text(order, gap)]] },
    },
  );
  // Every function allocates two blocks, and frees those that it does not lose.
  const answer = ({ tree }) => ({
    releases: (tree === 'base'
      ? leaks(
          base.map((lost) => 2 - lost),
          'old.c',
          (n) => n * 4 + 2,
        )
      : leaks(
          head.map((lost) => 2 - lost),
          'new.c',
          lineOf,
        )
    ).map(({ stack, count }) => ({ allocated: stack, count })),
  });
  return { evidence, lineOf, answer, report: settle(evidence, answer).report };
}

it('blocks exactly the functions that lose more blocks, however look-alike functions are moved about', () => {
  fc.assert(
    fc.property(scenario, (given) => {
      const { report, lineOf } = judge(given);
      const worse = IN_ORDER.filter((n) => given.head[n] > given.base[n]);
      expect(new Set(report.findings.filter(({ blocking }) => blocking).map(({ line }) => line))).toEqual(
        new Set(worse.map(lineOf)),
      );
      expect(report.findings.filter(({ status }) => status === 'fixed')).toHaveLength(
        IN_ORDER.filter((n) => given.base[n] > 0 && given.head[n] === 0).length,
      );
      expect(report.verdict).toBe(worse.length > 0 ? 'fail' : 'pass');
    }),
    SEEDED,
  );
});

it('blocks a rewritten product exactly when the same test loses more roots, and by that many', () => {
  const blocks = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 1, maxLength: 6 });
  const total = (counts: number[]) => counts.reduce((a, b) => a + b, 0);
  fc.assert(
    fc.property(blocks, blocks, (base, head) => {
      const before = base.map((_, n) => `void f${n}(void) {\n  use(malloc(8));\n}\n`).join('');
      const after = head
        .map((_, n) => `int g${n}(int size) {\n  return *(int *)calloc(size, 4) + 1;\n}\n`)
        .join('');
      const run = (counts: number[]) => [
        runOf('test', { observations: counts.map((count, n) => leakAt('a.c', n * 3 + 2, count)) }),
      ];
      const { report } = settle(
        evidenceOf(run(base), run(head), changesOf({ 'a.c': before }, { 'a.c': after })),
      );
      const fresh = report.findings.filter(({ blocking }) => blocking);
      expect(total(fresh.map((finding) => finding.blocks))).toBe(Math.max(0, total(head) - total(base)));
    }),
    SEEDED,
  );
});

it('gives the same report in whatever order the tool listed its errors', () => {
  fc.assert(
    fc.property(scenario, (given) => {
      const { evidence, answer, report } = judge(given);
      for (const { runs } of [evidence.base, evidence.head]) runs[0].observations.reverse();
      expect(settle(evidence, answer).report).toEqual(report);
    }),
    SEEDED,
  );
});

it("keeps a finding's id when its line moves", () => {
  const ids = (given) =>
    judge(given)
      .report.findings.map(({ id, status }) => id + status)
      .sort();
  fc.assert(
    fc.property(
      scenario,
      (given) => void expect(ids(given)).toEqual(ids({ ...given, order: IN_ORDER, gap: 0 })),
    ),
    SEEDED,
  );
});

it('blocks on a failing test only if it fails more often than not, and never on the base', () => {
  const attempts = (results: boolean[]) =>
    results.map((fails) =>
      runOf('test', fails ? { outcome: 'failed', failures: [{ message: 'wrong', stack: [] }] } : {}),
    );
  const results = fc.array(fc.boolean(), { minLength: 1, maxLength: 8 });
  fc.assert(
    fc.property(results, results, (base, head) => {
      const blocks = !base.includes(true) && head.filter(Boolean).length * 2 > head.length;
      const nothingChecked = head.every(Boolean);
      expect(judged(evidenceOf(attempts(base), attempts(head))).report.verdict).toBe(
        blocks ? 'fail' : nothingChecked ? 'error' : 'pass',
      );
    }),
    SEEDED,
  );
});
