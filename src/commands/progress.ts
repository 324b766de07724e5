import type { Progress } from '../model/progress.js';
import { oneLine } from '../render/phrases.js';
import { progressText } from '../render/progress.js';

const CLEAR_LINE = '\r\u001b[K';

/** On a terminal, the line of one run gives way to the next. */
export const progress: Progress = (event) => {
  const { stderr } = process;
  const line = oneLine(progressText(event));
  if (stderr.isTTY)
    stderr.write(
      `${CLEAR_LINE}${line.slice(0, (stderr.columns || 80) - 1)}${event.kind === 'run' ? '' : '\n'}`,
    );
  else stderr.write(`${line}\n`);
};

export function clearProgress(): void {
  if (process.stderr.isTTY) process.stderr.write(CLEAR_LINE);
}
