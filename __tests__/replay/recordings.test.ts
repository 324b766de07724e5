import { readFileSync } from 'node:fs';
import { globSync } from 'tinyglobby';
import { expect, it } from 'vitest';
import { evidenceOf, leakAt, runOf } from '../support/evidence.js';
import { RECORDED, replay, scenario } from '../support/scenario.js';

// While recording, the other files are still writing theirs, and a scenario that has none would get one.
const whenReplaying = it.runIf(process.env.RECORD === undefined);
const texts = () =>
  globSync('*/*.json', { cwd: RECORDED, absolute: true }).map((path) => readFileSync(path, 'utf8'));

whenReplaying('holds no path of the machine that recorded', () => {
  expect(
    texts().flatMap((text) => text.match(/(?<![\w.])\/(home|root|tmp|usr|var|opt|Users)\/[^"]*/g) ?? []),
  ).toEqual([]);
});

whenReplaying('stays under 2 MB', () => {
  expect(texts().join('').length).toBeLessThan(2e6);
});

whenReplaying('refuses a scenario that is not recorded', async () => {
  await expect(scenario({ 'test_a.c': '' }).check()).rejects.toThrow('npm run record -- --new');
});

it('refuses evidence that leaves a question open', () => {
  const evidence = evidenceOf([runOf('test')], [runOf('test', { observations: [leakAt('a.c', 1)] })]);
  expect(() => replay(evidence)).toThrow('does not hold: losses of test on head');
});
