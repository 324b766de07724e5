import * as z from 'zod';
import { METRICS, type Side } from './names.js';

export const SNAPSHOT_VERSION = 2;

export const frameSchema = z.object({
  function: z.string().optional(),
  /** Relative to the repository's root when `own`; otherwise a bare name. */
  file: z.string().optional(),
  line: z.number().optional(),
  /** The frame is in a source file of the repository. */
  own: z.boolean(),
  /** The library, for a frame that the project did not build. */
  object: z.string().optional(),
  /** Bounded and masked argument values, from GDB. */
  arguments: z.string().optional(),
});
export type Frame = z.infer<typeof frameSchema>;

export const relatedStackSchema = z.object({ label: z.string(), stack: z.array(frameSchema) });

const observedStackSchema = relatedStackSchema.extend({
  /** It is the other of the two accesses that race. */
  conflicting: z.boolean().optional(),
});
export type RelatedStack = z.infer<typeof observedStackSchema>;

/** A call that a trial made fail. */
const trialSchema = z.object({
  call: z.string(),
  kind: z.enum(['allocation', 'exception', 'io']),
  /** The input ended there, in place of an error. */
  endsEarly: z.boolean().optional(),
  /** Names the functions on its stack, in every build that has them. */
  route: z.number().optional(),
  stack: z.array(frameSchema),
});
export type FaultTrial = z.infer<typeof trialSchema>;
export type FaultKind = FaultTrial['kind'];

/** One report by one tool in one run. The comparison turns these into findings. */
const observationSchema = z.object({
  kind: z.string(),
  message: z.string(),
  stack: z.array(frameSchema),
  related: z.array(observedStackSchema),
  /** Blocks lost, descriptors left open, or times that the error happened. */
  count: z.number(),
  /** Includes what is lost indirectly through these blocks. */
  bytes: z.number().optional(),
  /** Lost only because another lost block held the pointer. */
  indirect: z.boolean().optional(),
  /** Other blocks are lost indirectly through these. */
  hasIndirect: z.boolean().optional(),
  case: z.string().optional(),
  /** The injected fault under which this showed. */
  fault: z.string().optional(),
  /** The trial in which it showed, and not in that trial's control. */
  trial: trialSchema.optional(),
  /** The test's own code ran after that fault, and may have given up. */
  afterTestRan: z.boolean().optional(),
  /** Which of the process's errors this was, counted from 1, for vgdb. */
  ordinal: z.number().optional(),
  /** The project's program that a script started, with its arguments. */
  program: z.array(z.string()).optional(),
  /** The first few of the commands in which it showed, as a person would type them. */
  commands: z.array(z.string()).optional(),
  /** Why it only warns: a static variable holds the descriptor, or the test asks for the fault. */
  tolerated: z.enum(['kept', 'deliberate']).optional(),
  /** The program uses something that memcheck cannot follow, which may be all there is to it. */
  blindSpot: z.enum(['io-uring', 'coroutines']).optional(),
});
export type Observation = z.infer<typeof observationSchema>;

export const outcomeSchema = z.enum(['passed', 'failed', 'crashed', 'timed-out', 'skipped']);
export type Outcome = z.infer<typeof outcomeSchema>;

const metricsSchema = z.partialRecord(z.enum(METRICS), z.number());
export type Metrics = z.infer<typeof metricsSchema>;

/** Instructions, split by whether they depend on where things lie in memory. runtime/work/ explains the demands. */
const workSchema = z.object({
  /** Outside the allocator and the string functions. */
  plain: z.number(),
  allocator: z.number(),
  allocatorDemand: z.number(),
  stringDemand: z.number(),
});
export type Work = z.infer<typeof workSchema>;

const caseSchema = z.object({
  name: z.string(),
  outcome: outcomeSchema,
  metrics: metricsSchema.optional(),
  work: workSchema.optional(),
});
export type Case = z.infer<typeof caseSchema>;

