import { basename, isAbsolute, join, relative, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import { byText } from '../../model/collections.js';
import { matchesName } from '../../model/patterns.js';
import { isSourceFile } from '../../model/roles.js';
import { findProgram, isExecutable, isFile, isInside } from '../../system/files.js';
import { splitWords } from '../../system/words.js';
import { nameOf } from './scan.js';
import { BUILD_FOLDER, type BuildContext } from '../systems/system.js';
import type { TestCommand } from '../test-command.js';

function expand(pattern: string, dir: string): string[] {
  if (isFile(resolve(dir, pattern))) return [resolve(dir, pattern)];
  if (!/[*?[{]/.test(pattern)) return [];
  return globSync(pattern, { cwd: dir, absolute: true, expandDirectories: false }).sort(byText);
}

function programsFor(pattern: string, { dir, tree }: BuildContext): string[] {
  // People name the build folder that they would use themselves.
  const built = [pattern, pattern.replace(/^(\.\/)?[^/]*build[^/]*\//, '')].map((path) =>
    join(BUILD_FOLDER, path),
  );
  for (const candidate of [pattern, ...built, relative(dir, join(tree, pattern))]) {
    const programs = expand(candidate, dir).filter(
      (path) => (isExecutable(path) && !isSourceFile(path) && !/\.s?o$/.test(path)) || path.endsWith('.sh'),
    );
    if (programs.length > 0) return programs;
  }
  return [];
}

function commandsFor(entry: string, context: BuildContext, detected: TestCommand[]): TestCommand[] {
  const { dir, tree, settings } = context;
  // An absolute path into the checkout would run the user's own stale binary, on both sides.
  const line = entry.replaceAll(`${settings.project}/`, `${dir}/`);
  const words = isFile(resolve(dir, line)) ? [line] : splitWords(line);
  if (!words || line.includes('$')) return [{ name: entry, argv: ['sh', '-c', line], cwd: dir, env: {} }];

  const env: Record<string, string> = {};
  for (let pair; (pair = /^(\w+)=(.*)/s.exec(words[0] ?? '')); words.shift())
    env[pair[1] ?? ''] = pair[2] ?? '';
  const [program = '', ...patterns] = words;
  const args = patterns.flatMap((arg) => {
    const paths = /[*?]/.test(arg) && !arg.startsWith('-') ? expand(arg, dir) : [];
    return paths.length > 0 ? paths.map((path) => relative(dir, path)) : [arg];
  });
  const programs = programsFor(program, context).filter(
    (path) => isInside(path, tree) || isAbsolute(program),
  );
  if (programs.length > 0)
    return programs.map((path) => {
      // A detected test brings what its build system gives it: variables, a folder, a name without a hash.
      const known = detected.filter((test) => test.argv[0] === path && test.argv.length === 1);
      const name = nameOf([known.length === 1 ? (known[0]?.name ?? path) : path, ...patterns], dir);
      return {
        cwd: dir,
        ...known[0],
        name,
        argv: [...(isExecutable(path) ? [] : ['sh']), path, ...args],
        env: { ...known[0]?.env, ...env },
      };
    });

  const byName = detected.filter((test) =>
    [test.name, basename(test.name)].some((name) => matchesName(name, entry)),
  );
  if (byName.length > 0) return byName;
  const lacksScript =
    /^(ba|da)?sh$|^python3?$|^perl$/.test(program) &&
    /^[^-]/.test(args[0] ?? '') &&
    !isFile(resolve(dir, args[0] ?? ''));
  return findProgram(program, dir, context.env.PATH) && !lacksScript
    ? [{ name: entry, argv: [program, ...args], cwd: dir, env }]
    : [];
}

/** The `tests` setting: globs, command lines, and the names of detected tests. */
export function namedTests(
  context: BuildContext,
  detected: TestCommand[] = [],
): { tests: TestCommand[]; unmatched: string[] } {
  const found = context.settings.tests.map((entry) => ({
    entry,
    tests: commandsFor(entry, context, detected),
  }));
  const tests = new Map(found.flatMap((item) => item.tests).map((test) => [JSON.stringify(test), test]));
  return {
    tests: [...tests.values()].map((test) => ({ ...test, why: '`tests` names it' })),
    unmatched: found.filter((item) => item.tests.length === 0).map((item) => item.entry),
  };
}
