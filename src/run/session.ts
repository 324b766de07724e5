import type { BuildSession } from '../project/context.js';
import type { Focus } from './focus.js';
import type { Samples } from './launch/samples.js';
import type { StartUp } from './launch/start-up.js';
import type { Valgrind } from './launch/valgrind.js';
import type { Proofs } from './proofs/instruments.js';

/** What every build and run of one command shares. */
export interface Session extends BuildSession {
  valgrind: Valgrind;
  startUp: StartUp;
  proofs: Proofs;
  samples: Samples;
  /** By test: the interpreters that run one of the project's libraries, and so are measured too. */
  hosts: Map<string, string[]>;
  /** The head's changed code, with the functions around it. It is filled in once the head is built. */
  changed: Focus;
  /** Where the tools' own files are kept. */
  out: string;
}
