// The head's settings judge both sides, so a reviewer must hear when a change relaxes its own gate.
import { join, posix } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import type { FileChange } from '../model/changes.js';
import type { Side } from '../model/names.js';
import { plural } from '../model/wording.js';
import { isFile, readIfPresent } from '../system/files.js';
import { CONFIG_NAMES, readYaml } from './config-file.js';
import { parseValues, withKnownNames, type Settings } from './read.js';
import { allSettings, type Values } from './settings/list.js';
import { added } from './settings/loosening.js';

type Written = Record<string, unknown>;

export function settingDifferences(base: Values, head: Values): string[] {
  return allSettings().flatMap(([name, { loosens }]) =>
    loosens && !isDeepStrictEqual(base[name], head[name])
      ? loosens({ name, before: base[name], after: head[name], base })
      : [],
  );
}

function inConfigFile(before: Written = {}, after: Written = {}): string[] {
  return settingDifferences(
    parseValues(withKnownNames(before, 'file', '')),
    parseValues(withKnownNames(after, 'file', '')),
  );
}

/** Only the runner knows what `${{ … }}` comes to, so any change to an input that holds one is called out. */
function inStep(writtenBefore: Written, writtenAfter: Written): string[] {
  const [before, after] = [
    withKnownNames(writtenBefore, 'input', ''),
    withKnownNames(writtenAfter, 'input', ''),
  ];
  const computed = new Set(
    [before, after].flatMap((inputs) =>
      Object.keys(inputs).filter((name) => String(inputs[name]).includes('${{')),
    ),
  );
  const literal = (inputs: Written): Values =>
    parseValues(Object.fromEntries(Object.entries(inputs).filter(([name]) => !computed.has(name))));
  return [
    ...settingDifferences(literal(before), literal(after)),
    ...allSettings()
      .filter(([name, { loosens }]) => loosens && computed.has(name) && before[name] !== after[name])
      .map(([name]) => `changes \`${name}\`, which an expression sets`),
  ];
}

interface Workflow {
  jobs?: Record<string, { steps?: { uses?: string; with?: Written }[] }>;
}

function inWorkflow(before: Workflow = {}, after: Workflow = {}): string[] {
  const stepsOf = ({ jobs = {} }: Workflow): Written[] =>
    Object.values(jobs)
      .flatMap((job) => job.steps ?? [])
      .filter((step) => /grindgate/i.test(step.uses ?? ''))
      .map((step) => step.with ?? {});
  const now = stepsOf(after);
  return stepsOf(before).flatMap((inputs, index) =>
    now[index] ? inStep(inputs, now[index]) : ['removes a grindgate step'],
  );
}

function inSuppressions(before = '', after = ''): string[] {
  const blocks = (text: string): string[] => text.replace(/\s/g, '').match(/\{[^{}]*\}/g) ?? [];
  const count = added(blocks(before), blocks(after)).length;
  return count > 0 ? [`adds or changes ${plural(count, 'suppression')}`] : [];
}

/** One sentence for each way in which the changed files loosen the gate. `roots` hold the two commits' files. */
export function loosenedBy(
  files: FileChange[],
  roots: Record<Side, string>,
  directory: string,
  settings: Settings,
): string[] {
  const suppressionFiles = settings.suppressions.flatMap((item) => [
    posix.join(directory, item),
    posix.normalize(item),
  ]);

  return files.flatMap((file) => {
    const name = file.head ?? file.base ?? '';
    const both = <T>(read: (path: string) => T): (T | undefined)[] =>
      (['base', 'head'] as const).map((side) => {
        const path = join(roots[side], file[side] ?? '');
        return isFile(path) ? read(path) : undefined;
      });
    let found: string[] = [];
    try {
      if (CONFIG_NAMES.some((config) => name === posix.join(directory, config)))
        found = inConfigFile(...both(readYaml));
      else if (/^\.github\/workflows\/[^/]+\.ya?ml$/.test(name)) found = inWorkflow(...both(readYaml));
      else if (suppressionFiles.includes(name)) found = inSuppressions(...both(readIfPresent));
    } catch {
      found = ['changes settings that could not be compared with those of the base'];
    }
    return found.map((change) => `${name} ${change}`);
  });
}
