// The head's settings judge both sides, so a reviewer must hear when a change relaxes its own gate. What is compared
// is the settings in force on each commit, so it does not matter which file moved or which overrides which.
import { join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { globSync } from 'tinyglobby';
import { CONFIG_NAMES, readYaml } from '../config/config-file.js';
import { parseValues, withKnownNames, type Settings } from '../config/read.js';
import { allSettings } from '../config/settings/list.js';
import { added, changedKeys } from '../config/settings/loosening.js';
import {
  stepsIn,
  successors,
  workflowFiles,
  type WorkflowStep,
  type Written,
} from '../config/workflow-steps.js';
import { unique } from '../model/collections.js';
import type { Side } from '../model/names.js';
import { plural } from '../model/wording.js';
import { isFile, readIfPresent } from '../system/files.js';
import { namedSuppressions } from './named-suppressions.js';

type Both<T> = Record<Side, T>;

/** Settings as they are written in one place, and the file to name for a change there. */
interface Layer extends Both<Written> {
  file: string;
}

const NO_SETTINGS: Layer = { file: '', base: {}, head: {} };

function onBoth<T>(read: (side: Side) => T): Both<T> {
  return { base: read('base'), head: read('head') };
}

interface Attempt<T> {
  result?: T;
  problems: string[];
}

/** A file that cannot be read is called out if the change touches it. */
function attempt<T>(file: string, roots: Both<string>, read: () => T): Attempt<T> {
  try {
    return { result: read(), problems: [] };
  } catch {
    const { base, head } = onBoth((side) => readIfPresent(join(roots[side], file)));
    return {
      problems:
        base === head ? [] : [`${file} changes settings that could not be compared with those of the base`],
    };
  }
}

/** A step's inputs win over the settings file. Only the runner knows what `${{ … }}` comes to. */
function differences(config: Layer, inputs: Layer): string[] {
  const isComputed = (name: string): boolean =>
    [inputs.base[name], inputs.head[name]].some((text) => String(text).includes('${{'));
  const { base, head } = onBoth((side) =>
    parseValues({
      ...config[side],
      ...Object.fromEntries(Object.entries(inputs[side]).filter(([name]) => !isComputed(name))),
    }),
  );
  return allSettings().flatMap(([name, { loosens }]) => {
    if (!loosens) return [];
    const inStep = inputs.base[name] !== inputs.head[name];
    if (inStep && isComputed(name)) return `${inputs.file} changes \`${name}\`, which an expression sets`;
    if (isDeepStrictEqual(base[name], head[name])) return [];
    const changes = loosens({ name, before: base[name], after: head[name], base });
    return changes.map((change) => `${inStep ? inputs.file : config.file} ${change}`);
  });
}

/** The step's own keys that decide whether it runs, whether it can fail, and what the tests see. */
function stepDifferences(
  { written: before }: WorkflowStep,
  { written: after, file }: WorkflowStep,
): string[] {
  const switches = (['if', 'continue-on-error'] as const).filter(
    (key) => after[key] && after[key] !== before[key],
  );
  return [
    ...switches.map((key) => `${file} sets \`${key}\` on the grindgate step`),
    ...changedKeys(before.env ?? {}, after.env ?? {}).map(
      (name) => `${file} changes ${name} in the step's \`env\``,
    ),
  ];
}

function readSteps(roots: Both<string>, side: Side): { steps: WorkflowStep[]; problems: string[] } {
  const read = workflowFiles(roots[side]).map((file) =>
    attempt(file, roots, () => stepsIn(roots[side], file)),
  );
  return {
    steps: read.flatMap(({ result = [] }) => result),
    problems: read.flatMap(({ problems }) => problems),
  };
}

function readConfig(roots: Both<string>, directory: string): Attempt<Layer> {
  const paths = onBoth((side) =>
    CONFIG_NAMES.map((name) => posix.join(directory, name)).find((path) => isFile(join(roots[side], path))),
  );
  const file = paths.head ?? paths.base ?? '';
  const read = (side: Side): Written => {
    const written = paths[side] ? withKnownNames(readYaml(join(roots[side], paths[side])), 'file', '') : {};
    parseValues(written);
    return written;
  };
  return attempt(file, roots, () => ({ file, ...onBoth(read) }));
}

function inSettings(roots: Both<string>, directory: string): string[] {
  const { result: config = NO_SETTINGS, problems } = readConfig(roots, directory);
  const { base, head } = onBoth((side) => readSteps(roots, side));
  const pairs = successors(base.steps, head.steps);
  const compared = [...pairs].map(([old, now]) =>
    attempt(now.file, roots, () => {
      const written = { base: old.written.with, head: now.written.with };
      const inputs = {
        file: now.file,
        ...onBoth((side) => withKnownNames(written[side] ?? {}, 'input', '')),
      };
      const folder = inputs.base['working-directory'];
      const usesConfig =
        posix.relative(`/${directory}`, `/${typeof folder === 'string' ? folder : ''}`) === '';
      const changes = [
        ...differences(usesConfig ? config : NO_SETTINGS, inputs),
        ...stepDifferences(old, now),
      ];
      return { usesConfig, changes };
    }),
  );
  return [
    ...(compared.some(({ result }) => result?.usesConfig) ? [] : differences(config, NO_SETTINGS)),
    ...compared.flatMap((step) => step.result?.changes ?? step.problems),
    ...base.steps.filter((step) => !pairs.has(step)).map(({ file }) => `${file} removes a grindgate step`),
    ...problems,
    ...base.problems,
    ...head.problems,
  ];
}

function inSuppressions(roots: Both<string>, file: string): string[] {
  const { base, head } = onBoth(
    (side) =>
      (readIfPresent(join(roots[side], file)) ?? '').replace(/^\s*#.*|\s/gm, '').match(/\{[^{}]*\}/g) ?? [],
  );
  const count = added<string>(base, head).length;
  return count > 0 ? [`${file} adds or changes ${plural(count, 'suppression')}`] : [];
}

/** Where a project may start grindgate from. */
const CI_FILES = [
  '{.github,.circleci,.buildkite,.ci,ci,scripts}/**/*.{yml,yaml,sh}',
  '*.{yml,yaml,sh}',
  '{Makefile,Jenkinsfile,justfile,package.json}',
];
/** A workflow of another repository may hold a step that cannot be seen from here. */
const MAY_RUN_GATE = /grindgate|\buses: *['"]?\w\S*\/\.github\/workflows\//i;

/** The change brings the first settings file, to a base that shows no sign of having run the gate with its defaults. */
function adoptsGate(roots: Both<string>, directory: string): boolean {
  const hasConfig = onBoth((side) => CONFIG_NAMES.some((name) => isFile(join(roots[side], directory, name))));
  if (hasConfig.base || !hasConfig.head) return false;
  return !globSync(CI_FILES, { cwd: roots.base, dot: true }).some((file) =>
    MAY_RUN_GATE.test(`${file}\n${readIfPresent(join(roots.base, file)) ?? ''}`),
  );
}

/** One sentence for each way in which the head loosens the gate. `roots` hold the two commits' files. */
export function loosenedBy(roots: Both<string>, directory: string, settings: Settings): string[] {
  if (adoptsGate(roots, directory)) return [];
  const suppressionFiles = settings.suppressions.flatMap((item) => [
    posix.join(directory, item),
    posix.normalize(item),
  ]);
  const head = namedSuppressions(roots.head, directory);
  const base = head.length > 0 ? namedSuppressions(roots.base, directory) : [];
  return unique([
    ...inSettings(roots, directory),
    ...[...suppressionFiles, ...head.filter((file) => base.includes(file))].flatMap((file) =>
      inSuppressions(roots, file),
    ),
    ...added(base, head).map((file) => `The build now names the suppression file ${file}`),
  ]);
}
