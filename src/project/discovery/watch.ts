// Learns a project's tests by watching which of its programs a build command starts.
import { join } from 'node:path';
import type { BuildError } from '../../model/errors.js';
import { firstFew } from '../../model/wording.js';
import { readElf, refusesPreloads } from '../../system/elf.js';
import { isFile, isInside, namesIn } from '../../system/files.js';
import type { Command, Environment, Exit } from '../../system/process.js';
import { FILE, VARIABLE } from '../../system/protocol.js';
import { hasCompileError, logOf } from '../errors/failure.js';
import type { BuildContext } from '../systems/system.js';
import { isRecipe, type FoundTests, type TestCommand } from '../test-command.js';
import { generatorsIn } from '../trace/compilations.js';
import type { Trace } from '../trace/read.js';
import { commandKey, readRecordings, type Recorded } from './recording.js';
import { isTestProgram, nameOf, scanTests, testsLibraryPath } from './scan.js';

export interface WatchedBuild {
  started: Recorded[];
  /** Something failed after all was built, such as a comparison of outputs. */
  recipeFailed: boolean;
  /** A program that is not the project's, such as an interpreter, opened one of the project's libraries. */
  opensLibrary?: boolean;
  /** It was ended while its tests ran, since they would have used up `time-budget`. */
  isLong?: boolean;
  /** One for each attempt. */
  traces: Trace[];
  /** Why an optional command failed before it started any of the project's programs. */
  error?: BuildError;
}

/** Runs a command, tests and all, and learns which of the project's programs it starts. */
export async function watchRun(
  context: BuildContext,
  argv: string[],
  options: { cwd?: string; env?: Environment; timeout?: number } = {},
): Promise<{ exit: Exit; started: Recorded[] }> {
  const folder = context.scratch('recorded');
  const env = {
    ...(await context.recorder()),
    ...testsLibraryPath(context),
    [VARIABLE.record]: folder,
    [VARIABLE.testName]: '',
  };
  const exit = await context.run(argv, { ...options, env: { ...env, ...options.env } });
  return { exit, started: readRecordings(folder, { ...context.env, ...env }) };
}

/** Of `time-budget`: for how long a watched command may run tests, with nothing to compile. */
const [SHARE_FOR_TESTS, LEAST_SECONDS] = [1 / 12, 5];

function testsRunLong(
  { settings }: BuildContext,
  recorded: string,
): ((secondsIdle: number) => boolean) | undefined {
  const budget = settings['time-budget'];
  if (!budget) return undefined;
  const most = Math.max(LEAST_SECONDS, budget * SHARE_FOR_TESTS);
  let since: number | undefined;
  return (secondsIdle) => {
    if (since === undefined && namesIn(recorded).length > 0) since = performance.now() / 1000;
    return since !== undefined && Math.min(secondsIdle, performance.now() / 1000 - since) > most;
  };
}

/** Runs a build command and learns which of the project's programs it starts. Tests are skipped where that is safe. */
export async function watchBuild(
  context: BuildContext,
  attempts: string[][],
  optional = false,
): Promise<WatchedBuild> {
  const recorder = await context.recorder();
  let started: Recorded[] = [];
  const traces: Trace[] = [];
  for (const [index, argv] of attempts.entries()) {
    const folder = context.scratch('recorded');
    const env = {
      ...recorder,
      [VARIABLE.record]: folder,
      ...testsLibraryPath(context),
    };
    const exit = await context.run(argv, {
      env,
      hasRunEnough: optional ? testsRunLong(context, folder) : undefined,
    });
    // A later attempt repeats some commands, and skips those whose target is made by now.
    const latest = readRecordings(folder, { ...context.env, ...env });
    for (const command of latest)
      if (command.skipped) context.watched.skipped.set(commandKey(command), command);
    const repeated = new Set(latest.map(commandKey));
    started = [...started.filter((command) => !repeated.has(commandKey(command))), ...latest];
    traces.push(exit.trace);
    if (latest.length > 0)
      for (const program of generatorsIn(context.traces, context.tree).keys())
        context.watched.generators.add(program);
    if (exit.timedOut && optional) return { started, traces, recipeFailed: false, isLong: true };
    if (exit.code === 0)
      return { started, traces, recipeFailed: false, opensLibrary: isFile(join(folder, FILE.opened)) };
    if (index < attempts.length - 1) continue;

    const log = logOf(exit);
    const failed = [...log.matchAll(/\*\*\* \[(?:[^\]]*: )?([^\]]+)\] /g)].map(([, target = '']) => target);
    const onlyTests =
      failed.length > 0 &&
      failed.every((target) => /test|check|run|^(all|default)$/.test(target) && !/\.\w{1,3}$/.test(target));
    if (hasCompileError(log) || !(optional || (onlyTests && started.length > 0)))
      throw context.failure(argv, exit);
    if (started.length > 0) return { started, traces, recipeFailed: true };
    return { started, traces, recipeFailed: false, error: context.failure(argv, exit) };
  }
  return { started: [], traces, recipeFailed: false };
}

export function standsAlone(
  { argv: [program = ''], fed }: Command & Pick<Recorded, 'fed'>,
  { dir, tree, watched }: BuildContext,
): boolean {
  return (
    !fed &&
    !watched.generators.has(program) &&
    isInside(program, tree) &&
    isFile(program) &&
    isTestProgram(program, dir)
  );
}

export function recordedTests(
  started: Recorded[],
  context: BuildContext,
  starter = 'the build',
): TestCommand[] {
  const tests = started
    .filter((command) => standsAlone(command, context))
    .map(({ argv, cwd, env }) => ({
      name: nameOf(argv, context.dir),
      argv,
      cwd,
      env,
      why: `${starter} starts it`,
    }));
  return [...new Map(tests.map((test) => [JSON.stringify(test), test])).values()];
}

/** Adds what a recording cannot show: tests that are only built, and those that load no library of ours. */
export function withScanned(context: BuildContext, tests: TestCommand[]): FoundTests {
  const known = new Set(tests.flatMap((test) => test.argv[0]));
  const others = scanTests(context).filter((test) => !known.has(test.argv[0]));
  if (tests.length === 0) return { tests: others, notices: [] };
  const unseen = others.filter((test) => {
    const elf = readElf(test.argv[0] ?? '');
    return elf && refusesPreloads(elf);
  });
  const idle = others.filter((test) => !unseen.includes(test)).map((test) => test.name);
  const isLeftOut = idle.length > 0 && !tests.some(isRecipe);
  const notice = `Built, but not run by the project's own test target, so not checked: ${firstFew(idle)}. Name them in \`tests\` to check them.`;
  return { tests: [...tests, ...unseen], notices: isLeftOut ? [notice] : [] };
}