const failureSchema = z.object({
  message: z.string(),
  case: z.string().optional(),
  stack: z.array(frameSchema),
  /** How the process ended, when that is all there is to say. A failure that a framework reports has neither. */
  signal: z.string().optional(),
  exitStatus: z.number().optional(),
  /** The words by which it is compared, such as the line of output that tells of an `exitStatus`; and the number of failures if that line counts them. */
  printed: z.string().optional(),
  tally: z.number().optional(),
  /** It does not happen natively. This is Valgrind's own reason, or the likely one. */
  onlyUnderValgrind: z.string().optional(),
});
export type Failure = z.infer<typeof failureSchema>;

const profileSchema = z.object({
  functions: z.array(
    z.object({
      name: z.string(),
      file: z.string().optional(),
      cost: z.number(),
      calls: z.number(),
      /** For the project's functions: what they spend in code from elsewhere, and the blocks that they or that code allocate. */
      library: z.number().optional(),
      allocations: z.number().optional(),
      /** [line, own instructions], for the project's functions. */
      lines: z.array(z.tuple([z.number(), z.number()])).optional(),
    }),
  ),
  /** [caller, callee, calls, inclusive instructions], by position in `functions`. */
  edges: z.array(z.tuple([z.number(), z.number(), z.number(), z.number()])),
});
export type Profile = z.infer<typeof profileSchema>;

const callProfileSchema = z.object({
  functions: z.array(z.object({ name: z.string(), calls: z.number(), seconds: z.number() })),
  arcs: z.array(z.object({ caller: z.string(), callee: z.string(), calls: z.number() })),
});
export type CallProfile = z.infer<typeof callProfileSchema>;

/** Only some of a test's processes or cases were measured. Two runs with the same digest can be compared. */
const sampleSchema = z.object({
  measured: z.number(),
  started: z.number(),
  digest: z.string(),
  /** For a sample of cases: those for which there was no time, and those that show something uncompared. */
  cases: z.object({ missed: z.array(z.string()), uncompared: z.array(z.string()) }).optional(),
});

/** What every run has. */
const everyRun = {
  test: z.string(),
  tool: z.string(),
  /** A digest of the command, its environment and its standard input. */
  command: z.string(),
  outcome: outcomeSchema,
  failures: z.array(failureSchema),
  cases: z.array(caseSchema),
  observations: z.array(observationSchema),
  notes: z.array(z.string()),
  seconds: z.number(),
};

/** What was run, which tells whether another run is of the same thing. */
const subject = {
  /** A digest of the test's executable. */
  program: z.string().optional(),
  /** A digest of test code that stands in the product's files, and so is not crossed with the tests. */
  embedded: z.string().optional(),
  /** Every path that the run read or looked for, and a digest of them if the run may be reused. If not, whether they are `complete`. */
  inputs: z
    .object({ paths: z.array(z.string()), digest: z.string().optional(), complete: z.boolean().optional() })
    .optional(),
  reused: z.boolean().optional(),
  sample: sampleSchema.optional(),
  /** Each of its cases ran in a process of its own. */
  apart: z.boolean().optional(),
  /** The cases that Valgrind cannot run, which were left out so that the others could. */
  leftOut: z.array(z.string()).optional(),
};

/** What keeps it from proving all that it might. */
const shortfalls = {
  /** Why this run proves nothing, with the remedy. */
  unchecked: z.string().optional(),
  /** Though it is unchecked, it tells whether the test passes. */
  outcomeHolds: z.boolean().optional(),
  /** Why parts of it were not checked to their end. What the rest shows still counts. */
  gaps: z.array(z.string()).optional(),
  /** Memcheck saw the heap of none of its programs. */
  blind: z.boolean().optional(),
  /** It had nothing to measure, which is no fault: a lint script, a Rust target without tests. */
  idle: z.boolean().optional(),
  /** It ran in slices, and some keep blocks in a global, which a case in another slice might have lost. */
  sharesState: z.boolean().optional(),
};

/** What memcheck saw it end with, beside its observations. Only the ledger can tell whether any of it is a defect. */
const leftSchema = z.object({
  /** Reachable blocks, by their innermost frames in the project. */
  blocks: z.array(z.object({ stack: z.array(frameSchema), count: z.number() })).optional(),
  /** Mapped pages, and threads that were not joined. */
  pages: z.number().optional(),
  threads: z.number().optional(),
  /** Those of the processes that the test ended with a signal. */
  descriptors: z.number().optional(),
  /** The lost blocks that a doctest allocated itself. */
  unplaced: z.number().optional(),
});

