import type { Attempt } from '../../model/request.js';
import type { Run } from '../../model/snapshot.js';
import { variantOf } from '../../model/tools.js';
import { PLAIN } from '../../project/variant.js';
import { isFile } from '../../system/files.js';
import type { PreloadName } from '../../system/preloads.js';
import { execute } from './execute.js';
import { emptyRun, readOutcome } from './outcome.js';
import type { PreparedTest } from './prepared-test.js';
import { whyUnusable } from './unmeasurable.js';

export function runWithoutTool(prepared: PreparedTest, preloads: PreloadName[] = []): Promise<Attempt<Run>> {
  return execute(prepared, { tool: 'native', preloads }, (execution) => readOutcome(prepared, execution).run);
}

/** For a test that the tool cannot measure: a Run that says why. */
export function refusal(prepared: PreparedTest, tool: string): Run | undefined {
  const { test, program } = prepared;
  const unchecked =
    test.stdin && !isFile(test.stdin)
      ? 'Its `stdin` file does not exist. Correct the path in `per-test`.'
      : program && variantOf(tool) === PLAIN.name && whyUnusable(program.elf);
  return unchecked ? { ...emptyRun(prepared, tool), outcome: 'skipped', unchecked } : undefined;
}
