// Finds a folder of scripts, or other inputs, that one of the project's programs runs.
import { dirname, extname, join, relative } from 'node:path';
import { groupBy } from '../../model/collections.js';
import { hasEnding, isInFolder, isSourceFile } from '../../model/roles.js';
import { filesUnder, isFile } from '../../system/files.js';
import { nameOf } from '../discovery/scan.js';
import { tryAlone } from '../recipes/alone.js';
import { BUILD_PRODUCT } from '../recipes/inputs.js';
import { isBuildFile } from '../systems/list.js';
import { BUILD_FOLDER, type BuildContext } from '../systems/system.js';
import { realPath } from '../trace/read.js';
import { tryEntries, type Candidate, type Entry, type Program } from './candidate.js';

const [MOST_PROGRAMS, MOST_KINDS, PROBED, MOST_SCRIPTS] = [4, 4, 3, 500];
const NO_SCRIPT = /\.(md|rst|so|out|output|exp|expect(ed)?|ok|err|std(out|err)|result|golden|log)$|(^|\/)\./;

/** Files with one ending, those among the tests first. */
function kindsOfScripts(dir: string): string[][] {
  const files = filesUnder(dir)
    .filter(isFile)
    .map((path) => relative(dir, path))
    .filter((path) => isInFolder(path, 'tests', 'examples', 'scripts') && !isInFolder(path, 'foreign'))
    .filter((path) => extname(path) && !path.startsWith(BUILD_FOLDER) && !NO_SCRIPT.test(path))
    .filter(
      (path) =>
        !isSourceFile(path) && !hasEnding(path, 'script') && !isBuildFile(path) && !BUILD_PRODUCT.test(path),
    );
  const isTest = ([first = '']: string[]): number => Number(isInFolder(first, 'tests'));
  return [...groupBy(files, (path) => `${isTest([path])}${extname(path)}`).values()]
    .sort((a, b) => isTest(b) - isTest(a) || b.length - a.length)
    .slice(0, MOST_KINDS);
}

async function takesArguments(context: BuildContext, entries: Entry[]): Promise<boolean> {
  return [...(await tryEntries(context, entries))].some(
    ([{ args }, { passed, crashed, read }]) =>
      (passed || crashed) && read.has(realPath(join(context.dir, ...args))),
  );
}

/** It passes, and leaves nothing of the file for the next reader. */
async function takesInput(context: BuildContext, entries: Entry[]): Promise<boolean> {
  const script = '[ -s "$1" ] && { "$0" && [ -z "$(cat)" ]; } < "$1"';
  const tests = entries.map(({ program, stdin = '' }) => ({
    name: stdin,
    argv: ['sh', '-c', script, program.path, stdin],
    cwd: context.dir,
    env: {},
  }));
  return (await tryAlone(context, tests)).some(({ code }) => code === 0);
}

async function candidateOf(
  context: BuildContext,
  program: Program,
  scripts: string[],
): Promise<Candidate | undefined> {
  const [first = ''] = scripts;
  const name = nameOf([program.path], context.dir);
  const why = `${name} runs the ${extname(first)} files of that folder`;
  const some = scripts.slice(0, MOST_SCRIPTS);
  const named = some.map((path): Entry => ({ program, args: [path], why }));
  const fed = some.map((stdin): Entry => ({ program, args: [], stdin, why }));
  const entries = (await takesArguments(context, named.slice(0, PROBED)))
    ? named
    : (await takesInput(context, fed.slice(0, PROBED))) && fed;
  if (!entries) return undefined;
  return {
    what: `${name}, with each ${extname(first)} file in ${dirname(first)}`,
    entries,
    isClear: isInFolder(first, 'tests') && scripts.length <= MOST_SCRIPTS,
  };
}

/** For each program, the first kind of file that it is seen to read and accept. */
export async function scriptFolders(context: BuildContext, programs: Program[]): Promise<Candidate[]> {
  const kinds = programs.length > 0 ? kindsOfScripts(context.dir) : [];
  const found: Candidate[] = [];
  for (const program of programs.slice(0, MOST_PROGRAMS)) {
    let candidate: Candidate | undefined;
    for (const scripts of kinds) candidate ??= await candidateOf(context, program, scripts);
    if (candidate) found.push(candidate);
  }
  return found;
}
