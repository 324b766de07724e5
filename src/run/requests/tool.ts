import type { Attempt } from '../../model/request.js';
import type { Run } from '../../model/snapshot.js';
import { refusal } from '../launch/run-test.js';
import { driverOf } from '../tools/list.js';
import { onTest } from './request.js';

/** Runs a test under a tool that needs only one attempt. */
export const underOneTool = onTest(
  (prepared, { tool }: { tool: string }): Attempt<Run> | Promise<Attempt<Run>> => {
    const refused = refusal(prepared, tool);
    const driver = driverOf(tool);
    if (!driver.measure) throw new Error(`${tool} has a request of its own.`);
    return refused ? { value: refused } : driver.measure(prepared);
  },
);
