import { GateError } from '../model/errors.js';
import { runProgram } from './process.js';

export async function copyTree(from: string, to: string): Promise<void> {
  const result = await runProgram(['cp', '-a', from, to]);
  if (!result.ok)
    throw new GateError(
      `Cannot copy the project: ${result.stderr.trim()}\nSet TMPDIR to a folder with more room.`,
    );
}
