import * as z from 'zod';
import { fileChangeSchema } from './changes.js';
import { unique } from './collections.js';
import { BuildError, GateError, messageOf } from './errors.js';
import { fixSchema, type Fixes } from './fixes.js';
import { momentSchema } from './ledger.js';
import { METRICS } from './names.js';
import { frameSchema, outcomeSchema, relatedStackSchema, uncheckedSchema } from './snapshot.js';

export const REPORT_VERSION = 1;

/** A test whose count moves by this share is run again. A smaller change is not confirmed, and the headline does not state it. */
export const LEAST_STATED_SHARE = 1 / 1000;

const pairSchema = z.object({ base: z.number().nullable(), head: z.number().nullable() });
export type Pair = z.infer<typeof pairSchema>;

const placeSchema = z.object({ file: z.string(), line: z.number(), message: z.string() });
export type Place = z.infer<typeof placeSchema>;

const sourceSchema = z.object({ firstLine: z.number(), lines: z.array(z.string()) });

const lostInSchema = z.object({
  function: z.string(),
  file: z.string(),
  line: z.number(),
  /** What happened at this line. docs/report.md has the values. */
  moment: momentSchema,
  /** The change adds or edits this line. */
  changed: z.boolean(),
  /** The lines around this one. */
  source: sourceSchema.optional(),
});

export type { Fix } from './fixes.js';

const findingSchema = z.object({
  /** Stays the same while the finding's line keeps its text, function and file. */
  id: z.string().regex(/^[0-9a-f]{8,64}$/),
  status: z.enum(['new', 'existing', 'fixed']),
  kind: z.string(),
  blocking: z.boolean(),
  file: z.string().nullable(),
  line: z.number().nullable(),
  function: z.string().nullable(),
  bytes: z.number().optional(),
  blocks: z.number().optional(),
  message: z.string(),
  tests: z.array(z.string()),
  cases: z.array(z.string()),
  /** The project's programs in which it showed, with their arguments, when a test starts them. */
  commands: z.array(z.string()).optional(),
  stack: z.array(frameSchema),
  related: z.array(relatedStackSchema),
  /** Where the resource was lost. */
  lostIn: lostInSchema.optional(),
  /** It shows only when a test's call of `function` gets this input: for `parameter`, or in the file that that stands for. */
  input: z
    .object({
      function: z.string(),
      parameter: z.string(),
      /** It shows in the test's next call of this function. */
      later: z.string().optional(),
      isFile: z.boolean(),
      /** As a test would write it. With `isCut`, it is only the start of the `bytes`. */
      literal: z.string(),
      bytes: z.number(),
      isCut: z.boolean().optional(),
    })
    .optional(),
  /** A patch that was built and run, and mends it. */
  fix: fixSchema.optional(),
  /** It is an old defect that only this change's tests reach. */
  revealed: z.boolean().optional(),
  /** Changed lines that explain a finding outside the diff, such as a deleted `free`. */
  changedLines: z.array(placeSchema),
  notes: z.array(z.string()),
  source: sourceSchema.optional(),
  flaky: z.boolean().optional(),
  /** The reason in the `ignore` entry that accepts it. */
  ignored: z.string().optional(),
  ignoreEntry: z.string(),
  reproduce: z.string(),
});
export type Finding = z.infer<typeof findingSchema>;

const rangeSchema = z.object({ min: z.number(), max: z.number() });

const costSchema = z.object({
  name: z.string(),
  /** Absent when both sides have it. */
  change: z.enum(['added', 'removed']).optional(),
  outcome: outcomeSchema,
  instructions: pairSchema,
  metrics: z.partialRecord(z.enum(METRICS), pairSchema).optional(),
  /** The instruction counts of repeated runs, when they disagree. */
  unstable: z.object({ base: rangeSchema.nullable(), head: rangeSchema.nullable() }).optional(),
});
export type Cost = z.infer<typeof costSchema>;

