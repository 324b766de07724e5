import { expect, it } from 'vitest';
import { duration } from '../../../src/config/values.js';

it.each([
  [90, 90],
  ['90s', 90],
  ['20m', 1200],
  ['5 min', 300],
  ['1.5H', 5400],
  ['1h 30m', 5400],
])('reads %s as %d seconds', (given, seconds) => {
  expect(duration.parse(given)).toBe(seconds);
});

it.each(['0', '-5', 'soon', '5d', '20ms', '1:30'])('refuses %s, and gives examples', (given) => {
  expect(duration.safeParse(given).error.message).toContain('`20m`');
});
