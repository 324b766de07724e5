// How new is told from old, as in docs/verdict.md, with hand-made measurements.
import { describe, expect, it } from 'vitest';
import { changesOf, evidenceOf, leakAt, runOf, settle, stackAt } from '../../support/evidence.js';

const PRODUCT = `char *make(void) {
  char *block = malloc(8);
  return block;
}
int parse(int mode) {
  char *copy = make();
  if (mode == 1)
    return 1;
  free(copy);
  return 0;
}
`;
const TESTS = 'void test_old(void) {\n  parse(1);\n}\n';
const BASE = { 'src/a.c': PRODUCT, 'tests/t.c': TESTS };
const withCase = (call: string, product = PRODUCT) => ({
  'src/a.c': product,
  'tests/t.c': `${TESTS}void test_new(void) {\n  ${call};\n}\n`,
});

const leak = (stack, rest = {}) => ({ ...leakAt('', 0), stack, ...rest });
const viaParse = (files, call: string) => stackAt(files, 'malloc', '= make()', call);
const lostAt = (files, allocated, text: string) => {
  const stack = stackAt(files, text);
  return { allocated, stack, moment: 'return' as const, lastLines: [99, stack[0].line], count: 1 };
};

function check(head, before, after, answer?, changes = changesOf(BASE, head)) {
  const runs = (observations) => [runOf('t', { observations })];
  const { report, asked } = settle(evidenceOf(runs(before), runs(after), changes), answer);
  return { ...report, asked, fresh: report.findings.filter(({ status }) => status === 'new') };
}

const OLD = leak(viaParse(BASE, 'parse(1)'));

it('asks nothing about a pull request whose leaks are the old ones', () => {
  const head = withCase('parse(0)', `/* A remark. */\n${PRODUCT}`);
  const changes = changesOf(BASE, head);
  changes.files[0].hunks = [{ baseStart: 1, baseCount: 0, headStart: 1, headCount: 1 }];
  expect(check(head, [OLD], [leak(viaParse(head, 'parse(1)'))], undefined, changes)).toMatchObject({
    verdict: 'pass',
    asked: [],
    findings: [{ status: 'existing' }],
  });
});

it('takes more indirectly lost blocks for weight, and not for a finding', () => {
  const child = (count: number) => leak(stackAt(BASE, 'malloc'), { indirect: true, count });
  const root = { ...OLD, hasIndirect: true };
  expect(check(BASE, [root, child(1)], [root, child(9)]).findings).toMatchObject([
    { status: 'existing', blocks: 10 },
  ]);
});

it('reports only the growth of a leak that an unchanged test shows more often', () => {
  const { fresh } = check(BASE, [OLD], [{ ...OLD, count: 3, bytes: 24 }]);
  expect(fresh).toMatchObject([{ blocking: true, bytes: 16, blocks: 2 }]);
});

describe('a new case that leaks through an old function', () => {
  const head = withCase('parse(2)', PRODUCT.replace('  free(', '  if (mode == 2)\n    return 2;\n  free('));
  const [old, added] = ['parse(1)', 'parse(2)'].map((call) => viaParse(head, call));
  const losing =
    (text: string) =>
    ({ ask }) =>
      ask === 'losses' ? { losses: [lostAt(head, old, 'return 1'), lostAt(head, added, text)] } : {};

  it('blocks at a new place of loss, though the commits cannot be crossed', () => {
    expect(check(head, [OLD], [leak(old), leak(added)], losing('return 2')).fresh).toMatchObject([
      {
        blocking: true,
        lostIn: { function: 'parse', line: 10 },
        ignoreEntry: expect.stringContaining('function: parse'),
      },
    ]);
  });

  it('is nothing new at the old place of loss', () => {
    expect(check(head, [OLD], [leak(old), leak(added)], losing('return 1')).fresh).toEqual([]);
  });

  it("blocks when the base's product does not lose it, though no place of loss is known", () => {
    const crossed = ({ ask }) => (ask === 'run' ? { run: runOf('t', { observations: [OLD] }) } : {});
    expect(check(head, [OLD], [leak(old), leak(added)], crossed).verdict).toBe('fail');
  });
});

it('builds no crossed tree when only the tests changed, and warns of the old defect that they reveal', () => {
  const head = withCase('parse(3 - 2)');
  const stack = viaParse(head, 'parse(3');
  expect(check(head, [], [leak(stack)], () => ({ losses: [lostAt(head, stack, 'return 1')] }))).toMatchObject(
    {
      verdict: 'pass',
      asked: ['losses head'],
      fresh: [{ revealed: true, blocking: false }],
    },
  );
});

it('measures the places of loss in no more than 20 tests', () => {
  const runs = (observations) => Array.from({ length: 50 }, (_, n) => runOf(`t${n}`, { observations }));
  const { asked, report } = settle(evidenceOf(runs([]), runs([OLD]), changesOf(BASE, BASE)));
  expect([asked.length, report.findings[0].tests.length]).toEqual([20, 50]);
});

it('does not call a leak fixed because its case was deleted', () => {
  expect(check({ ...BASE, 'tests/t.c': 'int unused;\n' }, [OLD], []).findings).toEqual([]);
});
