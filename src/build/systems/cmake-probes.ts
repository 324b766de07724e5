// CMake tries flags and functions one after another, on one core. The base takes the head's answers where they must be
// the same: the change only edits sources, and no probe can have seen one of those.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { matchesName } from '../../model/patterns.js';
import { readIfPresent } from '../../system/files.js';
import type { BuildContext } from './system.js';

/** The entries of CMake's own `Check` modules that hold one answer each. */
const ANSWER = /^\/\/(?:Test|Have (?:includes?|function|symbol|library|variable)) .*\n(\w+):INTERNAL=(1?)$/gm;

/** A size of 0 stands for several, which are kept elsewhere. */
const TYPE_SIZE = /^\/\/CHECK_TYPE_SIZE: .*\n(?:\/\/.*\n)*(\w+):INTERNAL=([1-9]\d*|)$/gm;

function answersIn(cache: string): [name: string, value: string][] {
  const entries = (pattern: RegExp): [string, string][] =>
    [...cache.matchAll(pattern)].map(([, name = '', value = '']) => [name, value]);
  const sizes = entries(TYPE_SIZE);
  const types = sizes.map(([name, size]): [string, string] => [`HAVE_${name}`, size ? 'TRUE' : 'FALSE']);
  return [...entries(ANSWER), ...sizes, ...types];
}

/** The text of the scripts that the donor's configuration read, and of those that they name. */
function scriptsRead(tree: string, donor: string): string {
  const scripts = globSync(['**/CMakeLists.txt', '**/*.cmake'], { cwd: tree, absolute: true });
  const textOf = (isNamed: (name: string) => boolean): string =>
    scripts.flatMap((path) => (isNamed(basename(path)) ? readFileSync(path, 'latin1') : [])).join('\n');
  const listed =
    readIfPresent(join(donor, 'CMakeFiles/Makefile.cmake')) ?? readIfPresent(join(donor, 'build.ninja'));
  const isListed = (name: string): boolean => listed?.includes(name) ?? true;
  const text = textOf(isListed);
  return textOf((name) => isListed(name) || text.includes(name));
}

/** The commands by which a file's content reaches a script or the build folder, with the paths that they take. */
const READS =
  /\b(?:configure_file\s*\(|file\s*\(\s*(?:READ|STRINGS|SIZE|MD5|SHA\w+|COPY_FILE|CREATE_LINK)\s)\s*("[^"]*"|[^\s)]+)|\bfile\s*\(\s*(?:COPY|INSTALL)\s([^)]*?)\bDESTINATION\b/gi;

/** A variable may stand for anything, and a name without an ending for a folder. */
function mayName(written: string, paths: string[]): boolean {
  const name = basename(written.replaceAll('"', ''));
  return (
    !/\.\w+$/.test(name) ||
    paths.some((path) => matchesName(basename(path), name.replace(/\$\w*\{.*\}/, '*')))
  );
}

/** What a script learns from a file, or from a program that may read any, it can give to a probe. */
function mayReadAny(scripts: string, paths: string[]): boolean {
  const text = scripts.replace(/^\s*#.*/gm, '');
  const read = [...text.matchAll(READS)].flatMap(
    ([, one, several = '']) => one ?? several.trim().split(/\s+/),
  );
  return /\b(execute_process|exec_program)\s*\(/i.test(text) || read.some((path) => mayName(path, paths));
}

/** The options that give the base's configuration these answers. `folder` is its build folder. */
export function borrowProbes(context: BuildContext, folder: string): string[] {
  const { otherTree, tree, editedSources } = context;
  if (!otherTree || !editedSources) return [];
  const donor = join(otherTree, relative(tree, folder));
  const logs = globSync('CMakeFiles/CMake*.{log,yaml}', { cwd: donor, absolute: true });
  // The logs have each probe's command line. From CMake 3.26 they also name the script that asked, with a line number.
  const namesProject = (path: string): boolean =>
    readFileSync(path, 'latin1')
      .replaceAll(folder, '')
      .replace(/^ *- ".*:\d+ \(\w+\)"$/gm, '')
      .includes(tree);
  const answers = answersIn(readIfPresent(join(donor, 'CMakeCache.txt')) ?? '');
  if (answers.length === 0 || logs.length === 0 || logs.some(namesProject)) return [];
  if (mayReadAny(scriptsRead(tree, donor), editedSources)) return [];
  const script = join(context.scratch('probes'), 'answers.cmake');
  writeFileSync(
    script,
    answers.map(([name, value]) => `set(${name} "${value}" CACHE INTERNAL "")\n`).join(''),
  );
  return ['-C', script];
}
