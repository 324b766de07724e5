// Snapshots that the user saved by name.
import { existsSync, readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import * as z from 'zod';
import { didYouMean } from '../config/suggest.js';
import { digest } from '../model/digest.js';
import { GateError } from '../model/errors.js';
import { isFile, readStart } from '../system/files.js';
import { dataFolder } from '../system/folders.js';
import { masked } from '../system/output.js';
import { readStored, writeStored } from '../system/stored.js';
import { MAX_SNAPSHOT_MEGABYTES, storedSnapshotSchema } from './snapshot-versions.js';

const baselineSchema = z.object({
  formatVersion: z.literal(1),
  /** Digests that tell whether its counts can be compared with today's. */
  machine: z.string(),
  settings: z.string(),
  /** The files that differed from the snapshot's commit. */
  uncommitted: z.array(z.tuple([z.string(), z.string().nullable()])),
  snapshot: storedSnapshotSchema,
});
export type Baseline = z.infer<typeof baselineSchema>;

export function baselinePath(name: string, project: string): string {
  if (name.endsWith('.json')) return resolve(project, name);
  if (!/^\w[\w.-]*$/.test(name))
    throw new GateError(
      `\`${name}\` cannot name a baseline. Use letters, digits, \`.\`, \`-\` and \`_\`, or a path that ends in .json.`,
    );
  return join(dataFolder(), 'baselines', digest(project), `${name}.json`);
}

export function loadBaseline(name: string, project: string): Baseline {
  const path = baselinePath(name, project);
  // An earlier release stored the names of tests with their secrets.
  if (isFile(path)) return masked(readStored(path, baselineSchema, 'a baseline', MAX_SNAPSHOT_MEGABYTES));
  const folder = join(path, '..');
  const saved =
    !name.endsWith('.json') && existsSync(folder)
      ? readdirSync(folder).map((file) => file.replace(/\.json$/, ''))
      : [];
  throw new GateError(
    `There is no baseline \`${name}\`. Save one with \`save-baseline\`. ${saved.length > 0 ? didYouMean(name, saved) : ''}`.trim(),
  );
}

export function refuseOverwriting(name: string, project: string): void {
  const path = baselinePath(name, project);
  if (
    existsSync(path) &&
    !(isFile(path) && /^\W*formatVersion\W+\d+\W+machine"/.test(readStart(path, 100).toString()))
  )
    throw new GateError(`${path} exists, and is not a baseline. Give \`save-baseline\` another path.`);
}

export function saveBaseline(name: string, project: string, baseline: Omit<Baseline, 'formatVersion'>): void {
  writeStored(baselinePath(name, project), masked({ formatVersion: 1, ...baseline }));
}
