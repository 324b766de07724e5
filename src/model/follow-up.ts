// The extra measurements that settle whether a finding is new. The judge asks, and plan/stages/questions.ts answers.
import * as z from 'zod';
import { shortName } from './patterns.js';
import { frameSchema, runSchema, type Frame } from './snapshot.js';

/** What is built: a commit, or one commit's tests on the other's product. */
const treeSchema = z.enum(['base', 'head', 'head-tests', 'base-tests']);
export type Tree = z.infer<typeof treeSchema>;
export type CrossedTree = Extract<Tree, 'head-tests' | 'base-tests'>;

const questionSchema = z.object({
  /**
   * What the test shows under `tool`, where its lost blocks were lost, which of its allocations are freed, what it shows when
   * calls fail, what a fuzz target shows over its corpus, which lines it runs when it is not optimised, what it counts
   * under `tool`, or how much of that count is work that no layout changes.
   */
  ask: z.enum(['run', 'losses', 'releases', 'faults', 'corpus', 'lines', 'count', 'work']),
  tree: treeSchema,
  test: z.string(),
  tool: z.string().optional(),
  /** For `losses`: the allocations to look at first if there is no time for all, as `pathOf` names them. */
  wanted: z.array(z.string()).optional(),
  /** For `lines`: the only starts of a script to measure. */
  starts: z.array(z.string()).optional(),
});
export type Question = z.infer<typeof questionSchema>;

/** Blocks of one allocation stack whose last pointer died in one place. */
export const lossSchema = z.object({
  allocated: z.array(frameSchema),
  /** The function that lost them, and its callers. */
  stack: z.array(frameSchema),
  /** That function had returned, was being left by an exception, or was about to make the call at its line. */
  moment: z.enum(['return', 'exception', 'call']),
  /** For a return: the first lines of the basic blocks that the function ran last, latest first. */
  lastLines: z.array(z.number()),
  count: z.number(),
});
export type Loss = z.infer<typeof lossSchema>;

/** How many of the blocks from one allocation stack were freed. */
const releaseSchema = z.object({ allocated: z.array(frameSchema), count: z.number() });
export type Release = z.infer<typeof releaseSchema>;

/** A question with its answer. It has none when the tree does not build, or the measurement fails. */
export const followUpSchema = questionSchema.extend({
  run: runSchema.optional(),
  /** For a corpus: why it was not run, or not all of it. */
  gap: z.string().optional(),
  /** For a corpus: how many of its inputs it came to. */
  inputsRun: z.number().optional(),
  /** For faults: only calls on the routes that showed something on the head were tried. */
  narrow: z.boolean().optional(),
  losses: z.array(lossSchema).optional(),
  releases: z.array(releaseSchema).optional(),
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
