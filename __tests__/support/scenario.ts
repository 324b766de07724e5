// A scenario is a small project and a change to it. Its check is recorded once, with the real tools, and then only judged.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { expect } from 'vitest';
import type { Evidence } from '../../src/model/evidence.js';
import type { Policy } from '../../src/model/policy.js';
import { EXIT_CODES, type Report } from '../../src/model/report.js';
import { terminal } from '../../src/render/terminal.js';
import { loadEvidence } from '../../src/store/evidence.js';
import { judged } from './evidence.js';
import { project, ROOT } from './project.js';

export const RECORDED = join(ROOT, '__tests__/replay/recorded');

/** `npm run record` sets it to a part of the names of the tests to record. What has no recording is recorded too. */
const WANTED = process.env.RECORD;

/** C that tells a test how often it has run, on either commit, counting from 1. */
export const NTH_RUN = `static long nth_run(void) {
  FILE *runs = fopen(getenv("RUNS"), "a");
  fputc(1, runs);
  long count = ftell(runs);
  fclose(runs);
  return count;
}`;

type Texts = Record<string, string>;

export interface Replayed extends Report {
  code: number;
  fresh: Report['findings'];
  /** The report as the terminal shows it. */
  stdout: string;
  evidence: Evidence;
  /** The same evidence under other settings, which must not call for other measurements. */
  under(policy: Partial<Policy>): Replayed;
}

export function replay(evidence: Evidence): Replayed {
  const { report, questions, repeats } = judged(evidence);
  const open = [
    ...questions.map(({ ask, tree, test }) => `${ask} of ${test} on ${tree}`),
    ...repeats.map(({ attempts, tool, test, side }) => `${attempts} ${tool} runs of ${test} on ${side}`),
  ];
  // A check that ran out of time has to leave some open.
  if (open.length > 0 && !evidence.head.stopped)
    throw new Error(
      `The judge asks for what the recording does not hold: ${open.join(', ')}. If it is right to ask, run: npm run record '${expect.getState().currentTestName}'`,
    );
  return {
    ...report,
    code: EXIT_CODES[report.verdict],
    fresh: report.findings.filter(({ status }) => status === 'new'),
    stdout: terminal(report, false),
    evidence,
    under: (policy) => replay({ ...evidence, policy: { ...evidence.policy, ...policy } }),
  };
}

/** The judge compares the paths that a test read with the project's, so it has no use for the machine's. */
const withoutMachine = (key: string, value: unknown) =>
  key === 'paths' ? (value as string[]).filter((path) => !path.startsWith('/')) : value;

async function record(path: string, base: Texts, head: Texts, flags: string[]) {
  const removed = Object.fromEntries(Object.keys(base).map((name) => [name, null]));
  const repo = project(base).write({ ...removed, ...head });
  repo.env.RUNS = join(repo.home, 'runs');
  const { out, stdout, stderr } = await repo.check('--save-evidence', ...flags);
  const read = (name: string) =>
    JSON.parse(readFileSync(join(out, name), 'utf8').replaceAll(repo.env.TMPDIR, 'scratch'));
  if (!existsSync(join(out, 'evidence.json')))
    throw new Error(`The check saved no evidence.\n${stderr}${stdout}`);
  mkdirSync(join(path, '..'), { recursive: true });
  writeFileSync(path, `${JSON.stringify(read('evidence.json'), withoutMachine)}\n`);
  expect(judged(loadEvidence(path)).report).toEqual(read('report.json'));
}

const folderOf = (testFile: string) => join(RECORDED, basename(testFile, '.test.ts'));
const [used, renewed] = [new Set<string>(), new Set<string>()];

/** A recording is named by a digest of all that went into it, so tests share one, and an edit leaves none. */
async function recording(base: Texts, head: Texts, flags: string[]) {
  const { testPath, currentTestName } = expect.getState();
  const digest = createHash('sha256')
    .update(JSON.stringify([base, head, flags]))
    .digest('hex');
  const path = join(folderOf(testPath), `${digest.slice(0, 12)}.json`);
  used.add(path);
  if (WANTED !== undefined && !renewed.has(path) && (currentTestName.includes(WANTED) || !existsSync(path))) {
    await record(path, base, head, flags);
    renewed.add(path);
  }
  if (!existsSync(path))
    throw new Error('This scenario is new or was edited, and is not recorded. Run: npm run record -- --new');
  return loadEvidence(path);
}

/** For when all the tests of a file have passed. */
export function allowNoUnusedRecordings(testFile: string) {
  const folder = folderOf(testFile);
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const unused = names.map((name) => join(folder, name)).filter((path) => !used.has(path));
  if (WANTED !== undefined) unused.forEach((path) => rmSync(path));
  else expect(unused, 'No scenario uses these recordings. Run: npm run record -- --new').toEqual([]);
}

/** Reads like a `Project`, and holds its files in memory. What is not committed is the change. */
export class Scenario {
  private base: Texts = {};
  private head: Texts = {};

  /** Null deletes a file. */
  write(files: Record<string, string | null>) {
    const all = Object.entries({ ...this.head, ...files });
    this.head = Object.fromEntries(all.filter(([, text]) => text !== null));
    return this;
  }

  edit(path: string, from: string | RegExp, to: string) {
    const after = this.head[path].replace(from, to);
    if (after === this.head[path]) throw new Error(`${path} does not hold ${from}`);
    return this.write({ [path]: after });
  }

  commit() {
    this.base = this.head;
    return this;
  }

  /** The file and line of the first line that holds this text. */
  at(file: string, text: string) {
    const line = this.head[file].split('\n').findIndex((written) => written.includes(text)) + 1;
    if (line === 0) throw new Error(`${file} does not hold ${text}`);
    return { file, line };
  }

  async check(...flags: string[]) {
    return replay(await recording(this.base, this.head, flags));
  }

  /** Leaves out callgrind and the failed calls. */
  memcheck(...flags: string[]) {
    return this.check('--tools=memcheck', '--error-paths=none', ...flags);
  }
}

export const scenario = (files: Record<string, string>) => new Scenario().write(files).commit();
