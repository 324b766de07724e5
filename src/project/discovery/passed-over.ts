// Says of each program and script that might have been a test why it is none.
import { dirname, relative } from 'node:path';
import { isInFolder, looksLikeTest } from '../../model/roles.js';
import { filesUnder } from '../../system/files.js';
import type { BuildContext } from '../systems/system.js';
import type { TestCommand } from '../test-command.js';
import { generatorsIn, processesIn } from '../trace/compilations.js';
import { mainSourceOf } from './main-source.js';
import { isProgram, isTestProgram, nameOf } from './scan.js';
import { testScripts } from './scripts.js';

export interface PassedOver {
  name: string;
  why: string;
}

/** `found` are the tests before `exclude` was applied, and `chosen` those that will run. */
export function passedOver(context: BuildContext, found: TestCommand[], chosen: TestCommand[]): PassedOver[] {
  const { dir, top, tree, traces, settings } = context;
  const words = found.flatMap(({ argv }) => argv).join('\n');
  const isUsed = (path: string): boolean =>
    found.some(
      ({ argv, name }) => argv.includes(path) || name === nameOf([path.replace('/.libs/', '/')], dir),
    ) || words.includes(`./${relative(dir, path)}`);
  const generators = generatorsIn(traces, tree);
  const started = new Set(processesIn(traces, tree).map(({ program }) => program));
  const isDriven = found.some((test) => !isProgram(test.argv[0] ?? ''));
  const notRun =
    settings.tests.length > 0 ? '`tests` does not name it' : "the project's own tests do not include it";
  const whyNot = (path: string): string => {
    const [generated, source] = [generators.get(path), mainSourceOf(path, top)];
    if (generated) return `the build runs it to write ${nameOf([generated], dir)}`;
    if (isDriven && started.has(path)) return 'it is checked whenever a test starts it';
    if (isTestProgram(path, top) || looksLikeTest(source ?? '')) return `it looks like a test, but ${notRun}`;
    return `nothing marks it as a test${source ? `; its \`main\` is in ${source}` : ''}`;
  };
  const names = new Set(chosen.map(({ name }) => name));
  // The copies of doctests stand beside the script that starts them.
  const ours = found.flatMap(({ embedded, argv }) => (embedded ? dirname(argv[1] ?? '') : []));
  const programs = filesUnder(dir).filter(
    (path) => isProgram(path) && !isInFolder(relative(dir, path), 'probes') && !ours.includes(dirname(path)),
  );
  const used = new Set(processesIn(traces, tree).flatMap(({ read, written }) => [...read, ...written]));
  return [
    ...found.filter(({ name }) => !names.has(name)).map(({ name }) => ({ name, why: 'it is excluded' })),
    ...programs
      .filter((path) => !isUsed(path))
      .map((path) => ({ name: nameOf([path], dir), why: whyNot(path) })),
    ...testScripts(dir)
      .filter(({ path }) => !isUsed(path) && !used.has(path))
      .map(({ path }) => ({ name: relative(dir, path), why: `it is a script, and ${notRun}` })),
  ];
}
