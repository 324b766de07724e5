// CMake's own record of the commands that a configuration ran. It tells which files the scripts can have learnt from.
import { existsSync, mkdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { globSync } from 'tinyglobby';
import * as z from 'zod';
import { isInside } from '../../system/files.js';
import type { BuildContext } from './system.js';

const MOST_BYTES = 64 * 1024 * 1024;
const Command = z.object({ cmd: z.string(), args: z.array(z.string()), file: z.string() });
type Command = z.infer<typeof Command>;

const RUNS = /^(execute_process|exec_program)$/i;
const OF_INTEREST = /"cmd":"(execute_process|exec_program|file|configure_file|try_compile|try_run)"/i;
/** The forms of `file` that are given a source's path and pass on nothing of its content. */
const ONLY_NAMES = /^(GLOB|GLOB_RECURSE|MAKE_DIRECTORY|RELATIVE_PATH|REAL_PATH|TO_\w+_PATH|WRITE|APPEND)$/;

/** The same build, in which every configuration of `folder` leaves a trace. CMake can from 3.17. */
export async function withTrace(context: BuildContext, folder: string): Promise<BuildContext> {
  const { stdout } = await context.run(['cmake', '--help']);
  if (!stdout.includes('--trace-format')) return context;
  let count = 0;
  const run: BuildContext['run'] = (argv, options) => {
    if (argv[0] !== 'cmake' || argv[1] !== '-S') return context.run(argv, options);
    const path = join(folder, `CMakeFiles/trace-${count++}.log`);
    mkdirSync(dirname(path), { recursive: true });
    const flags = ['--trace-expand', '--trace-format=json-v1', `--trace-redirect=${path}`];
    return context.run([...argv, ...flags], options);
  };
  const runOrFail: BuildContext['runOrFail'] = async (argv, options) => {
    const exit = await run(argv, options);
    if (exit.code !== 0) throw context.failure(argv, exit, options?.cwd);
    return exit;
  };
  return { ...context, run, runOrFail };
}

function commandsIn(folder: string): Command[] | undefined {
  const traces = globSync('CMakeFiles/trace-*.log', { cwd: folder, absolute: true });
  if (traces.length === 0 || traces.some((path) => statSync(path).size > MOST_BYTES)) return undefined;
  try {
    const commands = traces
      .flatMap((path) => readFileSync(path, 'utf8').split('\n'))
      .filter((line) => OF_INTEREST.test(line))
      .map((line) => Command.parse(JSON.parse(line)));
    return commands.length > 0 ? commands : undefined;
  } catch {
    return undefined;
  }
}

/** The trace does not say which folder a path is relative to, so only the last part of each is compared. */
function lastParts({ args, file }: Command): string[] {
  return args
    .flatMap((arg) => arg.split(';'))
    .filter(Boolean)
    .flatMap((arg) => {
      const path = resolve(dirname(file), arg);
      return [basename(arg), ...(existsSync(path) ? [basename(realpathSync(path))] : [])];
    });
}

/**
 * Whether the configuration of `folder` may have read one of these files, itself or through a program. Without a whole
 * trace, it may. The scripts under `cmakeRoot` are CMake's own, whose programs read only what they are given.
 */
export function mayHaveRead(folder: string, cmakeRoot: string, paths: string[]): boolean {
  const names = new Set(['.', '..', ...paths.flatMap((path) => path.split('/').filter(Boolean))]);
  return (
    commandsIn(folder)?.some((command) => {
      if (RUNS.test(command.cmd) && !isInside(command.file, cmakeRoot)) return true;
      if (command.cmd.toLowerCase() === 'file' && ONLY_NAMES.test(command.args[0] ?? '')) return false;
      return lastParts(command).some((name) => names.has(name));
    }) ?? true
  );
}
