import * as z from 'zod';
import { changesSchema, fileChangeSchema } from './changes.js';
import { fixesSchema } from './fixes.js';
import { followUpSchema } from './follow-up.js';
import { policySchema } from './policy.js';
import { snapshotSchema } from './snapshot.js';

/** All that a report rests on, as plain JSON. */
export const evidenceSchema = z.object({
  base: snapshotSchema.optional(),
  head: snapshotSchema,
  followUps: z.array(followUpSchema),
  changes: changesSchema,
  policy: policySchema,
  /** What there is to say about the settings and the choice of the base. They come first in the report. */
  notices: z.array(z.string()),
  /** What there is to say about the checkout and the cache. They come last. */
  lateNotices: z.array(z.string()).optional(),
  fixes: fixesSchema.optional(),
  /** The seconds that all builds took. */
  building: z.number().optional(),
  /** The snapshots hold one shard's runs. */
  partial: z.boolean().optional(),
  /** From the tested merge to the pull request's own commit, in the files that are annotated. */
  shown: z.array(fileChangeSchema).optional(),
});
export type Evidence = z.infer<typeof evidenceSchema>;
