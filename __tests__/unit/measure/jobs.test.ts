import { setImmediate as turn } from 'node:timers/promises';
import { describe, expect, it } from 'vitest';
import { runJobs, type Job } from '../../../src/run/scheduling/jobs.js';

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
    await runJobs([job(1), job(2), job(3)], 3, { available: () => 1 << 20 });
    expect(state).toMatchObject({ order: [3, 2, 1], most: 1 });
  });

  it('start beside one that has outlasted their patience', async () => {
    let release: (next: Job[]) => void;
    const long: Job = { weight: 2, serial: false, run: () => new Promise((resolve) => (release = resolve)) };
    const order: string[] = [];
    const short: Job = { weight: 1, serial: false, run: async () => (order.push('short'), release([]), []) };
    await runJobs([long, short], 1, { patience: 0.01 });
    expect(order).toEqual(['short']);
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
