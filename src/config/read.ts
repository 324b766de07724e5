import { realpathSync, statSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { GateError } from '../model/errors.js';
import { learnCallersSecrets } from '../system/environment.js';
import { isFile } from '../system/files.js';
import { learnFromText, learnFromVariables, learnSecret } from '../system/secrets.js';
import { CONFIG_NAMES, readYaml } from './config-file.js';
import { refuseConflicts } from './conflicts.js';
import { debugFlags } from './debug-flags.js';
import { allSettings, settingsAt, valuesSchema, type Values } from './settings/list.js';
import type { SettingSource } from './settings/setting.js';
import { valgrindArgsNotices } from './settings/valgrind-args.js';
import { didYouMean } from './suggest.js';
import { readSuppressions } from './suppression-text.js';
import { canonical } from './values.js';

export interface Settings extends Values {
  /** The project's folder, absolute. */
  project: string;
  /** The text of every suppression that the settings name. */
  suppressionText: string;
  /** The inputs or flags that `grindgate debug` needs, as flags. It reads the file itself. */
  debugFlags: string[];
  /** The user asked for fixes, so only `time-budget` cuts the search for one short. */
  wantsEveryFix?: boolean;
  /** What the report should say about the settings. */
  notices: string[];
}

const SOURCE_NAMES: Record<SettingSource, string> = {
  input: 'an action input',
  flag: 'a flag',
  file: 'a key of .grindgate.yml',
};

function isUnset(value: unknown): boolean {
  return value === undefined || value === null || (typeof value === 'string' && value.trim() === '');
}

/** Gives each name its usual spelling, and refuses those that cannot be given in this way. */
export function withKnownNames(
  given: Record<string, unknown>,
  source: SettingSource,
  where: string,
): Record<string, unknown> {
  const known: string[] = settingsAt(source).map(([name]) => name);
  const accepted: Record<string, unknown> = {};
  for (const [spelling, value] of Object.entries(given)) {
    const name = canonical(spelling);
    if (name === '$schema' || (source !== 'file' && isUnset(value))) continue;
    if (!known.includes(name))
      throw new GateError(
        allSettings().some(([other]) => other === name)
          ? `\`${name}\` cannot be ${SOURCE_NAMES[source]}. Make it ${SOURCE_NAMES[source === 'file' ? 'input' : 'file']}.`
          : `Unknown setting \`${spelling}\` in ${where}. ${didYouMean(name, known)}`,
      );
    if (name in accepted) throw new GateError(`\`${name}\` is set twice in ${where}. Keep one.`);
    if (!isUnset(value)) accepted[name] = value;
  }
  return accepted;
}

export function parseValues(
  raw: Record<string, unknown>,
  sourceOf: (name: string) => string = () => '',
): Values {
  const parsed = valuesSchema.safeParse(raw);
  if (parsed.success) return parsed.data;
  const problems = parsed.error.issues.slice(0, 5).map(({ path: [name, ...inner], message }) => {
    const place = inner.map((step) =>
      typeof step === 'number' ? `, entry ${step + 1}` : `, \`${String(step)}\``,
    );
    return `Bad setting \`${String(name)}\`${place.join('')}${sourceOf(String(name))}: ${message}`;
  });
  throw new GateError(problems.join('\n'));
}

function learnSecrets(values: Values): void {
  learnSecret(values['github-token']);
  for (const { env = {} } of [values, ...values['per-test']]) learnFromVariables(env);
  learnFromText([values.build, values['build-args'], values.tests, values.runner].flat().join(' '));
}

/** Inputs or flags win over the file. Paths are relative to the project, but `out` and `from` to the caller. */
export function readSettings(
  given: Record<string, unknown>,
  source: 'input' | 'flag',
  cwd: string,
): Settings {
  learnCallersSecrets();
  const direct = withKnownNames(given, source, source === 'input' ? "the step's `with`" : 'the flags');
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
  learnSecrets(values);
  const settings: Settings = {
    ...values,
    project,
    out: values.out && resolve('out' in direct ? cwd : project, values.out),
    from: values.from && resolve(cwd, values.from),
    valgrind: values.valgrind.includes('/')
      ? resolve('valgrind' in direct ? cwd : project, values.valgrind)
      : values.valgrind,
    suppressionText: values.mode === 'check' ? readSuppressions(values.suppressions, [project, cwd]) : '',
    debugFlags: debugFlags(direct, values),
    notices: valgrindArgsNotices(values['valgrind-args']),
  };
  refuseConflicts(settings);
  return settings;
}
