import { realpathSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { GateError } from '../model/errors.js';
import { CACHE_METRICS, type Metric } from '../model/names.js';
import type { Policy } from '../model/policy.js';
import { isFile } from '../system/files.js';
import { CATALOG, settingsAt, type SettingSource } from './catalog.js';
import { CONFIG_NAMES, readYaml } from './config-file.js';
import { settingsSchema, type Values } from './schema.js';
import { didYouMean } from './suggest.js';
import { readSuppressions } from './suppressions.js';
import { canonical } from './values.js';

export interface Settings extends Values {
  /** The project's folder, absolute. */
  project: string;
  /** The text of every suppression that the settings name. */
  suppressionText: string;
  /** The inputs or flags that decide what is built and run, as flags. */
  flags: string[];
}

const DOOR_NAMES: Record<SettingSource, string> = {
  input: 'an action input',
  flag: 'a flag',
  file: 'a key of .grindgate.yml',
};
const REPRODUCING = [
  'build',
  'build-args',
  'tools',
  'tests',
  'valgrind-args',
  'suppressions',
  'error-paths',
  'error-path-budget',
];

function isUnset(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}

/** Gives each name its usual spelling, and refuses those that do not belong at this door. */
export function withKnownNames(
  given: Record<string, unknown>,
  door: SettingSource,
  where: string,
): Record<string, unknown> {
  const known: string[] = settingsAt(door).map(([name]) => name);
  const admitted: Record<string, unknown> = {};
  for (const [spelling, value] of Object.entries(given)) {
    const name = canonical(spelling);
    if (name === '$schema' || (door !== 'file' && isUnset(value))) continue;
    if (!known.includes(name))
      throw new GateError(
        Object.hasOwn(CATALOG, name)
          ? `\`${name}\` cannot be ${DOOR_NAMES[door]}. Make it ${DOOR_NAMES[door === 'file' ? 'input' : 'file']}.`
          : `Unknown setting \`${spelling}\` in ${where}. ${didYouMean(name, known)}`,
      );
    if (name in admitted) throw new GateError(`\`${name}\` is set twice in ${where}. Keep one.`);
    if (!isUnset(value)) admitted[name] = value;
  }
  return admitted;
}

export function parseValues(
  raw: Record<string, unknown>,
  sourceOf: (name: string) => string = () => '',
): Values {
  const parsed = settingsSchema.safeParse(raw);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.slice(0, 5).map(({ path: [name, ...inner], message }) => {
    const place = inner.map((step) =>
      typeof step === 'number' ? `, entry ${step + 1}` : `, \`${String(step)}\``,
    );
    return `Bad setting \`${String(name)}\`${place.join('')}${sourceOf(String(name))}: ${message}`;
  });
  throw new GateError(problems.join('\n'));
}

function missingFor(metric: Metric, values: Values): string | undefined {
  const lacks = (...tools: Values['tools']): boolean => !tools.some((tool) => values.tools.includes(tool));
  if (metric === 'peak-heap') return lacks('massif', 'dhat') ? '`massif` or `dhat` in `tools`' : undefined;
  if (metric === 'total-bytes' || metric === 'allocations')
    return lacks('dhat') ? '`dhat` in `tools`' : undefined;
  if (lacks('callgrind')) return '`callgrind` in `tools`';
  return CACHE_METRICS.some((name) => name === metric) && !values['cache-sim']
    ? '`cache-sim: true`'
    : undefined;
}

function refuseConflicts(settings: Settings): void {
  for (const { metric } of policyOf(settings, '').limits) {
    const missing = missingFor(metric, settings);
    if (missing) throw new GateError(`A limit on ${metric} could never apply: it needs ${missing}.`);
  }
  if (settings['error-paths'].length > 0 && !settings.tools.includes('memcheck'))
    throw new GateError('`error-paths` needs `memcheck` in `tools`.');
  if (settings.build && settings['build-args'].length > 0)
    throw new GateError(
      '`build-args` is for the detected build. Put the arguments in the `build` command itself.',
    );
  if (settings.baseline && settings.base)
    throw new GateError('`baseline` takes the place of `base`. Set one of them.');
  if (settings['save-baseline'] && settings.shard)
    throw new GateError('A shard holds only part of a baseline. Remove `shard` or `save-baseline`.');
}

/** Inputs or flags win over the file. Paths are relative to the project, but `out` and `from` to the caller. */
export function readSettings(given: Record<string, unknown>, door: 'input' | 'flag', cwd: string): Settings {
  const direct = withKnownNames(given, door, door === 'input' ? "the step's `with`" : 'the flags');
  const early = parseValues(direct);
  const directory = resolve(cwd, early['working-directory']);
  if (!statSync(directory, { throwIfNoEntry: false })?.isDirectory())
    throw new GateError(`The project's folder ${directory} does not exist. Check \`working-directory\`.`);
  const project = realpathSync(directory);

  // In comment mode the checkout, if there is one, has no say in what we do with a write token.
  const path =
    early.mode === 'comment' ? undefined : CONFIG_NAMES.map((name) => join(project, name)).find(isFile);
  const file = path ? withKnownNames(readYaml(path), 'file', basename(path)) : {};
  const values = parseValues({ ...file, ...direct }, (name) =>
    name in direct ? '' : ` in ${basename(path ?? '')}`,
  );
  const settings: Settings = {
    ...values,
    project,
    out: values.out && resolve('out' in direct ? cwd : project, values.out),
    from: values.from && resolve(cwd, values.from),
    valgrind: values.valgrind.includes('/')
      ? resolve('valgrind' in direct ? cwd : project, values.valgrind)
      : values.valgrind,
    suppressionText: values.mode === 'check' ? readSuppressions(values.suppressions, [project, cwd]) : '',
    flags: REPRODUCING.flatMap((name) =>
      name in direct ? [direct[name]].flat().map((item) => `--${name}=${String(item)}`) : [],
    ),
  };
  refuseConflicts(settings);
  return settings;
}

export function policyOf(settings: Settings, directory: string): Policy {
  const percent = settings['max-regression'];
  return {
    failOn: settings['fail-on'],
    ignore: settings.ignore,
    limits: [
      ...(percent === undefined ? [] : [{ metric: 'instructions' as const, percent }]),
      ...settings.limits.map((limit) => ({
        test: limit.test,
        case: limit.case,
        metric: limit.metric ?? 'instructions',
        percent: limit['max-regression'],
        max: limit.max,
      })),
    ],
    callCounts: settings.tools.includes('gprof'),
    directory,
    flags: settings.flags,
  };
}
