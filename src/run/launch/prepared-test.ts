import { readFileSync } from 'node:fs';
import { getOrCreate } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import type { Way } from '../../model/request.js';
import type { Build } from '../../project/build.js';
import type { TestCommand } from '../../project/test-command.js';
import { readElf, type Elf } from '../../system/elf.js';
import { significantVariables } from '../../system/environment.js';
import { digestFile } from '../../system/file-digest.js';
import { findProgram, isFile, isInside } from '../../system/files.js';
import type { Environment } from '../../system/process.js';
import { mask } from '../../system/secrets.js';
import type { Focus } from '../focus.js';
import type { Framework } from '../frameworks/framework.js';
import { frameworkOf, SCRIPT_ENV } from '../frameworks/list.js';
import type { Machine } from '../machine.js';
import { Frames } from './frames.js';

/** One test of one build, ready to run under any tool. */
export interface PreparedTest {
  machine: Machine;
  build: Build;
  test: TestCommand;
  frames: Frames;
  argv: string[];
  env: Environment;
  /** The project's executable, when the command starts with one. Otherwise the test is a script. */
  program: { path: string; elf: Elf; digest: string; has: (text: string) => boolean } | undefined;
  framework: Framework | undefined;
  /** A digest of the command line, its variables and its standard input. */
  command: string;
  way: Way;
  /** The lines of which a count also tells whether they ran. */
  watched?: Focus;
}

export function framesOf(machine: Machine, build: Build, tree = machine.workspace.tree): Frames {
  const { workspace, valgrind } = machine;
  return new Frames(tree, build.revision.sources, [
    workspace.root,
    ...valgrind.mounts.map(([, shown]) => shown),
  ]);
}

function programOf(
  { workspace }: Machine,
  build: Build,
  test: TestCommand,
): { path?: string; elf?: Elf | undefined } {
  const path = findProgram(test.argv[0] ?? '', test.cwd, build.env.PATH);
  return path && isInside(path, workspace.root) ? { path, elf: readElf(path) } : {};
}

type Recognised = Pick<PreparedTest, 'framework'> & { isProgram: boolean };

/** Many tests may share one program, which is then read once. */
export function frameworkFinder(machine: Machine, build: Build): (test: TestCommand) => Recognised {
  const known = new Map<string, Recognised>();
  return (test) =>
    getOrCreate(known, JSON.stringify([test.cwd, test.argv[0], test.framework]), () => {
      const { elf } = programOf(machine, build, test);
      return { isProgram: elf !== undefined, framework: frameworkOf(elf, test.framework) };
    });
}

/** The tests that are a script, or give arguments to a program without a framework. What they run may be the product. */
export function commandTests(machine: Machine, build: Build): string[] {
  const recognise = frameworkFinder(machine, build);
  const isCommand = (test: TestCommand): boolean => {
    const { isProgram, framework } = recognise(test);
    return !isProgram || (test.argv.length > 1 && !framework);
  };
  return build.tests.filter(isCommand).map(({ name }) => name);
}

export function prepareTest(
  machine: Machine,
  build: Build,
  test: TestCommand,
  frames: Frames,
  way: Way,
): PreparedTest {
  const { path, elf } = programOf(machine, build, test);
  const framework = frameworkOf(elf, test.framework);
  // A build system that judges the output needs it in its usual form.
  const isJudged = [test.expect?.passPatterns, test.expect?.failPatterns].some(
    (patterns) => patterns?.length,
  );
  const [first = '', ...given] = test.argv;
  const chosen = (test.only && framework?.listing?.only(test.only, given)) ?? given;
  const args = (test.leftOut?.length && framework?.without?.(test.leftOut, chosen)) || chosen;
  const argv = [first, ...args, ...((elf && !isJudged && framework?.args?.(given, elf)) || [])];
  const libraries = [test.env.LD_LIBRARY_PATH, build.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
  const env = {
    ...build.env,
    ...(elf ? framework?.env : SCRIPT_ENV),
    ...test.env,
    ...(libraries && { LD_LIBRARY_PATH: libraries }),
    PWD: test.cwd,
  };
  const stdin = test.stdin && isFile(test.stdin) ? digestFile(test.stdin) : null;
  return {
    machine,
    build,
    test,
    frames,
    argv,
    env,
    framework,
    way,
    program:
      path && elf
        ? { path, elf, digest: digestFile(path), has: (text) => readFileSync(path).includes(text) }
        : undefined,
    // A secret, Cargo's hash in a file name and the crate's version all move without the test changing.
    command: digest([
      argv.slice(1).map(mask),
      test.cwd,
      significantVariables(test.env)
        .filter(([name]) => !/^(CARGO|OUT_DIR|LD_LIBRARY_PATH)/.test(name))
        .map(([name, value]) => [name, mask(value)]),
      stdin,
      ...(test.embedded ? [test.embedded] : []),
    ]),
  };
}
