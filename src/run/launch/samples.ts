// When a test starts more processes than `time-budget` allows, its first run measures fewer and fewer of them, and every
// later run of it, on any commit, measures the same ones. runtime/preload/sample.c chooses.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { byText, groupBy } from '../../model/collections.js';
import { digest } from '../../model/digest.js';
import type { Way } from '../../model/request.js';
import type { Run } from '../../model/snapshot.js';
import { readIfPresent } from '../../system/files.js';
import { FILE, WORD } from '../../system/protocol.js';

/** One start of a program under a test, named as runtime/preload/sample.c names it. */
export interface Start {
  name: string;
  /** How often its command started in all. */
  of: number;
  isMeasured: boolean;
  pid: number;
}

/** Empty unless the run had a `sample` file. */
export function readStarts(folder: string): Start[] {
  const lines = (readIfPresent(join(folder, FILE.starts)) ?? '').split('\n').filter(Boolean);
  const fields = lines.map((line) => line.split(' '));
  return [...groupBy(fields, ([command = '']) => command)].flatMap(([command, same]) =>
    same.map(([, measured, pid], nth) => ({
      name: `${command} ${nth}`,
      of: same.length,
      isMeasured: measured === '1',
      pid: Number(pid),
    })),
  );
}

/** Has this one run measure no other starts than these, and the first. */
export function askOnly(folder: string, names: string[]): void {
  writeFileSync(join(folder, FILE.sample), [WORD.only, ...names, ''].join('\n'));
}

export function madeAll(folder: string, names: string[]): boolean {
  const made = new Set(readStarts(folder).map(({ name }) => name));
  return names.every((name) => made.has(name));
}

/** Writes the run's `sample` file. */
export function askForSample(folder: string, sample: Way['sample'], namesStarts = false): void {
  const write = (text: string): void => writeFileSync(join(folder, FILE.sample), text);
  const now = Number(process.hrtime.bigint() / 1_000_000n);
  if (Array.isArray(sample)) askOnly(folder, sample);
  else if (sample)
    write(
      `${WORD.thin} ${Math.round(now + sample.after * 1000)} ${Math.max(1, Math.round(sample.halvesEvery * 1000))}`,
    );
  else if (namesStarts) write(WORD.all);
}

/** Gives nothing if the run was free to measure every start, and did. */
export function readSample(
  folder: string,
  asked: Way['sample'],
): { sample?: Run['sample']; sampled?: string[] } {
  const starts = readStarts(folder);
  const measured = starts.filter(({ isMeasured }) => isMeasured);
  if (!Array.isArray(asked) && measured.length === starts.length) return {};
  // With one more start of the same command, "the tenth" may be another one.
  const same = digest(measured.map(({ name, of }) => `${name} ${of}`).sort(byText));
  return {
    sample: { measured: measured.length, started: starts.length, digest: same },
    sampled: measured.map(({ name }) => name),
  };
}
