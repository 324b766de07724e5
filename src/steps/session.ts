import type { BaseRequest } from '../checkout/base.js';
import { openCheckout } from '../checkout/checkout.js';
import type { Credentials } from '../checkout/transport.js';
import type { Settings } from '../config/read.js';
import { BuildError, messageOf } from '../model/errors.js';
import type { Progress } from '../model/progress.js';
import type { RemoteCache } from '../model/remote-cache.js';
import { LEFTOVER_FILTER } from '../project/leftovers.js';
import { withNamedSuppressions } from '../project/named-suppressions.js';
import { Focus } from '../run/focus.js';
import { Samples } from '../run/launch/samples.js';
import { StartUp } from '../run/launch/start-up.js';
import { requireLinux, requirePrograms, Valgrind } from '../run/launch/valgrind.js';
import { withProofs } from '../run/proofs/proofs.js';
import type { Session } from '../run/session.js';
import { chosenTools } from '../run/tools/list.js';
import { baselinePath, refuseOverwriting } from '../store/baselines.js';
import { SnapshotCache } from '../store/cache.js';
import { KeptLibraries } from '../store/libraries.js';
import { keptProofs } from '../store/proofs.js';
import { Deadline } from '../system/deadline.js';
import { FullDiskError, isDiskFull, NO_ROOM } from '../system/disk.js';
import { callerEnvironment, projectEnvironment } from '../system/environment.js';
import { isInside } from '../system/files.js';
import { cacheFolder, dataFolder } from '../system/folders.js';
import { Workspace } from '../system/workspace.js';
import { untilOverdue } from './overdue.js';

export interface SessionOptions {
  progress: Progress;
  /** What the caller knows about the change. Locally that is nothing. */
  request: BaseRequest;
  /** The report folder. */
  out?: string;
  credentials?: Credentials | undefined;
  /** With one, the first signal ends the work and not the process. */
  deadline?: Deadline;
}

/** A full disk breaks whatever writes next, and few of those errors name it. */
function blamingDisk(error: unknown, folder: string): unknown {
  if (error instanceof FullDiskError || error instanceof BuildError) return error;
  const [symptom = ''] = messageOf(error).split('\n');
  return NO_ROOM.test(symptom) || isDiskFull(folder) ? new FullDiskError(symptom) : error;
}

/** Copies the project, finds Valgrind, and clears up however `work` ends. */
export async function withSession<T>(
  settings: Settings,
  { progress, request, out, credentials, deadline }: SessionOptions,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  requireLinux();
  requirePrograms(settings, chosenTools(settings));
  const workspace = await Workspace.open();
  if (deadline) workspace.onCancel = (signal) => deadline.cancel(signal);
  if (settings.cache) workspace.preloads.store = new KeptLibraries();
  const startUp = new StartUp(settings, workspace);
  // These are made while the project is copied. A failure shows where one is first needed.
  workspace.preloads.prepare('preload', 'start', 'fortified');
  const smallLibc = startUp.libc('named').catch(() => undefined);
  let session: Session | undefined;
  try {
    const env = projectEnvironment(callerEnvironment(), settings['github-token']);
    const baselines = [settings.baseline, settings['save-baseline']].flatMap((name) =>
      name ? baselinePath(name, settings.project) : [],
    );
    const ours = [out ?? workspace.root, cacheFolder(), dataFolder(), ...baselines].filter(
      (path) => !isInside(settings.project, path),
    );
    const valgrind = await Valgrind.open(settings, workspace, env);
    progress({ kind: 'copy' });
    const checkout = await openCheckout(
      settings.project,
      workspace,
      {
        untrackedIsChange: request.kind === 'local',
        skipped: [workspace.root, ...ours],
        leftovers: LEFTOVER_FILTER,
        doNotCopy: settings['do-not-copy'],
      },
      credentials,
    );
    const limit = deadline ?? new Deadline();
    const given = {
      settings: withNamedSuppressions(settings, checkout.head.sources, checkout.directory),
      workspace,
      env,
      valgrind,
      startUp,
      deadline: limit,
      samples: new Samples(limit),
      hosts: new Map(),
      changed: new Focus(),
      checkout,
      progress,
      out: out ?? workspace.folder('out'),
    };
    session = withProofs(given, settings.cache ? keptProofs(valgrind, settings.runner) : undefined);
    return await work(session);
  } catch (error) {
    throw blamingDisk(error, workspace.root);
  } finally {
    await Promise.all([smallLibc, workspace.preloads.settle(), session?.proofs.settle()]);
    workspace.close();
  }
}

export interface CheckOptions extends SessionOptions {
  out: string;
  deadline: Deadline;
  remoteCache?: RemoteCache | undefined;
  /** The commit on whose lines GitHub shows annotations, when it is not the one checked out. */
  shownCommit?: string | undefined;
}

export interface CheckSession extends Session, Pick<CheckOptions, 'request' | 'shownCommit'> {
  /** Absent with `cache: false`. */
  cache: SnapshotCache | undefined;
}

export async function withCheckSession<T>(
  settings: Settings,
  options: CheckOptions,
  work: (session: CheckSession) => Promise<T>,
): Promise<T> {
  if (settings['save-baseline']) refuseOverwriting(settings['save-baseline'], settings.project);
  const { request, shownCommit, remoteCache } = options;
  const checked = withSession(settings, options, async (session) => {
    const cache = settings.cache ? await SnapshotCache.open(session, remoteCache) : undefined;
    return work({ ...session, request, shownCommit, cache });
  });
  return untilOverdue(options.deadline, checked);
}
