// Keeps tests apart that would spoil each other's files if they ran side by side.
import { unique } from '../../model/collections.js';
import { isRecipe, type Alone, type TestCommand } from '../test-command.js';
import { wasUsedBy } from './alone.js';

export interface RecipeTests {
  tests: TestCommand[];
  /** Those of them that were run alone. */
  tried: Alone[];
}

/** Tests that use a file which one of them writes keep their order, whichever targets start them. */
export function inOrderWhereShared(parts: RecipeTests[]): TestCommand[] {
  const tests = parts.flatMap((part) => part.tests);
  const tried = new Map(parts.flatMap((part) => part.tried).map((alone) => [alone.test, alone]));
  const mayUse = (test: TestCommand, path: string): boolean => {
    const alone = tried.get(test);
    return alone?.complete && !alone.timedOut ? wasUsedBy(alone, path) : !isRecipe(test);
  };
  const sharing = new Set(
    unique([...tried.values()].flatMap(({ changed }) => [...changed]))
      .map((path) => tests.filter((test) => mayUse(test, path)))
      .filter((users) => users.length > 1)
      .flat(),
  );
  return tests.map((test) => (sharing.has(test) ? { ...test, serial: true, fixture: true } : test));
}
