import type { Settings } from '../../config/read.js';
import type { Metric } from '../../model/names.js';
import type { Observation, Run } from '../../model/snapshot.js';
import type { ToolTraits } from '../../model/traits.js';
import type { BuildContext, Built } from '../../project/systems/system.js';
import type { FoundTests } from '../../project/test-command.js';
import type { Variant } from '../../project/variant.js';
import type { PreloadName } from '../../system/preloads.js';
import type { Environment } from '../../system/process.js';
import type { PreparedTest } from '../launch/prepared-test.js';

export interface History {
  /** The attempt before, when this run is a repeat. A repeat may pay for more detail. */
  earlier?: Run | undefined;
  /** The same run on the other commit, if there is one yet. */
  known?: Run | undefined;
}

/** How `grindgate debug` starts a test: under Valgrind with these arguments, or natively with these GDB commands. */
export type DebugLaunch = ValgrindLaunch | { gdbCommands: string[] };

export interface ValgrindLaunch {
  valgrindArgs: string[];
  env?: Environment;
  /** The function to stop in, in place of the finding's line. */
  stopIn?: string;
}

export interface Tool extends ToolTraits {
  name: string;
  /** The build that it runs on. */
  variant: Variant;
  /** The libraries that every run of it loads, which are compiled ahead. */
  preloads?: PreloadName[];
  measure(prepared: PreparedTest, history: History): Promise<Run>;

  /** For a tool that `tools` cannot name: whether the other settings turn it on for every test. */
  isTurnedOn?(settings: Settings): boolean;
  /** It runs only the tests that it finds itself after the build, and they get no other tool. */
  findTests?(context: BuildContext, built: Built): Promise<FoundTests>;
  /** A program that it needs besides Valgrind, and how to get it. */
  needs?: { program: string; install: string };
  /** `valgrind-args` may name it. */
  takesValgrindArgs?: boolean;
  /** The figures that it gives, on which `limits` may be set. */
  metrics?: Metric[];
  /** Its profile shows how often a test acquires and releases. */
  givesBalance?(settings: Settings): boolean;
  /** It gives the flat profile and the call graph. */
  countsCalls?: boolean;
  /** Its run tells whether a test works at all. The other tools leave out a test that hung, failed or was idle. */
  screensTests?: boolean;
  /** It runs a test that failed that screening all the same, since it may find the cause. */
  runsFailingTests?: boolean;
  /** Present when GDB can be stopped at its findings. */
  debug?(prepared: PreparedTest, seen: Observation | undefined): DebugLaunch | Promise<DebugLaunch>;
}
