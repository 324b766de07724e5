import { expect, it } from 'vitest';
import { Status } from '../../../src/render/status.js';

it('says the stage, the count done, and what has been running for how long', () => {
  const status = new Status();
  const [build, test] = [{ name: 'make -j2' }, { name: 'memcheck a\n::error::b' }];
  status.take({ kind: 'build', tree: 'head', variant: undefined }, 0);
  status.take({ kind: 'started', process: build }, 1);
  expect(status.text(9)).toBe('[9 s] Building the head: make -j2 (8 s)');

  status.take({ kind: 'ended', process: build }, 10);
  status.take({ kind: 'measure', side: 'head', done: 0, total: 8 }, 10);
  status.take({ kind: 'started', process: test }, 23);
  expect(status.text(65)).toBe(
    '[1 min 5 s] Running the tests of the head, 0 of 8 runs done: memcheck a ::error::b (42 s)',
  );
});
