// Makes a Run from the XML of a Valgrind tool that reports errors.
import { getOrCreate } from '../../../model/collections.js';
import { combine } from '../../../model/combine.js';
import { isResource } from '../../../model/names.js';
import { wentWrong, type Frame, type Observation, type Run } from '../../../model/snapshot.js';
import { readElf, type Elf } from '../../../system/elf.js';
import { learnFromText } from '../../../system/secrets.js';
import type { Execution } from '../../launch/execute.js';
import { demangle } from '../../launch/frames.js';
import { IDLE_SCRIPT, readOutcome, whyNoOutput, type RunReading } from '../../launch/outcome.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { wasCheckedToEnd } from './endings.js';
import { isFalseLeak } from './false-leaks.js';
import { overflowStack } from './fortified.js';
import { gapsIn } from './gaps.js';
import { isHost } from './hosts.js';
import { inlinedFrames } from './inlined-frames.js';
import { leftOver } from './left-over.js';
import { unmergedPaths } from './merged-lines.js';
import type { Resolve } from './observations.js';
import { observationsOf, type RunContext } from './process-observations.js';
import { asAsked, executableOf, families, isForeign } from './processes.js';
import { caseIn, trimStack } from './stacks.js';
import { readValgrindXml, type XmlFrame, type XmlProcess } from './valgrind-xml.js';

function distinctFrames(processes: XmlProcess[]): XmlFrame[] {
  const found = new Set<XmlFrame>();
  for (const { errors, signal, bareStacks, messages } of processes) {
    const stacks = [...errors, ...(signal ? [signal] : [])].flatMap((error) => error.stacks);
    for (const stack of [...[...stacks, ...messages].map(({ frames }) => frames), ...bareStacks])
      for (const frame of stack) found.add(frame);
  }
  return [...found];
}

export function resolver(prepared: PreparedTest, processes: XmlProcess[]): Promise<Resolve> {
  return resolverOf(prepared, distinctFrames(processes));
}

export async function resolverOf(
  { frames, machine: { valgrind } }: PreparedTest,
  all: XmlFrame[],
): Promise<Resolve> {
  let inlined = new Map<XmlFrame, XmlFrame[] | Omit<XmlFrame, 'address'>[]>();
  let plain = (symbol: string): string => symbol;
  const paths = await unmergedPaths(all, frames);
  if (valgrind.isBefore(3, 19)) {
    inlined = await inlinedFrames(
      all,
      (object) =>
        frames.isBuilt(object) &&
        !object.includes('.so') &&
        (readElf(object)?.mentions('rust_eh_personality') ?? false),
    );
    plain = await demangle(all.flatMap((frame) => frame.function ?? []));
  }
  const known = new Map<XmlFrame, Frame[]>();
  return (stack) =>
    stack.flatMap((frame) =>
      getOrCreate(known, frame, () =>
        (inlined.get(frame) ?? [{ ...frame, path: paths.get(frame) ?? frame.path }]).map((raw) =>
          frames.frame({ ...raw, function: raw.function && plain(raw.function) }),
        ),
      ),
    );
}

/** Gives a failure the signal and the stack with which one of the test's processes died. */
function explainEnd({ run, caseOf }: RunReading, processes: XmlProcess[], resolve: Resolve): void {
  const killed = processes.filter((process) => process.signal);
  if (run.outcome === 'passed' || run.outcome === 'skipped') return;
  for (const { signal } of killed.reverse()) {
    const stack = trimStack(resolve(signal?.stacks[0]?.frames ?? []));
    const name = caseIn(stack, caseOf);
    const failure =
      run.outcome === 'failed'
        ? run.failures.find((item) => !item.case || item.case === name)
        : run.failures[0];
    if (!failure || !signal || !stack.some((frame) => frame.own)) continue;
    if (run.outcome === 'failed' && !/^SIG(SEGV|BUS|FPE|ILL|ABRT)$/.test(signal.kind)) continue;
    const cause = signal.readOnly
      ? 'the memory is read-only, as a string literal or a const object is'
      : signal.text.toLowerCase();
    if (run.outcome === 'failed')
      Object.assign(failure, {
        message: `it was killed by ${signal.kind}`,
        signal: signal.kind,
        exitStatus: undefined,
      });
    if (run.outcome !== 'timed-out' && cause) failure.message += `: ${cause}`;
    failure.stack = stack;
    failure.case ??= name;
    if (run.outcome === 'failed') run.outcome = 'crashed';
    return;
  }
}

