// What a result depends on that can be known before anything is built. system-files.ts has the rest.
import type { Checkout, Revision } from '../checkout/checkout.js';
import { filesOutsideGit } from '../checkout/working-tree.js';
import { measurementDigest } from '../config/measurement-digest.js';
import { digest } from '../model/digest.js';
import { SNAPSHOT_VERSION } from '../model/snapshot.js';
import { nativeArchitecture } from '../project/compiler/shims.js';
import { projectFolders } from '../project/discovery/subfolders.js';
import { BUILD_SYSTEMS } from '../project/systems/list.js';
import { variablesRead } from '../project/variables.js';
import { findProgram, packagedFile, readIfPresent } from '../system/files.js';
import { runProgram } from '../system/process.js';
import type { Workspace } from '../system/workspace.js';
import { fileState, libcState, processorFeatures, toolchainVersions, type Machine } from './machine.js';

/** What the cache's entries are measured with. */
export interface CacheSetup extends Machine {
  workspace: Workspace;
  checkout: Checkout;
}

/** Valgrind's programs, and the processor that it shows to a test. */
async function valgrindState({ valgrind, workspace, env, settings }: CacheSetup): Promise<unknown> {
  const cwd = valgrind.wrapped ? workspace.folder('tree') : workspace.io;
  const command = valgrind.command(
    { argv: ['-d', '--command-line-only=yes', '--version'], cwd, env },
    workspace.io,
  );
  const { stderr } = await runProgram(command.argv, { cwd, env: command.env });
  return [
    valgrind.version,
    fileState(findProgram(valgrind.program, settings.project)),
    !valgrind.wrapped && fileState(/launcher launching (.*)/.exec(stderr)?.[1]),
    // Only on x86 does Valgrind make up the whole processor from these.
    /arch = AMD64, hwcaps = .*/.exec(stderr)?.[0] ?? processorFeatures(),
  ];
}

/** The part that is the same for every commit. */
export async function cacheScope(setup: CacheSetup): Promise<string> {
  const { checkout, workspace, settings } = setup;
  const isFloating = projectFolders(settings.project).some((folder) =>
    BUILD_SYSTEMS.some((system) => system.hasFloatingDependencies?.(folder, checkout.root)),
  );
  return digest([
    SNAPSHOT_VERSION,
    readIfPresent(packagedFile('dist/fingerprint')),
    measurementDigest(settings),
    await Promise.all([valgrindState(setup), toolchainVersions(setup)]),
    libcState(),
    nativeArchitecture() === 'native' ? processorFeatures() : nativeArchitecture(),
    checkout.directory,
    checkout.working && filesOutsideGit(checkout.working),
    workspace.root,
    isFloating ? new Date().toISOString().slice(0, 10) : '',
  ]);
}

/** The revision's own files say which variables count, so its key is the same as a head and as a base. */
export function cacheKey(setup: CacheSetup, scope: string, revision: Revision): string {
  return `grindgate-${digest([scope, revision.commit, variablesRead(setup, revision, setup.env)])}`;
}
