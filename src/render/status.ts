import type { ProgressEvent } from '../model/progress.js';
import { clip, duration } from '../model/wording.js';
import { oneLine } from './phrases.js';
import { stageText } from './progress.js';

const MOST_NAMED = 3;

/** Follows the events, and says what a check is doing. Times are in seconds since it started. */
export class Status {
  private stage = 'Starting';
  private count = '';
  private readonly running = new Map<{ name: string }, number>();

  take(event: ProgressEvent, now: number): void {
    if (event.kind === 'started') this.running.set(event.process, now);
    else if (event.kind === 'ended') this.running.delete(event.process);
    else if (event.kind !== 'cached-base') {
      this.count = 'done' in event ? `, ${event.done} of ${event.total} runs done` : '';
      this.stage = stageText(event) ?? this.stage;
    }
  }

  /** "[1 min 5 s] Running the tests of the head, 3 of 8 runs done: memcheck tests/parse (42 s)" */
  text(now: number): string {
    const names = [...this.running].map(
      ([{ name }, since]) => `${clip(name, 60)} (${duration(now - since)})`,
    );
    const more = names.length > MOST_NAMED ? ` and ${names.length - MOST_NAMED} more` : '';
    const running = names.length > 0 ? `: ${names.slice(0, MOST_NAMED).join(', ')}${more}` : '';
    return oneLine(`[${duration(now)}] ${this.stage}${this.count}${running}`);
  }
}
