import { join } from 'node:path';
import * as z from 'zod';
import { evidenceSchema, type Evidence } from '../model/evidence.js';
import { masked } from '../system/output.js';
import { readStored, writeStored } from '../system/stored.js';
import { MAX_SNAPSHOT_MEGABYTES, storedSnapshotSchema } from './snapshot-versions.js';

export const EVIDENCE_FILE = 'evidence.json';
const EVIDENCE_VERSION = 1;

// The version comes first, so that a newer file is refused for that and not for its fields.
const storedEvidenceSchema = z.object({
  formatVersion: z.literal(EVIDENCE_VERSION),
  ...evidenceSchema.shape,
  base: storedSnapshotSchema.optional(),
  head: storedSnapshotSchema,
});

export function saveEvidence(out: string, evidence: Evidence): void {
  writeStored(join(out, EVIDENCE_FILE), masked({ formatVersion: EVIDENCE_VERSION, ...evidence }));
}

export function loadEvidence(path: string): Evidence {
  return readStored(path, storedEvidenceSchema, 'evidence', MAX_SNAPSHOT_MEGABYTES);
}
