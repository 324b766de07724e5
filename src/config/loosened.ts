import { join, posix } from 'node:path';
import type { FileChange } from '../model/changes.js';
import type { Side } from '../model/names.js';
import { plural } from '../model/wording.js';
import { isFile, readIfPresent } from '../system/files.js';
import { CONFIG_NAMES, readYaml } from './config-file.js';
import type { Values } from './schema.js';
import { parseValues, withKnownNames, type Settings } from './settings.js';

function added<T>(before: T[], after: T[]): T[] {
  const had = new Set(before.map((item) => JSON.stringify(item)));
  return after.filter((item) => !had.has(JSON.stringify(item)));
}

function describe(entry: object): string {
  return Object.entries(entry)
    .map(([key, value]) => `${key}: ${String(value)}`)
    .join(', ');
}

function differences(base: Values, head: Values): string[] {
  const excluded = (values: Values): string[] => [
    ...values.exclude,
    ...values['per-test'].filter((entry) => entry.exclude).map((entry) => entry.test),
  ];
  const args = (values: Values): string[] =>
    Object.values(values['valgrind-args']).flatMap((list) => list ?? []);
  const [was, is] = [base['max-regression'], head['max-regression']];
  const redirects = ['build', 'base', 'baseline', 'runner', 'valgrind', 'functions'] as const;
  return [
    ...added(base.ignore, head.ignore).map((entry) => `adds an \`ignore\` entry (${describe(entry)})`),
    ...added(base.suppressions, head.suppressions).map((item) =>
      item.includes('\n') ? 'changes the inline `suppressions`' : `adds the \`suppressions\` file ${item}`,
    ),
    ...added(excluded(base), excluded(head)).map((test) => `adds ${test} to \`exclude\``),
    ...added(head['fail-on'], base['fail-on']).map((gate) => `removes ${gate} from \`fail-on\``),
    ...added(head.tools, base.tools).map((tool) => `removes ${tool} from \`tools\``),
    ...added(head['error-paths'], base['error-paths']).map(
      (fault) => `removes ${fault} from \`error-paths\``,
    ),
    ...added(head.limits, base.limits).map((limit) => `changes or removes a limit (${describe(limit)})`),
    ...(was !== undefined || base.limits.length > 0 ? added(base.limits, head.limits) : []).map(
      (limit) => `adds a limit that may override a stricter one (${describe(limit)})`,
    ),
    ...added(args(base), args(head)).map((arg) => `adds ${arg} to \`valgrind-args\``),
    ...(head.tests.length > 0 && (base.tests.length === 0 || added(head.tests, base.tests).length > 0)
      ? ['narrows `tests`']
      : []),
    ...(base.benchmarks && !head.benchmarks ? ['turns `benchmarks` off'] : []),
    ...(was !== undefined && (is ?? Infinity) > was
      ? [is === undefined ? 'removes `max-regression`' : `raises \`max-regression\` from ${was}% to ${is}%`]
      : []),
    ...redirects
      .filter((name) => String(base[name]) !== String(head[name]))
      .map((name) => `changes \`${name}\``),
  ];
}

interface Workflow {
  jobs?: Record<string, { steps?: { uses?: string; with?: Record<string, unknown> }[] }>;
}

function stepInputs(path: string): Record<string, unknown>[] {
  return Object.values((readYaml(path) as Workflow).jobs ?? {})
    .flatMap((job) => job.steps ?? [])
    .filter((step) => /grindgate/i.test(step.uses ?? ''))
    .map((step) =>
      Object.fromEntries(
        Object.entries(step.with ?? {}).filter(([, value]) => !String(value).includes('${{')),
      ),
    );
}

/** The head's settings judge both sides, so a reviewer must hear when a change relaxes its own gate. */
export function loosenedBy(
  files: FileChange[],
  roots: Record<Side, string>,
  directory: string,
  settings: Settings,
): string[] {
  const values = (raw: Record<string, unknown> | undefined, door: 'file' | 'input'): Values =>
    parseValues(withKnownNames(raw ?? {}, door, ''));
  const suppressionFiles = settings.suppressions.flatMap((item) => [
    posix.join(directory, item),
    posix.normalize(item),
  ]);

  return files.flatMap((file) => {
    const name = file.head ?? file.base ?? '';
    const path = (side: Side): string => join(roots[side], file[side] ?? '');
    const read = <T>(side: Side, reader: (path: string) => T): T | undefined =>
      isFile(path(side)) ? reader(path(side)) : undefined;
    let found: string[] = [];
    try {
      if (CONFIG_NAMES.some((config) => name === posix.join(directory, config)))
        found = differences(values(read('base', readYaml), 'file'), values(read('head', readYaml), 'file'));
      else if (/^\.github\/workflows\/[^/]+\.ya?ml$/.test(name))
        found = (read('base', stepInputs) ?? []).flatMap((inputs, index) => {
          const now = read('head', stepInputs)?.[index];
          return now
            ? differences(values(inputs, 'input'), values(now, 'input'))
            : ['removes a grindgate step'];
        });
      else if (suppressionFiles.includes(name)) {
        const blocks = (side: Side): string[] =>
          (readIfPresent(path(side)) ?? '').replace(/\s/g, '').match(/\{[^{}]*\}/g) ?? [];
        const count = added(blocks('base'), blocks('head')).length;
        if (count > 0) found = [`adds or changes ${plural(count, 'suppression')}`];
      }
    } catch {
      found = ['changes settings that could not be compared with those of the base'];
    }
    return found.map((change) => `${name} ${change}`);
  });
}
