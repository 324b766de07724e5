import { readFileSync } from 'node:fs';
import { getOrCreate } from '../../model/collections.js';
import type { Build } from '../../project/build.js';
import type { TestCommand } from '../../project/test-command.js';
import { digest, digestFile } from '../../system/digest.js';
import { readElf, type Elf } from '../../system/elf.js';
import { significantVariables } from '../../system/environment.js';
import { findProgram, isFile, isInside } from '../../system/files.js';
import type { Environment } from '../../system/process.js';
import { mask } from '../../system/secrets.js';
import type { Framework } from '../frameworks/framework.js';
import { frameworkOf, SCRIPT_ENV } from '../frameworks/list.js';
import type { Session } from '../session.js';
import { Frames } from './frames.js';

/** One test of one build, ready to run under any tool. */
export interface PreparedTest {
  session: Session;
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
}

export function framesOf(session: Session, build: Build, tree = session.workspace.tree): Frames {
  const { workspace, valgrind } = session;
  return new Frames(tree, build.revision.sources, [
    workspace.root,
    ...valgrind.mounts.map(([, shown]) => shown),
  ]);
}

function programOf(
  { workspace }: Session,
  build: Build,
  test: TestCommand,
): { path?: string; elf?: Elf | undefined } {
  const path = findProgram(test.argv[0] ?? '', test.cwd, build.env.PATH);
  return path && isInside(path, workspace.root) ? { path, elf: readElf(path) } : {};
}

/** The tests that are a script, or give arguments to a program without a framework. What they run may be the product. */
export function commandTests(session: Session, build: Build): string[] {
  const known = new Map<string, boolean>();
  const isCommand = (test: TestCommand): boolean => {
    const hasArguments = test.argv.length > 1;
    return getOrCreate(known, JSON.stringify([test.cwd, test.argv[0], hasArguments]), () => {
      const { elf } = programOf(session, build, test);
      return !elf || (hasArguments && !frameworkOf(elf, test.framework));
    });
  };
  return build.tests.filter(isCommand).map(({ name }) => name);
}

export function prepareTest(session: Session, build: Build, test: TestCommand, frames: Frames): PreparedTest {
  const { path, elf } = programOf(session, build, test);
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
    session,
    build,
    test,
    frames,
    argv,
    env,
    framework,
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

/** Its digest stays, since the cases that do run are the same test as before. */
function withChoice(prepared: PreparedTest, choice: Partial<TestCommand>): PreparedTest {
  const { session, build, test, frames, command } = prepared;
  return { ...prepareTest(session, build, { ...test, ...choice }, frames), command };
}

export function withoutCases(prepared: PreparedTest, cases: string[]): PreparedTest {
  return withChoice(prepared, { leftOut: [...(prepared.test.leftOut ?? []), ...cases] });
}

/** Its name gives it a run folder of its own. */
export function partName({ name }: TestCommand, index: number): string {
  return `${name} part ${index + 1}`;
}

export function withOnlyCases(prepared: PreparedTest, only: string[], index: number): PreparedTest {
  return withChoice(prepared, { only, isPart: true, name: partName(prepared.test, index) });
}
