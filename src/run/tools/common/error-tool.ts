// What the Valgrind tools that report errors in XML have in common.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { LEAK_KIND_OPTION, shownLeakKinds } from '../../../config/leak-kinds.js';
import type { PreloadName } from '../../../system/preloads.js';
import { SUFFIX } from '../../../system/protocol.js';
import { allocatorsOf } from '../../launch/allocators.js';
import { execute, type Launch } from '../../launch/execute.js';
import type { PreparedTest } from '../../launch/prepared-test.js';
import type { Driver } from '../tool.js';
import { hostVariables } from './hosts.js';
import { readErrors } from './read-errors.js';

export interface ErrorTool {
  /** As Valgrind's `--tool` takes it. */
  name: string;
  args: string[];
  listsLeaks?: boolean;
}

/**
 * Valgrind would replace the project's own operator new where it is called, but not where it was inlined. With this it
 * replaces only that of the system's libraries, and of allocators such as jemalloc.
 */
export function allocatorArgs(prepared: PreparedTest): string[] {
  return allocatorsOf(prepared).hasOwnNew ? ['--soname-synonyms=somalloc=*alloc*'] : [];
}

export function errorToolArgs(prepared: PreparedTest, tool: ErrorTool): string[] {
  const { settings, workspace } = prepared.machine;
  const suppressions = join(workspace.io, 'suppressions');
  if (settings.suppressionText && !existsSync(suppressions))
    writeFileSync(suppressions, settings.suppressionText);
  return [
    `--tool=${tool.name}`,
    // Valgrind keeps 12 frames by default, which Rust's allocator and iterators can fill on their own.
    '--num-callers=64',
    '--error-limit=no',
    '--keep-debuginfo=yes',
    ...allocatorArgs(prepared),
    ...(allocatorsOf(prepared).hasOneFree ? ['--memcheck:show-mismatched-frees=no'] : []),
    ...tool.args,
    ...(tool.listsLeaks ? [`--show-leak-kinds=${shownLeakKinds(settings).join()}`] : []),
    ...(settings.suppressionText ? [`--suppressions=${suppressions}`] : []),
    ...(settings['valgrind-args'][tool.name] ?? []).filter(
      (arg) => !arg.startsWith('--error-exitcode=') && !LEAK_KIND_OPTION.test(arg),
    ),
  ];
}

export function xmlLaunch(
  prepared: PreparedTest,
  tool: ErrorTool,
  extra: string[] = [],
  preloads: PreloadName[] = [],
): Launch {
  return {
    tool: tool.name,
    preloads: [
      ...preloads,
      'fortified',
      ...(allocatorsOf(prepared).hasShared ? ['allocators' as const] : []),
    ],
    env: () => hostVariables(prepared),
    args: (folder) => [
      ...errorToolArgs(prepared, tool),
      ...extra,
      '--xml=yes',
      `--xml-file=${folder}/%p${SUFFIX.xml}`,
    ],
  };
}

/** A tool that needs no more than its arguments. */
export function errorTool(tool: ErrorTool): Driver {
  return {
    name: tool.name,
    measure: (prepared) =>
      execute(prepared, xmlLaunch(prepared, tool), (execution) => readErrors(prepared, execution, tool)),
    debug: (prepared) => ({ valgrindArgs: errorToolArgs(prepared, tool) }),
  };
}
