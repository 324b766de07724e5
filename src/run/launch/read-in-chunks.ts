import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { basename } from 'node:path';
import { UnreadableOutput } from '../../model/errors.js';

const MAX_FILE_BYTES = 2 * 2 ** 30;
const MAX_ITEM_BYTES = 4 << 20;

/**
 * Streams a tool's file through a window of fixed size. `consume` returns how many bytes it has finished with,
 * and sees the rest again with more behind it.
 */
export function readInChunks(path: string, consume: (window: Buffer) => number): void {
  const fd = openSync(path, 'r');
  try {
    const { size } = fstatSync(fd);
    if (size > MAX_FILE_BYTES)
      throw new UnreadableOutput(`${basename(path)} is larger than the limit of 2 GB`);
    const buffer = Buffer.allocUnsafe(Math.min(size + 1, MAX_ITEM_BYTES));
    for (let held = 0, read; (read = readSync(fd, buffer, held, buffer.length - held, null)) > 0;) {
      const filled = held + read;
      const used = consume(buffer.subarray(0, filled));
      held = buffer.copy(buffer, 0, used, filled);
      if (held === buffer.length)
        throw new UnreadableOutput(`${basename(path)} has an entry larger than the limit of 4 MB`);
    }
  } finally {
    closeSync(fd);
  }
}
