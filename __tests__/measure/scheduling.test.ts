import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { runJobs, type Job } from '../../src/measure/schedule.js';
import { project } from '../support/project.js';
import { crate } from '../support/sources.js';

describe('jobs', () => {
  function recorder() {
    const state = { order: [] as number[], running: 0, most: 0 };
    const job = (weight: number, next: Job[] = [], serial = false): Job => ({
      weight,
      serial,
      async run() {
        state.order.push(weight);
        state.most = Math.max(state.most, ++state.running);
        await turn();
        state.running--;
        return next;
      },
    });
    return { state, job };
  }

  it('start longest first, as wide as allowed, with the serial ones last and in order', async () => {
    const { state, job } = recorder();
    await runJobs([job(1), job(7, [], true), job(9, [job(5)]), job(8, [], true), job(3)], 2);
    expect(state).toEqual({ order: [9, 3, 5, 1, 7, 8], running: 0, most: 2 });
  });

  it('run one at a time while memory is short', async () => {
    const { state, job } = recorder();
    await runJobs([job(1), job(2), job(3)], 3, () => 1 << 20);
    expect(state).toMatchObject({ order: [3, 2, 1], most: 1 });
  });

  it('have all stopped when a failure is passed on', async () => {
    const { state, job } = recorder();
    await expect(
      runJobs(
        [job(9), { weight: 8, serial: false, run: () => Promise.reject(new Error('broken')) }, job(1)],
        2,
      ),
    ).rejects.toThrow('broken');
    expect(state).toMatchObject({ order: [9], running: 0 });
  });
});

it('splits a dominant binary by its cases, and still finds a leak that only two cases together make', async () => {
  const slow = (name: string) =>
    `#[test]\nfn ${name}() {\n  std::thread::sleep(std::time::Duration::from_millis(2100));\n  step();\n}\n`;
  const repo = project(crate(`fn step() {}\n${slow('one')}${slow('two')}`));
  await repo.memcheck('--jobs=2');
  const split = await repo.edit('src/lib.rs', /$/, '#[test]\nfn added() {}\n').memcheck('--jobs=2');
  expect(split.stderr).toContain('passed, in 2 parts');
  expect(split).toMatchObject({
    code: 0,
    tests: [{ cases: [{ name: 'added' }, { name: 'one' }, { name: 'two' }] }],
  });

  repo.edit(
    'src/lib.rs',
    'fn step() {}',
    'static mut LAST: *mut u64 = std::ptr::null_mut();\nfn step() {\n  unsafe { LAST = Box::into_raw(Box::new(1)); std::hint::black_box(LAST); }\n}',
  );
  expect(await repo.memcheck('--jobs=2')).toMatchObject({
    code: 1,
    fresh: [{ kind: 'leak-definite', line: 3, blocks: 1 }],
  });
});
