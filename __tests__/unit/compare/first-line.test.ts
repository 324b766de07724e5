import { expect, it } from 'vitest';
import { firstLine } from '../../../src/judge/costs/changed-functions.js';
import { outline } from '../../../src/source/outline.js';

const SOURCE = outline(
  'a.c',
  'static int one(void) {\n  return 1;\n}\nint two(void) {\n  int n = one();\n  return n + 1;\n}\n',
);

it.each([[[4, 5, 2, 6]], [[5, 6, 4, 2]], [[2, 0, 6, 4]]])(
  'links a function to its own first line when callgrind lists %j',
  (order) => {
    const lines = order.map((line): [number, number] => [line, 1]);
    expect(firstLine({ name: 'two', file: 'a.c', cost: 4, calls: 1, lines }, SOURCE)).toBe(4);
  },
);
