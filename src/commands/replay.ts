// `grindgate replay`.
import { resolve } from 'node:path';
import { judge } from '../judge/judge.js';
import { CAPABILITIES } from '../run/capabilities.js';
import { loadEvidence } from '../store/evidence.js';
import { makeOutFolder } from '../store/report-files.js';
import { conclude } from './check-and-merge.js';

export function replayCommand(file: string, out: string | undefined): number {
  const { report } = judge(loadEvidence(resolve(file)), CAPABILITIES);
  return conclude(report, makeOutFolder(out && resolve(out)));
}
