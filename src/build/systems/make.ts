import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { firstFew } from '../../model/wording.js';
import { readElf } from '../../system/elf.js';
import { isFile } from '../../system/files.js';
import { buildFailure, hasCompileError, logOf } from '../failure.js';
import { namedTests } from '../named-tests.js';
import { readRecordings, type Recorded } from '../recording.js';
import { isTestProgram, libraryPath, nameOf, scanTests } from '../scan.js';
import type { BuildContext, BuildSystem, TestCommand } from './system.js';

const TEST_TARGETS = ['check', 'test', 'tests'];

interface WatchedBuild {
  started: Recorded[];
  /** Something failed after all was built, such as a comparison of outputs. */
  recipeFailed: boolean;
}

/** Runs a build command and learns which of the project's programs it starts. Tests are skipped where that is safe. */
export async function watchBuild(
  context: BuildContext,
  attempts: string[][],
  optional = false,
): Promise<WatchedBuild> {
  const folder = context.scratch('recorded');
  const recorder = { ...(await context.recorder()), GRINDGATE_RECORD: folder };
  for (const [index, argv] of attempts.entries()) {
    const env = { ...recorder, ...libraryPath(context.tree, context.env) };
    const exit = await context.run(argv, { env });
    const started = readRecordings(folder, { ...context.env, ...env });
    if (exit.code === 0) return { started, recipeFailed: false };
    if (index < attempts.length - 1) continue;

    const log = logOf(exit);
    const failed = [...log.matchAll(/\*\*\* \[(?:[^\]]*: )?([^\]]+)\] /g)].map(([, target = '']) => target);
    const onlyTests =
      failed.length > 0 &&
      failed.every((target) => /test|check|run|^(all|default)$/.test(target) && !/\.\w{1,3}$/.test(target));
    if (hasCompileError(log) || !(optional || (onlyTests && started.length > 0)))
      throw buildFailure(argv, exit, context.dir, context.tree);
    if (started.length === 0)
      context.notices.push(
        `\`${argv.join(' ')}\` failed without starting any of the project's programs, and was left out.`,
      );
    return { started, recipeFailed: started.length > 0 };
  }
  return { started: [], recipeFailed: false };
}

function standsAlone({ argv: [program = ''], fed }: Recorded, dir: string): boolean {
  return !fed && isFile(program) && isTestProgram(program, dir);
}

export function recordedTests(started: Recorded[], dir: string): TestCommand[] {
  const tests = started
    .filter((command) => standsAlone(command, dir))
    .map(({ argv, cwd, env }) => ({ name: nameOf(argv, dir), argv, cwd, env }));
  return [...new Map(tests.map((test) => [JSON.stringify(test), test])).values()];
}

/** Adds what a recording cannot show: tests that are only built, and static ones, which load no library. */
export function withScanned(context: BuildContext, tests: TestCommand[]): TestCommand[] {
  const known = new Set(tests.flatMap((test) => test.argv[0]));
  const others = scanTests(context).filter((test) => !known.has(test.argv[0]));
  if (tests.length === 0) return others;
  const unseen = others.filter((test) => readElf(test.argv[0] ?? '')?.dynamic === false);
  const idle = others.filter((test) => !unseen.includes(test)).map((test) => test.name);
  if (idle.length > 0 && !tests.some((test) => test.argv[0] === 'make'))
    context.notices.push(
      `Built, but not run by the project's own test target, so not checked: ${firstFew(idle)}. Name them in \`tests\` to check them.`,
    );
  return [...tests, ...unseen];
}

export const make: BuildSystem = {
  name: 'Make',
  needs: { program: 'make', install: 'sudo apt-get install make' },
  detect: (dir) => ['GNUmakefile', 'makefile', 'Makefile'].some((name) => existsSync(join(dir, name))),

  async build(context) {
    const { dir, settings } = context;
    const given = settings['build-args'].map((arg) =>
      arg.replace(/(?<=^(CC|CXX)=).*/, (value) => context.shim(value)),
    );
    const variables = given.filter((arg) => /^-|=/.test(arg));
    const database = (await context.run(['make', '-pq', ...variables, '.grindgate-no-such-target'])).stdout;
    const compilers = [...database.matchAll(/^(CC|CXX) :?= (.*\/.*)$/gm)].flatMap(
      ([, name = '', value = '']) =>
        context.shim(value) === value ? [] : [`${name}=${context.shim(value)}`],
    );
    const command = (...args: string[]): string[] => ['make', ...args, ...compilers, ...variables];
    // A Makefile with missing prerequisites may build only in order.
    const attempts = (...goals: string[]): string[][] => [
      command(...goals, `-j${settings.jobs}`),
      command(...goals, '-k'),
    ];

    const goals = given.filter((arg) => !variables.includes(arg));
    const first = await watchBuild(context, attempts(...goals));
    let tests = recordedTests(first.started, dir);
    let whole = first.recipeFailed ? goals : undefined;

    for (const target of settings.tests.length > 0 && namedTests(context).unmatched.length === 0
      ? []
      : TEST_TARGETS) {
      if (!new RegExp(`(?<!# Not a target:\\n)^${target}::?(?!=)`, 'm').test(database)) continue;
      const { started, recipeFailed } = await watchBuild(context, attempts(target), true);
      if (started.length === 0) continue;
      tests = recordedTests([...first.started, ...started], dir);
      // What runs again when nothing is left to build is no generator, so the recipe itself is a test.
      const drivesPrograms = (commands: Recorded[]): boolean =>
        !commands.every((item) => standsAlone(item, dir));
      if (
        recipeFailed ||
        (drivesPrograms(started) &&
          drivesPrograms((await watchBuild(context, [command(target, '-k')], true)).started))
      )
        whole = [target];
      break;
    }

    if (whole) {
      const env = { GRINDGATE_ELSEWHERE: tests.map((test) => `${test.argv[0] ?? ''}\n`).join('') };
      tests.push({
        name: ['make', ...whole].join(' '),
        argv: command(...whole),
        cwd: dir,
        env,
        serial: true,
      });
    }
    return { profile: '', tests: withScanned(context, tests) };
  },
};
