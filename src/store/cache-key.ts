import { join } from 'node:path';
import { projectFolders } from '../build/subfolders.js';
import { BUILD_SYSTEMS } from '../build/systems/list.js';
import { measurementDigest } from '../config/measurement-digest.js';
import type { WorkingTree } from '../git/working-tree.js';
import type { Session } from '../measure/session.js';
import { SNAPSHOT_VERSION } from '../model/snapshot.js';
import { digest, digestFile } from '../system/digest.js';
import { significantVariables } from '../system/environment.js';
import { findProgram, isFile, packagedFile, readIfPresent } from '../system/files.js';
import { runProgram } from '../system/process.js';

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
const SYSTEM_FILES = [
  '/etc/ld.so.cache',
  '/var/lib/dpkg/status',
  '/var/lib/rpm/rpmdb.sqlite',
  '/lib/apk/db/installed',
];

function fileState(path: string | undefined): string | null {
  return path && isFile(path) ? digestFile(path) : null;
}

/** A digest of the tools and the machine. */
export async function machineDigest({ env, valgrind, settings }: Session): Promise<string> {
  const named = [
    env.CC,
    env.CXX,
    ...settings['build-args'].map((arg) => /(?:CC|CXX|COMPILER)=(.*)/.exec(arg)?.[1]),
  ].flatMap((value) => value?.split(' ') ?? []);
  const folders = projectFolders(settings.project);
  const versions = await Promise.all(
    BUILD_SYSTEMS.filter(
      (system) => system.versionCommand && folders.some((folder) => system.detect(folder)),
    ).map(
      async ({ versionCommand = [] }) =>
        (await runProgram(versionCommand, { cwd: settings.project, env })).stdout,
    ),
  );
  return digest([
    valgrind.version,
    [...PROGRAMS, ...named, valgrind.program].map((name) => fileState(findProgram(name, settings.project))),
    versions.length > 0 && versions.join(''),
    SYSTEM_FILES.map(fileState),
    fileState(/\/\S*\/libc[.-]\S*/.exec(readIfPresent('/proc/self/maps') ?? '')?.[0]),
    /^(flags|Features)\s*:.*/m.exec(readIfPresent('/proc/cpuinfo') ?? '')?.[0],
  ]);
}

/** The state of the files outside git that both sides are built with. */
function filesOutsideGit(tree: WorkingTree): unknown {
  return [
    [...tree.shared, ...tree.prebuilt].map((path) => [path, fileState(join(tree.repository.root, path))]),
    tree.emptySubmodules,
    [...tree.submodules.values()].map(filesOutsideGit),
  ];
}

/** All that can change a commit's snapshot, other than the commit. */
export async function cacheScope(session: Session): Promise<string> {
  const { env, checkout, workspace, settings } = session;
  const isFloating = projectFolders(settings.project).some((folder) =>
    BUILD_SYSTEMS.some((system) => system.hasFloatingDependencies?.(folder, checkout.root)),
  );
  const day = isFloating ? new Date().toISOString().slice(0, 10) : '';
  return digest([
    SNAPSHOT_VERSION,
    readIfPresent(packagedFile('dist/fingerprint')),
    measurementDigest(settings),
    await machineDigest(session),
    significantVariables(env),
    checkout.directory,
    checkout.working && filesOutsideGit(checkout.working),
    workspace.root,
    day,
  ]);
}
