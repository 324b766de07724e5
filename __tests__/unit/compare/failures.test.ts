import { expect, it } from 'vitest';
import { printedFailures, tallyIn } from '../../../src/run/frameworks/unknown.js';
import { expectToSurviveDamage } from '../../support/damage.js';
import { changesOf, evidenceOf, judged, runOf, stackAt } from '../../support/evidence.js';

const BASE = {
  'tests/t.c': 'void test_a(void) {\n  check(first());\n  check(second());\n  check(third());\n}\n',
};

function fresh(before, after, head = BASE) {
  const runs = (failures) => [runOf('t', { outcome: 'failed', failures })];
  const { findings } = judged(evidenceOf(runs(before), runs(after), changesOf(BASE, head))).report;
  return findings
    .filter(({ status }) => status === 'new')
    .map(({ blocking }) => (blocking ? 'blocks' : 'warns'));
}

const at = (text: string, files = BASE) => ({ message: 'it is 3', case: 'a', stack: stackAt(files, text) });
const printing = (printed: string) => ({
  message: printed,
  printed,
  tally: tallyIn(printed),
  exitStatus: 1,
  stack: [],
});

it('keeps a failure old when its line moves and its values change', () => {
  const head = { 'tests/t.c': `\n\n${BASE['tests/t.c']}` };
  expect(fresh([at('second')], [{ ...at('second', head), message: 'it is 4' }], head)).toEqual([]);
});

it('blocks an earlier assertion of a case that already fails, and a second one beside the old', () => {
  expect(fresh([at('second')], [at('first')])).toEqual(['blocks']);
  expect(fresh([at('second')], [at('second'), at('third')])).toEqual(['blocks']);
});

it('warns of a later assertion, which the base never reached', () => {
  expect(fresh([at('second')], [at('third')])).toEqual(['warns']);
});

it.each([
  ['check 3 failed', 'check 1 failed', ['blocks']],
  ['2 of 10 tests failed', '1 of 10 tests failed', []],
  ['2 of 10 tests failed', '2 of 11 tests failed', []],
  ['9 passed, 1 failed', '8 passed, 2 failed', ['blocks']],
])('judges the output "%s" against "%s"', (before, after, expected) => {
  expect(fresh([printing(before)], [printing(after)])).toEqual(expected);
});

it('reads each failure that a test without a framework prints', () => {
  const output = 'starting\ntest_half failed:\n\tt.c:10: half(5) == 3\nFAIL sum\n2 tests failed\n';
  expect(printedFailures(output)).toMatchObject([{ file: 't.c', line: 10 }, { message: 'FAIL sum' }]);
  expectToSurviveDamage(output, (text) => printedFailures(text).length);
});
