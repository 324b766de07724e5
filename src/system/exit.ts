import { inspect } from 'node:util';
import type { Deadline } from './deadline.js';
import { print } from './output.js';

const CANNOT_MEASURE = 2;

/** Once the report is out, a check that was stopped does not wait for work that it has given up. */
export function exitIfStopped(deadline: Deadline, status: number): void {
  if (deadline.isOver()) process.stdout.write('', () => process.exit(deadline.cancelledStatus ?? status));
}

/** A process that ends before its verdict, by a fault of ours or with nothing left to wait for, neither passes nor blocks. */
export function failUntilVerdict(): void {
  process.exitCode = CANNOT_MEASURE;
  // A reader that has gone, as with `| head`, is no fault.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
  process.on('uncaughtException', (error) => {
    print('stderr', `grindgate itself failed. Please report this: ${inspect(error)}\n`);
    process.exit(CANNOT_MEASURE);
  });
}