const functionCostSchema = z.object({
  name: z.string(),
  file: z.string().nullable(),
  instructions: pairSchema,
  calls: pairSchema,
  /** The head's lines whose cost rose most. */
  lines: z.array(z.object({ line: z.number(), delta: z.number() })),
});
export type FunctionCost = z.infer<typeof functionCostSchema>;

/** Its `instructions` include what it spends in libraries. */
const projectFunctionSchema = functionCostSchema.extend({
  /** Where it starts on the head. */
  line: z.number().optional(),
  /** The change edits it, or code that was inlined into it. */
  changed: z.boolean(),
  library: pairSchema,
  allocationCalls: pairSchema,
});
export type ProjectFunction = z.infer<typeof projectFunctionSchema>;

/** The flame graph in preorder, flat so that a stored report has a small, fixed depth. */
const flameSchema = z.array(
  z.object({
    depth: z.number(),
    name: z.string(),
    head: z.number(),
    base: z.number(),
    file: z.string().optional(),
    line: z.number().optional(),
    changed: z.boolean().optional(),
  }),
);
export type Flame = z.infer<typeof flameSchema>;

const callCountsSchema = z.object({
  /** The tool that counted. */
  source: z.string(),
  functions: z.array(z.object({ name: z.string(), calls: pairSchema, seconds: pairSchema })),
  arcs: z.array(z.object({ caller: z.string(), callee: z.string(), calls: pairSchema })),
  notes: z.array(z.string()),
});
export type CallCounts = z.infer<typeof callCountsSchema>;

const testSchema = costSchema.extend({
  flaky: z.boolean().optional(),
  /** The tools whose result was taken from the base, since nothing that the test reads changed. */
  reused: z.array(z.string()),
  /** Its own code, data or command differs between the commits, so it may do other work. */
  edited: z.boolean().optional(),
  /** Its count moved, and the check ended before a second run could confirm that. */
  unconfirmed: z.boolean().optional(),
  allocationCalls: pairSchema.optional(),
  cases: z.array(costSchema),
  functions: z.array(functionCostSchema),
  /** Absent when a side was measured by a release that did not charge library costs to their callers. */
  projectFunctions: z.array(projectFunctionSchema).optional(),
  flame: flameSchema.optional(),
  gprof: callCountsSchema.optional(),
});
export type TestResult = z.infer<typeof testSchema>;

const regressionSchema = z.object({
  test: z.string(),
  case: z.string().optional(),
  metric: z.enum(METRICS),
  base: z.number().nullable(),
  head: z.number(),
  limit: z.string(),
  /** The test changed too, so `head` is the figure of the base's test on the head's product. */
  crossed: z.boolean().optional(),
});
export type Regression = z.infer<typeof regressionSchema>;

const slowestSchema = z.object({
  tests: z.array(z.object({ test: z.string(), seconds: z.number() })),
  /** With `build-args`: the seconds that the builds took. */
  building: z.number().optional(),
  setting: z.enum(['exclude', 'tools', 'shard', 'time-budget', 'build-args']),
});
export type Slowest = z.infer<typeof slowestSchema>;

const linesNotRunSchema = z.object({
  file: z.string(),
  from: z.number(),
  to: z.number(),
  function: z.string().optional(),
  /** Why a leak is likely to hide there. Only reports of earlier releases have `releases`. */
  risk: z.enum(['release-removed', 'leaves-holding', 'acquires', 'releases']).optional(),
  /** For `leaves-holding`: the line that acquired what is held, if that function did. */
  heldFrom: z.number().optional(),
});
export type LinesNotRun = z.infer<typeof linesNotRunSchema>;

const reachSchema = z.object({
  changed: z.number(),
  run: z.number(),
  /** The riskiest come first. */
  notRun: z.array(linesNotRunSchema),
  /** Lines such as `if (failed) return -1;` that ran, whose exit no test took, and that may leak there. An old exit is among them if it would lose what a changed line acquires. */
  exitsNotTaken: z.array(linesNotRunSchema).optional(),
  /** Lines that ran, where the change removes a release that no test ran on the base. */
  untestedRemovals: z.array(z.object({ file: z.string(), line: z.number() })).optional(),
  /** It comes from an optimised build, in which some of these lines share their code with others. */
  approximate: z.boolean().optional(),
  /** The tests whose lines are not known. They may have run more. */
  unknown: z.array(z.string()).optional(),
});
export type Reach = z.infer<typeof reachSchema>;

