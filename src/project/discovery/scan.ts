import { readFileSync, statSync } from 'node:fs';
import { dirname, relative } from 'node:path';
import { unique } from '../../model/collections.js';
import { looksLikeTest } from '../../model/roles.js';
import { joinWords } from '../../model/shell-words.js';
import { isElf } from '../../system/elf.js';
import { filesUnder, isExecutable } from '../../system/files.js';
import type { Environment } from '../../system/process.js';
import { BUILD_FOLDER, type BuildContext } from '../systems/system.js';
import type { TestCommand } from '../test-command.js';

export const SHARED_LIBRARY = /\.so(\.\d+)*$/;

/** Lets programs find the shared libraries that the build made, ahead of any installed copy. */
export function libraryPath(tree: string, env: Environment): Environment {
  const folders = unique(
    filesUnder(tree)
      .filter((path) => SHARED_LIBRARY.test(path))
      .map((path) => dirname(path)),
  );
  return folders.length > 0
    ? { LD_LIBRARY_PATH: [...folders, env.LD_LIBRARY_PATH].filter(Boolean).join(':') }
    : {};
}

/** The same, for a test that runs during the build. */
export function testsLibraryPath({ tree, env, testEnv }: BuildContext): Environment {
  return libraryPath(tree, { ...env, ...testEnv });
}

/** The same on both sides: relative to the project, without our build folder. */
export function nameOf(argv: string[], dir: string): string {
  const short = argv.map((word) => word.replaceAll(`${dir}/`, '').replaceAll(`${BUILD_FOLDER}/`, ''));
  return [short[0], joinWords(short.slice(1))].filter(Boolean).join(' ');
}

export function plainTest(program: string, dir: string): TestCommand {
  return { name: nameOf([program], dir), argv: [program], cwd: dir, env: {} };
}

export function isTestProgram(path: string, dir: string): boolean {
  if (looksLikeTest(relative(dir, path))) return true;
  return statSync(path).size < 1 << 22 && readFileSync(path).includes('ALL TESTS PASSED');
}

export function isProgram(path: string): boolean {
  return !SHARED_LIBRARY.test(path) && !path.endsWith('.o') && isExecutable(path) && isElf(path);
}

/** The executables in the tree that look like tests. */
export function scanTests({ dir, top, watched }: BuildContext): TestCommand[] {
  return filesUnder(dir)
    .filter((path) => isProgram(path) && !watched.generators.has(path) && isTestProgram(path, top))
    .map((path) => ({ ...plainTest(path, dir), guessed: true, why: 'it looks like a test' }));
}
