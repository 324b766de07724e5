// Compiles the programs that a project has the source of, and that its build does not make.
import { existsSync, readFileSync } from 'node:fs';
import { basename, dirname, join, parse, relative } from 'node:path';
import { unique } from '../../model/collections.js';
import type { BuildError } from '../../model/errors.js';
import { hasEnding, isInFolder, looksLikeTest } from '../../model/roles.js';
import { joinWords } from '../../model/shell-words.js';
import { isTestMacro, macrosForMain } from '../../source/guarded-main.js';
import { filesUnder, isFile } from '../../system/files.js';
import type { BuildContext } from '../systems/system.js';
import type { Program } from './candidate.js';

/** Each failure costs several compilations of the whole project. */
const [MOST_PROGRAMS, MOST_FAILURES] = [20, 3];

interface Source {
  path: string;
  /** Nothing if it has no `main`. */
  macros: string[] | undefined;
}

export function isMeantAsTest({ source = '', macros = [] }: Pick<Program, 'source' | 'macros'>): boolean {
  return looksLikeTest(source) || macros.some(isTestMacro);
}

/** From the plainest to the fullest. Other files may have a `main` under the same macro, or may need that macro too. */
function commandsFor({ path, macros = [] }: Source, all: Source[], output: string): string[] {
  const word = (file: string): string => (file.startsWith('-') ? `./${file}` : file);
  const library = all
    .filter((other) => other.path !== path && other.macros?.length !== 0 && hasEnding(other.path, 'compiled'))
    .filter((other) => !isInFolder(other.path, 'examples') && !(other.macros && looksLikeTest(other.path)))
    .map((other) => word(other.path));
  const isC = (files: string[]): boolean => files.every((file) => /\.[ch]$/.test(file));
  const compiler = (files: string[]): string => (isC(files) ? 'cc' : 'c++');
  const headers = unique(
    all.filter((other) => hasEnding(other.path, 'header')).map((other) => dirname(other.path)),
  );
  const includes = unique([...headers, ...headers.map(dirname)]).map((folder) => `-I${folder}`);
  const defines = macros.map((name) => `-D${name}`);
  const own = hasEnding(path, 'header')
    ? ['-x', isC([path]) ? 'c' : 'c++', word(path), '-x', 'none']
    : [word(path)];
  const link = ['-o', word(output), '-lm', '-pthread'];
  const [alone, whole] = [compiler([path]), compiler([path, ...library])];
  const object = word(`${output}.o`);
  return unique([
    joinWords([alone, ...defines, ...own, ...link]),
    joinWords([alone, ...defines, ...includes, ...own, ...link]),
    joinWords([whole, ...defines, ...includes, ...own, ...library, ...link]),
    [
      joinWords([alone, '-c', ...defines, ...includes, ...own, '-o', object]),
      joinWords([whole, ...includes, object, ...library, ...link]),
    ].join(' && '),
  ]);
}

/** Or else why the last one failed. */
async function firstThatWorks(
  context: BuildContext,
  commands: string[],
): Promise<string | BuildError | undefined> {
  let error: BuildError | undefined;
  for (const command of commands) {
    const argv = ['sh', '-ec', command];
    const exit = await context.run(argv);
    if (exit.code === 0) return command;
    error = context.failure(argv, exit);
  }
  return error;
}

/** The tree must be a fresh copy, as it would be for a `build` command. `failed` are the tests that do not compile. */
export async function compileMains(
  context: BuildContext,
  areTests: boolean,
): Promise<{ programs: Program[]; failed: { command: string; error: BuildError }[] }> {
  const { dir } = context;
  const all = filesUnder(dir)
    .filter((path) => hasEnding(path, 'compiled', 'header') && isFile(path))
    .map((path) => relative(dir, path))
    .filter((path) => !isInFolder(path, 'foreign', 'extras'))
    .map((path): Source => ({ path, macros: macrosForMain(readFileSync(join(dir, path), 'latin1')) }));
  const mains = all.filter(
    ({ path, macros }) =>
      macros &&
      (macros.length > 0 || hasEnding(path, 'compiled')) &&
      isMeantAsTest({ source: path, macros }) === areTests,
  );
  const [programs, failed]: [Program[], { command: string; error: BuildError }[]] = [[], []];
  for (const source of mains.slice(0, areTests ? undefined : MOST_PROGRAMS)) {
    if (programs.length === 0 && failed.length >= MOST_FAILURES) break;
    const { path, macros = [] } = source;
    const stem =
      join(dirname(path), parse(path).name) + (areTests && !looksLikeTest(basename(path)) ? '_test' : '');
    const output = existsSync(join(dir, stem)) ? `${stem}.out` : stem;
    const made = await firstThatWorks(context, commandsFor(source, all, output));
    if (typeof made === 'string')
      programs.push({ path: join(dir, output), source: path, macros, build: made });
    else if (made) failed.push({ command: output, error: made });
  }
  return { programs, failed };
}
