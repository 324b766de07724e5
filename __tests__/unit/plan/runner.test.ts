import { setImmediate as turn } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { gather } from '../../../src/check.js';
import { ask, time } from '../../../src/plan/steps.js';
import { Runner } from '../../../src/run/runner.js';

const order = (id: string, build: string | null = 'head', until = Infinity) => ({
  id,
  request: { id, build },
  until,
});

/** A request runs until the test ends it. */
function machine(width: number, { memory = Infinity, end = Infinity } = {}) {
  const running = new Map<string, { end: () => void; mustStop: () => boolean }>();
  const time = { now: 0, end, reason: 'time-budget' as const };
  const performer = {
    placeOf: ({ build }) => build ?? undefined,
    perform: ({ id }, mustStop) =>
      new Promise((resolve) => running.set(id, { mustStop, end: () => (running.delete(id), resolve(id)) })),
  };
  const runner = new Runner(
    performer,
    width,
    () => time,
    () => undefined,
    () => memory,
  );
  return { runner, running, time, names: () => [...running.keys()] };
}

it('starts the first orders that fit, and returns as soon as one has ended', async () => {
  const { runner, running, names } = machine(2);
  const results = runner.run([order('a'), order('b'), order('c')]);
  expect(names()).toEqual(['a', 'b']);
  running.get('b').end();
  expect(await results).toMatchObject([[{ id: 'b' }, { value: 'b' }]]);
  void runner.run([order('a'), order('urgent'), order('c')]);
  expect(names()).toEqual(['a', 'urgent']);
});

it('has one build in place at a time, and lets what needs none run beside it', () => {
  const { runner, names } = machine(4);
  void runner.run([order('a'), order('b', 'base'), order('c'), order('proof', null)]);
  expect(names()).toEqual(['a', 'proof']);
});

it('runs one at a time while memory is short', () => {
  const { runner, names } = machine(3, { memory: 1 << 20 });
  void runner.run([order('a'), order('b')]);
  expect(names()).toEqual(['a']);
});

it('starts another beside one that has taken a quarter of the time', async () => {
  const { runner, time, names } = machine(1, { end: 100 });
  void runner.run([order('long'), order('short')]);
  expect(names()).toEqual(['long']);
  time.now = 26;
  await expect.poll(names).toEqual(['long', 'short']);
});

it('ends a run at the time that the latest plan gives it', async () => {
  const { runner, running, time } = machine(2);
  const results = runner.run([order('a', 'head', 50), order('b')]);
  running.get('b').end();
  await results;
  time.now = 20;
  expect(running.get('a').mustStop()).toBe(false);
  void runner.run([order('a', 'head', 10)]);
  expect(running.get('a').mustStop()).toBe(true);
});

it('waits for every run when it is stopped', async () => {
  const { runner, running } = machine(1);
  void runner.run([order('a')]);
  let isStopped = false;
  const stopping = runner.stop().then(() => (isStopped = true));
  await turn();
  expect([isStopped, running.get('a').mustStop()]).toEqual([false, true]);
  running.get('a').end();
  await stopping;
});

it('does not start again what ended while the plan was being made', async () => {
  const { runner, running, names, time } = machine(2);
  const first = runner.run([order('a'), order('b'), order('c')]);
  running.get('a').end();
  await first;
  running.get('b').end();
  await turn();
  time.now = 0.001;
  const second = runner.run([order('b'), order('c')]);
  expect(names()).toEqual(['c']);
  time.now = 1;
  expect(await second).toMatchObject([[{ id: 'b' }, { value: 'b' }]]);
});

it('starts no test a second time when its task would now be planned otherwise', async () => {
  const started: string[] = [];
  const perform = async ({ asked }) => {
    started.push(asked.test);
    for (let turns = asked.test === 'slow' ? 50 : 0; turns > 0; turns--) await turn();
  };
  const stage = ({ done }) =>
    ['quick', 'slow'].map((test) => ({
      key: test,
      urgency: 0,
      *steps() {
        if (done.size > 0) yield* time();
        yield* ask('native', { test } as never);
        return (known) => known;
      },
    }));
  const clock = () => ({ now: 0, end: Infinity, reason: 'time-budget' as const });
  const runner = new Runner({ placeOf: () => 'head', perform }, 2, clock, () => undefined);
  const known = { done: new Set(), shared: new Map(), evidence: { head: {} } };
  await gather(known as never, [stage as never], runner as never);
  expect(started).toEqual(['quick', 'slow']);
});
