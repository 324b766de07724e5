import * as z from 'zod';

/** A run of changed lines. For an empty side, `start` is the line that follows the gap. */
const hunkSchema = z.object({
  baseStart: z.number(),
  baseCount: z.number(),
  headStart: z.number(),
  headCount: z.number(),
});
export type Hunk = z.infer<typeof hunkSchema>;

/** `base` is null for an added file and `head` for a deleted one; they differ for a rename. */
export const fileChangeSchema = z.object({
  base: z.string().nullable(),
  head: z.string().nullable(),
  hunks: z.array(hunkSchema),
});
export type FileChange = z.infer<typeof fileChangeSchema>;

const textsSchema = z.array(z.tuple([z.string(), z.string()]));

/** What the comparison may know of the two commits' files. */
export const changesSchema = z.object({
  files: z.array(fileChangeSchema),
  /** [path, text] of the changed sources and of every file in a stack. */
  texts: z.object({ base: textsSchema, head: textsSchema }),
  /** Ways in which the head's own settings make the gate more lenient. */
  loosened: z.array(z.string()),
});
export type Changes = z.infer<typeof changesSchema>;

export function pathOfChange({ base, head }: FileChange): string {
  return head ?? base ?? '';
}

/** Where a line of the base is in the head, or nothing if it was changed. */
export function lineAfter(hunks: Hunk[], line: number): number | undefined {
  let shift = 0;
  for (const { baseStart, baseCount, headCount } of hunks) {
    if (line < baseStart) break;
    if (line < baseStart + baseCount) return undefined;
    shift += headCount - baseCount;
  }
  return line + shift;
}
