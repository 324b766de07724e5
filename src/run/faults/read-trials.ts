// Makes a Run of the XML files that a test's trials and their controls leave.
import { groupBy, sum } from '../../model/collections.js';
import { combine } from '../../model/combine.js';
import { isResource } from '../../model/names.js';
import type { FaultKind, FaultTrial, Frame, Observation, Run } from '../../model/snapshot.js';
import { TRIALS_TOOL } from '../../model/tools.js';
import { FUNCTION, MESSAGE, OUTCOME, WORD } from '../../system/protocol.js';
import type { Execution } from '../launch/execute.js';
import { emptyRun } from '../launch/outcome.js';
import type { PreparedTest } from '../launch/prepared-test.js';
import { descriptorSuppressions, isSuppressed } from '../tools/common/descriptor-suppressions.js';
import { isFalseLeak } from '../tools/common/false-leaks.js';
import { isHost } from '../tools/common/hosts.js';
import { errorsIn, observe, type Resolve } from '../tools/common/observations.js';
import { readProcesses, resolver } from '../tools/common/read-errors.js';
import { trimStack } from '../tools/common/stacks.js';
import type { XmlFrame, XmlProcess } from '../tools/common/valgrind-xml.js';
import type { Regions } from './code-map.js';
import { KIND_BITS } from './trial-plan.js';
import { unansweredIn } from './unanswered.js';

const START = new RegExp(`^(${MESSAGE.trial}|${MESSAGE.control}) (\\d+) (\\d) (.*)$`);
const NOT_WATCHED =
  'None of its calls was made to fail, since it runs programs that were made or copied after the build.';
const ENDS_EARLY = String(OUTCOME.endsEarly);
const CRASHES = /^SIG(SEGV|BUS|FPE|ILL)$/;

interface Child {
  process: XmlProcess;
  key: string;
  isControl: boolean;
  trial: FaultTrial;
  /** The product returned to the test, the test gave up, the product crashed, or none of these is known. */
  ending: 'returned' | 'test-ran' | 'crashed' | 'undecided';
}

interface Context {
  prepared: PreparedTest;
  execution: Execution;
  resolve: Resolve;
  regions: Regions;
}

const withoutOurs = (stack: Frame[]): Frame[] =>
  stack.filter(({ function: name }) => !name?.startsWith(FUNCTION.prefix));

/** `description` has the route, the kind's bit, the outcome and the call. */
function trialOf(description: string, frames: XmlFrame[], { resolve }: Context): FaultTrial | undefined {
  const [route, bit, outcome, call = ''] = description.split(' ');
  const kind = (Object.keys(KIND_BITS) as FaultKind[]).find((name) => KIND_BITS[name] === Number(bit));
  const stack = withoutOurs(trimStack(resolve(frames)));
  return kind && { call, kind, endsEarly: outcome === ENDS_EARLY || undefined, route: Number(route), stack };
}

function childOf(process: XmlProcess, context: Context): Child | undefined {
  const { resolve, regions } = context;
  const start = process.messages.find(({ text }) => START.test(text));
  const [, role, key = '', inlined, description = ''] = START.exec(start?.text ?? '') ?? [];
  const trial = start && trialOf(description, start.frames, context);
  if (!trial) return undefined;
  const end = process.messages.find(({ text }) => text.startsWith(`${MESSAGE.end} `));
  const stopper = resolve(end?.frames ?? []).find(({ own }) => own);
  const endingOf = (): Child['ending'] => {
    if (!end) return CRASHES.test(process.signal?.kind ?? '') ? 'crashed' : 'undecided';
    if (end.text.endsWith(WORD.returned)) return inlined === '1' ? 'test-ran' : 'returned';
    // A product that ends the process has no need to release anything.
    return stopper && regions.isTest(stopper.file ?? '', stopper.line ?? 0) ? 'test-ran' : 'undecided';
  };
  return {
    process,
    key,
    isControl: role === MESSAGE.control,
    trial,
    ending: endingOf(),
  };
}

