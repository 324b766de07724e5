import { createHash } from 'node:crypto';

export function digest(value: unknown): string {
  return createHash('sha256').update(JSON.stringify(value)).digest('hex').slice(0, 32);
}

/** A short digest, for where a rare collision does no harm. */
export function digestToNumber(text: string): number {
  return createHash('sha256').update(text).digest().readUInt32LE();
}