/** What is known of a run that went wrong. */
const whenWrong = {
  /** How many cases a failed run came through, where its framework counts them without naming them. */
  casesPassed: z.number().optional(),
  /** What Valgrind said that it could not do, in a run that went wrong. */
  valgrindSaid: z.string().optional(),
  /** It timed out, and has been run natively to find out why. */
  triedNatively: z.boolean().optional(),
};

/** From a tool that counts. */
const figures = {
  metrics: metricsSchema.optional(),
  profile: profileSchema.optional(),
  /** Measured only when a count is over its limit. */
  work: workSchema.optional(),
  calls: callProfileSchema.optional(),
  /** Whether each pattern of the `functions` setting matched anything. */
  functions: z.array(z.tuple([z.string(), z.boolean()])).optional(),
  /** On the head: nothing that can differ from run to run was seen to reach the counted code. */
  steady: z.boolean().optional(),
};

/** From a count of the head's changed code. */
const reach = {
  /** On the head: [file, lines that ran, lines with code that did not], in the functions that the change touches. */
  lines: z.array(z.tuple([z.string(), z.array(z.number()), z.array(z.number())])).optional(),
  /** With `lines`: [file, line, the last column that ran], for each line that did not run to its end. */
  partLines: z.array(z.tuple([z.string(), z.number(), z.number()])).optional(),
  /** On the head: a digest of each call on a way from the changed code to a call that can fail. */
  fallible: z.array(z.number()).optional(),
  /** On the head: of a script's many starts, the names of a few that between them have all its `lines` and `fallible`. */
  leadingStarts: z.array(z.string()).optional(),
};

/** From a search that makes calls fail. */
const failedCalls = {
  /** The trials that ran to their end. */
  trials: z.array(trialSchema).optional(),
  /** Those that did not. */
  unanswered: z.array(z.object({ trial: trialSchema, why: z.string() })).optional(),
};

/** One test under one tool. What the plan learns for itself is not here, but in its `Habits`. */
export const runSchema = z.object({
  ...everyRun,
  ...subject,
  ...shortfalls,
  left: leftSchema.optional(),
  ...whenWrong,
  ...figures,
  ...reach,
  ...failedCalls,
});
export type Run = z.infer<typeof runSchema>;

export const uncheckedSchema = z.object({
  test: z.string(),
  why: z.string(),
  /** It is no test that ran: a build that failed, or changed code that was not compiled. */
  cause: z.enum(['failed-build', 'not-compiled']).optional(),
});
export type Unchecked = z.infer<typeof uncheckedSchema>;

/** Changed code that the build left out. */
const uncompiledSchema = z.object({
  file: z.string(),
  /** Absent if it is the whole file. */
  line: z.number().optional(),
  /** Why, and how to have it compiled. Absent if it is not for this platform, or for no test. */
  remedy: z.string().optional(),
});
export type Uncompiled = z.infer<typeof uncompiledSchema>;

export function placeOfUncompiled({ file, line }: Uncompiled): string {
  return line === undefined ? file : `${file}:${line}`;
}

/** A run for which there was no time. */
const omissionSchema = z.object({
  test: z.string(),
  tool: z.string(),
  /** How long it had run when it was ended, and what it had shown by then. */
  seconds: z.number(),
  shown: runSchema.optional(),
});
export type Omission = z.infer<typeof omissionSchema>;

const stopReasonSchema = z.enum(['time-budget', 'cancelled']);
export type StopReason = z.infer<typeof stopReasonSchema>;

