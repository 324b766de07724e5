// Tells a build's outputs from sources.
import { isElf } from '../system/elf.js';
import { isExecutable } from '../system/files.js';

/** What the build systems know of their own outputs. Paths are absolute. */
export interface LeftoverFilter {
  isOutputFolder(path: string): boolean;
  /** The file holds the checkout's absolute paths, and would send the build back there. */
  isBuildState(path: string): boolean;
}

export function isLibrary(path: string): boolean {
  return /\.(a|so(\.\d+)*)$/.test(path);
}

export function isCompiled(path: string): boolean {
  return isLibrary(path) || /\.(o|lo|la|gch|pch|rlib)$/.test(path) || (isExecutable(path) && isElf(path));
}

export function isFreshSource(path: string, leftovers: LeftoverFilter): boolean {
  return !leftovers.isBuildState(path) && !isCompiled(path);
}
