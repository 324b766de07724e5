import { createHash } from 'node:crypto';
import { existsSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { groupBy, unique } from '../../../model/collections.js';
import { matchesFunction } from '../../../model/patterns.js';
import type { Case, Run } from '../../../model/snapshot.js';
import { isElf } from '../../../system/elf.js';
import { isFile } from '../../../system/files.js';
import { execute, type Execution, type Launch } from '../../execution/execute.js';
import { demangle, plainName } from '../../execution/frames.js';
import { inputsOf } from '../../execution/inputs.js';
import { readOutcome, whyNoOutput, type RunReading } from '../../execution/outcome.js';
import type { PreparedTest } from '../../execution/prepared-test.js';
import { libtest } from '../../frameworks/libtest.js';
import { IDLE_SCRIPT, isTraced, type Tool } from '../tool.js';
import { readCallgrind, type CallgrindFile, type Part } from './parser.js';
import { addCosts, breakdownOf, functionCases, metricsOf, namer, profileOf, type Entry } from './profile.js';

/** Gungraun's geometry. Left alone, Valgrind would copy the caches of whichever processor the runner has. */
const CACHE_SIM = [
  '--cache-sim=yes',
  '--branch-sim=yes',
  '--I1=32768,8,64',
  '--D1=32768,8,64',
  '--LL=8388608,16,64',
];

/** Everything under main and in other threads, which leaves out the loader. */
const PROGRAM_SCOPE = ['--toggle-collect=main', '--toggle-collect=start_thread'];

/** libtest runs each test in a thread of its own, which leaves out the harness on the main one. */
const LIBTEST_SCOPE = ['--toggle-collect=*Thread*new*thread_start'];

// Every test passes through this function, even when its own is inlined away. Callgrind drops a pattern that it
// is given twice, hence the `?`. The mangled forms are for Valgrind 3.18.
const LIBTEST_PARTS = [
  'test::__rust_begin_short_backtrace*',
  '_R*4test28___rust_begin_short_backtrace*',
].flatMap((pattern) => [`--zero-before=${pattern}`, `--dump-after=?${pattern.slice(1)}`]);

interface Plan {
  /** Exact symbols to count in, in place of the whole test. */
  only?: string[];
  steady: boolean;
  detailed: boolean;
}

function noiseFile({ session }: PreparedTest): string {
  const path = join(session.workspace.io, 'noise');
  if (!existsSync(path)) writeFileSync(path, createHash('shake128', { outputLength: 2 << 20 }).digest());
  return path;
}

function launchFor(prepared: PreparedTest, plan: Plan): Launch {
  const { settings } = prepared.session;
  const given = settings['valgrind-args'].callgrind ?? [];
  const ownScope = given.some((arg) => /^--(toggle-collect|collect-atstart|instr-atstart)=/.test(arg));
  const args = (folder: string, scope: string[], parts: string[]): string[] => [
    '--tool=callgrind',
    `--callgrind-out-file=${folder}/callgrind.out.%p`,
    '--combine-dumps=yes',
    '--separate-recs=1',
    ...(plan.only?.map((symbol) => `--toggle-collect=${symbol}`) ?? (ownScope ? [] : scope)),
    ...parts,
    ...(settings['cache-sim'] ? CACHE_SIM : []),
    ...given,
  ];
  // A forked child would count again what its parent had counted.
  const programArgs = (folder: string): string[] =>
    args(folder, PROGRAM_SCOPE, ['--dump-before=fork', ...(plan.detailed ? ['--separate-callers=48'] : [])]);
  return {
    pass: 'callgrind',
    ...(prepared.framework === libtest
      ? { args: (folder) => args(folder, LIBTEST_SCOPE, LIBTEST_PARTS), childArgs: programArgs }
      : { args: programArgs }),
    preloads: ['steady'],
    env: () => ({
      LD_BIND_NOW: '1',
      GRINDGATE_COUNTING: '1',
      ...(plan.steady && { GRINDGATE_NOISE: noiseFile(prepared) }),
    }),
    trace: isTraced(prepared) && settings.cache,
  };
}

function readFiles(prepared: PreparedTest, execution: Execution): CallgrindFile[] {
  const { frames, test, session } = prepared;
  return execution
    .files(/^callgrind\.out\./)
    .map((path) => readCallgrind(path, (source) => frames.ownFile(source) !== undefined))
    .filter(({ command, parts }) => {
      const word = command.trim().split(' ')[0] ?? '';
      const path = resolve(test.cwd, session.valgrind.outside(word));
      return (
        parts.length > 0 && word.includes('/') && (!isFile(path) || (frames.isBuilt(path) && isElf(path)))
      );
    });
}

/** Cuts libtest's parts into one list for each test that ran. What follows the last test is the harness's. */
function libtestParts(file: CallgrindFile): Part[][] {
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

async function readCounts(
  prepared: PreparedTest,
  execution: Execution,
  plan: Plan,
): Promise<{ run: Run; symbols: Map<string, string> }> {
  const judged = readOutcome(prepared, 'callgrind', execution);
  const { run } = judged;
  const symbols = new Map<string, string>();
  if (run.outcome !== 'passed' || run.idle || run.unchecked) {
    if (execution.files(/^callgrind\.out\./).length === 0 && prepared.program)
      run.unchecked ??= whyNoOutput('callgrind', execution);
    return { run, symbols };
  }
  const files = readFiles(prepared, execution);
  const [first] = files;
  if (!first && !prepared.program) return { run: { ...run, idle: true, notes: [IDLE_SCRIPT] }, symbols };
  const own = files.find((file) => file.pid === execution.exit.pid) ?? first;
  if (!own || !files.every((file) => file.complete))
    return { run: { ...run, unchecked: whyNoOutput('callgrind', execution) }, symbols };

  const perTest = prepared.framework === libtest ? libtestParts(own) : undefined;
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
    if (ran.length !== perTest.length) run.notes.push('Its counts could not be told apart by test.');
    costs = new Map(
      (ran.length === perTest.length ? perTest : []).map((some, index) => [
        ran[index]?.name ?? '',
        { costs: totalOf(some), entries: some.flatMap((part) => [...part.costs]) },
      ]),
    );
  } else costs = functionCases(parts, nameOf, judged.caseOf);

  const dumps = groupBy(
    parts.filter(({ trigger }) => trigger.startsWith('Client Request: ')),
    ({ trigger }) => trigger.slice('Client Request: '.length),
  );
  run.cases = [
    ...orderedCases(judged, [...costs.keys()], prepared).map((item) => {
      const cost = costs.get(item.name);
      if (!cost?.costs[0]) return item;
      return {
        ...item,
        metrics: metricsOf(own.events, cost.costs),
        breakdown: plan.detailed ? breakdownOf(cost.entries, nameOf) : undefined,
      };
    }),
    ...[...dumps].map(([name, some]): Case => ({
      name,
      outcome: 'passed',
      metrics: metricsOf(own.events, totalOf(some)),
    })),
  ];
  run.metrics = metricsOf(own.events, totalOf(parts));
  run.profile = profileOf(parts, nameOf, prepared.frames);
  if (!run.metrics.instructions)
    run.unchecked =
      'Callgrind counted 0 instructions. Check that `valgrind-args` and any client requests turn collection on, and that the program has a `main`.';
  if (isTraced(prepared) && prepared.session.settings.cache) run.inputs = inputsOf(prepared, execution);
  return { run, symbols };
}

export const callgrind: Tool = {
  variant: 'plain',
  async measure(prepared, earlier) {
    const count = (plan: Plan): Promise<{ run: Run; symbols: Map<string, string> }> =>
      execute(prepared, launchFor(prepared, plan), (execution) => readCounts(prepared, execution, plan));
    const patterns = prepared.test.functions ?? [];
    const plan: Plan = { steady: true, detailed: earlier !== undefined && patterns.length === 0 };
    let whole = await count(plan);
    if (whole.run.outcome === 'failed' || whole.run.outcome === 'crashed') {
      plan.steady = false;
      whole = await count(plan);
      if (whole.run.outcome === 'passed')
        whole.run.notes.push('It fails when random values repeat, so it was counted with real ones.');
    }
    if (patterns.length === 0 || !whole.run.metrics) return whole.run;

    // The first run tells the exact symbols, clones and C++ signatures included.
    const matching = (pattern: string): string[] =>
      [...whole.symbols].filter(([, name]) => matchesFunction(name, pattern)).map(([symbol]) => symbol);
    const functions = patterns.map((pattern): [string, boolean] => [pattern, matching(pattern).length > 0]);
    const only = outermost(unique(patterns.flatMap(matching)), whole.symbols, whole.run);
    if (only.length === 0)
      return { ...whole.run, metrics: undefined, profile: undefined, cases: [], functions };
    return { ...(await count({ ...plan, only })).run, functions };
  },
};

/** Entering a second toggled function would turn collection off, so one that runs only inside another is left out. */
function outermost(symbols: string[], names: Map<string, string>, { profile }: Run): string[] {
  const chosen = new Set(symbols.map((symbol) => names.get(symbol)));
  const { functions = [], edges = [] } = profile ?? {};
  const callers = groupBy(
    edges.filter(([caller, callee]) => caller !== callee),
    ([, callee]) => callee,
  );
  const isCovered = (index: number, seen: Set<number>): boolean =>
    callers
      .get(index)
      ?.every(
        ([caller]) =>
          seen.has(caller) || chosen.has(functions[caller]?.name) || isCovered(caller, seen.add(caller)),
      ) ?? false;
  return symbols.filter((symbol) => {
    const index = functions.findIndex(({ name }) => name === names.get(symbol));
    return !isCovered(index, new Set([index]));
  });
}
