// Opens the project: the scratch folder, Valgrind, the copy of the head, and the runner.
import type { BaseRequest } from '../checkout/base.js';
import { openCheckout } from '../checkout/checkout.js';
import type { Credentials } from '../checkout/transport.js';
import type { Settings } from '../config/read.js';
import { BuildError, messageOf } from '../model/errors.js';
import { usesShortcut } from '../model/instruments.js';
import type { Progress } from '../model/progress.js';
import type { RemoteCache } from '../model/remote-cache.js';
import { chosenTools } from '../model/tools.js';
import type { PlannedOrder } from '../plan/plan.js';
import { ccacheFor } from '../project/compiler/compile-once.js';
import { LEFTOVER_FILTER } from '../project/leftovers.js';
import { withNamedSuppressions } from '../project/named-suppressions.js';
import { smallLibcsIn } from '../run/launch/small-libc.js';
import { requireLinux, requirePrograms, Valgrind } from '../run/launch/valgrind.js';
import type { Machine } from '../run/machine.js';
import { performerOn, type Request } from '../run/requests/list.js';
import { Runner } from '../run/runner.js';
import { driverOf } from '../run/tools/list.js';
import type { Trees } from '../run/trees.js';
import { baselinePath, refuseOverwriting } from '../store/baselines.js';
import { SnapshotCache } from '../store/cache.js';
import { KeptLibraries } from '../store/libraries.js';
import { restoreObjects } from '../store/objects.js';
import { keptProofs } from '../store/proofs.js';
import { Deadline } from '../system/deadline.js';
import { FullDiskError, isDiskFull, NO_ROOM } from '../system/disk.js';
import { callerEnvironment, projectEnvironment } from '../system/environment.js';
import { isInside } from '../system/files.js';
import { cacheFolder, dataFolder } from '../system/folders.js';
import { Workspace } from '../system/workspace.js';
import { untilOverdue } from './overdue.js';

export interface Options {
  progress: Progress;
  /** What the caller knows about the change. Locally that is nothing. */
  request: BaseRequest;
  /** The report folder. */
  out?: string;
  credentials?: Credentials | undefined;
  /** With one, the first signal ends the work and not the process. */
  deadline?: Deadline;
  remoteCache?: RemoteCache | undefined;
}

export interface OpenProject {
  machine: Omit<Machine, 'mustStop'>;
  trees: Trees;
  /** Absent with `cache: false`, and for commands that store nothing. */
  cache: SnapshotCache | undefined;
  runner: Runner<Request, PlannedOrder>;
}

/** A full disk breaks whatever writes next, and few of those errors name it. */
function blamingDisk(error: unknown, folder: string): unknown {
  if (error instanceof FullDiskError || error instanceof BuildError) return error;
  const [symptom = ''] = messageOf(error).split('\n');
  return NO_ROOM.test(symptom) || isDiskFull(folder) ? new FullDiskError(symptom) : error;
}

async function open(given: Settings, options: Options, workspace: Workspace): Promise<OpenProject> {
  const { progress, request, out, credentials, remoteCache, deadline = new Deadline() } = options;
  const libcs = smallLibcsIn(workspace.io);
  // These are made while the project is copied. A failure shows where one is first needed.
  if (given.cache) workspace.preloads.store = new KeptLibraries();
  workspace.preloads.prepare('trace', 'preload', 'start', 'fortified', 'resources');
  if (usesShortcut(given, 'quick-start')) libcs.folder('named').catch(() => undefined);

  const env = projectEnvironment(callerEnvironment(), given['github-token']);
  const baselines = [given.baseline, given['save-baseline']].flatMap((name) =>
    name ? baselinePath(name, given.project) : [],
  );
  const ours = [out ?? workspace.root, cacheFolder(), dataFolder(), ...baselines].filter(
    (path) => !isInside(given.project, path),
  );
  const valgrind = await Valgrind.open(given, workspace, env);
  progress({ kind: 'copy' });
  const checkout = await openCheckout(
    given.project,
    workspace,
    {
      untrackedIsChange: request.kind === 'local',
      skipped: [workspace.root, ...ours],
      leftovers: LEFTOVER_FILTER,
      doNotCopy: given['do-not-copy'],
    },
    credentials,
  );
  workspace.preloads.prepare(...chosenTools(given).flatMap(({ name }) => driverOf(name).preloads ?? []));

  const settings = withNamedSuppressions(given, checkout.head.sources, checkout.directory);
  const proofs = settings.cache ? keptProofs(valgrind, settings.runner) : undefined;
  const machine = {
    settings,
    workspace,
    env,
    valgrind,
    libcs,
    proofs,
    progress,
    out: out ?? workspace.folder('out'),
  };
  const cache =
    settings.cache && out ? await SnapshotCache.open({ ...machine, checkout }, remoteCache) : undefined;
  if (cache?.remote && ccacheFor({ ...machine, cache }))
    await restoreObjects(cache.remote, settings, checkout);
  const trees: Trees = { checkout, cache, revisions: { head: checkout.head }, builds: new Map() };
  return {
    machine,
    trees,
    cache,
    runner: new Runner(performerOn(machine, trees), settings.jobs, deadline.time, progress),
  };
}

async function whileOpen<T>(
  settings: Settings,
  options: Options,
  work: (project: OpenProject) => Promise<T>,
): Promise<T> {
  requireLinux();
  requirePrograms(
    settings,
    chosenTools(settings).map(({ name }) => driverOf(name)),
  );
  if (settings['save-baseline'] && options.out)
    refuseOverwriting(settings['save-baseline'], settings.project);
  const workspace = await Workspace.open();
  const { deadline } = options;
  if (deadline) workspace.onCancel = (signal) => deadline.cancel(signal);
  let project: OpenProject | undefined;
  let needsRoom = false;
  try {
    project = await open(settings, options, workspace);
    return await work(project);
  } catch (error) {
    const cause = blamingDisk(error, workspace.root);
    needsRoom = cause instanceof FullDiskError;
    throw cause;
  } finally {
    await project?.runner.stop();
    await workspace.preloads.settle();
    // Removing the folder may take long, so it waits for the end of this process, unless the report needs the room.
    if (needsRoom) workspace.close();
    else workspace.endWork();
  }
}

/** Nothing of the project's is still running when this returns. */
export function withProject<T>(
  settings: Settings,
  options: Options,
  work: (project: OpenProject) => Promise<T>,
): Promise<T> {
  const worked = whileOpen(settings, options, work);
  return options.deadline ? untilOverdue(options.deadline, worked) : worked;
}
