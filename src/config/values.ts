// Values as people write them: an input is always a string, and a file may hold a list, one string or a number.
import * as z from 'zod';
import { sum } from '../model/collections.js';
import { splitWords } from '../system/words.js';
import { didYouMean } from './suggest.js';

const scalar = z.union([z.string(), z.number(), z.boolean()], {
  error: 'expected one value, not a list or a map',
});
const scalars = z.union([scalar, z.array(scalar)], { error: 'expected a value or a list of values' });

export function fail(context: z.RefinementCtx, message: string): never {
  context.addIssue({ code: 'custom', message });
  return z.NEVER;
}

/** `Fail_On` and `fail on` both mean `fail-on`. */
export function canonical(name: string): string {
  return name
    .trim()
    .toLowerCase()
    .replace(/[\s_]+/g, '-');
}

export function split(value: z.infer<typeof scalars>, separator: RegExp): string[] {
  return [value]
    .flat()
    .flatMap((item) => String(item).split(separator))
    .map((item) => item.trim())
    .filter(Boolean);
}

export const text = scalar.transform((value) => String(value).trim());
export const lines = scalars.transform((value) => split(value, /\r?\n/));
export const script = scalars.transform((value) => [value].flat().join('\n').replaceAll('\r\n', '\n'));

/** Lines, or commas outside brackets. */
export const names = scalars.transform((value) => split(value, /\r?\n|,(?![^{}()<>]*[})>])/));

export function toWords(parts: string[], context: z.RefinementCtx): string[] {
  return parts.flatMap(
    (part) =>
      splitWords(part) ??
      fail(context, `\`${part}\` holds a shell operator. Put quotes around that argument.`),
  );
}

export const words = lines.transform(toWords);

export function pick<T extends string>(given: string, choices: readonly T[], context: z.RefinementCtx): T {
  const found = choices.find((choice) => choice === canonical(given));
  return (
    found ??
    fail(
      context,
      `\`${given}\` is not one of ${choices.join(', ')}. ${didYouMean(canonical(given), choices)}`,
    )
  );
}

export function choice<T extends string>(choices: readonly T[]): z.ZodType<T> {
  return text.transform((given, context) => pick(given, choices, context)).meta({ examples: [...choices] });
}

export function choices<T extends string>(all: readonly T[]): z.ZodType<T[]> {
  return scalars
    .transform((value, context) => [
      ...new Set(split(value, /[\s,;]+/).map((given) => pick(given, all, context))),
    ])
    .refine((chosen) => chosen.length > 0, `name at least one of ${all.join(', ')}`)
    .meta({ examples: [...all] });
}

export const toggle = text.transform((given, context) => {
  if (/^(true|yes|on|1)$/i.test(given)) return true;
  return /^(false|no|off|0)$/i.test(given) ? false : fail(context, `\`${given}\` is neither true nor false.`);
});

export function numeric(pattern: RegExp, expected: string, least: number): z.ZodType<number> {
  return text.transform((given, context) => {
    const value = Number(pattern.exec(given)?.[1]?.replaceAll('_', ''));
    return value >= least ? value : fail(context, `\`${given}\` is not ${expected}.`);
  });
}

export const percent = numeric(
  /^\+?(\d+(?:\.\d+)?|\.\d+)\s*%?$/,
  'a percentage such as `2`, `2.5` or `2%`',
  0,
);
export const seconds = numeric(/^(\d+(?:\.\d+)?)\s*s?$/i, 'a number of seconds above 0', 0.001);
const UNIT_SECONDS: Partial<Record<string, number>> = { h: 3600, m: 60 };
const DURATION_PART =
  /(\d+(?:\.\d+)?)\s*(?:(h)(?:ours?|rs?)?|(m)(?:inutes?|ins?)?|s(?:econds?|ecs?)?|$)\s*/gi;

/** Seconds, from `90`, `90s`, `20m` or `1h 30m`. */
export const duration = text.transform((given, context) => {
  const parts = [...given.matchAll(DURATION_PART)];
  const total = sum(
    parts,
    ([, amount, hours, minutes]) =>
      Number(amount) * (UNIT_SECONDS[(hours ?? minutes ?? '').toLowerCase()] ?? 1),
  );
  return total > 0 && parts.map(([part]) => part).join('') === given
    ? total
    : fail(context, `\`${given}\` is not a time above 0, such as \`90\` (seconds), \`20m\` or \`1h\`.`);
});

export const count = numeric(/^(\d+)$/, 'a whole number above 0', 1);

export const variables = z.union([z.record(z.string(), scalar), scalars]).transform((value, context) => {
  if (typeof value === 'object' && !Array.isArray(value))
    return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, String(item)]));
  return Object.fromEntries(
    split(value, /\r?\n/).map((line): [string, string] => {
      const [, name, item = ''] = /^(\w+)=(.*)$/.exec(line) ?? [];
      return [name ?? fail(context, 'write each variable as `NAME=value`.'), item];
    }),
  );
});

/** One entry or a list of them, with keys in any letter case. */
export function entries<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>>[]> {
  const known = Object.keys(shape);
  const item = z.strictObject(shape, {
    error: (issue) =>
      issue.code === 'unrecognized_keys'
        ? `unknown key \`${issue.keys.join()}\`. ${didYouMean(issue.keys[0] ?? '', known)}`
        : `expected an entry with the keys ${known.join(', ')}`,
  });
  const tidy = (given: unknown): unknown =>
    typeof given === 'object' && given !== null
      ? Object.fromEntries(Object.entries(given).map(([key, value]) => [canonical(key), value]))
      : given;
  return z.preprocess((given) => [given].flat().map(tidy), z.array(item));
}

export { scalars };
