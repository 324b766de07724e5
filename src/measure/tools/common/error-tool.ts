// What the Valgrind tools that report errors in XML have in common.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PLAIN } from '../../../build/variant.js';
import { execute, type Launch } from '../../execution/execute.js';
import type { PreparedTest } from '../../execution/prepared-test.js';
import type { Tool } from '../tool.js';
import { readErrors } from './read-errors.js';

export interface ErrorTool {
  /** As Valgrind's `--tool` takes it. */
  name: string;
  args: string[];
}

export function errorToolArgs({ session: { settings, workspace } }: PreparedTest, tool: ErrorTool): string[] {
  const suppressions = join(workspace.io, 'suppressions');
  if (settings.suppressionText && !existsSync(suppressions))
    writeFileSync(suppressions, settings.suppressionText);
  return [
    `--tool=${tool.name}`,
    // Valgrind keeps 12 frames by default, which Rust's allocator and iterators can fill on their own.
    '--num-callers=64',
    '--error-limit=no',
    '--keep-debuginfo=yes',
    ...tool.args,
    ...(settings.suppressionText ? [`--suppressions=${suppressions}`] : []),
    ...(settings['valgrind-args'][tool.name] ?? []).filter(
      (arg) => !/^--(error-exitcode|show-leak-kinds)=/.test(arg),
    ),
  ];
}

export function xmlLaunch(prepared: PreparedTest, tool: ErrorTool, extra: string[] = []): Launch {
  return {
    tool: tool.name,
    args: (folder) => [
      ...errorToolArgs(prepared, tool),
      ...extra,
      '--xml=yes',
      `--xml-file=${folder}/%p.xml`,
    ],
  };
}

/** A tool that needs no more than its arguments. */
export function errorTool(tool: ErrorTool): Tool {
  return {
    name: tool.name,
    variant: PLAIN,
    takesValgrindArgs: true,
    measure: (prepared) =>
      execute(prepared, xmlLaunch(prepared, tool), (execution) => readErrors(prepared, execution, tool)),
    debug: (prepared) => ({ valgrindArgs: errorToolArgs(prepared, tool) }),
  };
}
