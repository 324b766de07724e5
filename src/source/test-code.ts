// Which files are the tests', and which the product's. When in doubt, a file is the product's.
import { posix } from 'node:path';
import { unique } from '../model/collections.js';
import { matchesPath } from '../model/patterns.js';
import { isInFolder, isNamedAsTest, isSourceFile } from '../model/roles.js';
import type { Run } from '../model/snapshot.js';
import type { Capabilities } from '../model/traits.js';
import type { Outline } from './outline.js';

export interface Project {
  /** The project's folder in the repository. */
  directory: string;
  /** The `test-code` setting. */
  testCode: string[];
  /** The names of both commits' tests, without those that are known to be a script or a command. */
  tests: string[];
  /** The files in which a stack shows the `main` of a test program. */
  mains: string[];
}

const stemOf = (path: string): string => posix.parse(path).name;

/** A program that is given arguments may be the product itself. */
const isBareProgram = (test: string): boolean => !test.includes(' ');

/** What a script starts may be the product, with or without arguments, so only a test's own program counts. */
export function mainFilesIn(runs: Run[]): string[] {
  const direct = runs.flatMap(({ test, observations }) =>
    isBareProgram(test) ? observations.filter(({ program }) => !program) : [],
  );
  return unique(
    direct.flatMap(
      ({ stack }) => stack.findLast((frame) => frame.own && frame.function === 'main')?.file ?? [],
    ),
  );
}

export function definesMain({ functions }: Outline): boolean {
  return functions.some(({ name }) => name === 'main');
}

/** `read` gives the file's outline, which is parsed only if the path does not decide. */
export function testFileRule(
  { directory, testCode, tests, mains }: Project,
  capabilities: Capabilities,
): (file: string, read: () => Outline) => boolean {
  const programs = new Set(tests.filter(isBareProgram).map(stemOf));
  return (file, read) => {
    const path = posix.relative(`/${directory}`, `/${file}`);
    const glob = testCode.findLast((item) =>
      [path, file].some((name) => matchesPath(name, item.replace(/^!/, ''))),
    );
    if (glob !== undefined) return !glob.startsWith('!');
    if (isInFolder(path, 'tests')) return true;
    if (!isSourceFile(path))
      return /(^|[^a-z])tests?([^a-z]|$)/i.test(posix.basename(path)) && !capabilities.isBuildFile(path);

    const source = read();
    // Rust keeps tests beside the product, so only their ranges are test code, unless they have the file to themselves.
    if (path.endsWith('.rs')) return source.testRanges.length > 0 && /^tests?$|_tests?$/.test(stemOf(path));
    if (capabilities.isFrameworkFile(path, () => source.lines.join('\n'))) return true;
    const isProgram = (mains.includes(file) || programs.has(stemOf(path))) && !/(^|\/)src\/main\./.test(path);
    return (
      (isNamedAsTest(path) || isProgram) &&
      (definesMain(source) || capabilities.definesCases(source.code.join('\n')))
    );
  };
}
