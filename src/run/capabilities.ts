// Answers the comparison's questions from the lists of tools, frameworks and build systems.
import { factsOf, TOOLS } from '../model/tools.js';
import type { CallCountSource, Capabilities } from '../model/traits.js';
import { BUILD_SYSTEMS, isBuildFile } from '../project/systems/list.js';
import { definesCases, isFrameworkFile } from './frameworks/list.js';
import { driverOf } from './tools/list.js';

function callCountSource(buildSystem: string): CallCountSource | undefined {
  const profiler = TOOLS.find(({ countsCalls }) => countsCalls);
  if (!profiler) return undefined;
  const ownCompiler = BUILD_SYSTEMS.find(({ name }) => name === buildSystem)?.ownCompiler;
  const { feature, fallback } = driverOf(profiler.name).variant?.needsC ?? {};
  return ownCompiler && feature && fallback
    ? {
        tool: fallback,
        whyNotSampled: `${ownCompiler} has no ${feature}, so these call counts are from ${fallback}.`,
      }
    : { tool: profiler.name };
}

export const CAPABILITIES: Capabilities = {
  tool: factsOf,
  callCountSource,
  isBuildFile,
  isFrameworkFile,
  definesCases,
};