export const snapshotSchema = z.object({
  formatVersion: z.literal(SNAPSHOT_VERSION),
  commit: z.string().nullable(),
  build: z.object({ system: z.string(), profile: z.string(), optimised: z.boolean() }),
  valgrind: z.string(),
  /** Every test that the commit has and the settings keep, whichever shard runs it. */
  tests: z.array(z.string()),
  /** Those of them that are a script or a command, and no test program. */
  commands: z.array(z.string()).optional(),
  /** Those of them that fail, and may be meant to. */
  mayFail: z.array(z.string()).optional(),
  /** Repeats of a run follow its first attempt. */
  runs: z.array(runSchema),
  /** Shown when the commit is the head. */
  notices: z.array(z.string()),
  /** Shown when the commit is the base: how it had to be built differently. */
  baseNotices: z.array(z.string()),
  /** The suites that the project has, and that could not be started. */
  unchecked: z.array(uncheckedSchema).optional(),
  /** The folders of other projects below this one, from the repository's root. */
  unbuilt: z.array(z.string()).optional(),
  /** Where a recipe is a test: the path and digest of each program and shared library that the build made. */
  programs: z.array(z.string()).optional(),
  /** On the head. */
  uncompiled: z.array(uncompiledSchema).optional(),
  cached: z.boolean().optional(),
  omitted: z.array(omissionSchema).optional(),
  /** By test: the bytes and the descriptors that its programs end with natively. */
  balances: z.array(z.tuple([z.string(), z.array(z.number())])).optional(),
  /** On the head: why some of the check's work, on either commit, was left undone. */
  stopped: stopReasonSchema.optional(),
});
export type Snapshot = z.infer<typeof snapshotSchema>;

/** With what the runs that were ended early had shown. */
export function allRuns({ runs, omitted = [] }: Snapshot): Run[] {
  return [...runs, ...omitted.flatMap(({ shown }) => shown ?? [])];
}

export function keyOfRun({ test, tool }: Pick<Run, 'test' | 'tool'>): string {
  return `${tool} ${test}`;
}

/** The base's runs, without those that measured another sample of a test than the head's did. */
export function comparableRuns(base: Snapshot, head: Snapshot): Run[] {
  const samples = new Map(head.runs.map((run) => [keyOfRun(run), run.sample?.digest]));
  return base.runs.filter(
    (run) => !samples.has(keyOfRun(run)) || samples.get(keyOfRun(run)) === run.sample?.digest,
  );
}

/** Some of its runs, or some of their processes, were left out for lack of time. */
export function isCutShort({ omitted, runs }: Snapshot): boolean {
  return omitted !== undefined || runs.some(({ sample }) => sample);
}

/** What a run did in the changed functions, as a set that can be compared with another run's. */
export function reachedBy({ lines = [], fallible = [] }: Pick<Run, 'lines' | 'fallible'>): string[] {
  return [...fallible.map(String), ...lines.flatMap(([file, ran]) => ran.map((line) => `${line} ${file}`))];
}

export function ranToEnd(run: Run): boolean {
  return run.outcome === 'passed' || run.outcome === 'failed';
}

export function hasGaps(run: Run): boolean {
  return (run.gaps?.length ?? 0) > 0;
}

/** How it ended is the test's own doing, whether or not the tool could see into it. */
export function hasOutcome(run: Run): boolean {
  return !run.unchecked || run.outcomeHolds === true;
}

export function wentWrong(run: Run): boolean {
  return run.outcome !== 'passed' && run.outcome !== 'skipped';
}

/** It passed, all of it was seen, and nothing showed. */
export function isClean(run: Run): boolean {
  return run.outcome === 'passed' && run.observations.length === 0 && !run.unchecked && !hasGaps(run);
}

export function whyOnlyUnderValgrind({ case: name, onlyUnderValgrind: cause }: Failure): string[] {
  return cause === undefined
    ? []
    : [`${name ? `Its case \`${name}\`` : 'It'} passes natively and fails only under Valgrind: ${cause}.`];
}

export function stacksOf(run: Run): Frame[][] {
  return [
    ...run.observations.flatMap((seen) => [seen.stack, ...seen.related.map((related) => related.stack)]),
    ...run.failures.map((failure) => failure.stack),
    ...(run.left?.blocks ?? []).map(({ stack }) => stack),
    ...(run.trials ?? []).map((trial) => trial.stack),
    ...(run.unanswered ?? []).map(({ trial }) => trial.stack),
  ];
}

/** Asks for a Run to have been attempted this many times. */
export interface Repeat {
  side: Side;
  test: string;
  tool: string;
  attempts: number;
  /** It only confirms a count, so other tests may run beside it. */
  isRoutine?: boolean;
}
