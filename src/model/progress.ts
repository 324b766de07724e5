import type { Question, Tree } from './follow-up.js';
import type { Side } from './names.js';
import type { Outcome } from './snapshot.js';

export type RunResult = Outcome | 'reused' | 'not checked' | 'left out' | 'not needed' | 'stopped';

/** What a check is doing, for the log. */
export type ProgressEvent =
  | { kind: 'copy' }
  | { kind: 'cached-base'; commit: string }
  /** `variant` is absent for the build that most tools share. */
  | { kind: 'build'; tree: Tree; variant: string | undefined }
  | { kind: 'measure'; side: Side; done: number; total: number }
  | {
      kind: 'run';
      side: Side;
      tool: string;
      test: string;
      result: RunResult;
      parts: number;
      done: number;
      total: number;
    }
  | { kind: 'follow-up'; question: Question }
  /** Without a place, all the fixes are tried together. */
  | { kind: 'fix'; at?: string }
  | { kind: 'repeat'; side: Side; tool: string; test: string }
  /** A process of the build or of a test. Both events carry the same object. */
  | { kind: 'started' | 'ended'; process: { name: string } };

export type Progress = (event: ProgressEvent) => void;
