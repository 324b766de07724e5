import { autotools } from './autotools.js';
import { cargo } from './cargo.js';
import { cmake } from './cmake.js';
import { make } from './make.js';
import { meson } from './meson.js';
import { plainSources } from './plain-sources.js';
import type { BuildSystem } from './system.js';

/** In order of preference: the earlier ones know their own tests. */
const SYSTEMS = [cargo, cmake, meson, autotools, make];

export function detectSystems(dir: string): BuildSystem[] {
  const found = SYSTEMS.filter((system) => system.detect(dir));
  return found.length > 0 ? found : [plainSources].filter((system) => system.detect(dir));
}
