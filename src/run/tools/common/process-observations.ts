// Makes observations of one process's errors, and leaves out what is nobody's fault.
import { resolve as resolvePath } from 'node:path';
import { combine } from '../../../model/combine.js';
import { isResource } from '../../../model/names.js';
import { joinWords } from '../../../model/shell-words.js';
import type { Observation } from '../../../model/snapshot.js';
import { clip } from '../../../model/wording.js';
import { BUILD_FOLDER } from '../../../project/systems/system.js';
import type { Elf } from '../../../system/elf.js';
import { whyBlocksAreUntracked } from '../../launch/allocators.js';
import type { Execution } from '../../launch/execute.js';
import type { RunReading } from '../../launch/outcome.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { whyHeapIsHidden, whyUnusable } from '../../launch/unmeasurable.js';
import { blindSpotOf } from './blind-spots.js';
import { isInDeathTest, isProvoked } from './deliberate.js';
import { descriptorSuppressions, isSuppressed } from './descriptor-suppressions.js';
import { errorsIn, observe, type Resolve } from './observations.js';
import { executableOf } from './processes.js';
import { caseIn, trimStack } from './stacks.js';
import type { XmlProcess } from './valgrind-xml.js';

export interface RunContext {
  prepared: PreparedTest;
  execution: Execution;
  reading: RunReading;
  resolve: Resolve;
  /** Tells what is no finding. */
  isFalse: (seen: Observation) => boolean;
  elfOf: (process: XmlProcess) => Elf | undefined;
}

export function shown(
  text: string,
  { prepared, execution }: Pick<RunContext, 'prepared' | 'execution'>,
): string {
  return text
    .replaceAll(`${prepared.machine.workspace.tree}/`, '')
    .replaceAll(`${execution.folder}/t`, '$TMPDIR');
}

/** The command line of a process, as a person would type it. */
export function commandOf(
  { argv: [program = '', ...args] }: XmlProcess,
  context: Pick<RunContext, 'prepared' | 'execution'>,
): string {
  const { machine } = context.prepared;
  const path = program.startsWith('/') ? resolvePath(machine.valgrind.outside(program)) : program;
  const words = [path, ...args].map((word) => shown(word, context).replace(`${BUILD_FOLDER}/`, 'build/'));
  return clip(joinWords(words), 120);
}

export function whyUnmeasurable(elf: Elf, { prepared }: RunContext): string | undefined {
  return whyUnusable(elf) ?? whyHeapIsHidden(elf, prepared.machine.settings['valgrind-args'].memcheck ?? []);
}

export function observationsOf(process: XmlProcess, context: RunContext): Observation[] {
  const { prepared, execution, reading, resolve, isFalse } = context;
  const { settings } = prepared.machine;
  const suppressions = descriptorSuppressions(settings.suppressionText);
  const errors = errorsIn(
    process,
    execution.log,
    settings['valgrind-args'].memcheck?.includes('--track-fds=all'),
  ).filter(
    ({ kind, stacks }) =>
      kind !== 'FdNotClosed' || !suppressions.some((lines) => isSuppressed(stacks[0]?.frames ?? [], lines)),
  );
  if (errors.length === 0) return [];

  const elf = context.elfOf(process);
  // Its errors may be false, or have no place. The report names it as not checked.
  if (elf && prepared.frames.isBuilt(executableOf(process, prepared)) && whyUnmeasurable(elf, context))
    return [];
  const hasUntracked = elf !== undefined && whyBlocksAreUntracked(elf) !== undefined;
  const isChild = process.pid !== execution.exit.pid;
  const isTestItself = process.argv[0] === prepared.argv[0];

  const observations = errors.flatMap((error): Observation[] => {
    const seen = observe(error, resolve);
    if (isFalse(seen) || (isChild && isInDeathTest(seen.stack, prepared.frames))) return [];
    // Memcheck sees such a block for the first time when it is freed.
    if (hasUntracked && seen.kind === 'invalid-free' && seen.related.length === 0) return [];
    const survived = reading.run.outcome === 'passed' || error.kind === 'FishyValue';
    const isDeliberate =
      survived && !isResource(seen.kind) && isProvoked(error, seen, process, prepared.frames);
    return [
      {
        ...seen,
        message: shown(seen.message, context),
        stack: trimStack(seen.stack),
        related: seen.related.map((other) => ({ ...other, stack: trimStack(other.stack) })),
        case: caseIn(seen.stack, reading.caseOf),
        program: isTestItself ? undefined : process.argv,
        commands: isTestItself || context.prepared.test.embedded ? undefined : [commandOf(process, context)],
        tolerated: isDeliberate ? 'deliberate' : undefined,
        blindSpot: blindSpotOf(error, seen, elf),
      },
    ];
  });
  return combine(observations, 'add');
}
