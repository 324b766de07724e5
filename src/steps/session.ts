import type { Settings } from '../config/settings.js';
import { Revisions, type Origin } from '../git/checkout.js';
import type { Session } from '../measure/execution/prepared-test.js';
import { requireLinux, requireTools, Valgrind } from '../measure/execution/valgrind.js';
import { baselinePath } from '../store/baselines.js';
import { cacheFolder, dataFolder } from '../store/folders.js';
import { callerEnvironment, projectEnvironment } from '../system/environment.js';
import { isInside } from '../system/files.js';
import { Workspace } from '../system/workspace.js';

/** Copies the project, finds Valgrind, and clears up however `work` ends. */
export async function withSession<T>(
  settings: Settings,
  origin: Origin,
  out: string | undefined,
  work: (session: Session) => Promise<T>,
): Promise<T> {
  requireLinux();
  requireTools(settings);
  const workspace = await Workspace.open();
  try {
    const env = projectEnvironment(callerEnvironment(), settings['github-token']);
    const baselines = [settings.baseline, settings['save-baseline']].flatMap((name) =>
      name ? baselinePath(name, settings.project) : [],
    );
    const ours = [out ?? workspace.root, cacheFolder(), dataFolder(), ...baselines].filter(
      (path) => !isInside(settings.project, path),
    );
    const valgrind = await Valgrind.open(settings, workspace, env);
    const revisions = await Revisions.open(settings, workspace, origin, ours);
    return await work({ settings, workspace, env, valgrind, revisions, out: out ?? workspace.folder('out') });
  } finally {
    workspace.close();
  }
}
