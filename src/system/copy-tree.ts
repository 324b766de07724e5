import { GateError } from '../model/errors.js';
import { runProgram } from './process.js';

async function cp(how: string, from: string, to: string): Promise<void> {
  const result = await runProgram(['cp', '-a', how, from, to]);
  if (!result.ok)
    throw new GateError(
      `Cannot copy the project: ${result.stderr.trim()}\nSet TMPDIR to a folder with more room.`,
    );
}

export function copyTree(from: string, to: string): Promise<void> {
  return cp('--reflink=auto', from, to);
}

/** Much faster than a copy, but both trees then hold the same files: one may be replaced, and never written to. */
export function linkTree(from: string, to: string): Promise<void> {
  return cp('-l', from, to);
}
