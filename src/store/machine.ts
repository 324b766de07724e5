import type { Settings } from '../config/read.js';
import { digest } from '../model/digest.js';
import { projectFolders } from '../project/discovery/subfolders.js';
import { BUILD_SYSTEMS } from '../project/systems/list.js';
import type { BuildSystem } from '../project/systems/system.js';
import type { Valgrind } from '../run/launch/valgrind.js';
import { digestFile } from '../system/file-digest.js';
import { findProgram, isFile, readIfPresent } from '../system/files.js';
import { libcPath } from '../system/libc.js';
import { LOADER_CACHE } from '../system/loader-cache.js';
import { runProgram, type Environment } from '../system/process.js';

/** Saved baselines hold a digest of these, so the list stays as it is. A build system adds its `versionCommand`. */
const PROGRAMS = [
  'cc',
  'c++',
  'gcc',
  'g++',
  'clang',
  'clang++',
  'as',
  'ld',
  'make',
  'cmake',
  'meson',
  'ninja',
];
/** The list of installed packages stands for every header and library that a build may use. */
export const PACKAGE_LISTS = ['/var/lib/dpkg/status', '/var/lib/rpm/rpmdb.sqlite', '/lib/apk/db/installed'];

/** What builds and runs the tests. */
export interface Machine {
  env: Environment;
  settings: Settings;
  valgrind: Valgrind;
}

export function fileState(path: string | undefined): string | null {
  return path && isFile(path) ? digestFile(path) : null;
}

export function libcState(): string | null {
  return fileState(libcPath());
}

export function processorFeatures(): string | undefined {
  return /^(flags|Features)\s*:.*/m.exec(readIfPresent('/proc/cpuinfo') ?? '')?.[0];
}

/** The project's build systems whose toolchain tells its version. */
export function versionedSystems(settings: Settings): BuildSystem[] {
  const folders = projectFolders(settings.project);
  return BUILD_SYSTEMS.filter(
    (system) => system.versionCommand && folders.some((folder) => system.detect(folder)),
  );
}

export function toolchainVersions({ env, settings }: Machine): Promise<string[]> {
  return Promise.all(
    versionedSystems(settings).map(
      async ({ versionCommand = [] }) =>
        (await runProgram(versionCommand, { cwd: settings.project, env })).stdout,
    ),
  );
}

/** A digest of the tools and the machine. Saved baselines hold it, so its value must not change. */
export async function machineDigest(machine: Machine): Promise<string> {
  const { env, valgrind, settings } = machine;
  const named = [
    env.CC,
    env.CXX,
    ...settings['build-args'].map((arg) => /(?:CC|CXX|COMPILER)=(.*)/.exec(arg)?.[1]),
  ].flatMap((value) => value?.split(' ') ?? []);
  const versions = await toolchainVersions(machine);
  return digest([
    valgrind.version,
    [...PROGRAMS, ...named, valgrind.program].map((name) => fileState(findProgram(name, settings.project))),
    versions.length > 0 && versions.join(''),
    [LOADER_CACHE, ...PACKAGE_LISTS].map(fileState),
    libcState(),
    processorFeatures(),
  ]);
}
