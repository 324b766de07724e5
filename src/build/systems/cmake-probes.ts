// CMake tries flags and functions one after another, on one core. The base takes the head's answers where they must be
// the same: the change only edits sources, and no probe can have seen one of those.
import { readFileSync, writeFileSync } from 'node:fs';
import { basename, join, relative } from 'node:path';
import { globSync } from 'tinyglobby';
import { readIfPresent } from '../../system/files.js';
import { mayHaveRead } from './cmake-trace.js';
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
  const cache = readIfPresent(join(donor, 'CMakeCache.txt')) ?? '';
  const answers = answersIn(cache);
  if (answers.length === 0 || logs.length === 0 || logs.some(namesProject)) return [];
  // What a script learns from a file, it can give to a probe.
  const cmakeRoot = /^CMAKE_ROOT:INTERNAL=(.+)$/m.exec(cache)?.[1];
  const edited = editedSources.map((path) => join(basename(tree), path));
  if (cmakeRoot === undefined || mayHaveRead(donor, cmakeRoot, edited)) return [];
  const script = join(context.scratch('probes'), 'answers.cmake');
  writeFileSync(
    script,
    answers.map(([name, value]) => `set(${name} "${value}" CACHE INTERNAL "")\n`).join(''),
  );
  return ['-C', script];
}
