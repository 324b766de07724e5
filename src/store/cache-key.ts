import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import type { Session } from '../measure/execution/prepared-test.js';
import { SNAPSHOT_VERSION } from '../model/snapshot.js';
import { digest, digestFile } from '../system/digest.js';
import { significantVariables } from '../system/environment.js';
import { findProgram, isFile, readIfPresent, packagedFile } from '../system/files.js';
import { runProgram } from '../system/process.js';

/** Every other setting is in the key, so that a new one cannot be forgotten. */
const NOT_MEASURED = new Set([
  ...[
    'base',
    'baseline',
    'save-baseline',
    'cache',
    'jobs',
    'out',
    'project',
    'working-directory',
    'flags',
    'version',
  ],
  ...[
    'fail-on',
    'ignore',
    'limits',
    'max-regression',
    'comment',
    'comment-key',
    'review',
    'from',
    'github-token',
  ],
]);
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
  return path && isFile(path) ? digestFile(realpathSync(path)) : null;
}

/** A digest of the settings that change what is measured. */
export function settingsDigest({ settings }: Session, alsoWithout: string[] = []): string {
  return digest(
    Object.entries(settings).filter(([name]) => !NOT_MEASURED.has(name) && !alsoWithout.includes(name)),
  );
}

/** A digest of the tools and the machine. */
export async function machineDigest({ env, valgrind, settings }: Session): Promise<string> {
  const named = [
    env.CC,
    env.CXX,
    ...settings['build-args'].map((arg) => /(?:CC|CXX|COMPILER)=(.*)/.exec(arg)?.[1]),
  ].flatMap((value) => value?.split(' ') ?? []);
  const isRust = isFile(join(settings.project, 'Cargo.toml'));
  return digest([
    valgrind.version,
    [...PROGRAMS, ...named, valgrind.program].map((name) => fileState(findProgram(name, settings.project))),
    isRust && (await runProgram(['rustc', '-vV'], { cwd: settings.project, env })).stdout,
    SYSTEM_FILES.map(fileState),
    fileState(/\/\S*\/libc[.-]\S*/.exec(readIfPresent('/proc/self/maps') ?? '')?.[0]),
    /^(flags|Features)\s*:.*/m.exec(readIfPresent('/proc/cpuinfo') ?? '')?.[0],
  ]);
}

/** All that can change a commit's snapshot, other than the commit. */
export async function cacheScope(session: Session): Promise<string> {
  const { env, revisions, workspace, settings } = session;
  const has = (name: string): boolean =>
    [settings.project, revisions.root].some((folder) => isFile(join(folder, name)));
  // Without a lock file, Cargo takes whatever was published last.
  const day = has('Cargo.toml') && !has('Cargo.lock') ? new Date().toISOString().slice(0, 10) : '';
  return digest([
    SNAPSHOT_VERSION,
    readIfPresent(packagedFile('dist/fingerprint')),
    settingsDigest(session),
    await machineDigest(session),
    significantVariables(env),
    revisions.directory,
    revisions.sharedDigest(),
    workspace.root,
    day,
  ]);
}
