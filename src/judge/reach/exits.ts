// `if (failed) return -1;` counts as run once its condition has. These are such lines whose exit no test took.
import { distinct } from '../../model/collections.js';
import type { LinesNotRun } from '../../model/report.js';
import type { Run } from '../../model/snapshot.js';
import { functionAt, type Outline } from '../../source/outline.js';
import { lossesOf, riskOf, type Detoured } from './risk.js';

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
  { file, source, detoured }: { file: string; source: Outline; detoured: Detoured },
  linesRun: number[],
  removesRelease: (line: number) => boolean,
): LinesNotRun[] {
  return linesRun.flatMap((line) => {
    const [exit, span] = [EXIT.exec(source.code[line - 1] ?? ''), functionAt(source, line)];
    if (!exit || !span || !stoppedBefore(runs, file, line, exit.index + 1)) return [];
    const range = { file, from: line, to: line, function: span.name };
    const measured = riskOf(range, source, span, detoured);
    const risk = measured && removesRelease(line) ? { risk: 'release-removed' as const } : measured;
    return risk?.risk === 'release-removed' || risk?.risk === 'leaves-holding' ? { ...range, ...risk } : [];
  });
}

/** The exits that the change leaves alone, and that would lose what one of its lines acquires. */
export function oldExits(
  file: string,
  source: Outline,
  { forced, clean }: Detoured,
  changed: number[],
): LinesNotRun[] {
  const all = forced.flatMap((one): LinesNotRun[] => {
    const span = functionAt(source, one.from);
    const heldFrom = span && lossesOf(one, source, span).find((line) => changed.includes(line));
    return span && heldFrom && !changed.includes(one.to) && !clean.has(one.to)
      ? [{ file, from: one.to, to: one.to, function: span.name, risk: 'leaves-holding', heldFrom }]
      : [];
  });
  return distinct(all, ({ from }) => from);
}
