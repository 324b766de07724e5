import { spawn } from 'node:child_process';
import { closeSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { getExecOutput } from '@actions/exec';
import { Capture } from './capture.js';
import { VARIABLE } from './protocol.js';
import { Sieve } from './sieve.js';

export type Environment = Record<string, string>;

export interface Command {
  argv: string[];
  cwd: string;
  env: Environment;
  stdin?: string | undefined;
}

export interface Exit {
  pid: number;
  code: number | null;
  signal: string | null;
  timedOut: boolean;
  stopped?: boolean;
  stdout: string;
  stderr: string;
  /** Some of the lines that `tellingLines` asked for are missing. */
  lostLines?: boolean;
  seconds: number;
}

export interface Supervision {
  /** A folder of ours for the pipes. */
  pipes: string;
  timeout: number;
  /** At the timeout it is killed at once, and has no time for a report. */
  endsAbruptly?: boolean | undefined;
  /** Valgrind's log: while it is open, a child of the test is still being measured. */
  log?: Capture | undefined;
  /** Matches the lines to keep from the middle of a long output. */
  tellingLines?: RegExp;
  /** Once this says so, the process is killed and its result is `stopped`. */
  mustStop?: (ahead?: number) => boolean;
  /** A process that has run for a while gets SIGTERM this many seconds before that, or more if it is large, so that Valgrind writes its report. */
  lastWords?: number | undefined;
  /** Once this says so, it has timed out. */
  hasRunEnough?: (() => boolean) | undefined;
  /** The process groups that a server has forked for this command. */
  forkedGroups?: () => number[];
}

/** Every process that we start carries its own folder in this variable, and so do its descendants. */
export const RUN_VARIABLE = VARIABLE.run;
const STRAGGLER_SECONDS = 5;
const STOP_POLL_MILLISECONDS = 100;
/** Memcheck's search for leaks took 20 s in a process of 1.8 GB. */
const SECONDS_PER_BYTE = 14 / 2 ** 30;
const groups = new Set<number>();

/** Returns false if it has already gone. */
export function kill(pid: number, signal: NodeJS.Signals | 0): boolean {
  try {
    return process.kill(pid, signal);
  } catch {
    return false;
  }
}

function residentBytes(pid = 0): number {
  try {
    return Number(/^VmRSS:\s*(\d+)/m.exec(readFileSync(`/proc/${pid}/status`, 'latin1'))?.[1] ?? 0) * 1024;
  } catch {
    return 0;
  }
}

/** Finds our descendants that left their process group, by the variable that they inherited. */
function killMarked(mark: string, signal: NodeJS.Signals, inGroups?: number[]): void {
  const groupOf = (pid: string): number =>
    Number(readFileSync(`/proc/${pid}/stat`, 'latin1').replace(/.*\) /s, '').split(' ')[2]);
  for (const pid of readdirSync('/proc').filter((name) => /^\d+$/.test(name))) {
    try {
      if (inGroups && !inGroups.includes(groupOf(pid))) continue;
      if (readFileSync(`/proc/${pid}/environ`).includes(`${RUN_VARIABLE}=${mark}`)) kill(Number(pid), signal);
    } catch {
      // Somebody else's process.
    }
  }
}

/** Ends every process that was started for work inside `folder`. */
export function killAll(folder: string): void {
  for (const pid of groups) kill(-pid, 'SIGKILL');
  killMarked(`${folder}/`, 'SIGKILL');
}

async function allClosed(captures: Capture[], seconds: number): Promise<boolean> {
  const deadline = performance.now() + seconds * 1000;
  while (captures.map((capture) => capture.drain()).includes(true)) {
    if (performance.now() > deadline) return false;
    await sleep(20);
  }
  return true;
}

