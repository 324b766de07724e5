// `grindgate fix`: checks the working tree, and applies the proven fixes to it.
import { accessSync, constants, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyPatch, parsePatch } from 'diff';
import { findRoot } from '../checkout/repository.js';
import { readSettings, type Settings } from '../config/read.js';
import { unique } from '../model/collections.js';
import { digest } from '../model/digest.js';
import { GateError, messageOf } from '../model/errors.js';
import type { Fixes } from '../model/fixes.js';
import { EXIT_CODES, newFindings, type Report } from '../model/report.js';
import { plural } from '../model/wording.js';
import { oneLine } from '../render/phrases.js';
import { requireLinux } from '../run/launch/valgrind.js';
import { print } from '../system/output.js';
import { checkLocally } from './check-and-merge.js';

/** It writes nothing unless every file is as it was checked, since the fixes were proven only together. */
export function applyFixes(root: string, { patch, files }: Fixes): void {
  const diffs = parsePatch(patch);
  const patched = files.map(([file, checked], at): [string, string] => {
    const [path, diff] = [join(root, file), diffs[at]];
    let text: string;
    try {
      accessSync(path, constants.W_OK);
      text = readFileSync(path, 'latin1');
    } catch (error) {
      throw new GateError(
        `${file} cannot be written (${messageOf(error)}), so no fix was applied. Make it writable, and run \`grindgate fix\` again.`,
      );
    }
    const result =
      digest(text) === checked && diff && applyPatch(text, diff, { autoConvertLineEndings: false });
    if (!result)
      throw new GateError(
        `${file} has changed since the check began, so no fix was applied. Run \`grindgate fix\` again.`,
      );
    return [path, result];
  });
  for (const [path, text] of patched) writeFileSync(path, text, 'latin1');
}

/** The verdict gives one reason for each kind of finding that blocks. Any other reason still stands. */
function isAllMended({ findings, reasons }: Report): boolean {
  const blocking = findings.filter((finding) => finding.blocking);
  return (
    blocking.every(({ fix }) => fix) && reasons.length === unique(blocking.map(({ kind }) => kind)).length
  );
}

function mend(settings: Settings, report: Report): number {
  const { fixes, verdict } = report;
  if (!fixes) {
    print(
      'stdout',
      `${newFindings(report).length > 0 ? 'No fix could be proven' : 'There is nothing to fix'}, so no file was changed.\n`,
    );
    return EXIT_CODES[verdict];
  }
  applyFixes(findRoot(settings.project) ?? settings.project, fixes);
  const left = newFindings(report).filter(({ fix }) => !fix);
  const count = `${fixes.each.length} ${fixes.each.length === 1 ? 'fix' : 'fixes'}`;
  print('stdout', `Applied ${count} to ${oneLine(fixes.files.map(([file]) => file).join(', '))}.\n`);
  if (left.length > 0)
    print(
      'stdout',
      `${plural(left.length, 'new finding')} above ${left.length === 1 ? 'has' : 'have'} no proven fix.\n`,
    );
  return verdict === 'fail' && isAllMended(report) ? EXIT_CODES.pass : EXIT_CODES[verdict];
}

export function fixCommand(flags: Record<string, unknown>): Promise<number> {
  requireLinux();
  const settings = { ...readSettings(flags, 'flag', process.cwd()), fixes: true, wantsEveryFix: true };
  if (settings.shard)
    throw new GateError('`grindgate fix` needs all the tests to prove a fix. Leave out `shard`.');
  return checkLocally(settings, (report) => mend(settings, report));
}
