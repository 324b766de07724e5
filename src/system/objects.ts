// Notes for the runtime on a program or a library. runtime/common/objects.h finds them.
import { mkdirSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Its real path and its size. Unlike its inode, they stay the same when a recipe links it again. */
export function nameOfObject(path: string): string {
  return `${realpathSync(path)}.${statSync(path).size}`;
}

export function writeNotes(folder: string, name: string, bytes: NodeJS.ArrayBufferView): void {
  mkdirSync(dirname(folder + name), { recursive: true });
  writeFileSync(folder + name, bytes);
}
