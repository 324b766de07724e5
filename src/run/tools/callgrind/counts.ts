// Makes a Run from callgrind's files.
import { resolve } from 'node:path';
import { groupBy, unique } from '../../../model/collections.js';
import type { Case, Run } from '../../../model/snapshot.js';
import { isElf } from '../../../system/elf.js';
import { isFile } from '../../../system/files.js';
import type { Execution } from '../../launch/execute.js';
import { demangle, plainName } from '../../launch/frames.js';
import type { CopiedLines } from '../../launch/generated-files.js';
import { inputsOf, isTraced } from '../../launch/inputs.js';
import { IDLE_SCRIPT, readOutcome, whyNoOutput, type RunReading } from '../../launch/outcome.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import { watchesLines, type Plan } from './arguments.js';
import { fallibleCalls } from './fallible.js';
import { trueHomes } from './homes.js';
import { leadingStarts } from './leading-starts.js';
import { linesReached } from './lines.js';
import { readCallgrind, type CallgrindFile, type Home, type Part, type ProfileSymbol } from './parser.js';
import { addCosts, functionCases, metricsOf, namer, profileOf, type Entry } from './profile.js';
import { isSteady } from './steady.js';
import { workOf } from './work.js';

export function readFiles(
  prepared: PreparedTest,
  execution: Execution,
  homeOf?: (symbol: ProfileSymbol) => Home | undefined,
): CallgrindFile[] {
  const { frames, test, machine, watched } = prepared;
  const watchedIn = (source: string): ((line: number) => boolean) | undefined => {
    const file = frames.ownFile(source);
    return file && watched?.hasFile(file) ? (line) => watched.has(file, line) : undefined;
  };
  const copiedLines = (source: string): CopiedLines | undefined => frames.copiedLines(source);
  const isOwn = (source: string): boolean => (frames.ownFile(source) ?? copiedLines(source)) !== undefined;
  return execution
    .files(/^callgrind\.out\./)
    .map((path) => readCallgrind(path, isOwn, watchedIn, homeOf, copiedLines))
    .filter(({ command, parts }) => {
      const word = command.trim().split(' ')[0] ?? '';
      const path = resolve(test.cwd, machine.valgrind.outside(word));
      return (
        parts.length > 0 && word.includes('/') && (!isFile(path) || (frames.isBuilt(path) && isElf(path)))
      );
    });
}

/** Reads the files again if Valgrind has put a function in the wrong source. */
async function readCorrectedFiles(prepared: PreparedTest, execution: Execution): Promise<CallgrindFile[]> {
  const files = readFiles(prepared, execution);
  const homeOf = await trueHomes(files, prepared.frames);
  return homeOf ? readFiles(prepared, execution, homeOf) : files;
}

/** Cuts the parts into one list for each case that ran. What follows the last case is the harness's. */
function partsByCase(file: CallgrindFile): Part[][] {
  const tests: Part[][] = [[]];
  for (const part of file.parts) {
    tests.at(-1)?.push(part);
    if (part.trigger.startsWith('--dump-after')) tests.push([]);
  }
  return tests.slice(0, -1);
}

function orderedCases({ run }: RunReading, names: string[], { build }: PreparedTest): Case[] {
  if (run.cases.length > 0) return run.cases;
  const failed = new Set(run.failures.map((failure) => failure.case));
  return unique(build.cases.map(({ name }) => name))
    .filter((name) => names.includes(name))
    .map((name) => ({ name, outcome: failed.has(name) ? 'failed' : 'passed' }));
}

export async function readCounts(
  prepared: PreparedTest,
  execution: Execution,
  plan: Plan,
): Promise<{ run: Run; symbols: Map<string, string> }> {
  const reading = readOutcome(prepared, execution);
  const { run } = reading;
  const symbols = new Map<string, string>();
  if (run.outcome !== 'passed' || run.idle || run.unchecked) {
    if (execution.files(/^callgrind\.out\./).length === 0 && prepared.program)
      run.unchecked ??= whyNoOutput('callgrind', execution);
    return { run, symbols };
  }
  const files = await readCorrectedFiles(prepared, execution);
  const [first] = files;
  if (!first && !prepared.program) return { run: { ...run, idle: true, notes: [IDLE_SCRIPT] }, symbols };
  const own = files.find((file) => file.pid === execution.exit.pid) ?? first;
  if (!own || !files.every((file) => file.complete))
    return { run: { ...run, unchecked: whyNoOutput('callgrind', execution) }, symbols };

  const perTest = prepared.framework?.caseThreads ? partsByCase(own) : undefined;
  const parts = files.flatMap((file) => (file === own && perTest ? perTest.flat() : file.parts));
  const raw = unique(parts.flatMap((part) => [...part.costs.keys()].map(({ name }) => name)));
  const plain = await demangle(raw);
  if (prepared.test.functions?.length) for (const name of raw) symbols.set(name, plainName(plain(name)));
  const nameOf = namer(parts, prepared.frames, plain);
  const totalOf = (some: Part[]): number[] =>
    some.reduce<number[]>((total, part) => addCosts(total, part.totals), []);

  let costs: Map<string, { costs: number[]; entries: Entry[] }>;
  if (perTest) {
    const ran = run.cases.filter(({ outcome }) => outcome !== 'skipped');
    if (ran.length !== perTest.length)
      run.notes.push('Its instructions could not be divided among its cases.');
    costs = new Map(
      (ran.length === perTest.length ? perTest : []).map((some, index) => [
        ran[index]?.name ?? '',
        { costs: totalOf(some), entries: some.flatMap((part) => [...part.costs]) },
      ]),
    );
  } else costs = functionCases(parts, nameOf, reading.caseOf);

  const dumps = groupBy(
    parts.filter(({ trigger }) => trigger.startsWith('Client Request: ')),
    ({ trigger }) => trigger.slice('Client Request: '.length),
  );
  run.cases = [
    ...orderedCases(reading, [...costs.keys()], prepared).map((item) => {
      const cost = costs.get(item.name);
      if (!cost?.costs[0]) return item;
      return {
        ...item,
        metrics: metricsOf(own.events, cost.costs),
        work: plan.forWork ? workOf(cost.costs[0], cost.entries, nameOf) : undefined,
      };
    }),
    ...[...dumps].map(([name, some]): Case => ({
      name,
      outcome: 'passed',
      metrics: metricsOf(own.events, totalOf(some)),
    })),
  ];
  run.metrics = metricsOf(own.events, totalOf(parts));
  if (plan.forWork) {
    const entries = parts.flatMap((part) => [...part.costs]);
    return { run: { ...run, work: workOf(run.metrics.instructions ?? 0, entries, nameOf) }, symbols };
  }
  run.profile = profileOf(parts, nameOf, prepared.frames);
  if (watchesLines(prepared)) {
    Object.assign(run, await linesReached(prepared, files));
    run.fallible = fallibleCalls(parts, prepared.frames);
    run.leadingStarts = await leadingStarts(prepared, execution, files);
  }
  if (!run.metrics.instructions)
    run.unchecked =
      'Callgrind counted 0 instructions. Check that `valgrind-args` and any client requests turn collection on, and that the program has a `main`.';
  if (isTraced(prepared)) run.inputs = inputsOf(prepared, execution);
  if (run.inputs?.digest && plan.pinned && watchesLines(prepared) && isSteady(own, parts, execution.log))
    run.steady = true;
  return { run, symbols };
}
