import * as z from 'zod';
import { METRICS } from '../../model/names.js';
import * as value from '../values.js';
import { describeEntry, isReordered } from './loosening.js';
import type { Loosening } from './setting.js';

export const limitsSchema = value
  .entries({
    test: value.text.optional(),
    case: value.text.optional(),
    metric: value.choice(METRICS).optional(),
    'max-regression': value.percent.optional(),
    max: value.numeric(/^(\d[\d_]*)$/, 'a whole number such as `120000`', 0).optional(),
  })
  .refine(
    (all) => all.every((limit) => (limit['max-regression'] ?? limit.max) !== undefined),
    'each entry needs `max-regression` or `max`.',
  );

type Entry = z.output<typeof limitsSchema>[number];

const scopeOf = (limit: Entry): string =>
  JSON.stringify([limit.test, limit.case, limit.metric ?? 'instructions']);

function isAsStrict(now: Entry, old: Entry): boolean {
  const holds = (key: 'max' | 'max-regression'): boolean =>
    old[key] === undefined ? now[key] === undefined : (now[key] ?? Infinity) <= old[key];
  return scopeOf(now) === scopeOf(old) && holds('max') && holds('max-regression');
}

/** The last limit that matches wins, so a new one or another order may override a stricter one. */
export const limitsLoosening: Loosening<Entry[]> = ({ before, after, base }) => {
  const hadLimit = before.length > 0 || base['max-regression'] !== undefined;
  const lost = before.filter((old) => !after.some((now) => isAsStrict(now, old)));
  const gained = hadLimit ? after.filter((now) => !before.some((old) => isAsStrict(now, old))) : [];
  const changes = [
    ...lost.map((limit) => `changes or removes a limit (${describeEntry(limit)})`),
    ...gained.map((limit) => `adds a limit that may override a stricter one (${describeEntry(limit)})`),
  ];
  const isShuffled = isReordered(before.map(scopeOf), after.map(scopeOf)) || isReordered(before, after);
  return isShuffled ? [...changes, 'reorders `limits`'] : changes;
};
