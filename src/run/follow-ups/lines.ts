// An optimiser merges branches and folds calls away, so only a build without it says exactly which lines ran.
import type { Run } from '../../model/snapshot.js';
import type { Variant } from '../../project/variant.js';
import { execute } from '../launch/execute.js';
import { readOutcome } from '../launch/outcome.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { launchFor } from '../tools/callgrind/arguments.js';
import { readFiles } from '../tools/callgrind/counts.js';
import { linesReached } from '../tools/callgrind/lines.js';

export const UNOPTIMISED: Variant = { name: 'lines', compilerFlags: ['-O0', '-w', '-U_FORTIFY_SOURCE'] };

export function measureLines(prepared: PreparedTest, onlyStarts?: string[]): Promise<Run | undefined> {
  const launch = {
    ...launchFor(prepared, { fixedRandom: false, pinned: false }),
    trace: false,
    discardOutput: true,
    onlyStarts,
  };
  return execute(prepared, launch, async (execution) => {
    const { run } = readOutcome(prepared, execution);
    const lines =
      run.outcome === 'passed' ? await linesReached(prepared, readFiles(prepared, execution)) : undefined;
    return lines && { ...run, ...lines };
  });
}
