import type { Attempt } from '../../model/request.js';
import type { Observation, Run } from '../../model/snapshot.js';
import type { BuildContext, Built } from '../../project/systems/system.js';
import type { FoundTests } from '../../project/test-command.js';
import type { Variant } from '../../project/variant.js';
import type { PreloadName } from '../../system/preloads.js';
import type { Environment } from '../../system/process.js';
import type { PreparedTest } from '../launch/prepared-test.js';

/** How `grindgate debug` starts a test: under Valgrind with these arguments, or natively with these GDB commands. */
export type DebugLaunch = ValgrindLaunch | { gdbCommands: string[] };

export interface ValgrindLaunch {
  valgrindArgs: string[];
  env?: Environment;
  /** The function to stop in, in place of the finding's line. */
  stopIn?: string;
}

/** How one of the tools in model/tools.ts is started. */
export interface Driver {
  name: string;
  /** The build that it runs on, if not the plain one. */
  variant?: Variant;
  /** The libraries that every run of it loads, which are compiled ahead. */
  preloads?: PreloadName[];
  /** Absent for a tool that may take several attempts. That has requests of its own, and a file in plan/measure/. */
  measure?(prepared: PreparedTest): Promise<Attempt<Run>>;
  /** It runs only the tests that it finds itself after the build, and they get no other tool. */
  findTests?(context: BuildContext, built: Built): Promise<FoundTests>;
  /** A program that it needs besides Valgrind, and how to get it. */
  needs?: { program: string; install: string };
  /** Present when GDB can be stopped at its findings. */
  debug?(prepared: PreparedTest, seen: Observation | undefined): DebugLaunch | Promise<DebugLaunch>;
}
