// massif and dhat: how much heap a test takes.
import { copyFileSync, readFileSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { filesUnder } from '../../../build/scan.js';
import { sum } from '../../../model/collections.js';
import type { Metrics } from '../../../model/snapshot.js';
import { isFile, readStart } from '../../../system/files.js';
import { execute, keptFolder } from '../../execution/execute.js';
import { readOutcome, whyNoOutput } from '../../execution/outcome.js';
import type { PreparedTest } from '../../execution/prepared-test.js';
import { readInChunks } from '../../execution/read-in-chunks.js';
import type { Tool } from '../tool.js';

function numbersAfter(path: string, pattern: RegExp): number[] {
  const found: number[] = [];
  readInChunks(path, (window) => {
    const end = window.lastIndexOf(10) + 1;
    for (const [, value] of window.toString('latin1', 0, end).matchAll(pattern)) found.push(Number(value));
    return end;
  });
  return found;
}

const largest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

export function massifMetrics(paths: string[]): Metrics | undefined {
  const sizes = paths.flatMap((path) => numbersAfter(path, /^mem_heap_B=(\d+)/gm));
  return sizes.length > 0 ? { 'peak-heap': largest(sizes) } : undefined;
}

export function dhatMetrics(paths: string[]): Metrics | undefined {
  const whole = paths.filter((path) => /\]\s*\}\s*$/.test(readFileSync(path, 'latin1').slice(-20)));
  const total = (path: string, field: string): number =>
    sum(numbersAfter(path, new RegExp(`[{,]"${field}":(\\d+)`, 'g')), (value) => value);
  if (whole.length === 0) return undefined;
  return {
    'peak-heap': largest(whole.map((path) => total(path, 'gb'))),
    'total-bytes': sum(whole, (path) => total(path, 'tb')),
    allocations: sum(whole, (path) => total(path, 'tbk')),
  };
}

/** A `snapshot` monitor command writes where the test says, which would vanish with our copy. */
function keepSnapshots(prepared: PreparedTest, folder: string, since: number): string[] {
  const program = basename(prepared.argv[0] ?? '');
  const isSnapshot = (path: string): boolean => {
    const start = isFile(path) && statSync(path).mtimeMs >= since ? readStart(path, 8192).toString() : '';
    return /^desc: .*\ncmd: .*\ntime_unit:/.test(start) && (!prepared.program || start.includes(program));
  };
  return [...filesUnder(prepared.session.workspace.tree), ...filesUnder(join(folder, 't'))]
    .filter(isSnapshot)
    .map((path) => {
      copyFileSync(path, join(keptFolder(prepared), basename(path)));
      return basename(path);
    });
}

export function heapTool(tool: 'massif' | 'dhat'): Tool {
  return {
    variant: 'plain',
    measure(prepared) {
      const since = Date.now() - 20;
      const args = (folder: string): string[] => [
        `--tool=${tool}`,
        `--${tool}-out-file=${folder}/${tool}.out.%p`,
        ...(tool === 'massif' ? ['--peak-inaccuracy=0'] : []),
        ...(prepared.session.settings['valgrind-args'][tool] ?? []),
      ];
      return execute(prepared, { pass: tool, args }, (execution) => {
        const { run } = readOutcome(prepared, tool, execution);
        const files = execution.files(new RegExp(`^${tool}\\.out\\.`));
        const metrics = (tool === 'massif' ? massifMetrics : dhatMetrics)(files);
        const snapshots = tool === 'massif' ? keepSnapshots(prepared, execution.folder, since) : [];
        if (snapshots.length > 0)
          run.notes.push(`Its heap snapshots are kept in tool-output: ${snapshots.join(', ')}.`);
        if (!metrics && prepared.program && !execution.exit.timedOut)
          run.unchecked ??= whyNoOutput(tool, execution);
        return {
          ...run,
          cases: [],
          idle: run.idle ?? (!metrics && !prepared.program),
          metrics: run.outcome === 'passed' ? metrics : undefined,
        };
      });
    },
  };
}
