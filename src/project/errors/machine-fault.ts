// Tells a fault of the machine from a commit that does not build. Only the second may cost us the base.
import { GateError } from '../../model/errors.js';
import { clip } from '../../model/wording.js';
import { FullDiskError, isDiskFull, NO_ROOM } from '../../system/disk.js';
import type { Exit } from '../../system/process.js';
import { logOf } from './failure.js';

/** A source line that a compiler quotes, a message of the source's own, or a test of a full device. */
const QUOTED = /^\s*\d*\s*\||#\s*(error|warning)|\/dev\/full/;
const FROM_TOOL =
  /^(\S*[/-])?(cc1\w*|g?cc|[cg]\+\+|clang\S*|as|ld(\.\w+)?|ar|ranlib|cp|install|mkdir|tar)(-\d+)?: |^\S+:\d+:\d+: fatal error: |^\S+: Fatal error: /;
const NO_MEMORY = [
  /Killed signal terminated program|(internal compiler error|unable to execute command): Killed/,
  /terminated with signal 9\b|\(signal: 9, SIGKILL/,
  /\*\*\* \[.*\] (Killed|Error 137)$|^Killed$/,
  /^virtual memory exhausted|^\S+: out of memory allocating|^LLVM ERROR: out of memory|^\S*ld\S*: .*memory exhausted/,
  /^memory allocation of \d+ bytes failed|: Cannot allocate memory$/,
];

function linesOf(exit: Exit): string[] {
  return logOf(exit)
    .split('\n')
    .filter((line) => !QUOTED.test(line));
}

/**
 * For every step of a build, since the failure of some is forgiven. A test that the step ran may print the same words,
 * so they must come from a build tool, or the disk must still be full.
 */
export function refuseFullDisk(exit: Exit, tree: string): void {
  const complaints = NO_ROOM.test(exit.stdout + exit.stderr)
    ? linesOf(exit).filter((line) => NO_ROOM.test(line))
    : [];
  const fromTool = complaints.find((line) => FROM_TOOL.test(line));
  if (fromTool || (exit.code !== 0 && isDiskFull(tree)))
    throw new FullDiskError(clip(fromTool ?? complaints[0] ?? 'the build failed with no room left.', 500));
}

/** For the step that ends a build. An earlier one that ran out of memory may succeed when it is run with fewer jobs. */
export function refuseMachineFault(exit: Exit): void {
  const lines = linesOf(exit);
  // Such a commit builds on no machine, whatever else went wrong.
  if (lines.some((line) => /^\S+:\d+:\d+: error: /.test(line))) return;
  const noRoom = lines.find((line) => NO_ROOM.test(line));
  if (noRoom) throw new FullDiskError(clip(noRoom, 500));
  const wasKilled = !exit.timedOut && (exit.signal === 'SIGKILL' || exit.code === 137);
  const noMemory =
    lines.find((line) => NO_MEMORY.some((pattern) => pattern.test(line))) ??
    (wasKilled ? 'its command was killed.' : undefined);
  if (noMemory)
    throw new GateError(
      `The build seems to have run out of memory: ${clip(noMemory, 500)}\nLower \`jobs\`, or use a machine with more memory.`,
    );
}
