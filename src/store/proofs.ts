// Remembers which instruments have proven themselves, for as long as nothing that they depend on changes.
import { mkdirSync, writeFileSync } from 'node:fs';
import { release } from 'node:os';
import { join } from 'node:path';
import { digest } from '../model/digest.js';
import type { Valgrind } from '../run/launch/valgrind.js';
import type { ProofStore } from '../run/machine.js';
import { findProgram, isFile, packagedFile, readIfPresent } from '../system/files.js';
import { cacheFolder } from '../system/folders.js';
import { machineCompiler } from '../system/preloads.js';
import { fileState, libcState } from './machine.js';

export function keptProofs(valgrind: Valgrind, runner: string[]): ProofStore {
  const folder = join(cacheFolder(), 'proofs');
  let machine: string | undefined;
  const pathOf = (instrument: string): string => {
    machine ??= digest([
      readIfPresent(packagedFile('dist/fingerprint')),
      [valgrind.version, runner, process.env.VALGRIND_LIB],
      [findProgram(valgrind.program), machineCompiler(), findProgram('objcopy')].map(fileState),
      libcState(),
      // A container may forbid what the kernel can do.
      [release(), readIfPresent('/proc/self/status')?.match(/^(Uid|CapEff|NoNewPrivs|Seccomp\w*):.*/gm)],
    ]);
    return join(folder, digest([machine, instrument]));
  };
  return {
    has: (instrument) => isFile(pathOf(instrument)),
    add(instrument) {
      try {
        mkdirSync(folder, { recursive: true, mode: 0o700 });
        writeFileSync(pathOf(instrument), '');
      } catch {
        // The next check proves it again.
      }
    },
  };
}
