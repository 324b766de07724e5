import type { Pass } from '../../model/names.js';
import type { Run } from '../../model/snapshot.js';
import { isFile } from '../../system/files.js';
import { TOOL_OF } from '../tools/list.js';
import { emptyRun } from './outcome.js';
import type { PreparedTest } from './prepared-test.js';
import { UnreadableOutput } from './read-in-chunks.js';
import { whyUnusable } from './unmeasurable.js';

/** One test under one tool.  */
export async function runTest(prepared: PreparedTest, pass: Pass, earlier?: Run, known?: Run): Promise<Run> {
  const { test, program } = prepared;
  const notChecked = (unchecked: string): Run => ({
    ...emptyRun(prepared, pass),
    outcome: 'skipped',
    unchecked,
  });
  if (test.stdin && !isFile(test.stdin))
    return notChecked('Its `stdin` file does not exist. Correct the path in `per-test`.');
  const unusable = program && TOOL_OF[pass].variant === 'plain' && whyUnusable(program.elf);
  if (unusable) return notChecked(unusable);
  try {
    return await TOOL_OF[pass].measure(prepared, earlier, known);
  } catch (error) {
    if (!(error instanceof UnreadableOutput)) throw error;
    return notChecked(
      `The output of ${pass} is unreadable: ${error.message}. Try a newer Valgrind, or \`exclude\` the test.`,
    );
  }
}
