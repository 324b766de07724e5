import type { Settings } from '../../config/read.js';
import type { BuildError } from '../../model/errors.js';
import type { RemoteCache } from '../../model/remote-cache.js';
import type { Environment, Exit } from '../../system/process.js';
import { VARIABLE } from '../../system/protocol.js';
import type { Recorded } from '../discovery/recording.js';
import type { Trace } from '../trace/read.js';
import type { Alone, FoundTests, TestCommand } from '../test-command.js';
import type { TracedExit } from '../trace/record.js';
import type { Variant } from '../variant.js';

interface RunOptions {
  cwd?: string;
  env?: Environment;
  timeout?: number;
  /** Ends it sooner. It is told for how long no compiler has started. */
  hasRunEnough?: ((secondsIdle: number) => boolean) | undefined;
  /** It only prepares the build, so what it wrote in another tree may serve. */
  configures?: boolean;
}

/** What watching the build's commands has shown. The maps are by `commandKey`. */
interface Watched {
  skipped: Map<string, Recorded>;
  tried: Map<string, Alone>;
  /** The programs that write sources. */
  generators: Set<string>;
}

export interface BuildContext {
  settings: Settings;
  variant: Variant;
  /** It has one commit's tests and the other's product. */
  isCrossed: boolean;
  /** The copy of the repository, and the project's folder in it. */
  tree: string;
  dir: string;
  /** The folder that we were given. `dir` is below it while a subfolder is built. */
  top: string;
  env: Environment;
  /** The `env` setting, for the commands that may start tests, or decide how they are started. */
  testEnv: Environment;
  /** One for each command so far. */
  traces: Trace[];
  watched: Watched;
  /** The other side's finished copy, whose built dependencies may be borrowed. */
  otherTree: string | undefined;
  /** Keeps what is slow to install from one hosted runner to the next. */
  remoteCache: RemoteCache | undefined;
  /** For a variant: the tests of the same commit's plain build, which it must have too. */
  plainTests: TestCommand[] | undefined;
  /** For the base: the head's tests. */
  headTests: TestCommand[] | undefined;
  /** Makes an empty folder outside the tree. */
  scratch(name: string): string;
  /** Makes a compiler that is named by its path add our flags too. */
  shim(compiler: string): string;
  /** The variables that make each of the project's programs write down how it was started. */
  recorder(): Promise<Environment>;
  run(argv: string[], options?: RunOptions): Promise<TracedExit>;
  /** Like `run`, but a failure is a build error. */
  runOrFail(argv: string[], options?: RunOptions): Promise<Exit>;
  /** The build error for a command that `run` saw fail. */
  failure(argv: string[], exit: Exit, cwd?: string): BuildError;
}

export interface Built extends FoundTests {
  /** The build type or preset in use, as the report shows it. It may be empty. */
  profile: string;
  /** Where it put the programs, if not in the project's own folder. */
  folder?: string | undefined;
  /** Needed only with `ownCompiler`. For C and C++ the compiler's -O level tells. */
  optimised?: boolean;
  /** From a system with a compiler of its own: it optimises none of the project's code. */
  isUnoptimised?: boolean;
  /** How the build ran, for a tool that builds more in the same way. */
  invocation?: { args: string[]; env: Environment };
}

/** What an earlier build leaves in a checkout. None of it is copied, so it cannot stand in for a fresh build. */
export interface Leftovers {
  /** Folders with these names. */
  folders?: string[];
  /** Folders that hold a file with one of these names. */
  markers?: string[];
  /** Files that hold the checkout's absolute paths, and would send the build back there. */
  files?: string[];
  /** Files that are such leftovers only beside another file, as a `Makefile` is beside a `Makefile.in`. */
  generated?: { file: string; beside: string }[];
}

export interface BuildSystem {
  name: string;
  /** What `detect` looks for, in the words of the error that says no project was found. */
  lookedFor: string;
  /** The program that it needs, and how to get it. */
  needs: { program: string; install: string };
  detect(dir: string): boolean;
  build(context: BuildContext): Promise<Built>;

  /** Tried only when no other system is detected. */
  lastResort?: boolean;
  /** False for a folder whose build file is only a part of another folder's. */
  isWhole?(dir: string): boolean;
  /** Its tests may stand in any source file, whatever its name. */
  testsInSources?: boolean;
  /** The name of its compiler, if that is no C or C++ compiler and so takes none of our flags. */
  ownCompiler?: string;
  /** Prints the version of its toolchain, which is then part of the cache key. */
  versionCommand?: string[];
  /** Matches the files for which that version stands, so that the cache need not read them. */
  toolchainFiles?: RegExp;
  /** Whether the same commit may build with newer dependencies tomorrow. Results are then cached for a day. */
  hasFloatingDependencies?(project: string, repositoryRoot: string): boolean;
  /** The apt packages that GitHub's runners lack for it. `grindgate init` adds a step that installs them. */
  runnerPackages?: string[];
  /** Matches the paths of the files that describe a build. */
  buildFiles?: RegExp;
  /** Finds its errors in a log, with the groups `file`, `line` and `message` and the flags `gm`. */
  errorPattern?: RegExp;
  leftovers?: Leftovers;
  /** After the user's own `build` command: reads the list of tests that it left among `files`, if it did. */
  readTestList?(context: BuildContext, files: string[]): Promise<FoundTests> | FoundTests | undefined;
  /** For a system that leaves no such list: what to give the user's command, and how to list the tests after it. */
  aroundCommand?: { env: Environment; listTests(context: BuildContext, command: string): Promise<Built> };
}

export const CONFIGURES: RunOptions = { configures: true };

/** The folder, in the project's copy, for build systems that build out of the source tree. */
export const BUILD_FOLDER = '.grindgate-build';
/** Tells a test where the build put its programs. */
export const BUILD_FOLDER_VARIABLE = VARIABLE.buildDir;
