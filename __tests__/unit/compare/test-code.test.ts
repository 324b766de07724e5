import { expect, it } from 'vitest';
import { CAPABILITIES } from '../../../src/run/capabilities.js';
import { Commits, parseChanges } from '../../../src/judge/commits/commits.js';
import { planCrossing } from '../../../src/judge/commits/crossing.js';
import { Edits } from '../../../src/judge/commits/edits.js';
import { changesOf, evidenceOf, runOf } from '../../support/evidence.js';

const MAIN = 'int main(void) { return 0; }';
const LIBRARY = 'int check(void) { return 0; }';

function commitsOf(base, head, testCode = []) {
  const evidence = evidenceOf([], [runOf('bin/exercise')], changesOf(base, head));
  evidence.policy.testCode = testCode;
  return new Commits(evidence.base, evidence.head, parseChanges(evidence, CAPABILITIES), CAPABILITIES);
}

it.each([
  ['tests/table.c', LIBRARY, [], true],
  ['src/type_check.c', LIBRARY, [], false],
  ['src/tap.c', LIBRARY, [], false],
  ['src/list_test.c', MAIN, [], true],
  ['src/list_test.cpp', 'TEST(List, Grows) {}', [], true],
  ['exercise.c', MAIN, [], true],
  ['src/main.c', MAIN, [], false],
  ['data/vectors.c', LIBRARY, ['data/**'], true],
  ['testing/mock.c', LIBRARY, ['!testing'], false],
])('tells whether %s is test code', (path, text, globs, expected) => {
  expect(commitsOf({}, { [path]: text }, globs).sources.isTestFile(path)).toBe(expected);
});

it("crosses Rust's inline tests, and empties a case that needs what the base lacks", () => {
  const file = (product: string, cases: string) => ({
    'src/lib.rs': `${product}\n#[cfg(test)]\nmod tests {\n#[test]\nfn a() { old(); }\n${cases}}\n`,
  });
  const commits = commitsOf(
    file('fn old() { one(); }', ''),
    file(
      'fn old() { two(); }\nfn fresh() {}',
      '#[test]\nfn b() { old(); old(); }\n#[test]\nfn c() { fresh(); }\n',
    ),
  );
  const crossing = planCrossing(commits, new Edits(commits), 'head-tests');
  const lines = crossing.files.get('src/lib.rs').split('\n');
  expect(lines.filter((line) => line.startsWith('fn '))).toEqual([
    'fn old() { one(); }',
    'fn a() { old(); }',
    'fn b() { old(); old(); }',
    'fn c() {}',
  ]);
  expect(crossing.origin('src/lib.rs', lines.indexOf('fn b() { old(); old(); }') + 1)).toMatchObject({
    side: 'head',
    line: 8,
  });
  expect(crossing.origin('src/lib.rs', 1)).toMatchObject({ side: 'base', line: 1 });
});
