// Recognises what an earlier build left in the user's checkout, which must never stand in for a fresh build.
import { existsSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { LeftoverFilter } from '../checkout/outputs.js';
import { BUILD_SYSTEMS } from './systems/list.js';
import type { Leftovers } from './systems/system.js';

const ALL: Required<Leftovers> = {
  folders: ['.git', 'node_modules', '.venv', ...declared('folders')],
  // A folder with a report.sarif is the `out` of an earlier check.
  markers: ['CACHEDIR.TAG', 'report.sarif', ...declared('markers')],
  files: declared('files'),
  generated: BUILD_SYSTEMS.flatMap(({ leftovers }) => leftovers?.generated ?? []),
};
const COMPILER_NOTES = /\.(d|gcda|gcno)$/;

function declared(kind: 'folders' | 'markers' | 'files'): string[] {
  return BUILD_SYSTEMS.flatMap(({ leftovers }) => leftovers?.[kind] ?? []);
}

export const LEFTOVER_FILTER: LeftoverFilter = {
  isOutputFolder: (path) =>
    ALL.folders.includes(basename(path)) || ALL.markers.some((marker) => existsSync(join(path, marker))),

  isBuildState(path) {
    const name = basename(path);
    return (
      COMPILER_NOTES.test(name) ||
      ALL.files.includes(name) ||
      ALL.generated.some(({ file, beside }) => file === name && existsSync(join(dirname(path), beside)))
    );
  },
};
