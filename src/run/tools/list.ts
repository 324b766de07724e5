import type { Settings } from '../../config/read.js';
import { chosenTools, TOOLS } from '../../model/tools.js';
import type { BuildContext, BuildSystem, Built } from '../../project/systems/system.js';
import type { FoundTests } from '../../project/test-command.js';
import { replayFault } from '../faults/launch.js';
import { asan } from './asan/asan.js';
import { errorTool } from './common/error-tool.js';
import { dhat } from './dhat/dhat.js';
import { gprof } from './gprof/gprof.js';
import { gungraun } from './gungraun/gungraun.js';
import { massif } from './massif/massif.js';
import { MEMCHECK } from './memcheck/arguments.js';
import type { Driver } from './tool.js';

export const DRIVERS: Driver[] = [
  { ...errorTool(MEMCHECK), measure: undefined },
  { name: 'callgrind', preloads: ['steady'] },
  gprof,
  errorTool({ name: 'helgrind', args: [] }),
  // It gives no stack for a thread that has ended.
  errorTool({ name: 'drd', args: [] }),
  massif,
  dhat,
  asan,
  { name: 'error-paths', debug: replayFault },
  gungraun,
];

export function driverOf(name: string): Driver {
  const driver = DRIVERS.find((item) => item.name === name);
  if (!driver) throw new Error(`There is no tool named ${name}.`);
  return driver;
}

/** The chosen tools. One whose build this system cannot make gives way to its fallback. */
export function toolsFor(settings: Settings, system: BuildSystem): string[] {
  const names = chosenTools(settings).map(
    ({ name }) => (system.ownCompiler && driverOf(name).variant?.needsC?.fallback) ?? name,
  );
  return TOOLS.map(({ name }) => name).filter((name) => names.includes(name));
}

export async function findToolTests(context: BuildContext, built: Built): Promise<FoundTests> {
  const all: FoundTests = { tests: [], notices: [] };
  for (const driver of DRIVERS) {
    const { tests = [], notices = [] } = (await driver.findTests?.(context, built)) ?? {};
    all.tests.push(...tests.map((test) => ({ ...test, tool: driver.name })));
    all.notices.push(...notices);
  }
  return all;
}
