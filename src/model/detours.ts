// A detour is a fork of a test that goes another way: with a changed input, or down a branch that no test takes.
import * as z from 'zod';
import { frameSchema } from './snapshot.js';

/** One input that a test gives to one call of the product. In its texts, each character stands for a byte. */
export const callSchema = z.object({
  function: z.string(),
  parameter: z.string(),
  /** From the function's name, the input, and how often the test has made that call before. It is the same in every build. */
  id: z.string(),
  /** The call only stores the input, and the test's next call of this function uses it. */
  later: z.string().optional(),
  /** The product reads it from a file. */
  isFile: z.boolean(),
  /** How a test would write it. */
  syntax: z.enum(['c', 'rust-text', 'rust-bytes']),
});
export type Call = z.infer<typeof callSchema>;

export const changedInputSchema = z.object({
  call: callSchema,
  text: z.string(),
  /** The call's id and the input in a few characters, from which it can be made again. */
  recipe: z.string(),
});
export type ChangedInput = z.infer<typeof changedInputSchema>;

export const effectSchema = z.object({
  /** It is `stopped` if the product exits or aborts, hangs, or does something that a detour may not. */
  end: z.enum(['returned', 'crashed', 'stopped']),
  /** Natively: how many more blocks and descriptors are lost than with the test's own input. */
  lost: z.number(),
  crash: z.object({ kind: z.string(), message: z.string(), stack: z.array(frameSchema) }).optional(),
});
export type Effect = z.infer<typeof effectSchema>;

/** What came of forcing a function down a branch. */
export const forcedSchema = z.object({
  file: z.string(),
  /** The lines of the condition, and of the first statement on the other side. */
  from: z.number(),
  to: z.number(),
  /** The lines that the function then ran. */
  ran: z.array(z.number()),
  /** For each thing that it had lost when it returned: its line that acquired that, or 0 if it was acquired elsewhere. */
  origins: z.array(z.number()),
});
export type Forced = z.infer<typeof forcedSchema>;
