import { availableParallelism } from 'node:os';
import * as z from 'zod';
import { GATES, KINDS, METRICS, TOOLS } from '../model/names.js';
import type { SettingName } from './catalog.js';
import { didYouMean, isNearMiss } from './suggest.js';
import * as value from './values.js';

const VALGRIND_TOOLS = ['memcheck', 'callgrind', 'helgrind', 'drd', 'massif', 'dhat'] as const;

/** Options through which we read the results, or without which every run would look clean. */
const RESERVED =
  /^--(tool|xml|xml-\w+|log-\w+|\w+-out-file|command-line-only|child-silent-after-fork|exit-on-first-error|combine-dumps|vgdb-error)=|^--leak-check=(no|summary)$/;

const valgrindArgs = z
  .union([z.record(z.string(), value.scalars), value.scalars])
  .transform((given, context) => {
    const lines =
      typeof given === 'object' && !Array.isArray(given)
        ? Object.entries(given).flatMap(([tool, args]) =>
            value.split(args, /\r?\n/).map((line) => `${tool}: ${line}`),
          )
        : value.split(given, /\r?\n/);
    const byTool: Partial<Record<string, string[]>> = {};
    for (const line of lines) {
      const [, tool = 'memcheck', rest = ''] = /^(?:(\w+)\s*[:=]\s*)?(.*)$/.exec(line) ?? [];
      const args = value.toWords([rest], context);
      for (const arg of args) {
        if (RESERVED.test(arg))
          value.fail(
            context,
            `grindgate needs to set \`${arg.replace(/=.*/, '')}\` itself. Remove \`${arg}\`.`,
          );
        if (!arg.startsWith('-'))
          value.fail(context, `\`${arg}\` is not an option. Write options as \`--name=value\`.`);
      }
      (byTool[value.pick(tool, VALGRIND_TOOLS, context)] ??= []).push(...args);
    }
    return byTool;
  });

const shard = value.text.transform((given, context) => {
  const [index = 0, count = 0] = /^(\d+)\s*\/\s*(\d+)$/.exec(given)?.slice(1).map(Number) ?? [];
  return index >= 1 && index <= count && count <= 1000
    ? { index, count }
    : value.fail(context, `\`${given}\` is not a shard such as \`2/4\`, counted from 1.`);
});

/** A tool may report a kind that we have no name for, so only a near miss of a known one is refused. */
const kind = value.text.transform((given, context) => {
  const name = value.canonical(given);
  const known = [...KINDS, ...GATES, 'leak'];
  return !known.includes(name) && isNearMiss(name, known)
    ? value.fail(context, `\`${given}\` is no kind of finding. ${didYouMean(name, known)}`)
    : name;
});

const ignore = value
  .entries({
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
    (all) => all.every((entry) => [entry.kind, entry.function, entry.file, entry.test].some(Boolean)),
    'each entry needs a `kind`, `function`, `file` or `test`. To block nothing, set `fail-on: none`.',
  );

const limits = value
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

const perTest = value.entries({
  test: value.text,
  args: value.words.optional(),
  env: value.variables.optional(),
  stdin: value.text.optional(),
  timeout: value.seconds.optional(),
  functions: value.names.optional(),
  exclude: value.toggle.optional(),
});

const suppressions = value.script.transform((given) =>
  given
    .trimStart()
    .replace(/^(#.*\n\s*)+/, '')
    .startsWith('{')
    ? [given]
    : value.split(given, /[\n,]/),
);

export const settingsSchema = z.object({
  'working-directory': value.text.default('.'),
  base: value.text.optional(),
  build: value.script.optional(),
  tests: value.lines.default([]),
  'build-args': value.words.default([]),
  exclude: value.names.default([]),
  env: value.variables.default({}),
  tools: value.choices(TOOLS).default(['memcheck', 'callgrind']),
  'fail-on': value
    .choices([...GATES, 'none'])
    .refine(
      (gates) => gates.length === 1 || !gates.includes('none'),
      '`none` cannot stand beside other values.',
    )
    .transform((gates) => gates.filter((gate) => gate !== 'none'))
    .default(['leaks', 'fds', 'errors', 'tests']),
  'max-regression': value.percent.optional(),
  limits: limits.default([]),
  'per-test': perTest.default([]),
  suppressions: suppressions.default([]),
  ignore: ignore.default([]),
  'cache-sim': value.toggle.default(false),
  functions: value.names.default([]),
  benchmarks: value.toggle.default(true),
  'error-paths': value
    .choices(['disk-full', 'allocations', 'all', 'true', 'none', 'false'])
    .transform((given) =>
      (['disk-full', 'allocations'] as const).filter((fault) =>
        given.some((name) => [fault, 'all', 'true'].includes(name)),
      ),
    )
    .default([]),
  'error-path-budget': value.count.default(20),
  timeout: value.seconds.default(900),
  jobs: value.count.default(availableParallelism),
  valgrind: value.text.default('valgrind'),
  'valgrind-args': valgrindArgs.default({}),
  cache: value.toggle.default(true),
  'save-baseline': value.text.optional(),
  baseline: value.text.optional(),
  runner: value.words.default([]),
  'runner-workspace': value.text.optional(),
  'runner-out': value.text.optional(),
  'allow-aslr': value.toggle.default(false),
  shard: shard.optional(),
  out: value.text.optional(),
  comment: value.choice(['always', 'on-change', 'never']).default('always'),
  review: value.toggle.default(true),
  'comment-key': value.text.optional(),
  mode: value.choice(['check', 'merge', 'comment']).default('check'),
  from: value.text.optional(),
  'github-token': value.text.optional(),
  version: value.text
    .refine((given) => given === '1', 'this release reads version 1. Upgrade grindgate.')
    .optional(),
} satisfies Record<SettingName, z.ZodType>);

export type Values = z.output<typeof settingsSchema>;
