import fc from 'fast-check';
import { expect, it } from 'vitest';
import { readTrace } from '../../../src/project/trace/read.js';
import { EVENT } from '../../../src/system/protocol.js';

const SEEDED = { seed: 1, numRuns: 200 };
const event = (kind: keyof typeof EVENT, id: number, text = '') => `${EVENT[kind]}${id} ${text}\0`;
const read = (events: string[]) => readTrace(Buffer.from(events.join('')));

const path = fc.string({ unit: fc.constantFrom(...'a 1\né"'), minLength: 1 }).map((name) => `/${name}`);
const use = fc.record({ kind: fc.constantFrom('read', 'missed', 'wrote', 'removed'), path });
const child = fc.record({
  way: fc.constantFrom('exec', 'second exec', 'spawn', 'quick spawn'),
  isStatic: fc.nat(9).map((number) => number === 0),
  uses: fc.array(use, { maxLength: 4 }),
});
type Child = typeof child extends fc.Arbitrary<infer Value> ? Value : never;

function eventsOf({ way, isStatic, uses }: Child, id: number): string[] {
  const own = isStatic
    ? []
    : [event('began', id, `/program${id}`), ...uses.map((item) => event(item.kind, id, item.path))];
  if (way === 'quick spawn') return [...own, event('spawned', id)];
  const failed = way === 'second exec' ? [event('exec', id), event('execFailed', id)] : [];
  return [...failed, event(way === 'spawn' ? 'spawned' : 'exec', id), ...own];
}

it('gives each program its own uses, and is complete unless one never told of itself, however they interleave', () => {
  fc.assert(
    fc.property(fc.array(child, { maxLength: 5 }), fc.infiniteStream(fc.nat()), (children, turns) => {
      const queues = children.map((item, at) => eventsOf(item, at + 2));
      const events = [event('began', 1, '/make')];
      while (queues.flat().length > 0)
        events.push(...queues[turns.next().value % queues.length].splice(0, 1));
      const trace = read(events);

      expect(trace.complete).toBe(!children.some(({ isStatic }) => isStatic));
      for (const [at, { isStatic, uses }] of children.entries()) {
        const began = trace.uses.find((item) => item.path === `/program${at + 2}`);
        const found = trace.uses.filter((item) => item !== began && item.process === began?.process);
        expect(found).toMatchObject(isStatic ? [] : uses.map((item) => ({ ...item })));
      }
    }),
    SEEDED,
  );
});

it('is incomplete when it is empty, cut within an event, or holds what is no event', () => {
  const whole = event('began', 1, '/make');
  expect([[whole], [], [whole, 'r1 /a'], [whole, '?\0']].map((events) => read(events).complete)).toEqual([
    true,
    false,
    false,
    false,
  ]);
});
