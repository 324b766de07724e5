// What the Valgrind tools that measure the heap have in common.
import type { Metrics, Run } from '../../../model/snapshot.js';
import type { Execution, Launch } from '../../launch/execute.js';
import { readOutcome, whyNoOutput } from '../../launch/outcome.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { readInChunks } from '../../launch/read-in-chunks.js';

export function numbersAfter(path: string, pattern: RegExp): number[] {
  const found: number[] = [];
  readInChunks(path, (window) => {
    const end = window.lastIndexOf(10) + 1;
    for (const [, value] of window.toString('latin1', 0, end).matchAll(pattern)) found.push(Number(value));
    return end;
  });
  return found;
}

export function largest(values: number[]): number {
  return values.reduce((a, b) => Math.max(a, b), 0);
}

export function heapLaunch({ machine }: PreparedTest, tool: string, extra: string[] = []): Launch {
  return {
    tool,
    args: (folder) => [
      `--tool=${tool}`,
      `--${tool}-out-file=${folder}/${tool}.out.%p`,
      ...extra,
      ...(machine.settings['valgrind-args'][tool] ?? []),
    ],
  };
}

/** `parse` gets the tool's files, one for each process, and returns nothing if none is whole. */
export function readHeap(
  prepared: PreparedTest,
  execution: Execution,
  parse: (paths: string[]) => Metrics | undefined,
): Run {
  const { run } = readOutcome(prepared, execution);
  const metrics = parse(execution.files(new RegExp(`^${execution.tool}\\.out\\.`)));
  if (!metrics && prepared.program && !execution.exit.timedOut)
    run.unchecked ??= whyNoOutput(execution.tool, execution);
  return {
    ...run,
    cases: [],
    idle: run.idle ?? (!metrics && !prepared.program),
    metrics: run.outcome === 'passed' ? metrics : undefined,
  };
}
