// Counts a test's instructions.
import type { Lines } from '../../model/request.js';
import { focusOn } from '../focus.js';
import { execute } from '../launch/execute.js';
import { refusal } from '../launch/run-test.js';
import { launchFor, type Plan } from '../tools/callgrind/arguments.js';
import { readCounts } from '../tools/callgrind/counts.js';
import { onTest } from './request.js';

export const count = onTest((given, { watched, ...plan }: Plan & { watched: Lines[] }) => {
  const refused = refusal(given, 'callgrind');
  if (refused) return { value: { run: refused, symbols: new Map<string, string>() } };
  const prepared = { ...given, watched: focusOn(watched) };
  return execute(prepared, launchFor(prepared, plan), async (execution) => {
    const counts = await readCounts(prepared, execution, plan);
    const { settings, workspace } = prepared.machine;
    if (!settings['error-paths'].includes('none') && process.arch === 'x64') {
      if (counts.run.fallible?.length) workspace.preloads.prepare('trials');
      if (counts.run.lines?.length) workspace.preloads.prepare('traps', 'detours');
    }
    return counts;
  });
});
