import { oneLine } from '../render/phrases.js';
import { print } from '../system/output.js';
import { HEARTBEAT_SECONDS, withHeartbeat, type ProgressOutput } from './heartbeat.js';

const CLEAR_LINE = '\r\u001b[K';
const LIVE_SECONDS = 0.25;
const { stderr } = process;

const fitted = (text: string): string => `${CLEAR_LINE}${oneLine(text).slice(0, (stderr.columns || 80) - 1)}`;
const writeLine = (text: string): void => print('stderr', `${oneLine(text)}\n`);

/** On a terminal, one live line takes the place of a line for each run. */
const TERMINAL: ProgressOutput = {
  line: (text, { kind }) => {
    if (kind !== 'run') print('stderr', `${fitted(text)}\n`);
  },
  status: (text) => print('stderr', fitted(text)),
};

const shown = stderr.isTTY
  ? withHeartbeat(TERMINAL, LIVE_SECONDS)
  : withHeartbeat({ line: writeLine, status: writeLine }, HEARTBEAT_SECONDS);

export const { progress } = shown;

export function endProgress(): void {
  shown.stop();
  if (stderr.isTTY) print('stderr', CLEAR_LINE);
}
