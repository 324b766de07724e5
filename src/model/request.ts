// What the plan and the runner say to each other. The kinds of request are listed in run/requests/list.ts.
import type { Tree } from './follow-up.js';
import type { SmallLibc } from './instruments.js';
import type { ProgressEvent } from './progress.js';
import type { Snapshot, StopReason } from './snapshot.js';

/** One tree, built one way. Only one can be in place at a time. */
export interface BuildId {
  tree: Tree;
  variant: string;
}

export const UNOPTIMISED_VARIANT = 'unoptimised';
/** It is not optimised either. */
export const SANITIZED_VARIANT = 'asan';

/** The head with a fix, built as the head is. Each try replaces the one before. */
export const PATCHED: BuildId = { tree: 'head', variant: 'patched' };

export function plainly(tree: Tree): BuildId {
  return { tree, variant: 'plain' };
}

export function keyOfBuild({ tree, variant }: BuildId): string {
  return `${tree} ${variant}`;
}

/** How Valgrind is started, and what it follows. */
export interface Way {
  /** Each case runs in a process of its own. */
  apart?: boolean | undefined;
  /** The smaller C library to load. It has passed its proof. */
  libc?: SmallLibc | undefined;
  /** A program may be forked from a Valgrind that has already started. */
  mayFork?: boolean | undefined;
  /** It is made in place of a forked start, whose files would only mislead. */
  replacesFork?: boolean;
  /** The interpreters that run one of the project's libraries, and so are measured too. */
  hosts?: string[] | undefined;
  /** Which of a script's starts are measured: these, or ever fewer once it has run for `after` seconds. */
  sample?: string[] | { after: number; halvesEvery: number } | undefined;
}

/** One start of one test. */
export interface TestRun extends BuildId, Way {
  test: string;
  /** In place of the test's own. */
  timeout?: number | undefined;
  /** It runs only these cases, while other processes run the rest. */
  slice?: Slice | undefined;
  /** The cases that it must not run. */
  leftOut?: string[] | undefined;
}

export interface Slice {
  index: number;
  cases: string[];
}

/** What one start of a test gave. */
export interface Attempt<T> {
  value: T;
  /** One of its programs was forked from a Valgrind that had already started. */
  wasForked?: boolean;
  /** If some of its starts were left out: the names of the others. */
  sampled?: string[] | undefined;
}

/** [file, first line, last line] */
export type Lines = [string, number, number];

/** [file, line, column]. A column of 0 stands for the whole line. */
export type Point = [string, number, number];

/** Which of some lines a test runs. */
export interface LinesRun {
  passed: boolean;
  ran: Point[];
  /** All of them that its programs have code for. */
  present: Point[];
}

/** What the plan may know of a test before it runs. */
export interface TestFacts {
  name: string;
  tools: string[];
  /** It starts one of the project's programs. Otherwise it is a script. */
  isProgram: boolean;
  /** Of its program, in bytes. */
  size: number | undefined;
  /** The project's files that its program was made from. */
  sources: string[] | undefined;
  timeout: number;
  /** The `functions` setting, as it applies to this test. */
  functions: string[];
  /** It shares files or an order with other tests, so it runs alone. */
  isSerial: boolean;
  /** It prepares for other tests, or clears up after them. */
  isFixture: boolean;
  /** Its tool starts it, so it cannot run natively. */
  needsTool: boolean;
  canBeSliced: boolean;
  canRunApart: boolean;
  canLeaveOutCases: boolean;
  /** No case can decide to skip itself while it runs. */
  skipsAreFixed: boolean;
  abortsWithoutMemory: boolean;
  /** Only a start can tell whether it replaces the allocator. */
  mayHideHeap: boolean;
}

/** A libFuzzer target, and the inputs that are committed for it. */
export interface FuzzTarget {
  /** From the repository's root. */
  source: string;
  /** Absolute paths in the head's files, which serve both commits. */
  inputs: string[];
}

export interface BuildFacts {
  /** The commit with its tests listed, and none of them run. */
  snapshot: Snapshot;
  tests: TestFacts[];
  fuzzTargets: FuzzTarget[];
  /** Its compiler takes none of our flags, so it has only the variants that need none. */
  hasOwnCompiler: boolean;
  /** None of the project's code is optimised. */
  isUnoptimised: boolean;
  /** Some of its C++ runs no destructor when an exception passes. */
  lacksExceptions: boolean;
  warnings: string[];
  seconds: number;
}

/** In seconds since this process started. */
export interface Time {
  now: number;
  /** When all work must have ended. */
  end: number;
  reason: StopReason;
}

/** A request, with what the runner needs to know about it. */
export interface Order<Request> {
  /** The same for as long as it waits or runs. */
  id: string;
  request: Request;
  /** It is ended at this time, with `Stopped`. */
  until: number;
  /** What the log says when it starts, unless another order has said so under this id. */
  announcement?: { id: string; event: ProgressEvent } | undefined;
}

export type Result = { ended: number } & ({ value: unknown } | { error: Error });
