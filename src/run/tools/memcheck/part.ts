// A part of a test is also searched for reachable blocks, since a case in another part could have lost one of those.
import { shownLeakKinds } from '../../../config/leak-kinds.js';
import type { Observation, Run } from '../../../model/snapshot.js';
import type { Execution } from '../../launch/execute.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { readErrors, readProcesses } from '../common/read-errors.js';
import { MEMCHECK } from './arguments.js';

export const PART_ARGS = ['--show-leak-kinds=all'];

export async function readPart(
  part: PreparedTest,
  execution: Execution,
  isFalse: (seen: Observation) => boolean,
): Promise<Run> {
  const all = readProcesses(execution);
  const shown = shownLeakKinds(part.session.settings).map((kind) => `leak-${kind}`);
  const isUnasked = ({ kind }: Observation): boolean =>
    /^leak-(reachable|possible)$/.test(kind) && !shown.includes(kind);
  const run = await readErrors(part, execution, MEMCHECK, {
    all,
    isFalse: (seen) => isUnasked(seen) || isFalse(seen),
  });
  const keepsBlocks = all
    .flatMap(({ errors }) => errors)
    .some(
      ({ kind, stacks }) =>
        kind === 'Leak_StillReachable' &&
        stacks[0]?.frames.some(
          (frame) => part.frames.ownFile(frame.path) && !/\bmain$/.test(frame.function ?? ''),
        ),
    );
  return { ...run, sharesState: keepsBlocks || undefined };
}
