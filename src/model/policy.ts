import * as z from 'zod';
import { GATES, METRICS } from './names.js';

/** The settings that decide a verdict, as stored with a shard. */
export const policySchema = z.object({
  failOn: z.array(z.enum(GATES)),
  ignore: z.array(
    z.object({
      id: z.string().optional(),
      kind: z.string().optional(),
      function: z.string().optional(),
      file: z.string().optional(),
      test: z.string().optional(),
      reason: z.string(),
    }),
  ),
  /** `max-regression` comes first; the last limit that matches wins. */
  limits: z.array(
    z.object({
      test: z.string().optional(),
      case: z.string().optional(),
      metric: z.enum(METRICS),
      percent: z.number().optional(),
      max: z.number().optional(),
    }),
  ),
  /** A rise of fewer instructions is never over a percentage limit. */
  minRegression: z.number().default(0),
  /** A tool that counts calls was chosen. */
  callCounts: z.boolean(),
  /** Globs of the files that are tests or their data. One that starts with `!` names product code. */
  testCode: z.array(z.string()).default([]),
  /** The values of `error-paths`. What shows only under another fault or corpus just warns. */
  errorPaths: z.array(z.string()).default([]),
  /** The project's folder in the repository, or '' at its root. */
  directory: z.string(),
  /** Flags that a local command needs to build and run as this check did. */
  flags: z.array(z.string()),
});
export type Policy = z.infer<typeof policySchema>;
export type Limit = Policy['limits'][number];
