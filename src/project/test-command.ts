import type { BuildError } from '../model/errors.js';
import type { Unchecked, Uncompiled } from '../model/snapshot.js';
import type { Command } from '../system/process.js';

/** How the build system itself would judge the test's exit status and output. */
export interface Expectation {
  fails?: boolean;
  /** The exit status that counts as a pass, if not 0. */
  passCode?: number;
  skipCode?: number;
  skipPatterns?: string[];
  passPatterns?: string[];
  failPatterns?: string[];
}

/** `env` holds only what this test adds. */
export interface TestCommand extends Command {
  name: string;
  /** Why it was chosen, if not because the build system lists it. */
  why?: string;
  expect?: Expectation;
  /** Only its name says that it is a test. It may be a driver, which does nothing without a script's input. */
  guessed?: boolean;
  /** It fails natively, and nothing says whether it is meant to. That exit status is taken for a pass. */
  mayFail?: boolean;
  /** The files that tell Make that the tests have run. They are removed before each run. */
  stamps?: string[];
  /** For a recipe: every program that it starts is still in the tree when it ends. */
  leavesPrograms?: boolean;
  /** For a recipe: it runs too long to be watched to its end. */
  isLong?: boolean;
  /** It shares files or an order with other tests, so it runs alone. */
  serial?: boolean;
  /** It prepares for other tests, or clears up after them. */
  fixture?: boolean;
  /** The one tool that runs it, when a tool found it. Otherwise every chosen tool does. */
  tool?: string;
  /** For tests that stand in the product's comments: a digest of their code. Only findings in the product count. */
  embedded?: string;
  /** The name of its framework, where the build system knows it. */
  framework?: string | undefined;
  /** The cases that it must not run. */
  leftOut?: string[];
  /** The only cases that it runs. */
  only?: string[];
  /** It runs some of a test's cases, while other processes run the rest. */
  isPart?: boolean;
  /** The project's files that the build was seen to make its program and its libraries from. */
  sources?: string[];
  timeout?: number;
  /** Builds what it runs, for a test that is slow to build and may never be needed. */
  make?: () => Promise<unknown>;
  functions?: string[];
}

/** What one test did when it ran natively, by itself. The paths are real ones. */
export interface Alone {
  test: TestCommand;
  passed: boolean;
  timedOut: boolean;
  crashed: boolean;
  code: number | null;
  /** What it read or looked for. */
  read: Set<string>;
  missed: Set<string>;
  listed: Set<string>;
  /** What it wrote or removed. */
  changed: Set<string>;
  /** False if it may have used other paths. */
  complete: boolean;
}

/** It is a target of the build, which starts the project's programs. */
export function isRecipe({ argv: [program] }: TestCommand): boolean {
  return program === 'make' || program === 'cmake';
}

/** For a system that can say more than whether a file was read. Nothing for a file that is not its own. */
export type Explainer = (
  path: string,
  lines: [number, number][],
) => Promise<Omit<Uncompiled, 'file'>[] | undefined>;

export interface FoundTests {
  tests: TestCommand[];
  /** What the report should say about them, such as which were left out. */
  notices: string[];
  explainers?: Explainer[];
  /** What may be a test, and cannot be run. */
  unchecked?: Unchecked[];
  /** The project's own test commands that failed before they started a test. */
  failed?: { command: string; error: BuildError }[];
}
