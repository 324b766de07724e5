// Faults that take a run of the whole test each: a full disk, and failed allocations where a test cannot be forked.
import { isResource } from '../../model/names.js';
import { isNamedAsTest } from '../../model/roles.js';
import type { Frame, Observation, Run } from '../../model/snapshot.js';
import { TRIALS_TOOL } from '../../model/tools.js';
import { FUNCTION, VARIABLE, WORD } from '../../system/protocol.js';
import { FAULT_ARGS } from '../faults/launch.js';
import { execute } from '../launch/execute.js';
import { xmlLaunch } from '../tools/common/error-tool.js';
import { readErrors } from '../tools/common/read-errors.js';
import { MEMCHECK } from '../tools/memcheck/arguments.js';
import { onTest } from './request.js';

/** The signals of `abort` and of `__builtin_trap`. */
const DELIBERATE = /^SIG(ABRT|ILL|TRAP)$/;

interface Fault {
  /** `disk-full`, or which allocation fails. */
  fault: string;
  label: string;
}

const isMarker = ({ stack }: Observation): boolean =>
  stack.some((frame) => frame.function === FUNCTION.fault);
const isLost = ({ kind, tolerated }: Observation): boolean =>
  kind !== 'leak-possible' && kind !== 'leak-reachable' && !tolerated;
const innermost = (stack: Frame[]): Frame | undefined => stack.find((frame) => frame.own);
const inProduct = (stack: Frame[]): boolean => !isNamedAsTest(innermost(stack)?.file ?? 'test');

function testCall(stack: Frame[]): string {
  const frame = stack.find(({ own, file }) => own && isNamedAsTest(file ?? ''));
  return `${frame?.file ?? ''}:${frame?.line ?? 0}`;
}

/** Returns nothing when the test never met the fault. */
function blamedOn(run: Run, { fault, label }: Fault): Observation[] | undefined {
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
    .filter(({ stack }) => inProduct(stack) && (fault === WORD.diskFull || inProduct(related.stack)))
    .map((seen) => ({ ...seen, fault, related: [...seen.related, related] }));
}

export const fault = onTest((prepared, asked: Fault) => {
  const launch = {
    ...xmlLaunch(prepared, MEMCHECK, FAULT_ARGS, ['faults', 'resources']),
    tool: TRIALS_TOOL,
    env: () => ({ [VARIABLE.fault]: asked.fault }),
  };
  return execute(prepared, launch, async (execution) =>
    blamedOn(await readErrors(prepared, execution, MEMCHECK), asked),
  );
});
