// A copy of the C library whose debug file holds only its symbols. Valgrind replaces and names the same functions in it,
// and is spared the line numbers, whose reading is nearly half of its start-up.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { getOrCreate } from '../../model/collections.js';
import type { SmallLibc } from '../../model/instruments.js';
import { LIBC_FILES } from '../../model/libraries.js';
import { isFile } from '../../system/files.js';
import { libcPath } from '../../system/libc.js';
import { runProgram } from '../../system/process.js';
import { PLACE } from '../../system/protocol.js';

/** The start of the ELF note that holds a build id of 20 bytes. */
const BUILD_ID_NOTE = Buffer.from('\x04\0\0\0\x14\0\0\0\x03\0\0\0GNU\0', 'latin1');
const BUILD_ID_BYTES = 20;

const STRIPPED: Record<SmallLibc, string[]> = {
  named: [],
  bare: [
    '--wildcard',
    ...['*', '!*str*', '!*stp*', '!*mem*', '!*wcs*', '!*index*', '!*bc*'].map(
      (name) => `--strip-symbol=${name}`,
    ),
  ],
};

async function makeSmall(original: string, copy: string, kind: SmallLibc): Promise<boolean> {
  const bytes = isFile(original) ? readFileSync(original) : Buffer.alloc(0);
  const at = bytes.indexOf(BUILD_ID_NOTE) + BUILD_ID_NOTE.length;
  const id = bytes.toString('hex', at, at + BUILD_ID_BYTES);
  const debugFile = `/usr/lib/debug/.build-id/${id.slice(0, 2)}/${id.slice(2)}.debug`;
  if (!isFile(debugFile)) return false;

  const symbols = `${copy}.symbols`;
  mkdirSync(dirname(copy), { recursive: true });
  // Valgrind looks for the debug file by the build id first, and then by the link.
  writeFileSync(copy, bytes.fill(0, at, at + BUILD_ID_BYTES), { mode: 0o755 });
  return (
    (await runProgram(['objcopy', '--strip-debug', ...STRIPPED[kind], debugFile, symbols])).ok &&
    (await runProgram(['objcopy', '--remove-section=.gnu_debuglink', `--add-gnu-debuglink=${symbols}`, copy]))
      .ok
  );
}

/** Returns false where there is nothing to gain, or no `objcopy`. */
async function makeSmallLibc(folder: string, kind: SmallLibc): Promise<boolean> {
  const loaded = libcPath();
  if (!loaded) return false;
  const made = LIBC_FILES.map((name) => makeSmall(join(dirname(loaded), name), join(folder, name), kind));
  return (await Promise.all(made)).every(Boolean);
}

export interface SmallLibcs {
  /** Made on first use. It is '' if there is none to be had. */
  folder(kind: SmallLibc): Promise<string>;
}

export function smallLibcsIn(parent: string): SmallLibcs {
  const made = new Map<SmallLibc, Promise<boolean>>();
  return {
    async folder(kind) {
      const folder = join(parent, `${basename(PLACE.smallLibc)}-${kind}`);
      return (await getOrCreate(made, kind, () => makeSmallLibc(folder, kind))) ? folder : '';
    },
  };
}
