import { expect, it } from 'vitest';
import { ALLOCATING_CALL, checksAsRule } from '../../../src/source/checks.js';
import { outline } from '../../../src/source/outline.js';

it.each([
  ['if (!(p = malloc(8))) return;', true],
  ['if (p = malloc(8)) use(p);', true],
  ['if (wanted && !(p = malloc(8))) return;', true],
  ['if (a) use(a);\nelse if (size(a) > 1 || !(p = malloc(8))) return;', true],
  ['while (more() && (p = malloc(8))) use(p);', true],
  ['p = malloc(8);\nif (!p) return;', true],
  ['if (wanted) p = malloc(8);\nuse(p);', false],
  ['if ((a || b) && c) p = malloc(8);\nuse(p);', false],
  ['use(p = malloc(8));', false],
])('tells whether `%s` looks at its result', (body, isChecked) => {
  expect(checksAsRule([outline('a.c', `void f(void) {\n${body}\n}\n`)], ALLOCATING_CALL)).toBe(isChecked);
});