/** Runs the project's code: with bounded output, a deadline, and no survivors. */
export async function supervise(
  command: Command,
  {
    pipes,
    timeout,
    endsAbruptly,
    log,
    tellingLines,
    mustStop,
    lastWords,
    hasRunEnough,
    forkedGroups,
  }: Supervision,
): Promise<Exit> {
  const started = performance.now();
  const stdin = openSync(command.stdin ?? '/dev/null', 'r');
  const sieves = tellingLines ? [new Sieve(tellingLines), new Sieve(tellingLines)] : [];
  const [stdout, stderr] = [
    new Capture(pipes, { sieve: sieves[0] }),
    new Capture(pipes, { sieve: sieves[1] }),
  ];
  const stdio = [stdin, openSync(stdout.path, 'w'), openSync(stderr.path, 'w')];
  const [program = '', ...args] = command.argv;
  const child = spawn(program, args, { cwd: command.cwd, env: command.env, stdio, detached: true });
  stdio.forEach((fd) => closeSync(fd));

  const { pid } = child;
  const mark = command.env[RUN_VARIABLE];
  // The number of a group that has ended may be somebody else's by now, so its members must carry our variable too.
  const endForked = (signal: NodeJS.Signals): void => {
    const alive = forkedGroups?.().filter((group) => kill(-group, 0)) ?? [];
    if (mark && alive.length > 0) killMarked(`${dirname(mark)}/`, signal, alive);
  };
  const end = (signal: NodeJS.Signals): void => {
    if (pid) kill(-pid, signal);
    if (mark) killMarked(`${mark}\0`, signal);
    endForked(signal);
  };
  let [stopped, timedOut] = [false, false];
  const isTimeToReport = (): boolean => {
    const needed = lastWords && lastWords + residentBytes(pid) * SECONDS_PER_BYTE;
    return Boolean(needed && performance.now() - started > 2000 * needed && mustStop?.(needed));
  };
  const watch = setInterval(() => {
    if (mustStop?.()) {
      stopped = true;
      end('SIGKILL');
    } else if (!stopped && isTimeToReport()) {
      stopped = timedOut = true;
      end('SIGTERM');
    } else if (!timedOut && hasRunEnough?.()) timeOut();
  }, STOP_POLL_MILLISECONDS);
  if (pid) groups.add(pid);
  // SIGTERM first, so that Valgrind writes where the test was stuck.
  const timeOut = (): void => {
    timedOut = true;
    end(endsAbruptly ? 'SIGKILL' : 'SIGTERM');
    clearTimeout(timer);
    timer = setTimeout(end, 2000, 'SIGKILL');
  };
  let timer = setTimeout(timeOut, Math.min(timeout * 1000, 2 ** 31 - 1));
  let spawnError = '';
  const [code, signal] = await new Promise<[number | null, string | null]>((resolve) => {
    child.on('exit', (...status) => resolve(status));
    child.on('error', (error) => {
      spawnError = `cannot start ${program}: ${error.message}\n`;
      resolve([127, null]);
    });
  });
  clearTimeout(timer);

  const captures = [stdout, stderr, ...(log ? [log] : [])];
  if (!(await allClosed(captures, log ? STRAGGLER_SECONDS : 0.5))) {
    end('SIGTERM');
    await allClosed(captures, 2);
    end('SIGKILL');
  }
  clearInterval(watch);
  endForked('SIGKILL');
  if (pid) {
    kill(-pid, 'SIGKILL');
    groups.delete(pid);
  }
  const seconds = (performance.now() - started) / 1000;
  return {
    pid: pid ?? 0,
    code,
    signal,
    timedOut,
    stopped,
    seconds,
    stdout: stdout.close(),
    stderr: spawnError + stderr.close(),
    lostLines: sieves.some(({ overflowed }) => overflowed),
  };
}

export interface ProgramResult {
  ok: boolean;
  stdout: string;
  stderr: string;
}

/** Runs one of the machine's own tools, such as git, and returns all that it said. */
export async function runProgram(
  [program = '', ...args]: string[],
  options: { cwd?: string; env?: Environment; input?: string | Buffer | undefined } = {},
): Promise<ProgramResult> {
  try {
    const { exitCode, stdout, stderr } = await getExecOutput(`"${program.replaceAll('"', '\\"')}"`, args, {
      ...options,
      // Writing even nothing to a tool that has already ended would raise EPIPE.
      input: options.input === undefined ? undefined : Buffer.from(options.input),
      silent: true,
      ignoreReturnCode: true,
    });
    return { ok: exitCode === 0, stdout, stderr };
  } catch (error) {
    return { ok: false, stdout: '', stderr: String(error) };
  }
}
