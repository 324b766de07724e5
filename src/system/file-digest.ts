import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { getOrCreate } from '../model/collections.js';

const known = new Map<string, string>();
const chunk = Buffer.allocUnsafe(1 << 20);

export function digestFile(path: string | Buffer): string {
  const { dev, ino, size, ctimeNs } = statSync(path, { bigint: true });
  return getOrCreate(known, [path, dev, ino, size, ctimeNs].join(), () => {
    const hash = createHash('sha256');
    const fd = openSync(path, 'r');
    try {
      for (let read; (read = readSync(fd, chunk)) > 0;) hash.update(chunk.subarray(0, read));
    } finally {
      closeSync(fd);
    }
    return hash.digest('hex').slice(0, 32);
  });
}
