import { autotools } from './autotools.js';
import { cargo } from './cargo.js';
import { cmake } from './cmake.js';
import { make } from './make.js';
import { meson } from './meson.js';
import { plainSources } from './plain-sources.js';
import type { BuildSystem } from './system.js';

/** In order of preference: the earlier ones know their own tests. */
export const BUILD_SYSTEMS: BuildSystem[] = [cargo, cmake, meson, autotools, make, plainSources];

/** The systems whose build files the folder has. */
export function ownSystems(dir: string): BuildSystem[] {
  return BUILD_SYSTEMS.filter((system) => !system.lastResort && system.detect(dir));
}

export function lastResorts(dir: string): BuildSystem[] {
  return BUILD_SYSTEMS.filter((system) => system.lastResort && system.detect(dir));
}

export function isBuildFile(path: string): boolean {
  return BUILD_SYSTEMS.some(({ buildFiles }) => buildFiles?.test(path));
}
