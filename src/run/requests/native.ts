// Requests that start a test without Valgrind.
import { join } from 'node:path';
import { byText, sum } from '../../model/collections.js';
import { readIfPresent } from '../../system/files.js';
import { FILE } from '../../system/protocol.js';
import { execute, type Launch } from '../launch/execute.js';
import { readOutcome } from '../launch/outcome.js';
import { runWithoutTool } from '../launch/run-test.js';
import { onTest } from './request.js';

/** A script may call Valgrind itself. The preload takes that call away. */
export const native = onTest(async (prepared, { preloaded }: { preloaded: boolean }) => {
  return (await runWithoutTool(prepared, preloaded ? ['preload'] : [])).value;
});

/** The bytes and the descriptors that its programs end with. It has none if it does not pass. */
export const balance = onTest(async (prepared) => {
  const launch: Launch = {
    tool: 'balance',
    preloads: ['preload', 'balance'],
    // A freed block in this cache would count as in use.
    env: () => ({ GLIBC_TUNABLES: 'glibc.malloc.tcache_count=0' }),
  };
  const { value } = await execute(prepared, launch, (execution) => {
    const lines = readIfPresent(join(execution.folder, FILE.balance))?.trim().split('\n').sort(byText);
    if (!lines || readOutcome(prepared, execution).run.outcome !== 'passed') return undefined;
    return [0, 1].map((column) => sum(lines, (line) => Number(line.split(' ')[column])));
  });
  return value;
});

/** The names of its cases. */
export const listing = onTest(async (given) => {
  const { args = [], read = (): string[] => [] } = given.framework?.listing ?? {};
  const prepared = { ...given, argv: [...given.argv, ...args] };
  const { value } = await execute(prepared, { tool: 'listing' }, ({ exit }) =>
    exit.code === 0 ? read(exit.stdout) : [],
  );
  return value;
});
