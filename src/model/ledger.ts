// What the ledger measures: the fate of each resource that a test acquires. runtime/ledger/ explains how.
import * as z from 'zod';
import { frameSchema, outcomeSchema, type Frame } from './snapshot.js';

const stackSchema = z.array(frameSchema);

/** Without it, a record is about blocks. */
const resourceSchema = z.enum(['descriptor', 'mapping', 'thread']).optional();
export type Resource = z.infer<typeof resourceSchema>;

export const momentSchema = z.enum([
  'return',
  'exception',
  'call',
  'overwrite',
  'free',
  'continue',
  'forget',
  'cycle',
]);
export type Moment = z.infer<typeof momentSchema>;

/** Resources from one stack that were never released, and share a fate. */
const unreleasedSchema = z.object({
  resource: resourceSchema,
  /** A recursion is folded to its first round, here and in every other stack. */
  allocated: stackSchema,
  count: z.number(),
  /** With all that is lost through them. */
  bytes: z.number().optional(),
  /** What the first descriptor leads to. */
  path: z.string().optional(),
  /** Which of the stack's acquisitions the first few were, from 0, and how many it made. */
  turns: z.object({ ordinals: z.array(z.number()), of: z.number() }).optional(),
  /** For each of the project's frames in `allocated`: how often its call was made. */
  calls: z.array(z.number()).optional(),
  /** The last function that had it before the one that lost it or still has it, with its callers. */
  previous: stackSchema.optional(),
});
export type Unreleased = z.infer<typeof unreleasedSchema>;

/** An instruction in one of the build's programs or libraries. */
const codeSchema = z.object({ object: z.string(), address: z.number() });
export type Code = z.infer<typeof codeSchema>;

/** From a slot in a function's frame to the word that held a resource. runtime/ledger/ledger.h explains the numbers. */
const waySchema = z.object({
  file: z.string(),
  line: z.number(),
  code: codeSchema,
  slot: z.number(),
  frameSize: z.number(),
  isInside: z.boolean(),
  steps: z.array(z.object({ offset: z.number(), room: z.number() })),
});
export type WayTo = z.infer<typeof waySchema>;

const waysSchema = z.object({
  /** How it was held at the loss's `stack`, `detached` and `previous`. */
  last: z.array(waySchema),
  detached: z.array(waySchema),
  previous: z.array(waySchema),
  /** Where it was last taken out of an object, by whichever function. */
  taken: stackSchema.optional(),
  /** The lines that ran last before `stack`, at any moment, and before `previous`. */
  lines: z.array(z.number()),
  previousLines: z.array(z.number()),
  /** The first of the project's frames in `allocated`. */
  acquiring: z.array(codeSchema),
});

const lossSchema = unreleasedSchema.extend({
  /** Where its last holder went: a function, and its callers. */
  stack: stackSchema,
  moment: momentSchema,
  /** For a return: the lines that the function ran last, the latest first. */
  lastLines: z.array(z.number()),
  /** It was lost with another resource, whose story the other fields tell. */
  indirect: z.boolean().optional(),
  /** Before that, another function took it out of an object. `isHandedOn` if it then returned or stored it. */
  detached: z.object({ stack: stackSchema, moment: momentSchema, isHandedOn: z.boolean() }).optional(),
  /** Where it was first stored into an object. */
  stored: stackSchema.optional(),
  /** Where a count at its start last grew by one, as a count of references does. */
  counted: stackSchema.optional(),
  /** What overwrote it was another resource. */
  isReplaced: z.boolean().optional(),
  /** Its last holder was part of an object on the stack. */
  isMember: z.boolean().optional(),
  /** The function that lost it had itself taken it out of an object. */
  wasTaken: z.boolean().optional(),
  /** The function of `previous` released something that it held. */
  wasDismantled: z.boolean().optional(),
  /** Rust code called `forget`, `leak` or `into_raw` on it, whose whole name is in `by`. `isTakenBack` if that line's other values were released. */
  givenUp: z
    .object({ stack: stackSchema, isRaw: z.boolean(), isTakenBack: z.boolean(), by: z.string().optional() })
    .optional(),
  /** For an overwritten variable: the function that had it, with its callers. `lastLines` are then that function's. */
  variable: stackSchema.optional(),
  /** The counted references that keep it alive, the latest first: where each was stored, and where it was copied. */
  cycle: z.array(z.object({ stored: stackSchema, counted: stackSchema })).optional(),
  /** A doctest acquired it, and `allocated` is where the product was given it. */
  isHandedIn: z.boolean().optional(),
  /** For a fix, and of the first of them alone. */
  ways: waysSchema.optional(),
  /** In a detour: the same call loses it with the test's own input too. */
  isLostAnyway: z.boolean().optional(),
  /** It was lost only in a trial, after the call with this stack had failed. */
  failedCall: stackSchema.optional(),
});
export type Loss = z.infer<typeof lossSchema>;

const heldSchema = unreleasedSchema.extend({
  /** With `library`, a library keeps it for itself, or the program has marked it as kept on purpose. */
  by: z.enum(['frame', 'static', 'other-memory', 'library']),
});
export type Held = z.infer<typeof heldSchema>;

const releaseSchema = z.object({
  resource: resourceSchema,
  allocated: stackSchema,
  released: stackSchema.optional(),
  count: z.number(),
});
export type Release = z.infer<typeof releaseSchema>;

export const ACCESS_KINDS = ['invalid-read', 'invalid-write', 'invalid-free'] as const;

/** The bad accesses with one whole stack, to blocks with the same history. */
const accessSchema = z.object({
  kind: z.enum(ACCESS_KINDS),
  stack: stackSchema,
  /** It is empty for a `free` of what is not on the heap. */
  allocated: stackSchema,
  freed: stackSchema.optional(),
  count: z.number(),
});
export type Access = z.infer<typeof accessSchema>;

/** One run of one test under the ledger. */
export const ledgerSchema = z.object({
  losses: z.array(lossSchema).optional(),
  held: z.array(heldSchema).optional(),
  releases: z.array(releaseSchema).optional(),
  accesses: z.array(accessSchema).optional(),
  outcome: outcomeSchema.optional(),
  /** An optimiser keeps pointers in registers and drops them early, so only without one are the places of loss right. */
  isUnoptimised: z.boolean().optional(),
});
export type Ledger = z.infer<typeof ledgerSchema>;

export function stacksOfLedger({ losses = [], held = [], releases = [], accesses = [] }: Ledger): Frame[][] {
  return [
    ...losses.flatMap((loss) => [
      loss.stack,
      loss.detached?.stack,
      loss.stored,
      loss.variable,
      loss.counted,
      loss.givenUp?.stack,
    ]),
    ...losses.flatMap(({ cycle = [] }) => cycle.flatMap(({ stored, counted }) => [stored, counted])),
    ...[...losses, ...held].flatMap(({ allocated, previous }) => [allocated, previous]),
    ...releases.flatMap(({ allocated, released }) => [allocated, released]),
    ...accesses.flatMap(({ stack, allocated, freed }) => [stack, allocated, freed]),
  ].filter((stack) => stack !== undefined);
}
