import type { Run } from '../../model/snapshot.js';
import { PLAIN } from '../../project/variant.js';
import { isFile } from '../../system/files.js';
import type { History, Tool } from '../tools/tool.js';
import { execute, type Launch } from './execute.js';
import { emptyRun, readOutcome } from './outcome.js';
import { joinParts } from './parts.js';
import type { PreparedTest } from './prepared-test.js';
import { UnreadableOutput } from './read-in-chunks.js';
import { whyUnusable } from './unmeasurable.js';

export function runWithoutTool(prepared: PreparedTest, launch: Launch = { tool: 'native' }): Promise<Run> {
  return execute(prepared, launch, (execution) => readOutcome(prepared, execution).run);
}

/** Runs one test under one tool. A test that cannot be measured gives a Run that says why. */
export async function runTest(prepared: PreparedTest, tool: Tool, history: History = {}): Promise<Run> {
  const { test, program } = prepared;
  const notChecked = (unchecked: string): Run => ({
    ...emptyRun(prepared, tool.name),
    outcome: 'skipped',
    unchecked,
  });
  if (test.stdin && !isFile(test.stdin))
    return notChecked('Its `stdin` file does not exist. Correct the path in `per-test`.');
  const unusable = program && tool.variant === PLAIN && whyUnusable(program.elf);
  if (unusable) {
    const runsHere = program.elf.foreign !== 'other-processor' && !prepared.session.valgrind.wrapped;
    if (!tool.screensTests || !runsHere) return notChecked(unusable);
    const native = await runWithoutTool(prepared);
    return { ...native, tool: tool.name, unchecked: unusable, outcomeHolds: true };
  }
  try {
    const narrowing = tool.screensTests && prepared.session.samples.narrowings.get(test.name);
    if (!narrowing) return await tool.measure(prepared, history);
    const parts: Run[] = [];
    for (const partOf of narrowing.parts) {
      const part = await partOf(prepared);
      if (part) parts.push(await tool.measure(part, history));
    }
    return { ...joinParts(prepared, tool.name, parts), narrowed: true, sample: narrowing.sample };
  } catch (error) {
    if (!(error instanceof UnreadableOutput)) throw error;
    return notChecked(
      `The output of ${tool.name} is unreadable: ${error.message}. Try a newer Valgrind, or \`exclude\` the test.`,
    );
  }
}
