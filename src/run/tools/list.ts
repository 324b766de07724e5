import type { Settings } from '../../config/read.js';
import type { BuildContext, BuildSystem, Built } from '../../project/systems/system.js';
import type { FoundTests, TestCommand } from '../../project/test-command.js';
import { asan } from './asan/asan.js';
import { callgrind } from './callgrind/callgrind.js';
import { dhat } from './dhat/dhat.js';
import { drd } from './drd/drd.js';
import { errorPaths } from './error-paths/error-paths.js';
import { gprof } from './gprof/gprof.js';
import { gungraun } from './gungraun/gungraun.js';
import { helgrind } from './helgrind/helgrind.js';
import { massif } from './massif/massif.js';
import { memcheck } from './memcheck/memcheck.js';
import type { Tool } from './tool.js';

/** A test runs under its tools in this order. The first that is on decides whether the test passes. */
export const TOOLS: Tool[] = [
  memcheck,
  callgrind,
  gprof,
  helgrind,
  drd,
  massif,
  dhat,
  asan,
  errorPaths,
  gungraun,
];

/** The tool whose run tells whether a test works at all. */
export const SCREENER = memcheck;

/** Those that the `tools` setting can name. */
export const NAMED_TOOLS = TOOLS.filter((tool) => !tool.isTurnedOn && !tool.findTests);

export function toolNamed(name: string): Tool {
  const tool = TOOLS.find((item) => item.name === name);
  if (!tool) throw new Error(`There is no tool named ${name}.`);
  return tool;
}

/** The tools that the settings turn on for every test. */
export function chosenTools(settings: Settings): Tool[] {
  return TOOLS.filter((tool) => tool.isTurnedOn?.(settings) ?? settings.tools.includes(tool.name));
}

export function toolsFor(test: TestCommand, settings: Settings, system: BuildSystem): Tool[] {
  if (test.tool) return [toolNamed(test.tool)];
  const names = chosenTools(settings).map(
    ({ name, variant }) => (system.ownCompiler && variant.needsC?.fallback) ?? name,
  );
  return TOOLS.filter(({ name }) => names.includes(name));
}

export async function findToolTests(context: BuildContext, built: Built): Promise<FoundTests> {
  const all: FoundTests = { tests: [], notices: [] };
  for (const tool of TOOLS) {
    const { tests = [], notices = [] } = (await tool.findTests?.(context, built)) ?? {};
    all.tests.push(...tests.map((test) => ({ ...test, tool: tool.name })));
    all.notices.push(...notices);
  }
  return all;
}
