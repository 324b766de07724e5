import type { Pass } from '../model/names.js';
import type { Run } from '../model/snapshot.js';
import { isFile } from '../system/files.js';
import { whyUnusable } from './blindness.js';
import { UnreadableOutput } from './chunks.js';
import { emptyRun } from './outcome.js';
import type { Subject } from './subject.js';
import { TOOL_OF } from './tools/list.js';

/** One test under one tool.  */
export async function runTest(subject: Subject, pass: Pass, earlier?: Run, known?: Run): Promise<Run> {
  const { test, program } = subject;
  const notChecked = (unchecked: string): Run => ({
    ...emptyRun(subject, pass),
    outcome: 'skipped',
    unchecked,
  });
  if (test.stdin && !isFile(test.stdin))
    return notChecked('Its `stdin` file does not exist. Correct the path in `per-test`.');
  const unusable = program && TOOL_OF[pass].variant === 'plain' && whyUnusable(program.elf);
  if (unusable) return notChecked(unusable);
  try {
    return await TOOL_OF[pass].measure(subject, earlier, known);
  } catch (error) {
    if (!(error instanceof UnreadableOutput)) throw error;
    return notChecked(
      `The output of ${pass} is unreadable: ${error.message}. Try a newer Valgrind, or \`exclude\` the test.`,
    );
  }
}
