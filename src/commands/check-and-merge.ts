// `grindgate check` and `grindgate merge`.
import { resolve } from 'node:path';
import { check } from '../check.js';
import { readSettings } from '../config/read.js';
import { requireLinux } from '../measure/execution/valgrind.js';
import { merge } from '../merge.js';
import { EXIT_CODES, type Report } from '../model/report.js';
import { terminal } from '../render/terminal.js';
import { clearOutFolder, makeOutFolder, writeReport } from '../store/report-files.js';
import { clearProgress, progress } from './progress.js';

function conclude(report: Report, out: string): number {
  writeReport(out, report);
  clearProgress();
  const coloured = process.stdout.isTTY && process.stdout.hasColors();
  process.stdout.write(`\n${terminal(report, coloured)}The report is in ${out}\n`);
  return EXIT_CODES[report.verdict];
}

export async function checkCommand(flags: Record<string, unknown>): Promise<number> {
  requireLinux();
  const settings = readSettings(flags, 'flag', process.cwd());
  const out = makeOutFolder(settings.out);
  clearOutFolder(out);
  return conclude(await check(settings, { request: { kind: 'local' }, out, progress }), out);
}

export function mergeCommand(folders: string[], out: string | undefined): number {
  return conclude(merge(folders.map((folder) => resolve(folder))), makeOutFolder(out && resolve(out)));
}
