// `if (failed) return -1;` counts as run once its condition has. These are such lines whose exit no test took.
import type { LinesNotRun } from '../../model/report.js';
import type { Run } from '../../model/snapshot.js';
import { functionAt, type Outline } from '../../source/outline.js';
import { riskOf } from './risk.js';

const EXIT = /(?<=\bif\b.*)\b(return|goto|throw|break|continue)\b/;

function stoppedBefore(runs: Run[], file: string, line: number, column: number): boolean {
  return runs.every(({ lines, partLines = [], reused, profile }) => {
    if (reused)
      return !profile?.functions.some(
        (item) => item.file === file && item.lines?.some(([at]) => at === line),
      );
    const ran = lines?.find(([name]) => name === file)?.[1].includes(line);
    return !ran || partLines.some(([name, at, reached]) => name === file && at === line && reached < column);
  });
}

/** Only those are given that may leak. `runs` are of a build without the optimiser. */
export function exitsNotTaken(
  runs: Run[],
  file: string,
  source: Outline,
  linesRun: number[],
  removesRelease: (line: number) => boolean,
): LinesNotRun[] {
  return linesRun.flatMap((line) => {
    const [exit, span] = [EXIT.exec(source.code[line - 1] ?? ''), functionAt(source, line)];
    if (!exit || !span || !stoppedBefore(runs, file, line, exit.index + 1)) return [];
    const range = { file, from: line, to: line, function: span.name };
    const risk = removesRelease(line) ? { risk: 'release-removed' as const } : riskOf(range, source, span);
    return risk.risk === 'release-removed' || risk.risk === 'leaves-holding' ? { ...range, ...risk } : [];
  });
}
