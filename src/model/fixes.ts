import * as z from 'zod';

export const fixSchema = z.object({
  /** A unified diff from the repository's root. Findings that one fix mends together have the same. */
  patch: z.string(),
  /** The tests that run the patched code. Each passed with the patch, and showed nothing new under memcheck. */
  provenBy: z.array(z.string()),
  /** How many calls were made to fail with the patch. Absent if that search is off, or cannot run on the machine. */
  failedCalls: z.number().optional(),
  /** It was also run with the changed input that shows the leak. */
  withInput: z.boolean().optional(),
  /** The head's lines in the patched functions that no test ran. Absent if that could not be measured. */
  notRun: z.array(z.object({ file: z.string(), from: z.number(), to: z.number() })).optional(),
});
export type Fix = z.infer<typeof fixSchema>;

/** The fixes that were proven, each alone and all together. */
export const fixesSchema = z.object({
  each: z.array(z.object({ findings: z.array(z.string()), fix: fixSchema })),
  /** All of them as one diff. Each character stands for one byte, so it suits a file in any encoding. */
  patch: z.string(),
  /** [path, digest] of the files that it changes, as they were when the check began. */
  files: z.array(z.tuple([z.string(), z.string()])),
});
export type Fixes = z.infer<typeof fixesSchema>;
