import type { Progress, ProgressEvent } from '../model/progress.js';
import { progressText } from '../render/progress.js';
import { Status } from '../render/status.js';

export const HEARTBEAT_SECONDS = 10;

export interface ProgressOutput {
  line(text: string, event: ProgressEvent): void;
  status(text: string): void;
}

/** Writes each event's line, and the status at every interval of this many seconds. */
export function withHeartbeat(
  output: ProgressOutput,
  seconds: number,
): { progress: Progress; stop: () => void } {
  const status = new Status();
  const now = (): number => performance.now() / 1000;
  const timer = setInterval(() => output.status(status.text(now())), seconds * 1000).unref();
  const progress: Progress = (event) => {
    status.take(event, now());
    const text = progressText(event);
    if (text !== undefined) output.line(text, event);
  };
  return { progress, stop: () => clearInterval(timer) };
}
