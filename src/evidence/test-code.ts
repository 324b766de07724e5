// Which files are the tests', and which the product's. When in doubt, a file is the product's.
import { posix } from 'node:path';
import { isSourceFile } from '../model/changes.js';
import { matchesPath } from '../model/patterns.js';
import type { Capabilities } from '../model/traits.js';
import type { Outline } from '../source/outline.js';
import { isInTestFolder, isNamedAsTest } from '../source/test-paths.js';

export interface Project {
  /** The project's folder in the repository. */
  directory: string;
  /** The `test-code` setting. */
  testCode: string[];
  /** The names of both commits' tests. */
  tests: string[];
}

const stemOf = (path: string): string => posix.parse(path).name;

export function definesMain({ functions }: Outline): boolean {
  return functions.some(({ name }) => name === 'main');
}

/** `read` gives the file's outline, which is parsed only if the path does not decide. */
export function testFileRule(
  { directory, testCode, tests }: Project,
  capabilities: Capabilities,
): (file: string, read: () => Outline) => boolean {
  // A program that is given arguments may be the product itself.
  const programs = new Set(tests.filter((name) => !name.includes(' ')).map(stemOf));
  return (file, read) => {
    const path = posix.relative(`/${directory}`, `/${file}`);
    const glob = testCode.findLast((item) =>
      [path, file].some((name) => matchesPath(name, item.replace(/^!/, ''))),
    );
    if (glob !== undefined) return !glob.startsWith('!');
    if (isInTestFolder(path)) return true;
    if (!isSourceFile(path))
      return /(^|[^a-z])tests?([^a-z]|$)/i.test(posix.basename(path)) && !capabilities.isBuildFile(path);

    const source = read();
    // Rust keeps tests beside the product, so only their ranges are test code, unless they have the file to themselves.
    if (path.endsWith('.rs')) return source.testRanges.length > 0 && /^tests?$|_tests?$/.test(stemOf(path));
    if (capabilities.isFrameworkFile(path, () => source.lines.join('\n'))) return true;
    const isProgram = programs.has(stemOf(path)) && !/(^|\/)(src\/|main\.)/.test(path);
    return (
      (isNamedAsTest(path) || isProgram) &&
      (definesMain(source) || capabilities.definesCases(source.code.join('\n')))
    );
  };
}
