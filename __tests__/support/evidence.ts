// Snapshots made by hand, for what is too large or too many to measure.
import { CAPABILITIES } from '../../src/run/capabilities.js';
import { judge } from '../../src/judge/judge.js';
import type { FollowUp, Question } from '../../src/model/follow-up.js';
import { functionAt, outline } from '../../src/source/outline.js';
import type { Evidence } from '../../src/model/evidence.js';
import {
  SNAPSHOT_VERSION,
  type Frame,
  type Observation,
  type Run,
  type Snapshot,
} from '../../src/model/snapshot.js';

/** The judge, with the tools, frameworks and build systems that a check has. */
export const judged = (evidence: Evidence) => judge(evidence, CAPABILITIES);

export const runOf = (test: string, rest: Partial<Run> = {}): Run => ({
  test,
  tool: 'memcheck',
  command: '',
  outcome: 'passed',
  failures: [],
  cases: [],
  observations: [],
  notes: [],
  seconds: 1,
  ...rest,
});

export const leakAt = (file: string, line: number, count = 1): Observation => ({
  kind: 'leak-definite',
  message: '',
  stack: [{ own: true, file, line, function: 'f' }],
  related: [],
  count,
  bytes: 8 * count,
});

const snapshotOf = (runs: Run[]): Snapshot => ({
  formatVersion: SNAPSHOT_VERSION,
  commit: 'abc',
  build: { system: 'Make', profile: '-O2', optimised: true },
  valgrind: '3.19.0',
  tests: [...new Set(runs.map(({ test }) => test))],
  runs,
  notices: [],
  baseNotices: [],
});

export function evidenceOf(base: Run[], head: Run[], changes: Partial<Evidence['changes']> = {}): Evidence {
  return {
    base: snapshotOf(base),
    head: snapshotOf(head),
    followUps: [],
    changes: { files: [], texts: { base: [], head: [] }, loosened: [], ...changes },
    policy: {
      failOn: ['leaks', 'fds', 'errors', 'tests'],
      ignore: [],
      limits: [],
      minRegression: 0,
      callCounts: false,
      errorPaths: [],
      testCode: [],
      directory: '',
      flags: [],
    },
    notices: [],
  };
}

/** Compares as a check does, with `answer` in place of the machine. Returns the questions too. */
export function settle(evidence: Evidence, answer: (question: Question) => Partial<FollowUp> = () => ({})) {
  const followUps: FollowUp[] = [];
  for (;;) {
    const { report, questions } = judged({ ...evidence, followUps });
    if (questions.length === 0) return { report, asked: followUps.map(({ ask, tree }) => `${ask} ${tree}`) };
    followUps.push(...questions.map((question) => ({ ...question, ...answer(question) })));
  }
}

type Texts = Record<string, string>;

/** The changes between two sets of files. An edited file is one hunk, so the line diff is no help. */
export function changesOf(base: Texts, head: Texts): Partial<Evidence['changes']> {
  const lines = (text: string) => text.split('\n').length;
  return {
    files: Object.keys({ ...base, ...head })
      .filter((path) => base[path] !== head[path])
      .map((path) => ({
        base: path in base ? path : null,
        head: path in head ? path : null,
        hunks:
          path in base && path in head
            ? [{ baseStart: 1, baseCount: lines(base[path]), headStart: 1, headCount: lines(head[path]) }]
            : [],
      })),
    texts: { base: Object.entries(base), head: Object.entries(head) },
  };
}

/** A stack of the lines that hold these texts, innermost first. */
export function stackAt(files: Texts, ...texts: string[]): Frame[] {
  return texts.map((text) => {
    const [file, content] = Object.entries(files).find(([, content]) => content.includes(text));
    const line = content.slice(0, content.indexOf(text)).split('\n').length;
    return { own: true, file, line, function: functionAt(outline(file, content), line)?.name };
  });
}
