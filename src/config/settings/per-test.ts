import * as z from 'zod';
import { unique } from '../../model/collections.js';
import * as value from '../values.js';
import { changedKeys, isReordered } from './loosening.js';
import type { Loosening } from './setting.js';

export const perTestSchema = value.entries({
  test: value.text,
  args: value.words.optional(),
  env: value.variables.optional(),
  stdin: value.text.optional(),
  timeout: value.seconds.optional(),
  functions: value.names.optional(),
  exclude: value.toggle.optional(),
});

type Entry = z.output<typeof perTestSchema>[number];

/** Every key is required here, so the compiler asks for a new one. */
type Merged = { [Key in Exclude<keyof Entry, 'test'>]: Entry[Key] };

/** What the entries for one test add up to, as the build applies them. */
function merged(entries: Entry[], test: string): Merged {
  const own = entries.filter((entry) => entry.test === test);
  return {
    args: own.flatMap(({ args }) => args ?? []),
    env: Object.fromEntries(own.flatMap(({ env }) => Object.entries(env ?? {}))),
    stdin: own.findLast(({ stdin }) => stdin)?.stdin,
    timeout: own.findLast(({ timeout }) => timeout)?.timeout,
    functions: own.findLast(({ functions }) => functions)?.functions,
    exclude: own.some(({ exclude }) => exclude),
  };
}

export const perTestLoosening: Loosening<Entry[]> = ({ before, after, base }) => {
  const changes = unique([...before, ...after].map(({ test }) => test)).flatMap((test) => {
    const [was, is] = [merged(before, test), merged(after, test)];
    const seconds = ({ timeout }: typeof was): number => timeout ?? Number(base.timeout);
    return changedKeys(was, is).flatMap((key) => {
      if (key === 'exclude') return is.exclude ? `adds ${test} to \`exclude\`` : [];
      if (key === 'timeout')
        return seconds(is) > seconds(was) ? `raises the \`timeout\` of ${test} in \`per-test\`` : [];
      return `changes the \`${key}\` of ${test} in \`per-test\``;
    });
  });
  // Where two patterns match one test, the later entry wins.
  const patterns = (entries: Entry[]): string[] => entries.map(({ test }) => test);
  const mayOverlap = after.some(({ test }) => /[*?]/.test(test));
  return mayOverlap && isReordered(patterns(before), patterns(after))
    ? [...changes, 'reorders `per-test`']
    : changes;
};
