import type { Progress } from '../measure/measurer.js';
import { oneLine } from '../render/phrases.js';

/** On a terminal, the line of one run gives way to the next. An empty message clears it. */
export const progress: Progress = (message) => {
  const { stderr } = process;
  if (stderr.isTTY)
    stderr.write(
      `\r\u001b[K${oneLine(message).slice(0, (stderr.columns || 80) - 1)}${/^(\[|$)/.test(message) ? '' : '\n'}`,
    );
  else if (message) stderr.write(`${oneLine(message)}\n`);
};