function shownBy({ process, ending }: Child, { prepared, execution, resolve }: Context): Observation[] {
  const tidy = (seen: Observation): Observation => ({
    ...seen,
    message: seen.message
      .replaceAll(`${prepared.machine.workspace.tree}/`, '')
      .replaceAll(`${execution.folder}/t`, '$TMPDIR'),
    stack: withoutOurs(trimStack(seen.stack)),
    related: seen.related.map((other) => ({ ...other, stack: trimStack(other.stack) })),
    ordinal: undefined,
    program: process.argv[0] === prepared.argv[0] ? undefined : process.argv,
  });
  if (ending === 'crashed' && process.signal)
    return [
      tidy({
        ...observe(process.signal, resolve),
        kind: 'crash',
        message: process.signal.kind,
      }),
    ];
  if (ending === 'undecided') return [];
  const suppressions = descriptorSuppressions(prepared.machine.settings.suppressionText);
  const seen = errorsIn(process, execution.log)
    .filter(({ kind }) => kind === 'FdNotClosed' || !kind.startsWith('Fd'))
    .filter(
      ({ kind, stacks }) =>
        kind !== 'FdNotClosed' || !suppressions.some((lines) => isSuppressed(stacks[0]?.frames ?? [], lines)),
    )
    .map((error) => observe(error, resolve))
    .filter((item) => !isFalseLeak(item) && !item.indirect && item.stack.some(({ own }) => own));
  return combine(seen.map(tidy), 'add');
}

/** A stack that was taken after the fault ends where the product was called, so it is known by its start. */
function startsLike(short: Observation, long: Observation): boolean {
  const [ours, theirs] = [short, long].map(({ stack }) => stack.filter(({ own }) => own));
  return (
    short.kind === long.kind &&
    (ours ?? []).every(({ file, line }, at) => theirs?.[at]?.file === file && theirs?.[at]?.line === line)
  );
}

/** What a trial shows beyond its control. If that did not end, the test's run without faults stands in. */
function surplusOf(
  child: Child,
  control: Child | undefined,
  plain: Observation[],
  context: Context,
): Observation[] {
  const hasControl = control !== undefined && control.ending !== 'undecided';
  const anyway = hasControl ? shownBy(control, context) : plain;
  return shownBy(child, context).flatMap((seen) => {
    const alike = anyway.filter(
      (other) => startsLike(seen, other) && (!hasControl || startsLike(other, seen)),
    );
    const count = seen.count - sum(alike, (other) => other.count);
    if (count <= 0 || (alike.length > 0 && !isResource(seen.kind))) return [];
    const bytes = seen.bytes && Math.round((seen.bytes * count) / seen.count);
    return {
      ...seen,
      count,
      bytes,
      fault: child.key,
      trial: child.trial,
      afterTestRan: child.ending === 'test-ran' || undefined,
    };
  });
}

export async function readTrials(
  prepared: PreparedTest,
  execution: Execution,
  regions: Regions,
  plain: Observation[],
): Promise<Run> {
  const processes = readProcesses(execution);
  const context = { prepared, execution, regions, resolve: await resolver(prepared, processes) };
  const children = processes.flatMap((process) => childOf(process, context) ?? []);
  const controls = groupBy(
    children.filter(({ isControl }) => isControl),
    ({ key }) => key,
  );
  const trials = children.filter(({ isControl, ending }) => !isControl && ending !== 'undecided');
  // In an interpreter, the project's library shows only once it makes a call.
  const isWatched = processes.some(
    (process) => isHost(process, prepared) || process.messages.some(({ text }) => text === MESSAGE.watching),
  );
  const { timedOut, code, seconds } = execution.exit;
  // When time runs out, the last trial may have lost its control.
  const settled = trials.filter(
    ({ key, process }) =>
      !timedOut || controls.get(key)?.[0].process.complete === true || process.errors.length === 0,
  );
  return {
    ...emptyRun(prepared, TRIALS_TOOL),
    outcome: timedOut ? 'timed-out' : code === 0 || prepared.test.expect?.fails ? 'passed' : 'failed',
    observations: settled.flatMap((child) => surplusOf(child, controls.get(child.key)?.[0], plain, context)),
    trials: settled.map(({ trial }) => trial),
    unanswered: unansweredIn(processes, (description, frames) => trialOf(description, frames, context)),
    gaps: isWatched ? [] : [NOT_WATCHED],
    seconds,
  };
}
