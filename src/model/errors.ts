import type { Run } from './snapshot.js';

/** A compiler's or linker's complaint, placed in the project. */
export interface Diagnostic {
  file: string;
  line: number;
  message: string;
}

/** Settings that were tried, and give tests that run. */
export interface Suggestion {
  /** What they run. */
  what: string;
  /** As YAML. */
  settings: string;
}

/** grindgate could not measure. The message names the cause and the fix; it ends in exit 2. */
export class GateError extends Error {}

/** A commit that does not build, or builds no tests. */
export class BuildError extends GateError {
  constructor(
    /** What went wrong. The base's failure is quoted without the advice, since the author cannot mend the base. */
    readonly problem: string,
    readonly advice = '',
    readonly log = '',
    readonly diagnostics: Diagnostic[] = [],
    readonly suggestions: Suggestion[] = [],
  ) {
    super([problem, advice].filter(Boolean).join('\n'));
  }
}

/** The work was ended early, by `time-budget` or because the check was cancelled. The message may name what was running. */
export class Stopped extends Error {}

/** It was a test's run, and had shown this by then. */
export class StoppedPartWay extends Stopped {
  constructor(readonly shown: Run) {
    super();
  }
}

/** A tool wrote a file that is damaged, or past a limit. */
export class UnreadableOutput extends GateError {}

/** A process that was forked from a started Valgrind did not do as it should, so the run says nothing. */
export class ForkFailed extends Error {}

export function unlessStopped<T>(work: Promise<T>, otherwise: T): Promise<T> {
  return work.catch((error: unknown) => {
    if (error instanceof Stopped) return otherwise;
    throw error;
  });
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
