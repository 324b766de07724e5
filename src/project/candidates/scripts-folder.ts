// Finds a folder of scripts, or other inputs, that one of the project's programs runs.
import { extname, join, relative } from 'node:path';
import { groupBy } from '../../model/collections.js';
import { hasEnding, isInFolder, isSourceFile } from '../../model/roles.js';
import { filesUnder, isFile } from '../../system/files.js';
import { nameOf } from '../discovery/scan.js';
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

/** For each program, the first kind of file that it is seen to read and accept. */
export async function scriptFolders(context: BuildContext, programs: Program[]): Promise<Candidate[]> {
  const { dir } = context;
  const kinds = programs.length > 0 ? kindsOfScripts(dir) : [];
  const found: Candidate[] = [];
  for (const program of programs.slice(0, MOST_PROGRAMS))
    for (const scripts of kinds) {
      const [first = ''] = scripts;
      const name = nameOf([program.path], dir);
      const entries = scripts.slice(0, MOST_SCRIPTS).map((path): Entry => ({
        program,
        args: [path],
        why: `${name} runs the ${extname(path)} files of that folder`,
      }));
      const probed = [...(await tryEntries(context, entries.slice(0, PROBED)))];
      const runs = probed.some(
        ([{ args }, { passed, crashed, read }]) =>
          (passed || crashed) && read.has(realPath(join(dir, ...args))),
      );
      if (!runs) continue;
      found.push({
        what: `${name}, with each ${extname(first)} file in ${first.replace(/\/[^/]*$/, '')}`,
        entries,
        isClear: isInFolder(first, 'tests') && scripts.length <= MOST_SCRIPTS,
      });
      break;
    }
  return found;
}
