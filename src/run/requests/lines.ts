import type { Lines } from '../../model/request.js';
import type { Run } from '../../model/snapshot.js';
import { focusOn } from '../focus.js';
import { execute } from '../launch/execute.js';
import { readOutcome } from '../launch/outcome.js';
import { launchFor } from '../tools/callgrind/arguments.js';
import { readFiles } from '../tools/callgrind/counts.js';
import { linesReached } from '../tools/callgrind/lines.js';
import { onTest } from './request.js';

/** Which of the watched lines a test runs. It gives nothing if the test fails. */
export const unoptimisedLines = onTest(
  (given, { watched, starts }: { watched: Lines[]; starts: string[] | undefined }) => {
    const prepared = { ...given, watched: focusOn(watched) };
    const launch = {
      ...launchFor(prepared, { fixedRandom: false, pinned: false }),
      trace: false,
      discardOutput: true,
      onlyStarts: starts,
    };
    return execute(prepared, launch, async (execution): Promise<Run | undefined> => {
      const { run } = readOutcome(prepared, execution);
      const lines =
        run.outcome === 'passed' ? await linesReached(prepared, readFiles(prepared, execution)) : undefined;
      return lines && { ...run, ...lines };
    });
  },
);
