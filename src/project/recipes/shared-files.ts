// Keeps tests apart that would spoil each other's files if they ran side by side.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { isRecipe, type TestCommand } from '../test-command.js';

export interface RecipeTests {
  tests: TestCommand[];
  /** The files that they write. */
  written: string[];
}

/** Tests that all name a file which one of them writes keep their order, whichever targets start them. */
export function inOrderWhereShared(parts: RecipeTests[]): TestCommand[] {
  const [tests, written] = [parts.flatMap((part) => part.tests), parts.flatMap((part) => part.written)];
  if (written.length === 0 || tests.length < 2) return tests;
  const mentioned = tests.map((test) => {
    if (isRecipe(test)) return [];
    const program = readFileSync(test.argv[0] ?? '');
    return written.filter(
      (path) =>
        program.includes(`${basename(path)}\0`) || test.argv.some((arg) => basename(arg) === basename(path)),
    );
  });
  const isShared = (path: string): boolean => mentioned.filter((paths) => paths.includes(path)).length > 1;
  return tests.map((test, index) =>
    mentioned[index]?.some(isShared) ? { ...test, serial: true, fixture: true } : test,
  );
}
