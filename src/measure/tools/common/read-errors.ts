// memcheck, helgrind and drd: the tools that report errors in XML.
import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { getOrCreate, groupBy, unique } from '../../../model/collections.js';
import type { Pass } from '../../../model/names.js';
import type { Frame, Observation, Run } from '../../../model/snapshot.js';
import { isElf, readElf } from '../../../system/elf.js';
import { isFile } from '../../../system/files.js';
import { execute, type Execution, type Launch } from '../../execution/execute.js';
import { demangle } from '../../execution/frames.js';
import { readOutcome, whyNoOutput, type RunReading } from '../../execution/outcome.js';
import type { PreparedTest } from '../../execution/prepared-test.js';
import { whyHeapIsHidden, whyUnusable } from '../../execution/unmeasurable.js';
import { IDLE_SCRIPT, type Tool } from '../tool.js';
import { isFalseLeak } from './false-leaks.js';
import { inlinedFrames } from './inlined-frames.js';
import { combine, observationsIn, type Resolve } from './observations.js';
import { readValgrindXml, type XmlFrame, type XmlProcess } from './valgrind-xml.js';

export type ErrorTool = 'memcheck' | 'helgrind' | 'drd';

const OWN_ARGS: Record<ErrorTool, string[]> = {
  // Indirect losses are listed too, or mending a parent's leak would make its children look new.
  memcheck: ['--leak-check=full', '--show-leak-kinds=definite,indirect,possible', '--track-fds=yes'],
  helgrind: [],
  drd: [],
};

export function errorToolArgs({ session: { settings, workspace } }: PreparedTest, tool: ErrorTool): string[] {
  const suppressions = join(workspace.io, 'suppressions');
  if (settings.suppressionText && !existsSync(suppressions))
    writeFileSync(suppressions, settings.suppressionText);
  return [
    `--tool=${tool}`,
    // Valgrind keeps 12 frames by default, which Rust's allocator and iterators can fill on their own.
    '--num-callers=64',
    '--error-limit=no',
    '--keep-debuginfo=yes',
    ...OWN_ARGS[tool],
    ...(settings.suppressionText ? [`--suppressions=${suppressions}`] : []),
    ...(settings['valgrind-args'][tool] ?? []).filter(
      (arg) => !/^--(error-exitcode|show-leak-kinds)=/.test(arg),
    ),
  ];
}

async function resolver(
  { frames, session: { valgrind } }: PreparedTest,
  processes: XmlProcess[],
): Promise<Resolve> {
  let inlined = new Map<XmlFrame, XmlFrame[] | Omit<XmlFrame, 'address'>[]>();
  let plain = (symbol: string): string => symbol;
  if (valgrind.isBefore(3, 19)) {
    const all = processes.flatMap((process) => [
      ...[...process.errors, ...(process.signal ? [process.signal] : [])].flatMap((error) =>
        error.stacks.flatMap((stack) => stack.frames),
      ),
      ...process.bareStacks.flat(),
    ]);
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
        (inlined.get(frame) ?? [frame]).map((raw) =>
          frames.frame({ ...raw, function: raw.function && plain(raw.function) }),
        ),
      ),
    );
}

/** Keeps the frames down to the project's last: the rest are the harness's, and differ between toolchains. */
export function trimStack(stack: Frame[]): Frame[] {
  const last = stack.findLastIndex((frame) => frame.own);
  return stack
    .slice(0, last < 0 ? 12 : last + 1)
    .filter((frame) => !frame.object?.startsWith('grindgate-') || frame.function === 'grindgate_fault');
}

function executableOf({ argv: [program = ''] }: XmlProcess, { test, session }: PreparedTest): string {
  return resolve(test.cwd, session.valgrind.outside(program));
}

/** A path that we cannot find may be relative to a folder that the test moved to, so it counts as the project's. */
function isForeign(process: XmlProcess, prepared: PreparedTest): boolean {
  const path = executableOf(process, prepared);
  return !process.argv[0]?.includes('/') || (isFile(path) && !(prepared.frames.isBuilt(path) && isElf(path)));
}

