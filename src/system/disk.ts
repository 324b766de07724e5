import { statfsSync } from 'node:fs';
import { GateError } from '../model/errors.js';

/** How the C library and Node word it. */
export const NO_ROOM = /No space left on device|Disk quota exceeded|\bEDQUOT\b/i;
const FEW_BYTES = 256 << 10;

export function isDiskFull(folder: string): boolean {
  try {
    const { blocks, bavail, bfree, bsize, files, ffree } = statfsSync(folder);
    const usable = process.getuid?.() === 0 ? bfree : bavail;
    // Some file systems count no blocks or no files, and give 0 for both the total and what is free.
    return (blocks > 0 && usable * bsize < FEW_BYTES) || (files > 0 && ffree === 0);
  } catch {
    return false;
  }
}

export class FullDiskError extends GateError {
  constructor(symptom: string) {
    super(`The disk is full: ${symptom}\nFree some space, or set TMPDIR to a folder with more room.`);
  }
}
