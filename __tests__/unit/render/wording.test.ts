import { expect, test } from 'vitest';
import { percentChange } from '../../../src/model/wording.js';

test.each([
  [200, 203, '+1.50%'],
  [200, 197, '-1.50%'],
  [1_000_000, 1_000_003, 'under 0.01%'],
  [1_000_000, 999_997, 'under 0.01%'],
  [0, 0, '0%'],
  [0, 5, 'from 0'],
])('a change from %i to %i reads %s', (base, head, text) => {
  expect(percentChange(base, head)).toBe(text);
});
