// The way out: every log line, report, stored result and kept file passes through here, and loses its secrets.
import { closeSync, openSync, readSync, writeFileSync } from 'node:fs';
import { mask } from './secrets.js';

declare const isMasked: unique symbol;
/** What publishes or stores a value asks for this type, which only `masked` gives. */
export type Masked<T> = T & { readonly [isMasked]: true };

/**
 * Texts under these keys are our own words, or names in the repository. A password such as `postgres` must not take a
 * finding's file or kind away.
 */
const NEVER_SECRET = new Set(
  `ask base blindSpot change commit file function head id kind metric moment outcome reused risk setting
  status stopped tolerated tool tree verdict`.split(/\s+/),
);
/** These hold only the project's files, symbols and settings. In a pattern, a mask would match anything. */
const FROM_SOURCES = new Set(['texts', 'uncommitted', 'profile', 'policy']);

function maskedValue(value: unknown, key: string): unknown {
  if (typeof value === 'string') return NEVER_SECRET.has(key) ? value : mask(value);
  if (typeof value !== 'object' || value === null || FROM_SOURCES.has(key)) return value;
  if (Array.isArray(value)) return value.map((item) => maskedValue(item, key));
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, maskedValue(item, name)]));
}

/** Plain data is masked before it is rendered, since escaping would disguise a secret. */
export function masked<T extends object>(value: T): Masked<T> {
  return maskedValue(value, '') as Masked<T>;
}

export function print(stream: 'stdout' | 'stderr', text: string): void {
  process[stream].write(mask(text));
}

export function writeMasked(path: string, text: string): void {
  writeFileSync(path, mask(text));
}

const chunk = Buffer.allocUnsafe(4 << 20);

/** Copies a tool's file of any size. Every byte that is no secret stays as it is. */
export function copyMasked(from: string, to: string): void {
  const [source, copy] = [openSync(from, 'r'), openSync(to, 'w')];
  try {
    for (let at = 0, read; (read = readSync(source, chunk, 0, chunk.length, at)) > 0;) {
      // No secret holds the end of a line.
      const end = read < chunk.length ? read : chunk.lastIndexOf(10) + 1 || read;
      writeFileSync(copy, mask(chunk.toString('latin1', 0, end)), 'latin1');
      at += end;
    }
  } finally {
    [source, copy].forEach((fd) => closeSync(fd));
  }
}
