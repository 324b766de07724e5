import type { Settings } from '../../config/settings.js';
import type { Command, Environment, Exit } from '../../system/process.js';

/** How the build system itself would judge the test's exit status and output. */
export interface Expectation {
  fails?: boolean;
  skipCode?: number;
  skipPatterns?: string[];
  passPatterns?: string[];
  failPatterns?: string[];
}

/** `env` holds only what this test adds. */
export interface TestCommand extends Command {
  name: string;
  expect?: Expectation;
  /** It shares files or an order with other tests, so it runs alone. */
  serial?: boolean;
  /** It prepares for other tests, or clears up after them. */
  fixture?: boolean;
  gungraun?: boolean;
  timeout?: number;
  functions?: string[];
}

export type Variant = 'plain' | 'gprof' | 'asan';

export interface BuildContext {
  settings: Settings;
  variant: Variant;
  /** The copy of the repository, and the project's folder in it. */
  tree: string;
  dir: string;
  env: Environment;
  /** The other side's finished copy, whose built dependencies may be borrowed. */
  otherTree: string | undefined;
  notices: string[];
  /** Makes an empty folder outside the tree. */
  scratch(name: string): string;
  /** Makes a compiler that is named by its path add our flags too. */
  shim(compiler: string): string;
  recorder(): Promise<Environment>;
  run(argv: string[], options?: { cwd?: string; env?: Environment }): Promise<Exit>;
  /** Like `run`, but a failure is a build error. */
  runOrFail(argv: string[], options?: { cwd?: string; env?: Environment }): Promise<Exit>;
}

export interface Built {
  profile: string;
  tests: TestCommand[];
}

export interface BuildSystem {
  name: string;
  /** The program that it needs, and how to get it. */
  needs: { program: string; install: string };
  detect(dir: string): boolean;
  build(context: BuildContext): Promise<Built>;
}

/** The folder, in the project's copy, for build systems that build out of the source tree. */
export const BUILD_FOLDER = '.grindgate-build';
