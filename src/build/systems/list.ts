import { autotools } from './autotools.js';
import { cargo } from './cargo.js';
import { cmake } from './cmake.js';
import { make } from './make.js';
import { meson } from './meson.js';
import { plainSources } from './plain-sources.js';
import type { BuildSystem } from './system.js';

/** In order of preference: the earlier ones know their own tests. */
export const BUILD_SYSTEMS: BuildSystem[] = [cargo, cmake, meson, autotools, make, plainSources];

export function detectSystems(dir: string): BuildSystem[] {
  const found = BUILD_SYSTEMS.filter((system) => !system.lastResort && system.detect(dir));
  return found.length > 0 ? found : BUILD_SYSTEMS.filter((system) => system.lastResort && system.detect(dir));
}

export function isBuildFile(path: string): boolean {
  return BUILD_SYSTEMS.some(({ buildFiles }) => buildFiles?.test(path));
}
