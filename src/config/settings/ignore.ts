import { isDeepStrictEqual } from 'node:util';
import * as z from 'zod';
import { GATES, KINDS } from '../../model/names.js';
import { didYouMean, isNearMiss } from '../suggest.js';
import * as value from '../values.js';
import { describeEntry } from './loosening.js';
import type { Loosening } from './setting.js';

/** A tool may report a kind that we have no name for, so only a near miss of a known one is refused. */
const kind = value.text.transform((given, context) => {
  const name = value.canonical(given);
  const known = [...KINDS, ...GATES, 'leak'];
  return !known.includes(name) && isNearMiss(name, known)
    ? value.fail(context, `\`${given}\` is no kind of finding. ${didYouMean(name, known)}`)
    : name;
});

export const ignoreSchema = value
  .entries({
    id: z
      .string({ error: 'put the id in quotes.' })
      .trim()
      .toLowerCase()
      .regex(/^[0-9a-f]{12}$/, "copy the finding's id of 12 digits and letters from the report.")
      .optional(),
    kind: kind.optional(),
    function: value.text.optional(),
    file: value.text.optional(),
    test: value.text.optional(),
    reason: z
      .string({ error: 'say why the finding is accepted.' })
      .trim()
      .min(1, 'say why the finding is accepted.'),
  })
  .refine(
    (all) =>
      all.every((entry) => [entry.id, entry.kind, entry.function, entry.file, entry.test].some(Boolean)),
    'each entry needs an `id`, `kind`, `function`, `file` or `test`. To block nothing, set `fail-on: none`.',
  );

/** A new `reason` accepts nothing more. */
export const ignoreLoosening: Loosening<z.output<typeof ignoreSchema>> = ({ before, after }) =>
  after
    .filter((now) => !before.some((old) => isDeepStrictEqual({ ...old, reason: '' }, { ...now, reason: '' })))
    .map((entry) => `adds an \`ignore\` entry (${describeEntry(entry)})`);
