import fc from 'fast-check';
import { expect, it } from 'vitest';
import { conditionalsIn, holds, parseCondition } from '../../../src/source/cfg.js';
import { macrosForMain } from '../../../src/source/guarded-main.js';

const OPTIONS = ['unix', 'test', 'feature="a"', 'feature="b-c"'];
/** A condition's text, and whether it holds where the first and the third option are set. */
const { condition } = fc.letrec<{ condition: [string, boolean] }>((tie) => ({
  condition: fc.oneof(
    { maxDepth: 4 },
    fc
      .constantFrom(...OPTIONS)
      .map((option) => [option.replace('=', ' = '), OPTIONS.indexOf(option) % 2 === 0]),
    tie('condition').map(([text, value]) => [`not(${text})`, !value]),
    fc
      .array(tie('condition'), { maxLength: 3 })
      .map((all) => [`all(${all.map(([text]) => text).join(', ')})`, all.every(([, value]) => value)]),
    fc
      .array(tie('condition'), { maxLength: 3 })
      .map((all) => [`any (${all.map(([text]) => `${text},\n`).join('')})`, all.some(([, value]) => value)]),
  ),
}));
const isSet = (option: string) => OPTIONS.indexOf(option) % 2 === 0;

it('works out any Rust condition', () => {
  fc.assert(
    fc.property(condition, ([text, value]) => holds(parseCondition(text), isSet) === value),
    { seed: 24 },
  );
});

const linesLeftOut = (text: string) =>
  conditionalsIn(text).flatMap((part) => (holds(part.condition, isSet) ? [] : `${part.first}-${part.last}`));

it.each([
  [
    'a function with commas',
    '#[cfg(test)]\n#[inline]\npub(crate) fn f<A, B>() -> Result<A, B>\nwhere A: X, {\n  "}";\n}\nfn g() {}',
    ['1-6'],
  ],
  ['a field', 'struct S {\n  #[cfg(test)]\n  a: u8,\n  b: u8,\n}', ['2-3']],
  ['an arm', 'match a {\n  #[cfg(test)]\n  A => {\n  }\n  B => 1,\n}', ['2-4']],
  ['a statement', '#[cfg(test)]\nlet a = if b {\n  1\n} else {\n  2\n};\nc();', ['1-6']],
  ['a whole file', '#![cfg(test)]\nuse a;\nfn f() {\n}', ['1-4']],
  [
    'the branches of cfg_if',
    'cfg_if! {\n  if #[cfg(test)] {\n  } else if #[cfg(unix)] {\n    a\n  } else {\n  }\n}',
    ['2-3', '5-6'],
  ],
  ['nothing in a comment', '// #[cfg(test)]\nfn f() {}', []],
])('finds %s under a condition', (_, text, lines) => {
  expect(linesLeftOut(text)).toEqual(lines);
});

it('reads any text to its end', () => {
  const pieces = fc.array(
    fc.constantFrom('#[cfg(', '#![cfg(a)]', 'if ', 'else ', '(', ')', ']', '{', '}', ';', '"', '\n', 'not'),
  );
  fc.assert(
    fc.property(pieces, (all) => conditionalsIn(all.join('')).every(({ first, last }) => first <= last)),
    { seed: 24, numRuns: 500 },
  );
});

const MAIN = 'int main(void) {\n}\n';

it.each([
  ['int f(void);\n', undefined],
  [MAIN, []],
  [`#ifdef A_TEST\r\n${MAIN}#endif\r\n`, ['A_TEST']],
  [`#ifndef A_H\n#define A_H\n# if defined(A) && !defined(B) && C\n${MAIN}#endif\n#endif\n`, ['A', 'C']],
  [`#ifdef A\n#elif defined(B) || defined(C)\n${MAIN}#endif\n`, ['B']],
  [`#ifdef _WIN32\n${MAIN}#else\n${MAIN}#endif\n`, []],
  [`#ifdef A\n#endif\n#if 0\n${MAIN}#endif\n`, undefined],
])('finds the macros that give %j a main', (text, macros) => {
  expect(macrosForMain(text)).toEqual(macros);
});
