// Tells runtime/preload/launcher.c which shortcuts a run's Valgrinds may start with.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { usesShortcut } from '../../model/instruments.js';
import { FILE } from '../../system/protocol.js';
import type { PreparedTest } from './prepared-test.js';

export interface Shortcuts {
  /** As Valgrind's `--tool` takes it. */
  tool: string;
  /** A server reads the whole C library's debug file only once, so it seldom needs a small one. */
  isLibcForServers?: boolean;
}

/** Writes the run's `shortcuts` file. Options of the user's own may depend on how Valgrind starts. */
export async function allowShortcuts(
  folder: string,
  { machine: { settings, workspace, libcs }, program, way }: PreparedTest,
  { tool, isLibcForServers }: Shortcuts,
): Promise<void> {
  if (settings['valgrind-args'][tool] || !(way.mayFork || usesShortcut(settings, 'quick-start'))) return;
  const libc = way.libc ? await libcs.folder(way.libc) : '';
  const fields = [
    await workspace.preloads.get('start'),
    libc,
    isLibcForServers ? libc : '',
    way.mayFork ? workspace.folder('io/servers') : '',
    program ? 'program' : '',
  ];
  writeFileSync(join(folder, FILE.shortcuts), [...fields, ''].join('\0'));
}
