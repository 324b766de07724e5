// An interactive GDB, stopped where a finding happens.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { GateError } from '../model/errors.js';
import { isResource } from '../model/names.js';
import { joinWords } from '../model/shell-words.js';
import type { Frame, Observation, Run } from '../model/snapshot.js';
import { findProgram, isExecutable } from '../system/files.js';
import { RUN_VARIABLE, type Environment } from '../system/process.js';
import { EXPERT_ARGS, runFolder } from './launch/execute.js';
import type { PreparedTest } from './launch/prepared-test.js';
import { driverOf } from './tools/list.js';
import type { ValgrindLaunch } from './tools/tool.js';

export interface Stop {
  run: Run;
  kind: string;
  frame: Frame | undefined;
  seen?: Observation;
}

const NEVER = 999_999_999;

export function breakAt({ file = '', line = 0 }: Pick<Frame, 'file' | 'line'>): string {
  return `break -source '${file.replace(/.*\/|['\n]/g, '')}' -line ${line}`;
}

/** It ends when the user quits. */
export async function runGdb(
  { machine, test, env: own }: PreparedTest,
  commands: string[],
  target: string[],
  env = own,
): Promise<void> {
  const early = ['set breakpoint pending on', 'set debuginfod enabled off'].flatMap((command) => [
    '-iex',
    command,
  ]);
  const args = [
    '-q',
    ...early,
    ...[...commands, 'backtrace'].flatMap((command) => ['-ex', command]),
    ...target,
  ];
  await machine.workspace.leavingInterrupts(
    once(spawn('gdb', args, { cwd: test.cwd, env, stdio: 'inherit' }), 'exit'),
  );
}

/** Starts the test under Valgrind, waiting for GDB, and returns the commands that take it to the finding. */
function underValgrind(
  prepared: PreparedTest,
  { kind, frame, seen }: Stop,
  { valgrindArgs, stopIn }: ValgrindLaunch,
  argv: string[],
  env: Environment,
): string[] {
  const { valgrind } = prepared.machine;
  const vgdb = [join(dirname(valgrind.program), 'vgdb')].find(isExecutable) ?? findProgram('vgdb');
  if (!vgdb)
    throw new GateError(
      "Valgrind's vgdb was not found. Install a whole Valgrind: `sudo apt-get install valgrind`.",
    );
  const prefix = `--vgdb-prefix=${env[RUN_VARIABLE] ?? ''}/vgdb`;
  const args = [
    '--command-line-only=yes',
    '-q',
    ...EXPERT_ARGS,
    ...valgrindArgs,
    '--vgdb=full',
    '--vgdb-error=0',
    prefix,
  ];
  // In a group of its own, so that Ctrl-C reaches only GDB.
  const child = spawn(valgrind.program, [...args, ...argv], {
    cwd: prepared.test.cwd,
    env,
    stdio: [openSync(prepared.test.stdin ?? '/dev/null', 'r'), 'inherit', 'inherit'],
    detached: true,
  });
  child.unref();

  // A leak is found only at the end, and a failed assertion is no error to Valgrind, so those get a breakpoint.
  const atLine = !stopIn && (isResource(kind) || kind === 'test-failure') && frame;
  return [
    `target remote | ${joinWords([vgdb, prefix, '--wait=60', `--pid=${child.pid ?? 0}`])}`,
    `monitor v.set vgdb-error ${atLine || stopIn ? NEVER : (seen?.ordinal ?? NEVER)}`,
    ...(stopIn ? [`break ${stopIn}`] : []),
    ...(atLine ? [breakAt(frame)] : []),
    'continue',
  ];
}

export async function attachDebugger(prepared: PreparedTest, stop: Stop): Promise<number> {
  const { test } = prepared;
  const argv = stop.seen?.program ?? prepared.argv;
  if (!stop.seen?.program && !prepared.program)
    throw new GateError(
      `${test.name} is a script, and GDB needs a program. Name the program that fails with \`--tests\`.`,
    );
  const folder = runFolder(prepared, stop.run.tool);
  const env = { ...prepared.env, TMPDIR: join(folder, 't'), [RUN_VARIABLE]: folder };
  const launch = await driverOf(stop.run.tool).debug?.(prepared, stop.seen);
  if (!launch) throw new GateError(`GDB cannot be stopped at a finding of ${stop.run.tool}.`);
  const commands =
    'gdbCommands' in launch
      ? launch.gdbCommands
      : underValgrind(prepared, stop, launch, argv, { ...env, ...launch.env });
  await runGdb(prepared, commands, ['--args', ...argv], env);
  return 0;
}