/** A forked child repeats its parent's leaks, so each family of processes counts a leak once. */
function families(processes: XmlProcess[]): XmlProcess[][] {
  const byId = groupBy(processes, (process) => `${process.pid} ${process.argv.join(' ')}`);
  const eldest = (process: XmlProcess, depth = 0): XmlProcess => {
    const parent = byId.get(`${process.parent} ${process.argv.join(' ')}`)?.[0];
    return parent && depth < 100 ? eldest(parent, depth + 1) : process;
  };
  return [...groupBy(processes, (process) => eldest(process)).values()];
}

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
    const cause = signal.text.startsWith('Bad permissions')
      ? 'the memory is read-only, as a string literal or a const object is'
      : signal.text.toLowerCase();
    if (run.outcome === 'failed') failure.message = `it was killed by ${signal.kind}`;
    if (run.outcome !== 'timed-out' && cause) failure.message += `: ${cause}`;
    failure.stack = stack;
    failure.case ??= name;
    if (run.outcome === 'failed') run.outcome = 'crashed';
    return;
  }
}

export function caseIn(stack: Frame[], caseOf: RunReading['caseOf']): string | undefined {
  for (const frame of stack.toReversed()) {
    const name = caseOf(frame);
    if (name) return name;
  }
  return undefined;
}

export async function readErrors(
  prepared: PreparedTest,
  pass: Pass,
  tool: ErrorTool,
  execution: Execution,
  isFalse = isFalseLeak,
): Promise<Run> {
  const judged = readOutcome(prepared, pass, execution);
  const { run } = judged;
  const { tree } = prepared.session.workspace;
  const all = execution.files(/\.xml$/).map(readValgrindXml);
  const resolve = await resolver(prepared, all);
  const processes = all.filter((process) => !isForeign(process, prepared));

  const observe = (process: XmlProcess): Observation[] =>
    combine(
      observationsIn(process, execution.log, resolve)
        .filter((seen) => !isFalse(seen))
        .map((seen) => ({
          ...seen,
          message: seen.message.replaceAll(`${tree}/`, '').replaceAll(`${execution.folder}/t`, '$TMPDIR'),
          stack: trimStack(seen.stack),
          related: seen.related.map(({ label, stack }) => ({ label, stack: trimStack(stack) })),
          case: caseIn(seen.stack, judged.caseOf),
          program: process.argv[0] === prepared.argv[0] ? undefined : process.argv,
        })),
      'add',
    );
  const foreign = all
    .filter((process) => !processes.includes(process))
    .flatMap(observe)
    .filter(({ stack }) => stack.some((frame) => frame.own));
  run.observations = combine(
    [...families(processes).flatMap((family) => combine(family.flatMap(observe), 'largest')), ...foreign],
    'add',
  );
  explainEnd(judged, processes, resolve);

  const first = all.find((process) => process.pid === execution.exit.pid)?.pid ?? all[0]?.pid;
  const isWhole = prepared.program
    ? all.some((process) => process.pid === first && process.complete)
    : processes.some((process) => process.complete);
  if (
    !prepared.program &&
    processes.length === 0 &&
    !/^valgrind: |FATAL: /m.test(execution.exit.stderr + execution.log)
  ) {
    run.idle = true;
    run.notes.push(IDLE_SCRIPT);
  } else if (!isWhole && run.outcome !== 'timed-out') run.unchecked ??= whyNoOutput(tool, execution);

  const args = prepared.session.settings['valgrind-args'].memcheck ?? [];
  for (const path of unique(processes.map((process) => executableOf(process, prepared)))) {
    const elf = path === prepared.program?.path ? prepared.program.elf : readElf(path);
    const why = elf && (whyUnusable(elf) ?? whyHeapIsHidden(elf, args));
    if (why)
      run.unchecked =
        path === prepared.program?.path ? why : `It starts ${path.replace(`${tree}/`, '')}. ${why}`;
  }
  return run;
}

export function xmlLaunch(prepared: PreparedTest, tool: ErrorTool, extra: string[] = []): Launch {
  return {
    pass: tool,
    args: (folder) => [
      ...errorToolArgs(prepared, tool),
      ...extra,
      '--xml=yes',
      `--xml-file=${folder}/%p.xml`,
    ],
  };
}

export function errorTool(tool: 'helgrind' | 'drd'): Tool {
  return {
    variant: 'plain',
    measure: (prepared) =>
      execute(prepared, xmlLaunch(prepared, tool), (execution) =>
        readErrors(prepared, tool, tool, execution),
      ),
  };
}
