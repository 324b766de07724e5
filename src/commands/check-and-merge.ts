// `grindgate check` and `grindgate merge`.
import { resolve } from 'node:path';
import { check } from '../check.js';
import { readSettings, type Settings } from '../config/read.js';
import { EXIT_CODES, type Report } from '../model/report.js';
import { terminal } from '../render/terminal.js';
import { requireLinux } from '../run/launch/valgrind.js';
import { clearOutFolder, makeOutFolder, writeReport } from '../store/report-files.js';
import { Deadline } from '../system/deadline.js';
import { exitIfStopped } from '../system/exit.js';
import { masked, print } from '../system/output.js';
import { merge } from './merge.js';
import { endProgress, progress } from './progress.js';

export function conclude(unmasked: Report, out: string): number {
  const report = masked(unmasked);
  writeReport(out, report);
  endProgress();
  const coloured = process.stdout.isTTY && process.stdout.hasColors();
  print('stdout', `\n${terminal(report, coloured)}The report is in ${out}\n`);
  return EXIT_CODES[report.verdict];
}

/** Checks the working tree, and prints the report. `then` gives the exit status. */
export async function checkLocally(
  settings: Settings,
  then = (report: Report): number => EXIT_CODES[report.verdict],
): Promise<number> {
  const out = makeOutFolder(settings.out);
  clearOutFolder(out);
  const deadline = new Deadline(settings['time-budget']);
  const report = await check(settings, { request: { kind: 'local' }, out, progress, deadline });
  const verdict = conclude(report, out);
  const status = deadline.reason === 'cancelled' ? verdict : then(report);
  exitIfStopped(deadline, status);
  return status;
}

export function checkCommand(flags: Record<string, unknown>): Promise<number> {
  requireLinux();
  return checkLocally(readSettings(flags, 'flag', process.cwd()));
}

export function mergeCommand(folders: string[], out: string | undefined): number {
  return conclude(merge(folders.map((folder) => resolve(folder))), makeOutFolder(out && resolve(out)));
}
