import type { BuildSession } from '../build/context.js';
import type { Samples } from './execution/samples.js';
import type { Valgrind } from './execution/valgrind.js';
import type { StartUp } from './start-up/start-up.js';

/** What every build and run of one command shares. */
export interface Session extends BuildSession {
  valgrind: Valgrind;
  startUp: StartUp;
  samples: Samples;
  /** Where the tools' own files are kept. */
  out: string;
}
