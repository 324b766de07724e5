// What a build made, by content. It shows whether an edit to a Makefile changed the product, or only how it is tested.
import { relative } from 'node:path';
import { digestFile } from '../../system/file-digest.js';
import { filesUnder, isFile } from '../../system/files.js';
import { isRecipe, type TestCommand } from '../test-command.js';
import { isProgram, SHARED_LIBRARY } from './scan.js';

/** The path and digest of each program and shared library. Nothing unless a recipe is a test, and leaves all that it runs. */
export function programDigests(tree: string, tests: TestCommand[]): string[] | undefined {
  if (!tests.some(isRecipe) || tests.some((test) => isRecipe(test) && !test.leavesPrograms)) return undefined;
  return filesUnder(tree)
    .filter((path) => isFile(path) && (SHARED_LIBRARY.test(path) || isProgram(path)))
    .map((path) => `${relative(tree, path)} ${digestFile(path)}`);
}
