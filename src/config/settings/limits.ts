import * as z from 'zod';
import { METRICS } from '../../model/names.js';
import * as value from '../values.js';
import { added, describeEntry } from './loosening.js';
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

export const limitsLoosening: Loosening<z.output<typeof limitsSchema>> = ({ before, after, base }) => {
  // The last limit that matches wins, so a new one loosens only where there was one before.
  const mayOverride = before.length > 0 || base['max-regression'] !== undefined;
  return [
    ...added(after, before).map((limit) => `changes or removes a limit (${describeEntry(limit)})`),
    ...(mayOverride ? added(before, after) : []).map(
      (limit) => `adds a limit that may override a stricter one (${describeEntry(limit)})`,
    ),
  ];
};