export const reportSchema = z.object({
  formatVersion: z.literal(REPORT_VERSION),
  verdict: z.enum(['pass', 'fail', 'error']),
  reasons: z.array(z.string()),
  base: z.object({ commit: z.string().nullable(), cached: z.boolean() }).nullable(),
  head: z.object({ commit: z.string().nullable() }).nullable(),
  build: z.object({ system: z.string(), profile: z.string(), valgrind: z.string() }).optional(),
  findings: z.array(findingSchema),
  tests: z.array(testSchema),
  /** Over the tests that have a steady count on both sides. */
  total: pairSchema,
  regressions: z.array(regressionSchema),
  /** The tests that may be over a limit, and could not be judged. */
  unjudged: z.array(uncheckedSchema).optional(),
  /** The tests that were not checked to their end. A test has one entry for each reason. */
  unchecked: z.array(uncheckedSchema).default([]),
  /** How many of the product's changed lines with code the tests ran. Absent without a base, or without callgrind. */
  reach: reachSchema.optional(),
  /** Present when the tests took long: those that took longest on the head, and the setting that would save most. */
  slowest: slowestSchema.optional(),
  loosened: z.array(z.string()),
  notices: z.array(z.string()),
  buildErrors: z.array(placeSchema),
  buildLog: z.string().optional(),
  /** When no test was found: settings, as YAML, that were tried and give some. */
  suggestions: z.array(z.object({ what: z.string(), settings: z.string() })).optional(),
  /** From the tested merge to the pull request's own commit, in the files that are annotated. */
  shown: z.array(fileChangeSchema).optional(),
});
/** `fixes` becomes `fixes.patch`. It is never stored with the report, nor read from one. */
export type Report = z.infer<typeof reportSchema> & { fixes?: Fixes | undefined };

export const EXIT_CODES: Record<Report['verdict'], number> = { pass: 0, fail: 1, error: 2 };

/** The new findings that a reviewer should see: those that no `ignore` entry accepts. */
export function newFindings(report: Pick<Report, 'findings'>): Finding[] {
  return report.findings.filter((finding) => finding.status === 'new' && finding.ignored === undefined);
}

/** The rest: existing, fixed and ignored. */
export function otherFindings(report: Pick<Report, 'findings'>): Finding[] {
  return report.findings.filter((finding) => finding.status !== 'new' || finding.ignored !== undefined);
}

export function uncheckedTests({ unchecked }: Pick<Report, 'unchecked'>): string[] {
  return unique(unchecked.map(({ test }) => test));
}

/** Programs written before `unchecked` existed learn of a failing test from a notice with this ending. */
export const DOES_NOT_PASS =
  'it does not pass, so its instructions are not compared, and any cases after the failure were not checked.';

/** The notices that tell a reader something which the rest of the report does not. */
export function notesOf({ notices }: Pick<Report, 'notices'>): string[] {
  return notices.filter((notice) => !notice.endsWith(DOES_NOT_PASS));
}

export function errorReport(error: unknown): Report {
  const failedBuild = error instanceof BuildError ? error : undefined;
  const fault = `grindgate itself failed. Please report this: ${(error instanceof Error && error.stack) || messageOf(error)}`;
  return {
    formatVersion: REPORT_VERSION,
    verdict: 'error',
    reasons: [error instanceof GateError ? error.message : fault],
    base: null,
    head: null,
    findings: [],
    tests: [],
    total: { base: null, head: null },
    regressions: [],
    unchecked: [],
    loosened: [],
    notices: [],
    buildErrors: failedBuild?.diagnostics ?? [],
    buildLog: failedBuild?.log || undefined,
    suggestions: failedBuild?.suggestions.length ? failedBuild.suggestions : undefined,
  };
}
