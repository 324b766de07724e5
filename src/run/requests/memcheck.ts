// Requests that run a test under memcheck.
import { shownLeakKinds } from '../../config/leak-kinds.js';
import { Stopped, StoppedPartWay, UnreadableOutput } from '../../model/errors.js';
import { isInLibc } from '../../model/libraries.js';
import type { Attempt } from '../../model/request.js';
import type { Frame, Observation, Run } from '../../model/snapshot.js';
import { SCREENER } from '../../model/tools.js';
import { execute, type Execution } from '../launch/execute.js';
import { inputsOf } from '../launch/inputs.js';
import { emptyRun } from '../launch/outcome.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { refusal, runWithoutTool } from '../launch/run-test.js';
import { probeAllocator, whyUnusable } from '../launch/unmeasurable.js';
import { wasCheckedToEnd } from '../tools/common/endings.js';
import { isFalseLeak, isRuntimeLeak } from '../tools/common/false-leaks.js';
import { hostsSeen } from '../tools/common/gaps.js';
import { readErrors, readProcesses } from '../tools/common/read-errors.js';
import type { XmlProcess } from '../tools/common/valgrind-xml.js';
import { MEMCHECK, memcheckLaunch } from '../tools/memcheck/arguments.js';
import { onTest } from './request.js';

export interface Screening {
  run: Run;
  /** The programs of others, such as interpreters, that opened one of the project's libraries and were not measured. */
  hosts?: string[];
  /** What it shows that no rule or suppression could excuse, were its stack whole. */
  certain?: Observation[];
}

export interface Detail {
  /** Leave out inlined frames, for a test that is likely to be clean. */
  bare?: boolean;
  /** Track where each unset value came from. */
  origins?: boolean | undefined;
  withoutSuppressions?: boolean;
}

/** A slice of a test is also searched for reachable blocks, since a case in another slice could have lost one of those. */
function keepsBlocks({ frames }: PreparedTest, all: XmlProcess[]): boolean {
  return all
    .flatMap(({ errors }) => errors)
    .some(
      ({ kind, stacks }) =>
        kind === 'Leak_StillReachable' &&
        stacks[0]?.frames.some((frame) => frames.origin(frame) && !/\bmain$/.test(frame.function ?? '')),
    );
}

/** For a run that `time-budget` ended. What it had lost by then, it could never have released. */
async function whatItShowed(prepared: PreparedTest, execution: Execution): Promise<Stopped> {
  try {
    const all = readProcesses(execution);
    if (!all.some(wasCheckedToEnd)) return new Stopped();
    const { observations, seconds } = await readErrors(prepared, execution, MEMCHECK, { all });
    return new StoppedPartWay({ ...emptyRun(prepared, SCREENER), observations, seconds });
  } catch (error) {
    if (error instanceof UnreadableOutput) return new Stopped();
    throw error;
  }
}

export function screenOnce(
  prepared: PreparedTest,
  { origins, bare: isBare }: Detail = {},
): Promise<Attempt<Screening>> {
  const { machine, test } = prepared;
  const launch = memcheckLaunch(prepared, [
    ...(origins ? ['--track-origins=yes'] : []),
    ...(isBare ? ['--read-inline-info=no'] : []),
    '--show-leak-kinds=all',
  ]);
  const shown = shownLeakKinds(machine.settings).map((kind) => `leak-${kind}`);
  const isUnasked = ({ kind }: Observation): boolean =>
    /^leak-(reachable|possible)$/.test(kind) && !shown.includes(kind);
  const isFalse = isBare ? isRuntimeLeak : isFalseLeak;
  const isNameless = (frame: Frame): boolean => isInLibc(frame) && !frame.function;
  return execute(prepared, { ...launch, reportsWhenStopped: !test.isPart }, async (execution) => {
    if (execution.exit.stopped) throw await whatItShowed(prepared, execution);
    const all = readProcesses(execution);
    const run = await readErrors(prepared, execution, MEMCHECK, { all, isFalse, isUnasked });
    return {
      run: {
        ...run,
        sharesState: (test.isPart && keepsBlocks(prepared, all)) || undefined,
        inputs: launch.trace ? inputsOf(prepared, execution) : undefined,
      },
      hosts: hostsSeen(prepared, execution, run),
      certain: run.observations.filter((seen) => !isFalseLeak(seen) && !seen.stack.some(isNameless)),
    };
  });
}

export const screen = onTest(async (given, detail: Detail): Promise<Attempt<Screening>> => {
  const { machine, program } = given;
  const refused = refusal(given, SCREENER);
  if (refused) {
    const isUnusable = program && whyUnusable(program.elf) === refused.unchecked;
    if (!isUnusable || program.elf.foreign === 'other-processor' || machine.valgrind.wrapped)
      return { value: { run: refused } };
    // Whether it passes can still be seen.
    const { value } = await runWithoutTool(given);
    return { value: { run: { ...value, tool: SCREENER, unchecked: refused.unchecked, outcomeHolds: true } } };
  }
  const settings = detail.withoutSuppressions
    ? { ...machine.settings, suppressionText: '' }
    : machine.settings;
  return screenOnce({ ...given, machine: { ...machine, settings } }, detail);
});

/** Why memcheck sees none of its allocations, for a framework whose programs must be started to tell. */
export const hiddenHeap = onTest(probeAllocator);
