// When a test starts more processes than `time-budget` allows, its first run measures fewer and fewer of them, and every
// later run of it, on any commit, measures the same ones. runtime/sample.c chooses.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { byText, groupBy } from '../../model/collections.js';
import type { Run } from '../../model/snapshot.js';
import type { Deadline } from '../../system/deadline.js';
import { digest } from '../../system/digest.js';
import { readIfPresent } from '../../system/files.js';
import type { PreparedTest } from './prepared-test.js';

/** Of the time that is left. The base and the counts need about twice as much again. */
const SHARE_BEFORE_THINNING = 0.25;
const SHARE_PER_HALVING = 0.02;

/** What the further screenings of a long test run, on any commit, in place of all of it. */
export interface Narrowing {
  /** One process for each. With none, the head showed nothing to compare. */
  parts: ((whole: PreparedTest) => PreparedTest | Promise<PreparedTest | undefined>)[];
  sample?: Run['sample'];
}

/** One start of a program under a test, named as runtime/sample.c names it. */
export interface Start {
  name: string;
  /** How often its command started in all. */
  of: number;
  isMeasured: boolean;
  pid: number;
}

/** Empty unless the run had a `sample` file. */
export function readStarts(folder: string): Start[] {
  const lines = (readIfPresent(join(folder, 'starts')) ?? '').split('\n').filter(Boolean);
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
  writeFileSync(join(folder, 'sample'), ['only', ...names, ''].join('\n'));
}

export function madeAll(folder: string, names: string[]): boolean {
  const made = new Set(readStarts(folder).map(({ name }) => name));
  return names.every((name) => made.has(name));
}

export class Samples {
  /** By test. */
  readonly narrowings = new Map<string, Narrowing>();
  /** By test: the names of the starts that are measured, or nothing if all are. */
  private readonly chosen = new Map<string, string[] | undefined>();

  constructor(private readonly deadline: Deadline) {}

  /** Writes the run's `sample` file. */
  ask(folder: string, test: string, namesStarts = false): void {
    const milliseconds = this.deadline.secondsLeft() * 1000;
    const names = this.chosen.get(test);
    const now = Number(process.hrtime.bigint() / 1_000_000n);
    const [from, step] = [now + milliseconds * SHARE_BEFORE_THINNING, milliseconds * SHARE_PER_HALVING];
    if (names) askOnly(folder, names);
    else if (!this.chosen.has(test) && Number.isFinite(milliseconds))
      writeFileSync(join(folder, 'sample'), `thin ${Math.round(from)} ${Math.max(1, Math.round(step))}`);
    else if (namesStarts) writeFileSync(join(folder, 'sample'), 'all');
  }

  read(folder: string, test: string): Run['sample'] {
    const starts = readStarts(folder);
    const measured = starts.filter(({ isMeasured }) => isMeasured);
    if (!this.chosen.has(test))
      this.chosen.set(test, measured.length < starts.length ? measured.map(({ name }) => name) : undefined);
    if (!this.chosen.get(test)) return undefined;
    // With one more start of the same command, "the tenth" may be another one.
    const same = digest(measured.map(({ name, of }) => `${name} ${of}`).sort(byText));
    return { measured: measured.length, started: starts.length, digest: same };
  }
}
