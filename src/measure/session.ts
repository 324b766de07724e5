import type { BuildSession } from '../build/context.js';
import type { Progress } from '../model/progress.js';
import { Valgrind } from './execution/valgrind.js';

/** What every build and run of one command shares. */
export interface Session extends BuildSession {
  valgrind: Valgrind;
  /** Where the tools' own files are kept. */
  out: string;
  progress: Progress;
}
