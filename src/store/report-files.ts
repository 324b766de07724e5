import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { GateError, messageOf } from '../model/errors.js';
import type { Report } from '../model/report.js';
import { html } from '../render/html.js';
import { junit } from '../render/junit.js';
import { markdown, SUMMARY_LIMIT } from '../render/markdown.js';
import { sarif } from '../render/sarif.js';
import { packagedFile } from '../system/files.js';
import type { Masked } from '../system/output.js';
import { writeStored } from '../system/stored.js';
import { EVIDENCE_FILE } from './evidence.js';
import { SHARD_FILE } from './shards.js';

export const REPORT_FILE = 'report.json';
const PATCH_FILE = 'fixes.patch';

export function makeOutFolder(out: string | undefined, parent = tmpdir()): string {
  try {
    if (!out) return mkdtempSync(join(parent, 'grindgate-report-'));
    mkdirSync(out, { recursive: true });
    return out;
  } catch (error) {
    throw new GateError(
      `Cannot make the report folder: ${messageOf(error)}. Set \`out\` to a folder that you can write.`,
    );
  }
}

/** What an earlier check left there must not pass for this one's. */
export function clearOutFolder(out: string): void {
  if (!existsSync(join(out, 'report.sarif'))) return;
  for (const name of [
    REPORT_FILE,
    PATCH_FILE,
    SHARD_FILE,
    EVIDENCE_FILE,
    'tool-output/base',
    'tool-output/head',
  ])
    rmSync(join(out, name), { recursive: true, force: true });
}

export function writeReport(out: string, report: Masked<Report>): void {
  const assets = {
    script: readFileSync(packagedFile('dist/page/page.js'), 'utf8'),
    style: readFileSync(packagedFile('dist/page/page.css'), 'utf8'),
  };
  const { fixes, ...stored } = report;
  if (fixes) writeFileSync(join(out, PATCH_FILE), fixes.patch, 'latin1');
  else if (existsSync(join(out, 'report.sarif'))) rmSync(join(out, PATCH_FILE), { force: true });
  writeStored(join(out, REPORT_FILE), stored, report.tests.length + report.findings.length > 200 ? 0 : 1);
  writeFileSync(join(out, 'report.md'), markdown(report, { limit: SUMMARY_LIMIT }));
  writeFileSync(join(out, 'report.html'), html(report, assets));
  writeFileSync(join(out, 'report.sarif'), `${JSON.stringify(sarif(report))}\n`);
  writeFileSync(join(out, 'junit.xml'), junit(report));
}
