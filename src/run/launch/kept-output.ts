// The tools' own files, which the user finds in the report folder under tool-output/.
import { mkdirSync, readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { digest } from '../../model/digest.js';
import { isFile } from '../../system/files.js';
import { copyMasked, writeMasked } from '../../system/output.js';
import type { Exit } from '../../system/process.js';
import type { PreparedTest } from './prepared-test.js';

export function keptFolder({ machine, build, test }: PreparedTest): string {
  const name = test.name.replace(/[^\w.-]+/g, '_').replace(/^\./, '_');
  const distinct = /^[\w/.-]{1,80}$/.test(test.name)
    ? name
    : `${name.slice(0, 80)}-${digest(test.name).slice(0, 6)}`;
  const folder = join(machine.out, 'tool-output', build.revision.crossing ?? build.revision.side, distinct);
  mkdirSync(folder, { recursive: true });
  return folder;
}

export function keepOutput(
  prepared: PreparedTest,
  launch: { tool: string; keepOutput?: boolean },
  files: string[],
  exit: Exit,
  log: string,
): void {
  const folder = keptFolder(prepared);
  for (const name of prepared.way.replacesFork ? readdirSync(folder) : [])
    if (name.startsWith(`${launch.tool}.`)) rmSync(join(folder, name));
  for (const path of files.filter(isFile)) {
    const name = basename(path);
    copyMasked(path, join(folder, /^\d/.test(name) ? `${launch.tool}.${name}` : name));
  }
  // Options such as `-v` speak only in the log.
  if (prepared.machine.settings['valgrind-args'][launch.tool])
    writeMasked(join(folder, `${launch.tool}.log`), log.replace(/^SYSCALL\[.*\n/gm, ''));
  if (exit.code !== 0 || launch.keepOutput)
    writeMasked(join(folder, `${launch.tool}.txt`), exit.stdout + exit.stderr);
}
