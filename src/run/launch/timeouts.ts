// A second attempt under Valgrind would cost the whole `timeout` again, so native runs explain a timeout where they can.
import type { Run } from '../../model/snapshot.js';
import type { PreparedTest } from './prepared-test.js';
import { marked, runNatively } from './valgrind-faults.js';

/** A test that hangs only now and then must not block, so it gets two more, shorter chances. */
const LATER_CHANCES = [1 / 16, 1 / 16];
/** Valgrind slows nothing down by more. */
const MOST_SLOWDOWN = 100;

/** Returns nothing if the timeout may have been bad luck, and is worth another attempt. */
export async function explainTimeout(
  prepared: PreparedTest,
  run: Run,
  setUp: () => Promise<void>,
): Promise<Run | undefined> {
  await setUp();
  const native = await runNatively(prepared, run);
  if (native.outcome !== 'timed-out')
    return native.seconds * MOST_SLOWDOWN < run.seconds
      ? undefined
      : { ...marked(prepared, run, [native]), triedNatively: true };
  for (const share of LATER_CHANCES) {
    await setUp();
    if ((await runNatively(prepared, run, share)).outcome !== 'timed-out') return undefined;
  }
  return { ...run, triedNatively: true };
}
