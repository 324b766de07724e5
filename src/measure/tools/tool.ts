import type { Variant } from '../../build/systems/system.js';
import type { Run } from '../../model/snapshot.js';
import type { PreparedTest } from '../execution/prepared-test.js';

export interface Tool {
  variant: Variant;
  /** `earlier` is the attempt before, when this run is a repeat. A repeat may pay for more detail.
   * `known` is the same run on the other commit, if there is one yet. */
  measure(prepared: PreparedTest, earlier?: Run, known?: Run): Promise<Run>;
}

export const IDLE_SCRIPT =
  "It started none of the project's programs, or only static ones, so nothing was measured.";

export function isTraced({ session, program }: PreparedTest): boolean {
  return program !== undefined && !session.valgrind.wrapped;
}
