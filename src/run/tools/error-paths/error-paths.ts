// Faults that take a run of the whole test each: a full disk, and failed allocations where a test cannot be forked.
import { isResource } from '../../../model/names.js';
import { isNamedAsTest } from '../../../model/roles.js';
import type { Frame, Observation, Run } from '../../../model/snapshot.js';
import { PLAIN } from '../../../project/variant.js';
import { FAULT_ARGS, replayLaunch, whyNoTrials } from '../../faults/launch.js';
import { execute } from '../../launch/execute.js';
import { emptyRun } from '../../launch/outcome.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { combine } from '../common/combine.js';
import { errorToolArgs, xmlLaunch } from '../common/error-tool.js';
import { readErrors } from '../common/read-errors.js';
import { MEMCHECK } from '../memcheck/arguments.js';
import type { Tool } from '../tool.js';

/** A test that waits for ever on a failed call says nothing about leaks, so it gets little time. */
const SECONDS = 60;

/** Without `error-path-budget`: how many of a test's allocations fail, one in each run. */
export const RESTARTS = 20;

/** The signals of `abort` and of `__builtin_trap`. */
const DELIBERATE = /^SIG(ABRT|ILL|TRAP)$/;

const isMarker = ({ stack }: Observation): boolean =>
  stack.some((frame) => frame.function === 'grindgate_fault');
const isLost = ({ kind, tolerated }: Observation): boolean =>
  kind !== 'leak-possible' && kind !== 'leak-reachable' && !tolerated;
const innermost = (stack: Frame[]): Frame | undefined => stack.find((frame) => frame.own);
const inProduct = (stack: Frame[]): boolean => !isNamedAsTest(innermost(stack)?.file ?? 'test');

function testCall(stack: Frame[]): string {
  const frame = stack.find(({ own, file }) => own && isNamedAsTest(file ?? ''));
  return `${frame?.file ?? ''}:${frame?.line ?? 0}`;
}

/** Returns nothing when the test never met the fault. */
async function underFault(
  prepared: PreparedTest,
  fault: string,
  label: string,
): Promise<Observation[] | undefined> {
  const launch = {
    ...xmlLaunch(prepared, MEMCHECK, FAULT_ARGS, ['faults', 'held']),
    tool: 'error-paths',
    env: () => ({ GRINDGATE_FAULT: fault }),
  };
  const run = await execute(prepared, launch, (execution) => readErrors(prepared, execution, MEMCHECK));
  const markers = run.observations.filter(isMarker).map(({ stack }) => stack);
  if (markers.length === 0) return undefined;

  // A test that gives up at a failed assertion abandons what it holds. Only the call that met the fault is to blame.
  const isBlamed = ({ kind, stack }: Observation): boolean =>
    !isResource(kind) ||
    run.outcome === 'passed' ||
    markers.some(
      (marker) =>
        testCall(marker) === testCall(stack) || innermost(marker)?.function === innermost(stack)?.function,
    );
  const crashes = (run.outcome === 'crashed' ? run.failures : [])
    .filter(({ signal }) => !DELIBERATE.test(signal ?? ''))
    .map(({ message, stack, case: name }): Observation => ({
      kind: 'crash',
      message,
      stack,
      case: name,
      related: [],
      count: 1,
    }));
  const related = {
    label: `The injected fault: ${label}`,
    stack: markers[0]?.filter((frame) => frame.own) ?? [],
  };
  return [...run.observations.filter((seen) => !isMarker(seen) && isLost(seen) && isBlamed(seen)), ...crashes]
    .filter(({ stack }) => inProduct(stack) && (fault === 'disk-full' || inProduct(related.stack)))
    .map((seen) => ({ ...seen, fault, related: [...seen.related, related] }));
}

export const errorPaths: Tool = {
  name: 'error-paths',
  variant: PLAIN,
  isTurnedOn: (settings) =>
    settings['error-paths'].some((name) => name === 'disk-full' || name === 'allocations'),

  async debug(prepared, seen) {
    if (seen?.trial) return replayLaunch(prepared, seen);
    const { workspace } = prepared.session;
    const env = {
      GRINDGATE_FAULT: seen?.fault ?? '',
      GRINDGATE_ROOT: workspace.root,
      LD_PRELOAD: await workspace.preloads.get('faults'),
    };
    return { valgrindArgs: [...errorToolArgs(prepared, MEMCHECK), ...FAULT_ARGS], env };
  },

  async measure(given) {
    const { settings } = given.session;
    const prepared = {
      ...given,
      test: { ...given.test, timeout: Math.min(given.test.timeout ?? settings.timeout, SECONDS) },
    };
    const run: Run = emptyRun(prepared, 'error-paths');
    const started = performance.now();
    if (settings['error-paths'].includes('disk-full'))
      run.observations.push(...((await underFault(prepared, 'disk-full', 'writes fail with ENOSPC')) ?? []));

    const mayRestart =
      settings['error-paths'].includes('allocations') && !prepared.framework?.abortsWithoutMemory;
    if (mayRestart && (await whyNoTrials(prepared))) {
      // The base goes further, so that a change which moves an old fault into the budget is not blamed for it.
      const budget =
        (settings['error-path-budget'] ?? RESTARTS) * (prepared.build.revision.side === 'base' ? 2 : 1);
      for (let nth = 1; nth <= budget; nth++) {
        const found = await underFault(prepared, String(nth), `allocation ${nth} fails`);
        if (!found) break;
        run.observations.push(...found);
        if (nth === budget)
          run.notes.push(`Only its first ${budget} allocations were made to fail (\`error-path-budget\`).`);
      }
    }
    return {
      ...run,
      observations: combine(run.observations, 'largest'),
      seconds: (performance.now() - started) / 1000,
    };
  },
};
