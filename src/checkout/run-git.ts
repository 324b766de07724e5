import { spawn } from 'node:child_process';
import { fromBytes, onDisk } from '../system/file-names.js';
import type { Environment, ProgramResult } from '../system/process.js';

/** Unlike `runProgram`, it keeps the bytes of file names that are not UTF-8, in both directions. */
export function runGit(args: string[], cwd: string, env: Environment, input: string): Promise<ProgramResult> {
  return new Promise((resolve) => {
    const child = spawn('git', args, { cwd, env });
    const stdout: Buffer[] = [];
    const stderr: Buffer[] = [];
    child.stdout.on('data', (bytes: Buffer) => stdout.push(bytes));
    child.stderr.on('data', (bytes: Buffer) => stderr.push(bytes));
    // Git may end before it has read everything, and its exit status then says why.
    child.stdin.on('error', () => undefined).end(onDisk(input));
    child.on('error', (error) => resolve({ ok: false, stdout: '', stderr: String(error) }));
    child.on('close', (code) =>
      resolve({
        ok: code === 0,
        stdout: fromBytes(Buffer.concat(stdout)),
        stderr: Buffer.concat(stderr).toString(),
      }),
    );
  });
}

/** The items of an output that was asked for with `-z`. */
export function fields(output: string): string[] {
  return output.split('\0').filter(Boolean);
}

export type GitSetting = [key: string, value: string];

/** Reads what `git config --list -z` prints. A key without a value is true. */
export function parseConfig(output: string): GitSetting[] {
  return fields(output).map((item) => {
    const end = item.indexOf('\n');
    return end < 0 ? [item, 'true'] : [item.slice(0, end), item.slice(end + 1)];
  });
}