/** Where Valgrind stops an overflow, the test only exits with 1. */
function explainExit({ run, caseOf }: RunReading, processes: XmlProcess[], resolve: Resolve): void {
  const frames = processes.map(overflowStack).find(Boolean);
  if (!frames || run.outcome !== 'failed') return;
  const stack = trimStack(resolve(frames));
  const failure = run.failures.find((item) => !item.case || item.case === caseIn(stack, caseOf));
  if (failure?.stack.length === 0) failure.stack = stack;
}

const hasOwnFrame = ({ stack }: Observation): boolean => stack.some((frame) => frame.own);

export function readProcesses(execution: Execution): XmlProcess[] {
  const processes = asAsked(execution.files(/\.xml$/).map(readValgrindXml), execution.forked);
  // A script may have fetched a secret for itself.
  for (const { argv } of processes) learnFromText(argv.join(' '));
  return processes;
}

interface ReadOptions {
  /** Tells what is no finding. */
  isFalse?: (seen: Observation) => boolean;
  /** Tells the kinds of leak that memcheck listed only for `left`. */
  isUnasked?: (seen: Observation) => boolean;
  /** For a caller that has read the XML already. */
  all?: XmlProcess[];
}

export async function readErrors(
  prepared: PreparedTest,
  execution: Execution,
  tool: { name: string },
  { isFalse = isFalseLeak, isUnasked, all = readProcesses(execution) }: ReadOptions = {},
): Promise<Run> {
  const reading = readOutcome(prepared, execution);
  const { run } = reading;
  const resolve = await resolver(prepared, all);
  const processes = all.filter((process) => !isForeign(process, prepared));
  const programs = new Map<string, Elf | undefined>(
    prepared.program && [[prepared.program.path, prepared.program.elf]],
  );
  const elfOf = (process: XmlProcess): Elf | undefined => {
    const path = executableOf(process, prepared);
    return getOrCreate(programs, path, () => readElf(path));
  };
  const context: RunContext = { prepared, execution, reading, resolve, isFalse, elfOf };

  const observe = (process: XmlProcess): Observation[] => observationsOf(process, context);
  const foreign = all
    .filter((process) => !processes.includes(process))
    .flatMap(observe)
    .filter(hasOwnFrame);
  const { timedOut, stopped = false } = execution.exit;
  const observed = combine(
    [...families(processes).flatMap((family) => combine(family.flatMap(observe), 'largest')), ...foreign],
    'add',
    // What a test holds when it is killed, it might yet have released.
  ).filter(({ kind }) => !timedOut || !isResource(kind) || (stopped && kind === 'leak-definite'));
  const isPlaced = (seen: Observation): boolean => !prepared.test.embedded || hasOwnFrame(seen);
  run.observations = observed.filter((seen) => isPlaced(seen) && !isUnasked?.(seen));
  if (isUnasked)
    run.left = leftOver(
      processes,
      context,
      observed.filter(({ kind }) => kind === 'leak-reachable'),
      observed.filter((seen) => !isPlaced(seen) && /^(leak-definite|fd-leak)$/.test(seen.kind)),
    );
  explainEnd(reading, processes, resolve);
  explainExit(reading, processes, resolve);

  const first = all.find((process) => process.pid === execution.exit.pid)?.pid ?? all[0]?.pid;
  const measured = [...processes, ...all.filter((process) => isHost(process, prepared))];
  const isWhole = prepared.program
    ? all.some((process) => process.pid === first && wasCheckedToEnd(process))
    : measured.some(wasCheckedToEnd);
  if (
    !prepared.program &&
    measured.length === 0 &&
    !/^valgrind: |FATAL: /m.test(execution.exit.stderr + execution.log)
  ) {
    run.idle = true;
    run.notes.push(IDLE_SCRIPT);
  } else if (!isWhole && run.outcome !== 'timed-out') run.unchecked ??= whyNoOutput(tool.name, execution);

  if (
    wentWrong(run) &&
    all.some(({ messages }) => messages.some(({ text }) => text.includes('should throw an exception')))
  )
    run.valgrindSaid =
      'Valgrind cannot throw `std::bad_alloc` from a `new` that fails, and ends the program instead';
  return { ...run, embedded: prepared.test.embedded, ...gapsIn(run, processes, context) };
}
