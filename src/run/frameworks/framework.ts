import type { Case, Frame, Outcome } from '../../model/snapshot.js';
import type { Elf } from '../../system/elf.js';
import type { Environment } from '../../system/process.js';

export interface ReadFailure {
  message: string;
  /** The part of the message by which two failures are compared, if not all of it. */
  printed?: string | undefined;
  case?: string | undefined;
  /** As the framework printed it. */
  file?: string | undefined;
  line?: number | undefined;
  /** How many failures it stands for, if it counts them. */
  tally?: number | undefined;
}

/** What a test's output says of itself. */
export interface Reading {
  cases: Case[];
  failures: ReadFailure[];
  /** How many cases ran, where the framework says. */
  ran: number | undefined;
  /** The case whose own function this frame is in. */
  caseOf?: (frame: Frame) => string | undefined;
}

export interface Transcript {
  stdout: string;
  stderr: string;
  /** The executable holds this text. */
  programHas: (text: string) => boolean;
}

/** Describes a block or descriptor that a library keeps for itself, which is no finding. */
export interface FalseLeakRule {
  kinds: RegExp;
  /** The library's function that allocates. */
  allocator: RegExp;
  /** It may be called from the project's code, since the block is the library's whoever asks. */
  anyCaller?: boolean;
}

/** A product's file may have the same name, so the text must match too. */
export interface FrameworkSources {
  path: RegExp;
  text: RegExp;
}

export interface Framework {
  name: string;
  /** A symbol that only its programs have, or several, of which they have one. */
  symbol?: string | string[];
  /** Arguments that make it name every case. */
  args?(given: string[], elf: Elf): string[];
  /** The given arguments, changed so that these cases do not run. */
  without?(cases: string[], given: string[]): string[];
  /** How to learn its cases without running them, and how to run only some. */
  listing?: {
    args: string[];
    read: (stdout: string) => string[];
    only: (cases: string[], given: string[]) => string[];
  };
  env?: Environment;
  /** Laid over `env` for a test that is a script, whose programs are unknown and whose output must stay as it is. */
  scriptEnv?: Environment;
  /** It reads the clock to time its cases, so reading the clock says nothing about the test. */
  timesCases?: boolean;
  /** A program with no cases is normal, as for each target of a Rust crate. Otherwise it is an error. */
  mayBeEmpty?: boolean;
  /** A case cannot decide to skip itself while it runs. */
  skipsAreFixed?: boolean;
  /** Its programs abort when an allocation fails, so they have no error path for that. */
  abortsWithoutMemory?: boolean;
  /** Its own sources, for a project that keeps a copy. They are not the project's code. */
  sources?: FrameworkSources;
  /** Matches the code with which a file defines or registers a case. */
  definesCase?: RegExp;
  falseLeaks?: FalseLeakRule[];
  /** Matches the functions through which it calls a case. What they call may be the user's code. */
  caseEntry?: RegExp;
  /** For a framework that runs each case in a thread of its own. Both are patterns of symbols, with `*` and `?`. */
  caseThreads?: {
    /** Where such a thread starts. Instructions are counted only below it, which leaves out the harness. */
    start: string;
    /** What every case passes through once, even when its own function is inlined away. */
    perCase: string[];
  };
  /** How to tell at run time that a program replaces the allocator, where its symbols cannot show it. */
  allocatorProbe?: {
    isNeeded(elf: Elf): boolean;
    /** Makes the program run no case, yet allocate at least `leastAllocations` times. */
    args: string[];
    leastAllocations: number;
    advice: string;
  };
  /** Returns nothing for output that is not its own. */
  read(transcript: Transcript): Reading | undefined;
  /** A script that runs each case in a process of its own. Its arguments, from $0, are the program's command line. */
  apart?: string;
}

export function ranCount(cases: Case[]): number {
  return cases.filter((item) => item.outcome !== 'skipped').length;
}

export function outcomeOf(word: string, passed: RegExp, skipped: RegExp): Outcome {
  return passed.test(word) ? 'passed' : skipped.test(word) ? 'skipped' : 'failed';
}

/** For frameworks whose cases are functions with names that can be told from the case's. */
export function bySymbol(
  cases: Case[],
  symbolOf: (name: string) => string,
  symbolIn: (frame: string) => string,
): Reading['caseOf'] {
  const names = new Map<string, string | undefined>();
  for (const { name } of cases) {
    const symbol = symbolOf(name);
    names.set(symbol, names.has(symbol) && names.get(symbol) !== name ? undefined : name);
  }
  return (frame) => (frame.own ? names.get(symbolIn(frame.function ?? '')) : undefined);
}
