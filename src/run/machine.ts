import type { Settings } from '../config/read.js';
import type { Environment } from '../system/process.js';
import type { ProcessSession } from '../system/project-process.js';
import type { SmallLibcs } from './launch/small-libc.js';
import type { Valgrind } from './launch/valgrind.js';

/** What is the same for every build and run of one command. No run changes it. */
export interface Machine extends ProcessSession {
  settings: Settings;
  env: Environment;
  valgrind: Valgrind;
  libcs: SmallLibcs;
  /** Absent with `cache: false`. */
  proofs: ProofStore | undefined;
  /** Where the tools' own files are kept. */
  out: string;
}

/** Remembers the instruments that have passed on this machine. A failure may be temporary, and is never kept. */
export interface ProofStore {
  has(instrument: string): boolean;
  add(instrument: string): void;
}
