// The extra measurements that settle whether a finding is new. The judge asks, and plan/stages/questions.ts answers.
import * as z from 'zod';
import { changedInputSchema, effectSchema, forcedSchema } from './detours.js';
import { ledgerSchema } from './ledger.js';
import { shortName } from './patterns.js';
import { runSchema, type Frame } from './snapshot.js';

/** What is built: a commit, or one commit's tests on the other's product. */
const treeSchema = z.enum(['base', 'head', 'head-tests', 'base-tests']);
export type Tree = z.infer<typeof treeSchema>;
export type CrossedTree = Extract<Tree, 'head-tests' | 'base-tests'>;

const questionSchema = z.object({
  ask: z.enum([
    /** What the test shows under `tool`, and what it counts there. */
    'run',
    'count',
    /** Its ledger: in the plain build, in one without optimisation, and with the whole stacks of its bad accesses. */
    'fates',
    'losses',
    'accesses',
    /** What it shows when calls fail, and what a fuzz target shows over its corpus. */
    'faults',
    'corpus',
    /** Which lines it runs when it is not optimised, and what it then shows under memcheck. */
    'lines',
    'unoptimised',
    /** What it shows natively with AddressSanitizer, and which lines it runs there. */
    'sanitized',
    /** Its detours: the search for changed inputs, what one of those does, and the branches that were forced. */
    'inputs',
    'input',
    'branches',
    /** How much of its count is work that no layout changes. */
    'work',
  ]),
  tree: treeSchema,
  test: z.string(),
  tool: z.string().optional(),
  /** For `lines`: the only starts of a script to measure. */
  starts: z.array(z.string()).optional(),
});
export type Question = z.infer<typeof questionSchema>;

/** A question with its answer. It has none when the tree does not build, or the measurement fails. */
export const followUpSchema = questionSchema.extend({
  run: runSchema.optional(),
  /** Why a search was not made, or not all of it. */
  gap: z.string().optional(),
  /** For a corpus: how many of its inputs it came to. */
  inputsRun: z.number().optional(),
  /** For faults: only calls on the routes that showed something on the head were tried. */
  narrow: z.boolean().optional(),
  /** For `inputs`: how many were tried, and the [file, line, column] of the changed code that ran only with harmless ones. */
  tries: z.number().optional(),
  clean: z.array(z.tuple([z.string(), z.number(), z.number()])).optional(),
  input: changedInputSchema.optional(),
  effect: effectSchema.optional(),
  forced: z.array(forcedSchema).optional(),
  ...ledgerSchema.shape,
});
export type FollowUp = z.infer<typeof followUpSchema>;

export function isAboutCounts({ ask }: Question): boolean {
  return ask === 'count' || ask === 'work';
}

export function keyOfQuestion({ ask, tree, test, tool = '' }: Question): string {
  return [ask, tree, tool, test].join(' ');
}

/** Names a stack by its lines in the project, which every build of one commit shares. */
export function pathOf(stack: Frame[]): string {
  return stack
    .flatMap(({ own, file = '', line = 0, function: name = '' }) =>
      own ? `${file}:${line} ${shortName(name)}` : [],
    )
    .join('\n');
}
